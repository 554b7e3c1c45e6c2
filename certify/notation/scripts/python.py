"""The statements of SymPy's and Sage's programs, as Python's own parser reads them."""

import ast
import re
import sys
import warnings
from collections.abc import Iterator

from certify.notation.limits import MAX_SKIPPED, bounded
from certify.notation.scripts.python_footprints import LIBRARIES, footprint_of
from certify.notation.scripts.syntax import BLOCKS_ARE_NOT_RUN, Footprint, Node, Statement
from certify.notation.scripts.tokens import CYCLE, LISTING, STRING, bracket_step, tokens
from certify.notation.scripts.vocabulary import KEYWORDS
from certify.notation.systems import PYTHON, SYMPY
from certify.notation.text import Text, Unsupported
from certify.support.errors import InputError

SIGNS = {ast.Add: "+", ast.Sub: "-", ast.Pow: "^", ast.BitXor: "xor", ast.USub: "-", ast.UAdd: "+"}
NOT_PYTHON = (  # what SymPy prints, Python 2, and the magic words of IPython that change nothing
    rf"(?P<run>{CYCLE}(?:{CYCLE})++|\([0-9]++(?: ++[0-9]++)++\)|(?<=Group\(\[)\s*+\([0-9]++\)(?=\]))"
    rf"|(?P<listing>(?<![\w)\]]){LISTING[PYTHON]})"
    r"|(?P<print>\bprint(?= ++[\w\"']))"
    r"|(?P<idle>^[ \t]*+(?:!|%(?:matplotlib|display|pip)\b|[\w.]++\?++$).*|^%%?time\b *+|`"
    r"|^[ \t]*+Permutation\.print_cyclic *+=[ \w]*+(?=#|$))"
)
SAGE_ONLY = (
    r"|(?P<power>\^\^?)|(?P<names>\.<[\w, ]*+>(?= *+=))|(?P<range>(?<!\.)\.\.(?!\.))"
    r"|\b(?<![0-9])(?P<gen>\.[0-9]++)"
)
EXIT = re.compile(r"(?:sys\.)?(?:exit|quit)\(")


def statements(text: Text, system: str) -> Iterator[Statement]:
    """Each statement. One that is no Python spoils no other, so they are parsed one by one."""
    odd = rf"#.*|{STRING[PYTHON]}|{NOT_PYTHON}" + SAGE_ONLY * (system != SYMPY)
    found: list[Piece] = []
    for piece in _pieces(text.sub(odd, _as_python)):
        source = _Source(piece)
        try:
            found += [(source, each) for each in source.parsed()]
        except SyntaxError as error:
            found.append(source.malformed(error))
    for each in _with_bodies(found):
        yield from [each] if isinstance(each, Statement) else each[0].statements(each[1])


def _as_python(found: re.Match[str]) -> str:
    if found.lastgroup == "run":
        is_applied = re.match(r"[\w)\]]", found.string[found.start() - 1 : found.start()])
        return f"({'_applied_' if is_applied else '_run_'}({found[0]!r}))"
    if found.lastgroup == "listing":
        return f"_listing_({found[0]!r})"
    if found.lastgroup == "names":  # which of its generators Sage gives to which name is not known
        return f" = _names_[{found[0][2:-1]}]"
    forms = {
        "print": "print,",
        "idle": "",
        "power": "^" if found[0] == "^^" else "**",
        "range": " if _to_ else ",
    }
    return f".gen({found[0][1:]})" if found.lastgroup == "gen" else forms.get(str(found.lastgroup), found[0])


def _pieces(text: Text) -> Iterator[Text]:
    """The logical lines, each with the block that it heads."""
    string, start, depth, line_start, last, indent = text.string, 0, 0, 0, "", None
    heads_block = False
    for token in tokens(string, PYTHON):
        if token.kind == "newline":
            if not depth:
                heads_block |= last == ":"
                line_start, last = token.end, ""
            continue
        if not last:
            here = token.start - line_start
            is_clause = (
                token.text in ("else", "elif", "except", "finally")
                or string[start:line_start].lstrip()[:1] == "@"
                and not heads_block
            )
            if indent is not None and not is_clause and not (heads_block and here > indent):
                yield text.part(start, line_start)
                indent = None
            if indent is None:
                start, indent, heads_block = line_start, here, False
        depth, last = max(0, depth + bracket_step(token)), token.text
    if indent is not None:
        yield text.part(start)


