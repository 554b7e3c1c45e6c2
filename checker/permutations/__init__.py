"""Permutations, their arithmetic and programs in them: what every claim about a group rests on."""
