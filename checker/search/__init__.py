"""Symmetries, transporters, intersections and classes. docs/spec/rules-search.md has the proofs."""
