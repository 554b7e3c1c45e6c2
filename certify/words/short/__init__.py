"""Short flat words in a group's own generators. docs/spec/methods-words.md describes the method."""

from certify.words.short.solver import DEFAULT_EFFORT, MAX_EFFORT, ShortWords, cheap_word

__all__ = ["DEFAULT_EFFORT", "MAX_EFFORT", "ShortWords", "cheap_word"]
