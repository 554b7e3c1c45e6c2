"""The words of the systems that are known to do no harm. Any other word is taken to be able to."""

import keyword
import re

from certify.notation.systems import GAP, MAGMA, MATHEMATICA, PYTHON

HARMLESS, CONFINED, FOREIGN = range(3)  # changes nothing; only the lists that it is given; who knows what

GAP_WORDS = """and atomic break continue do elif else end false fi for function if in local mod not od or quit
QUIT repeat return then true until while"""
MAGMA_WORDS = """and assert break by case cat catch continue delete diff div do elif else end eq false for
function ge gt if in is join le local lt meet mod ne not notin or print printf procedure quit repeat return
select subset then time true try until when where while"""
KEYWORDS = {
    GAP: frozenset(GAP_WORDS.split()),
    MAGMA: frozenset(MAGMA_WORDS.split()),
    MATHEMATICA: frozenset[str](),
    PYTHON: frozenset(keyword.kwlist),
}
OUTPUT = re.compile(
    r"Print(?:To|Obj|Array)?|AppendTo|Display|View(?:Obj)?|Info|Error|SetName|LogTo|START_TEST|STOP_TEST"
    r"|[fvp]?printf?|error|display|show|latex|init_printing|Export|pretty_print|save|plot|table|input|help"
    r"|Write(?:Line|All)|OutputTextFile|CloseStream|SaveWorkspace|Exec"
)
QUERY = re.compile(  # these give no permutation and no group
    r"(?:Group)?Order|Size|Length|Is[A-Z]\w*+|Nr[A-Z]\w*+|(?:Group)?Orbit(?:s|Lengths?)?|StructureDescription"
    rf"|len|order|cardinality|is_\w++|orbits?|{OUTPUT.pattern}"
)
GIVES_A_GROUP = re.compile(  # only a guess, by which a text with two groups is told from one with one
    r"(?i)^(?!.*(?:morphism|^generators|groups|series|^id|order))"
    r"(?:.*(?:group|stabili|centr[ae]|center|normal|closure|intersection|action|image|kernel|product|socle)"
    r"|.*core|(?:sub|ncl|quo|Sym|Alt|P?[SG]L)$)"
)
READ_ONLY = {
    GAP: r"List|Set|Filtered|ForAll|ForAny|Number|First|Position|Sum|Product|Maximum|Minimum|Collected"
    r"|Factors|Factorial|String|"
    r"(?:Make)?Immutable|ShallowCopy|Reversed|Union|Intersection|Difference|Elements|As(?:List|Set)"
    r"|Random|SignPerm|ListPerm|CycleStructurePerm|(?:Largest)?MovedPoints?|On[A-Z]\w*+|Index|Stabilizer"
    r"|Cent(?:re|er|ralizer)|Normalizer|(?:Derived|Sylow)Subgroup|ConjugacyClasses|StabChain|Runtime|time"
    r"|LoadPackage|Set(?:Info|Assertion)Level|SetPrintFormattingStatus|SizeScreen|Assert|fail|Info[A-Z]\w*+",
    MAGMA: r"(?!)",
    MATHEMATICA: r"(?:Group|Permutation)[A-Z]\w*+|[A-Z]\w++Q|CayleyGraph|Table|Map|Select|Take|Drop|Range"
    r"|First|Last|Rest|Sort|Union|Count|(?:Table|Matrix)Form|Column|Grid"
    r"|(?:Absolute)?Timing|SetDirectory|[a-z]\w*+",
    PYTHON: r"abs|all|any|bool|dict|enumerate|filter|float|format|frozenset|int|isinstance|iter|map|max|min"
    r"|next|open|repr|reversed|round|set|sorted|str|sum|tuple|type|zip|factorial|__name__|\w++Error|Exception"
    r"|bin|bytes|callable|chr|dir|divmod|exit|hasattr|hash|hex|id|object|ord|pow|property|quit|slice|super"
    r"|contains|join|index|count|copy|subgroup|(?:pointwise_)?stabilizer",
}
CHANGES_ONLY_ITS_ARGUMENTS = re.compile(
    r"Add(?:Set)?|Append|Remove(?:Set)?|Sort(?:By)?|UniteSet|Unbind|Apply|Clear(?:All)?|PrependTo|Do|For|If"
)


def prints(name: str) -> bool:
    """Whether the function only shows what it is given."""
    return bool(OUTPUT.fullmatch(name))


def power_of(name: str, language: str) -> int:
    """How much a word of the system's own may change."""
    if language == MATHEMATICA and name == "AppendTo":  # in GAP it writes to a file
        return CONFINED
    if QUERY.fullmatch(name) or re.fullmatch(READ_ONLY[language], name):
        return HARMLESS
    return CONFINED if CHANGES_ONLY_ITS_ARGUMENTS.fullmatch(name) else FOREIGN
