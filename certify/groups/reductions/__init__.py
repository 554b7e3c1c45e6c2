"""Normal subgroups that need no chain: alternating groups on blocks, and the bases of wreath products."""
