"""The short reasons for an order or a non-member. Their wording is in templates/parts/reasons."""