class _Source:
    """A piece of a program, which the nodes of its tree point into."""

    def __init__(self, text: Text) -> None:
        self.text, self.is_indented = text, text.string[:1] in " \t"
        self.code = text.string.encode(errors="replace").decode()
        self.lines = [(line.start(), line[0].encode()) for line in re.finditer(".*\n?", self.code)]

    def parsed(self) -> list[ast.stmt]:
        with warnings.catch_warnings(action="ignore"):
            body = ast.parse(("if 1:\n" if self.is_indented else "\n") + self.code).body
        return body[0].body if self.is_indented and isinstance(body[0], ast.If) else body

    def offset(self, line: int | None, column: int | None) -> int:
        start, encoded = self.lines[min(max((line or 2) - 2, 0), len(self.lines) - 1)]
        return start + ((column or 0) if encoded.isascii() else len(encoded[:column].decode(errors="ignore")))

    def malformed(self, error: SyntaxError) -> Statement:
        """It may be prose. If it may be code, it is taken to change every name in it."""
        string = self.text.string
        if gap := re.search(r"[(\[,]\s*+,", string):
            raise self.text.error(", cannot stand here", gap.end() - 1)
        cause = self.text.placed(
            f"this is no Python: {error.msg}", self.offset(error.lineno, (error.offset or 1) - 1)
        )
        if sum(map(bracket_step, tokens(string, PYTHON))) > 0 or "triple" in error.msg:
            raise InputError(cause)
        names = {each.text for each in tokens(string, PYTHON) if each.kind == "name"} - KEYWORDS[PYTHON]
        binds = re.search(r"=|\b(?:for|del|as|def|import)\b.*[:=]|^\s*del\b", string)
        footprint = Footprint(names, names if binds else set(), stores=True)
        if string.lstrip()[0] == "%":
            footprint.procedures, footprint.strings = {"%"}, [string]
        return Statement(self.text.strip(), footprint, Unsupported(cause))

    def statements(self, tree: ast.stmt) -> Iterator[Statement]:
        self.start = self.offset(tree.lineno, tree.col_offset)
        text = self.text.part(self.start, self.offset(tree.end_lineno, tree.end_col_offset))
        statement = Statement(
            text, footprint_of(tree), Unsupported(text.placed("this statement is not understood"))
        )
        statement.is_last = isinstance(tree, ast.Raise | ast.Return) or bool(EXIT.match(text.string))
        match tree:
            case ast.Import() | ast.ImportFrom():
                yield from _imports(tree, statement)
                return
            case ast.Expr(ast.Constant(str())) | ast.Pass():
                return
            case ast.Expr(value) | ast.Return(ast.expr() as value):
                statement.expression = self.node(value)
            case ast.AnnAssign(ast.Name(name), _, ast.expr() as value):
                statement.names, statement.expression = (name,), self.node(value)
            case ast.Assign([ast.Tuple(names) | ast.List(names)], value) if _plain(names):
                statement.part_names, statement.expression = _plain(names), self.node(value)
            case ast.Assign([ast.Name(name), ast.Subscript(ast.Name("_names_"), names)], value):
                statement.names, statement.expression = (name,), self.node(value)
                statement.part_names = tuple(
                    each.id for each in ast.walk(names) if isinstance(each, ast.Name)
                )
                statement.footprint = footprint_of(ast.Expr(value))
                statement.footprint.assigned, statement.footprint.procedures = (
                    {name, *statement.part_names},
                    set(),
                )
            case ast.Assign(names, value) if _plain(names):
                statement.names, statement.expression = _plain(names), self.node(value)
            case _ if hasattr(tree, "body") or hasattr(tree, "cases"):
                statement.is_block, statement.expression = True, Unsupported(text.placed(BLOCKS_ARE_NOT_RUN))
        yield statement

    def node(self, tree: ast.expr | ast.keyword) -> Node:
        at = self.offset(tree.lineno, tree.col_offset) - self.start

        def of(kind: str, *parts: ast.expr | ast.keyword, text: str = "") -> Node:
            return Node(kind, at, tuple(map(self.node, parts)), text)

        match tree:
            case ast.Constant(value) if type(value) is int:
                return of("number", text=str(bounded(value)))
            case ast.Constant(str(value)):
                return of("string", text=f'"{value}"')
            case ast.Constant(None | True | False as value) | ast.Name(value):
                return of("name", text=str(value))
            case ast.Call(ast.Name("_applied_" | "_run_" | "_listing_" as kind), [ast.Constant(str(run))]):
                return of(kind.strip("_"), text=run)
            case ast.Call(function, arguments, keywords):
                return of("call", function, *arguments, *keywords)
            case ast.keyword(str(name), value):
                return of("keyword", value, text=name)
            case ast.List([ast.IfExp(ast.Name("_to_"), first, last)]):
                return Node("list", at, (of("range", first, last),))
            case ast.List(items) | ast.Tuple(items):
                return of("list" if isinstance(tree, ast.List) else "tuple", *items)
            case ast.Starred(value) | ast.UnaryOp(ast.Invert(), value):
                return of("star" if isinstance(tree, ast.Starred) else "~", value)
            case ast.Attribute(value, name):
                return of("member", value, text=name)
            case ast.Subscript(value, index):
                return of("index", value, index)
            case ast.UnaryOp(sign, value) if type(sign) in SIGNS:
                return Node(SIGNS[type(sign)], at, (of("number", text="0"), self.node(value)))
            case ast.BinOp(left, sign, right) if type(sign) in SIGNS:
                return of(SIGNS[type(sign)], left, right)
            case ast.BinOp(_, ast.Mult() | ast.Div()):
                factors = []
                while isinstance(tree, ast.BinOp) and isinstance(tree.op, ast.Mult | ast.Div):
                    factors.append(
                        of("factor", tree.right, text="*" if isinstance(tree.op, ast.Mult) else "/")
                    )
                    tree = tree.left
                return Node("product", at, (self.node(tree), *factors[::-1]))
        return of("other")


