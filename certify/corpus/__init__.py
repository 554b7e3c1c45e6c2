"""Regression corpora. docs/spec/corpus.md specifies their format."""
