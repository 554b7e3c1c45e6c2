"""Groups that are built from a name, such as S5 or PSL(2,7)."""
