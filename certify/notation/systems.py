"""The notations, and how a text shows which system it is written for."""

import re

from certify.notation.cycles import LEFT_TO_RIGHT, RIGHT_TO_LEFT
from certify.notation.text import brief, sketch
from certify.support.errors import InputError

PAPER, GAP, MAGMA, SAGE, SYMPY, MATHEMATICA = "paper", "gap", "magma", "sage", "sympy", "mathematica"
GAP_OR_MAGMA, SAGE_OR_SYMPY = "gap or magma", "sage or sympy"
PYTHON = "python"
LANGUAGE = {GAP: GAP, GAP_OR_MAGMA: GAP, MAGMA: MAGMA, MATHEMATICA: MATHEMATICA, PAPER: PAPER}
LANGUAGE |= dict.fromkeys([SAGE, SYMPY, SAGE_OR_SYMPY], PYTHON)
SEMICOLON_LANGUAGES = (GAP, MAGMA)
TITLES = {GAP: "GAP", MAGMA: "Magma", SAGE: "Sage", SYMPY: "SymPy", MATHEMATICA: "Mathematica"}
TITLES |= {GAP_OR_MAGMA: "GAP", SAGE_OR_SYMPY: "Sage"}

SYSTEMS = (GAP, MAGMA, SAGE, SYMPY, MATHEMATICA)
ON_PAPER = ("cycles", "compact", "separated", "images", "latex", "json")
LAYOUTS = ("csv", "columns", "two-line", "dreadnaut", "meataxe", "permlib")
NOTATIONS = ON_PAPER + SYSTEMS + LAYOUTS

LATEX = r"\\(?:[A-Za-z]{2}|[,;!(]|\ +[0-9])|\$[^$\n]*\$|[_^]\{|[0-9]~[0-9]|\\\\[ \t]*\n"
SIGNS = (  # the first that shows decides
    (GAP, r"^[ \t]*gap>"),
    (SAGE, r"^[ \t]*(?:sage:|from sage)"),
    (SYMPY, r"^[ \t]*(?:from|import) sympy"),
    (MATHEMATICA, r"(?:Cycles|Group\w{0,12}|Permutation\w{0,12})\[|^In\[[0-9]+\]:="),
    (MAGMA, r"\b(?:PermutationGroup|sub|elt)\s*+<|[\w)] ?! ?\\?[(\[]"),
    (SYMPY, r"\b(?:Permutation|Cycle)\((?:\s*+[0-9]|[^()]{0,200}\b0\b|\[\[|\*|range|list\(range)"),
    (SAGE, r"PermutationGroupElement|CyclicPermutationGroup|KleinFourGroup|\.gens\(|\.subgroup\("),
    (SAGE, r"\w\.<[\w, ]++> *+="),
    (SYMPY, r"^[ \t]*>>>(?![\s\S]*PermutationGroup\(\[ *+(?:\[? *+\([0-9]++,|[\"']))"),
    (SAGE_OR_SYMPY, r"\bPermutation(?:Group)?\s*+\(|(?<!:)= *+[A-Z][a-z]++Group\("),
    (PAPER, r"\\(?:begin|langle|left|sigma|[,;])|\$[^$\n]*\$|⟨|:= *<"),
    (GAP, r"\bIsPermGroup\b|:=[^;:]*+;;|(?<!\\)\\[ \t]*+$"),
    (GAP, r"\b(?:Group|Subgroup|Size)\s*+\([^;GS]*+;|\bSize\(\w*Group\("),
    (MAGMA, r"\bend (?:if|for|while|function|procedure)\b|:= *+(?:Sym|Alt)\(|/\*[\s\S]*:="),
    (GAP_OR_MAGMA, r":="),
)


def check_options(notation: object, compose: object) -> None:
    """Refuse an unknown notation or order of composition."""
    if notation is not None and notation not in NOTATIONS:
        raise InputError(f"--from {brief(notation)} is no known notation; choose from {', '.join(NOTATIONS)}")
    if compose not in (None, LEFT_TO_RIGHT, RIGHT_TO_LEFT):
        raise InputError(f"--compose must be {LEFT_TO_RIGHT} or {RIGHT_TO_LEFT}, not {brief(compose)}")


def system_of(text: str, notation: str | None) -> str:
    """The system whose conventions a text follows."""
    if notation in SYSTEMS:
        return str(notation)
    if notation in ON_PAPER:
        return PAPER
    code = re.sub("#.*|//.*", "", sketch(text))
    system = next((system for system, sign in SIGNS if re.search(sign, code, re.MULTILINE)), PAPER)
    is_magma = system == GAP_OR_MAGMA and re.search(r"(?m)^[^#\n]*//|(?::=|\bif|\bprint) *+#\w", text)
    return MAGMA if is_magma else system


def is_numbered_by_system(text: str) -> bool:
    """Whether a text names a group whose points depend on the system, and does not show which that is."""
    named = re.search(r"\b(?:Symmetric|Alternating|Cyclic|Dihedral)Group *\(", text)
    return bool(named) and system_of(text, None) in (PAPER, SAGE_OR_SYMPY)
