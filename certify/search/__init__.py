"""Backtrack search for symmetries and transporters. Imports run downwards in this list.

classes      conjugacy classes, from random elements and their centralisers
forms        standard conjugates, by which most elements of known classes need no search
racing       several strategies take turns, and the first to finish gives the answer
backtrack    the search itself: one symmetry or transporter, or all symmetries
paths        a strategy's base and graphs, and what refinement does along that base
pruning      stabilisers in the known symmetries, with words for the checker
problems     groups and objects on numbered points
sampling     pointwise stabilisers, known by random elements, and their orbital graphs
cells        colour refinement that can be undone
"""
