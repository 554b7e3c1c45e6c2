"""Reading equations, known words and protocols."""
