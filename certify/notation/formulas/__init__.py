"""Mathematics as it is written on paper or in LaTeX."""
