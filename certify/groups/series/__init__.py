"""Solvable and central series, and the elements which show that a group has none."""
