"""Schreier trees, stabiliser chains, and the ways to build them."""
