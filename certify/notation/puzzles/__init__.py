"""Puzzles as their own programs define them, and positions. docs/how-to/puzzles.md describes the forms."""
