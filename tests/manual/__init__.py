"""The README and the manual, run as tests."""
