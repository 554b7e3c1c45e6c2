"""The values that every reader works with, and what may be done to them."""
