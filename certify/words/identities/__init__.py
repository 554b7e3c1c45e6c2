"""A group's identities up to a length, one from each class. docs/how-to/words.md defines the classes.

Here a word is a byte string of an alphabet's letters, and a *necklace* is the least of its rotations.
"""
