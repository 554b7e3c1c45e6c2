"""Files whose meaning lies in their rows: tables, and the output of other programs."""
