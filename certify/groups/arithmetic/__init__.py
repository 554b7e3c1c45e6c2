"""Permutations on numbered points: products, words, orbits and random elements."""
