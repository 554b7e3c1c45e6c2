"""Claims about words in the generators, and about their lengths."""
