"""Programs and sessions of GAP, Magma, Sage, SymPy and Mathematica, which are read and never run."""
