"""The graph of a system of equations, and folding it."""
