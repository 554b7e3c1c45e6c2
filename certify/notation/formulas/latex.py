"""LaTeX, rewritten as the plain notation that it typesets."""

import re

from certify.notation.text import Text

MATRIX = r"\\begin\{((?:[pb]?(?:small)?matrix)\*?|array)\}(?:\{[^{}]*\})?((?:(?!\\begin)[\s\S])*?)\\end\{\1\}"
FORMULA = r"\$\$?[^$]++\$\$?|\\\[(?:(?!\\\[)[\s\S])*?\\\]|\\\((?:(?!\\\()[\s\S])*?\\\)"
HIDDEN = r"(?s:\\iffalse\b.*?(?:\\fi\b|\Z)|\\begin\{comment\}.*?(?:\\end\{comment\}|\Z)|\\end\{document\}.*)"
SIGNS = {
    "langle": "<",
    "rangle": ">",
    "cdot": "·",
    "circ": "∘",
    "ast": "*",
    "prime": "'",
    "dots": "...",
    "ldots": "...",
    "cdots": "...",
    "coloneqq": "=",
    "le": "≤",
    "leq": "≤",
    "in": "∈",
    "cong": "≅",
    "item": "\n",
}
UNSEEN = r"left|right|[bB]igg?[lr]?|q?quad|(?:display|text)style|noindent|nonumber|hline|rm|bf|it|maketitle"
WRAPPERS = r"math(?:rm|bf|it|sf|tt|frak|cal|bb)|text(?:rm|bf|it|tt)?|operatorname|mbox|emph|ensuremath"


def from_latex(text: Text) -> Text:
    """The same mathematics in plain text, with a semicolon at either end of each formula."""
    text = text.sub(r"(?<!\\)%.*", "").sub(HIDDEN, "")
    text = text.sub(r"\\(?:documentclass|usepackage|label|tag|cite|ref|hspace)(?:\[[^][]*\])?\{[^{}]*\}", " ")
    text = text.sub(r"\\\\\[[0-9.]+[a-z]{2}\]", r"\\\\")
    text = text.sub(r"(?<=[)\]]),?\s*+\\q?quad\b(?=\s*+[(\[])", ",")
    text = text.sub(rf"\\(?:{UNSEEN})(?![A-Za-z])|(?<!\\)\\[,;:! ]|~", " ")
    for _ in range(2):  # one wrapper may hold another
        text = text.sub(rf"\\(?:{WRAPPERS})\s*+\{{([^{{}}]*)\}}|\{{(,)\}}", r"\1\2")
        text = text.sub(r"_\{\s*+(\w+)\s*+\}", r"_\1")
    text = text.sub(MATRIX, _matrix)
    text = text.sub(r"\\[dt]?binom\{([^{}]*)\}\{([^{}]*)\}", r"(\1;\2)")
    text = text.sub(FORMULA, lambda formula: formula[0].replace("\n", " "))
    text = text.sub(r"\\\\\s*+&", "\n" + " " * 40)  # so indented, it goes on with the line before
    text = text.sub(r"\\\\\s*+|\\(?:begin|end)\{[^{}]*\}\s*+", "\n")
    text = text.sub(r"\$\$?|\\[][()]", ";")
    text = text.sub(r"\^\{?\\prime\}?", "'")
    text = text.sub(r"\\([A-Za-z]+)", lambda command: SIGNS.get(command[1]) or f" {command[1]}")
    return text.sub(r"&|\\(?=[{}])", " ").sub(r"\\_", "_")


def _matrix(match: re.Match[str]) -> str:
    """Two rows are two-line notation. One row is a cycle, or in square brackets an image list."""
    rows = [" ".join(row.replace("&", " ").split()) for row in match[2].split("\\\\")]
    body = " ; ".join(filter(None, rows))
    if match[1].startswith("b"):
        return f"[{body}]"
    return f"({body})" if match[1].startswith("p") or ";" in body else body
