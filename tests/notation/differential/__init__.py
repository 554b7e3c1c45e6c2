"""Random programs and logs, run in the real system: the reader must give the same group, or refuse.

`python -m tests.notation.differential COUNT` runs that many of each kind.
"""
