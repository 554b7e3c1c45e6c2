"""What every language's statements are turned into."""

from dataclasses import dataclass, field

from certify.notation.text import Text
from certify.support.errors import InputError

BLOCKS_ARE_NOT_RUN = "loops, conditions and functions are not run; give the generators themselves"
OWN_LIST = ".generators"  # among the names mentioned, it says that a group's own list may be reached


@dataclass(slots=True)
class Node:
    """Part of an expression. `kind` is a sign or a word, and `at` its place in the statement's text."""

    kind: str
    at: int
    parts: tuple["Node", ...] = ()
    text: str = ""


@dataclass
class Footprint:
    """What can be seen of a statement without understanding it. Names local to a function are left out."""

    mentioned: set[str] = field(default_factory=set)
    handed: set[str] | None = None  # those mentioned that are not just indexed or looped over; None: all
    assigned: set[str] = field(default_factory=set)
    deferred: set[str] = field(default_factory=set)  # assigned by a function, whenever it is called
    parameters: set[str] = field(default_factory=set)  # such as x in x -> x^2, where its scope is not sure
    called: set[str] = field(default_factory=set)
    procedures: set[str] = field(default_factory=set)  # called for their effect, and not for a value
    strings: list[str] = field(default_factory=list)  # but for those that are only printed
    stores: bool = False  # whether it changes part of a value in place
    has_function: bool = False
    only_defines: bool = False  # a function or a module, of which nothing is run yet


@dataclass
class Statement:
    """An expression whose value is given to `names`, or the reason that the statement is not of that form."""

    text: Text
    footprint: Footprint
    expression: Node | InputError
    names: tuple[str, ...] = ()
    part_names: tuple[str, ...] = ()  # as in Magma's G<a,b> := ... and Python's a, b = ...
    ending: str = ""  # its semicolons
    is_block: bool = False
    is_last: bool = False  # nothing after it is run
