"""Random programs and logs, run in the real system: the reader must give the same group, or refuse.

`python -m tests.notation.differential --gap 1000 --sympy 1000 --logs 100` runs so many of each kind.
"""
