"""Tests that need only products and comparisons, and so serve matrices too."""
