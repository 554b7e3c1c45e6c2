"""Claims about the structure of a group."""