Piece = tuple[_Source, ast.stmt] | Statement


def _plain(targets: list[ast.expr]) -> tuple[str, ...]:
    names = tuple(each.id for each in targets if isinstance(each, ast.Name))
    return names if len(names) == len(targets) else ()


def _imports(tree: ast.Import | ast.ImportFrom, statement: Statement) -> Iterator[Statement]:
    """A name from SymPy or Sage stands for that library's word. Any other module is not known."""
    for alias in tree.names:
        module = (tree.module or "" if isinstance(tree, ast.ImportFrom) else alias.name).partition(".")[0]
        name = alias.asname or alias.name.partition(".")[0]
        if name == "*" and module not in (*LIBRARIES, *sys.stdlib_module_names, "numpy"):
            footprint = Footprint(procedures={"*"}, strings=[module])
            yield Statement(statement.text, footprint, statement.expression)
        elif module in LIBRARIES:
            word = Node("builtin", 0, (), alias.name if isinstance(tree, ast.ImportFrom) else module)
            yield Statement(statement.text, Footprint(assigned={name}), word, (name,))
        elif name != "*":
            cause = statement.text.placed(f"{name} comes from the module {module}, which is not known here")
            footprint = Footprint(assigned={name}, stores=True, only_defines=True)
            yield Statement(statement.text, footprint, Unsupported(cause))


def _with_bodies(found: list[Piece]) -> Iterator[Piece]:
    """The program, with the main block's statements, and each call of a plain function as its body."""
    program: list[Piece] = []
    for each in found:
        match each:
            case (source, ast.If(test, body, [])) if ast.unparse(test) == "__name__ == '__main__'":
                program += [(source, statement) for statement in body]
            case _:
                program.append(each)
    has_functions = any(isinstance(each, tuple) and isinstance(each[1], ast.FunctionDef) for each in program)
    bound = list(map(_bound, program)) if has_functions and len(program) < MAX_SKIPPED else []
    for i, each in enumerate(program):
        yield from (_body(program, bound, i) if bound else None) or [each]


def _body(program: list[Piece], bound: list[set[str]], i: int) -> list[Piece] | None:
    """What `f()` or `x = f()` does, if f runs straight through and its names hide none that are needed."""
    match program[i]:
        case (_, ast.Expr(ast.Call(ast.Name(name), [], []))):
            targets: list[ast.expr] = []
        case (_, ast.Assign([ast.Name()] as targets, ast.Call(ast.Name(name), [], []))):
            pass
        case _:
            return None
    match [each for each, names in zip(program, bound, strict=True) if name in names]:
        case [(source, ast.FunctionDef(_, arguments, [*body, last], []) as function)]:
            pass
        case _:
            return None
    jumps = (ast.Return, ast.Yield, ast.YieldFrom)
    if ast.unparse(arguments) or any(isinstance(x, jumps) and x is not last for x in ast.walk(function)):
        return None
    if i + 1 < len(program) and footprint_of(function).parameters & set().union(*bound[:i], *bound[i + 1 :]):
        return None
    if isinstance(last, ast.Return) and last.value:
        last = ast.copy_location(ast.Assign(targets, last.value) if targets else ast.Expr(last.value), last)
    elif targets or isinstance(last, ast.Return):
        return None
    return [(source, each) for each in (*body, last)]


def _bound(statement: Piece) -> set[str]:
    footprint = statement.footprint if isinstance(statement, Statement) else footprint_of(statement[1])
    return footprint.assigned | footprint.deferred
