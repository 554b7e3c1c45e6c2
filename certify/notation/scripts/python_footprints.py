"""The footprint of a statement of Python, taken from its tree."""

import ast
import builtins

from certify.notation.scripts.syntax import OWN_LIST, Footprint
from certify.notation.scripts.vocabulary import FOREIGN, HARMLESS, power_of, prints
from certify.notation.systems import PYTHON

LIBRARIES = ("sympy", "sage")
LITERALS = ("_applied_", "_run_", "_listing_")  # the calls that stand for numbers kept from the parser
MEMBERS_OF_LISTS = {*dir(list), *dir(dict)}
SCOPES = ast.FunctionDef | ast.AsyncFunctionDef | ast.Lambda | ast.ClassDef


def footprint_of(statement: ast.stmt) -> Footprint:
    """A function's own names are taken for the outer ones too, which errs on the safe side."""
    handed: set[str] = set()
    footprint = Footprint(handed=handed)
    if isinstance(statement, ast.FunctionDef) and not statement.decorator_list:
        footprint.only_defines = not any(isinstance(each, ast.Call) for each in ast.walk(statement.args))
    waiting: list[tuple[ast.AST, ast.AST, bool, bool]] = [(statement, statement, False, False)]
    while waiting:
        node, parent, is_local, is_printed = waiting.pop()
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") in LITERALS:
            continue
        (footprint.parameters if is_local else footprint.assigned).update(_bound(node))
        _note(node, parent, footprint)
        if isinstance(node, ast.Name) and not _only_reads(parent):
            handed.add(node.id)
        if isinstance(node, ast.Constant) and isinstance(node.value, str | bytes) and not is_printed:
            footprint.strings += [] if isinstance(parent, ast.Expr) else [str(node.value)]
        if isinstance(node, ast.Call | ast.Tuple):  # Python 2's print was made the first of a tuple
            head = node.func if isinstance(node, ast.Call) else next(iter(node.elts), node)
            name = getattr(head, "id", getattr(head, "attr", ""))
            is_printed = prints(name) or (is_printed and power_of(name or "tuple", PYTHON) == HARMLESS)
        for child in ast.iter_child_nodes(node):
            is_target = isinstance(node, ast.comprehension) and child is node.target
            is_inside = isinstance(node, SCOPES) and not isinstance(child, ast.arguments)
            waiting.append((child, node, is_local or is_target or is_inside, is_printed))
    return footprint


def _bound(node: ast.AST) -> list[str]:
    match node:
        case ast.Name(name, ast.Store() | ast.Del()):
            return [name]
        case ast.ImportFrom(str(module), aliases) if module.partition(".")[0] in LIBRARIES:
            return [each.asname for each in aliases if each.asname]
        case ast.Import(aliases) | ast.ImportFrom(_, aliases):
            names = (each.asname or each.name.partition(".")[0] for each in aliases)
            return [name for name in names if name not in LIBRARIES]
        case ast.alias():
            return []
    return [each for each in (getattr(node, "name", None), getattr(node, "rest", None)) if each]


def _note(node: ast.AST, parent: ast.AST, footprint: Footprint) -> None:
    match node:
        case ast.Name(name, ast.Load()):
            footprint.mentioned.add(name)
            if hasattr(builtins, name) and power_of(name, PYTHON) == FOREIGN:
                footprint.strings.append("")  # one such as globals needs no text to find a name
        case ast.arg(name):
            footprint.parameters.add(name)
        case ast.Global(names):
            footprint.deferred.update(names)
        case ast.AugAssign(target):
            footprint.stores = True
            footprint.mentioned.add(_root(target))
        case ast.Import() | ast.ImportFrom():
            footprint.stores = True
        case ast.Expr(ast.Call() as call):
            footprint.procedures.add(_root(call))
        case ast.Attribute(ctx=ast.Store() | ast.Del()) | ast.Subscript(ctx=ast.Store() | ast.Del()):
            footprint.stores = True
            footprint.procedures.add(f"{_root(node)}.")
    if isinstance(node, ast.Call):
        footprint.called.add(getattr(node.func, "id", getattr(node.func, "attr", "")))
    if isinstance(node, ast.Attribute):
        _note_member(node, parent, footprint)
    footprint.has_function |= isinstance(node, SCOPES | ast.GeneratorExp)


def _note_member(node: ast.Attribute, parent: ast.AST, footprint: Footprint) -> None:
    is_called = isinstance(parent, ast.Call) and parent.func is node and bool(parent.args or parent.keywords)
    is_private = node.attr.startswith("_")
    if not isinstance(node.ctx, ast.Load) and _root(node) not in ("self", "cls"):
        footprint.deferred.add(node.attr)  # the owner may be the program's own module
    if (is_called or is_private or node.attr in MEMBERS_OF_LISTS) and power_of(node.attr, PYTHON) > HARMLESS:
        footprint.stores = True
    if is_private or (node.attr == "generators" and not _only_reads(parent)):
        footprint.mentioned.add(OWN_LIST)


def _only_reads(parent: ast.AST) -> bool:
    """Whether a list that stands directly inside this gives away no more than its items."""
    is_loop = isinstance(parent, ast.For | ast.comprehension)
    return is_loop or (isinstance(parent, ast.Subscript) and isinstance(parent.ctx, ast.Load))


def _root(node: ast.AST) -> str:
    """The a of a.b(c)[d]."""
    while isinstance(node, ast.Call | ast.Attribute | ast.Subscript):
        node = node.func if isinstance(node, ast.Call) else node.value
    return node.id if isinstance(node, ast.Name) else "_"
