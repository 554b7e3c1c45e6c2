"""Certificates about actions, subgroups, homomorphisms and simplicity."""
