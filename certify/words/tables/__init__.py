"""Large tables of words, compiled by Numba: building one, keeping it on disk, and searching it."""
