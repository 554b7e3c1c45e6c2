"""The arguments about actions, subgroups, homomorphisms and simplicity."""
