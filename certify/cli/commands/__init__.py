"""The commands that are more than a record can say. Each module here is found by itself."""
