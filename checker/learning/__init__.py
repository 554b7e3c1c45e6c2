"""Claims about equations in unknown permutations, and about subgroups of free groups."""
