"""The solver's mathematics. Imports run downwards in this list.

analysis, rule_choice   find a group's structure, and the checker's rules that prove it soonest
reductions/             alternating groups and bases of wreath products, which are split off first
structure               what is then known: the order, membership, a base, a stabiliser
series/                 solvable and central series
chains/                 Schreier trees and stabiliser chains
arithmetic/, black_box/ products, words, orbits and random elements
permutation             permutations and groups on the user's own points
"""
