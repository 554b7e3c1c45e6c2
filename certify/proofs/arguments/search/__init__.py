"""The proofs of symmetries, transporters, intersections and classes."""
