"""Plain text, in which names and words can be pasted back into a command."""

import re
import textwrap

from certify.proofs.document import (
    Block,
    Document,
    Lines,
    Maths,
    Paragraph,
    Prose,
    Section,
    Subproof,
    Table,
    ended,
    headed,
)
from certify.proofs.maths import RUN, Atom, Formula, are_factors, is_sign, width

WIDTH = 88
GAP, NARROWEST = 3, 12  # between the columns of a table, and the least width to which its last is wrapped
TIE = "\0"  # a space at which no line breaks; it is not printable, so no user's text holds it


def formula_text(formula: Formula, tight: bool = False) -> str:
    """A formula on one line. A `tight` one, as in an exponent, has no space around its operators."""
    text, before = "", None
    for atom in formula:
        spaced = atom.kind in ("relation", "operator") and not tight and not is_sign(before, atom)
        gap = are_factors(before, atom) or (before is not None and before.kind == "comma" and not tight)
        text += f"{TIE}{atom.text} " if spaced else " " * gap + atom.text
        text += scripts(atom)
        before = atom
    return text.replace("−", "-")


def scripts(atom: Atom) -> str:
    """The subscript and superscript: a1 for a numbered letter, and otherwise _x and ^x."""
    below, above = formula_text(atom.below, True), formula_text(atom.above, True)
    if below and not (atom.kind == "letter" and below.isdigit()):
        below = f"_{below}" if len(atom.below) == 1 else f"_({below})"
    if above:
        single = len(atom.above) == 1 and not atom.above[0].above or re.fullmatch(r"-\w+", above)
        above = f"^{above}" if single else f"^({above})"
    return below + above


def prose(content: Prose) -> str:
    """Words on one line, with ties within short formulas."""
    parts = []
    for item in content:
        if isinstance(item, Maths):
            text = formula_text(item.formula)
            parts.append(text.replace(" ", TIE) if width(item.formula) <= RUN else text)
        elif isinstance(item, str):
            parts.append(item)
        else:
            text = prose(item.content)
            text = text.replace(" ", TIE) if item.style in ("code", "plain") else text
            parts.append(f"`{text}`" if item.style == "code" else text)
    return "".join(parts)


def line(content: Prose) -> str:
    """Words on one line."""
    return prose(content).replace(TIE, " ")


def wrapped(content: Prose, first: str, later: str) -> str:
    """Words in lines with these indents. A cycle string is broken only if no line could hold it."""
    room = WIDTH - len(later) - 2

    def broken(word: re.Match[str]) -> str:
        return " ".join(re.findall(rf".{{1,{room}}}$|.{{1,{room}}}\)|.{{1,{room}}},|.+", word[0]))

    text = re.sub(rf"\S{{{room + 2},}}", broken, prose(content))
    wrapper = textwrap.TextWrapper(WIDTH, first, later, break_long_words=False, break_on_hyphens=False)
    return wrapper.fill(text.lstrip(TIE)).replace(TIE, " ")


def table(block: Table, indent: str) -> str:
    """Columns, with a rule under the header. The last wraps; if it has no room, rows run on as lines."""
    rows = [[line(cell) for cell in row] for row in block.rows]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    start = len(indent) + sum(widths[:-1]) + GAP * (len(widths) - 1)
    if start + min(widths[-1], NARROWEST) > WIDTH:
        lines = ([part for cell in row for part in (f"{TIE}| ", *cell)][1:] for row in block.rows)
        return "\n".join(wrapped(each, indent, indent + " " * 4) for each in lines)
    widths[-1] = min(widths[-1], WIDTH - start)
    rows.insert(1, ["-" * each for each in widths])
    wrapper = textwrap.TextWrapper(widths[-1], break_on_hyphens=False)
    rows = [[*row[:-1], ("\n" + " " * start).join(wrapper.wrap(row[-1]))] for row in rows]
    return "\n".join(indent + (" " * GAP).join(map(str.ljust, row, widths)).rstrip() for row in rows)


def blocks(items: list[Block], indent: str = "") -> str:
    """Blocks with a blank line between them."""
    parts = []
    for block in items:
        if isinstance(block, Paragraph):
            parts.append(wrapped(block.content, indent, indent))
        elif isinstance(block, Lines):
            parts.append("\n".join(wrapped(each, indent + " " * 4, indent + " " * 8) for each in block.lines))
        elif isinstance(block, Table):
            parts.append(table(block, indent + " " * 4))
        elif isinstance(block, Section):
            inner = ended(headed(block), [f"{TIE}∎"]) if block.kind == "proof" else headed(block)
            parts.append(blocks(inner, indent))
        elif isinstance(block, Subproof):
            parts += [wrapped(block.summary, indent, indent), blocks(block.blocks, indent + "  ")]
    return "\n\n".join(parts)


def page(document: Document) -> dict[str, str]:
    """The title, a rule as long as it, and the body."""
    title = wrapped(document.title, "", "")
    return {"title": title, "rule": "=" * min(WIDTH, len(title)), "body": blocks(document.blocks)}
