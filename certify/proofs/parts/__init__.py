"""The data for the arguments that several queries share. Their wording is in templates/parts."""
