"""Further rules for the order of a group. Each is loaded only for a certificate that uses it."""
