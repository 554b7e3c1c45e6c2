"""The small changes that mutation testing makes to a module's syntax tree."""

import ast
import copy
from collections import Counter
from typing import NamedTuple

SWAPS = {
    ast.Lt: [ast.LtE, ast.NotEq],
    ast.LtE: [ast.Lt],
    ast.Gt: [ast.GtE],
    ast.GtE: [ast.Gt],
    ast.Eq: [ast.NotEq],
    ast.NotEq: [ast.Eq],
    ast.In: [ast.NotIn],
    ast.NotIn: [ast.In],
    ast.Is: [ast.IsNot],
    ast.IsNot: [ast.Is],
    ast.Add: [ast.Sub],
    ast.Sub: [ast.Add],
    ast.Mult: [ast.Add],
    ast.FloorDiv: [ast.Mult],
    ast.Mod: [ast.FloorDiv],
    ast.Pow: [ast.Mult],
    ast.BitXor: [ast.BitOr],
    ast.BitOr: [ast.BitAnd],
    ast.BitAnd: [ast.BitOr],
}
TWINS = {"all": "any", "any": "all", "min": "max", "max": "min", "gcd": "max", "lcm": "max"}
UNTOUCHED = ("annotation", "returns", "decorator_list")


class Mutant(NamedTuple):
    key: str  # the function, the old text and the new: it outlasts edits elsewhere
    lines: range
    place: tuple  # the node above, the field, and the position if that is a list
    node: ast.AST


def altered(node, **fields):
    result = copy.copy(node)
    vars(result).update(fields)
    return result


def expression(template, node):
    return ast.parse(template.format(ast.unparse(node)), mode="eval").body


def replacements(node, field):
    """What may stand in a node's place."""
    if field == "test":
        yield from (ast.Constant(True), ast.Constant(False))
    if field == "iter":  # a loop that misses its first turn, or its last
        yield from (expression(template, node) for template in ("[*({})][1:]", "[*({})][:-1]"))
    match node:
        case ast.Compare(ops=ops):
            for i, op in enumerate(ops):
                yield from (altered(node, ops=[*ops[:i], new(), *ops[i + 1 :]]) for new in SWAPS[type(op)])
        case ast.BinOp(op=op) | ast.AugAssign(op=op):
            yield from (altered(node, op=new()) for new in SWAPS.get(type(op), []))
        case ast.BoolOp(values=values):
            yield from (
                altered(node, values=[*values[:i], *values[i + 1 :]]) if len(values) > 2 else values[1 - i]
                for i in range(len(values))
            )
        case ast.UnaryOp(operand=operand) | ast.Call(func=ast.Name(id="abs"), args=[operand]):
            yield operand
        case ast.Constant(value=bool(value)):
            yield ast.Constant(not value)
        case ast.Constant(value=int(value)):
            yield ast.Constant(value + 1)
        case ast.Name(id=name) if name in TWINS:
            yield altered(node, id=TWINS[name])
        case ast.Call(func=ast.Attribute(attr="product" | "conjugate"), args=[_, _, *_] as factors):
            yield altered(node, args=factors[::-1])
    match node:
        case ast.Expr(value=ast.Call()) | ast.AugAssign() | ast.Raise() | ast.Break() | ast.Continue():
            yield ast.Pass()
        case ast.Assign(targets=[ast.Subscript()]) | ast.Return(value=None):
            yield ast.Pass()


def children(node):
    """Each node just below, with its place. Types are left alone, as is zip's `strict`, which is a lint."""
    for field, value in ast.iter_fields(node):
        for position, child in enumerate(value) if isinstance(value, list) else [(None, value)]:
            if (
                isinstance(child, ast.AST)
                and field not in UNTOUCHED
                and getattr(child, "arg", "") != "strict"
            ):
                yield (node, field, position), child


def found_in(node, function="", statement=None):
    for place, child in children(node):
        name = child.name if isinstance(child, ast.FunctionDef) else function
        inner = child if isinstance(child, ast.stmt) else statement
        for new in replacements(child, place[1]):
            if ast.dump(new) == ast.dump(child):
                continue
            context = (
                node if isinstance(child, ast.Constant | ast.Name) and isinstance(node, ast.expr) else child
            )
            old, text = (ast.unparse(each)[:70] for each in (child, new))
            where = "" if context is child else f" in {ast.unparse(context)[:50]}"
            yield Mutant(
                f"{name}: {old} => {text}{where}", range(inner.lineno, inner.end_lineno + 1), place, new
            )
        yield from found_in(child, name, inner)


def mutants(tree):
    counts = Counter()
    for mutant in found_in(tree):
        counts[mutant.key] += 1
        yield mutant._replace(key=mutant.key + (f" #{counts[mutant.key]}" if counts[mutant.key] > 1 else ""))


def apply(mutant):
    """Change the tree in place."""
    node, field, position = mutant.place
    if position is None:
        setattr(node, field, mutant.node)
    else:
        getattr(node, field)[position] = mutant.node
