"""LaTeX that needs no package, so that a fragment compiles in any paper."""

from certify.proofs.document import (
    Block,
    Document,
    Figure,
    Lines,
    Maths,
    Paragraph,
    Prose,
    Section,
    Styled,
    Subproof,
    Table,
    ended,
    headed,
)
from certify.proofs.drawing import Drawing, Point
from certify.proofs.formats.tex import escaped, formula_tex
from certify.proofs.formats.text import line
from certify.proofs.maths import OPERANDS, runs

STYLES = {"emphasis": r"\emph", "strong": r"\textbf", "code": r"\texttt"}
ANCHORS = {"start": "[l]", "middle": "", "end": "[r]"}
QED = r"\leavevmode\unskip\nobreak\hfill\nobreak\hspace{1em}\framebox[1.3ex]{\rule{0pt}{1.3ex}}"
LINES_TOGETHER = 32  # a tabular cannot break across pages
SOURCE_WIDTH = 100
TABLE_WIDTH = 70  # about the characters in a line


def prose(content: Prose) -> str:
    """Words and formulas."""
    parts = []
    for item in content:
        if isinstance(item, str):
            parts.append(escaped(item))
        elif isinstance(item, Maths):
            parts.append(maths(item))
        elif item.style == "end":
            parts.append(QED)
        elif item.style == "plain":
            parts.append(prose(item.content).replace(" ", "~"))
        else:
            parts.append(f"{STYLES[item.style]}{{{prose(item.content)}}}")
    return "".join(parts)


def maths(item: Maths) -> str:
    """A formula that may break between its runs. Its source is broken too, as TeX limits a line's length."""
    parts, used, after_name = [], 0, False
    for run in filter(None, runs(item.formula)):
        apart = after_name and run[0].kind in OPERANDS  # or two names would read as one
        parts.append(r"\," * apart + formula_tex(run))
        after_name = run[-1].kind == "name"
        used += len(parts[-1])
        parts.append("\n" if used > SOURCE_WIDTH else " ")
        used *= used <= SOURCE_WIDTH
        parts.append("" if run[-1].kind in ("relation", "operator") else r"\allowbreak ")
    return f"${''.join(parts[:-2])}$"


def shares(widths: list[int]) -> list[float]:
    """Each column's part of the line. The widest give way first, since only long cells can break."""
    most = next((each for each in range(36, 1, -1) if sum(min(x, each) for x in widths) <= TABLE_WIDTH), 1)
    return [min(each, most) / TABLE_WIDTH - 0.0005 for each in widths]


def table(block: Table) -> str:
    """Centred columns; a wide table shares out the line's width."""
    header, *rows = block.rows
    widths = [max(len(line(cell)) for cell in column) + 3 for column in zip(*block.rows, strict=True)]
    columns, together = "l" * len(widths), max(1, LINES_TOGETHER // (max(widths) // 24 + 1))
    if sum(widths) > 48:
        columns = "".join(rf"p{{\dimexpr{each:.3f}\linewidth-2\tabcolsep}}" for each in shares(widths))

    def cell(content: Prose) -> str:
        is_formula = len(content) == 1 and isinstance(content[0], Maths)
        return prose(content).replace(",", r",\allowbreak " if is_formula else ",")

    def row(cells: list[Prose]) -> str:
        return " & ".join(rf"\permcertcell {cell(each)}" for each in cells) + "\\tabularnewline\n"

    return "\n".join(
        f"\\begin{{center}}\\permcerttable\\begin{{tabular}}{{{columns}}}\n\\hline\n{row(header)}\\hline\n"
        + "".join(map(row, rows[start : start + together]))
        + "\\hline\n\\end{tabular}\\end{center}"
        for start in range(0, len(rows) or 1, together)
    )


def picture(drawing: Drawing) -> str:
    """A picture environment, scaled down if the line or the page is too small for it."""
    across, down = drawing.size.real, drawing.size.imag

    def at(point: Point) -> str:
        return f"({point.real:.1f},{down - point.imag:.1f})"

    shapes = []
    for box in drawing.boxes:
        wide, high = box.size.real, box.size.imag
        if box.round:
            shape = rf"\circle{{{wide:.0f}}}" if wide == high else rf"\oval({wide:.0f},{high:.0f})"
            shapes.append(rf"\put{at(box.centre)}{{{weight(box.marked)}{shape}}}")
        else:
            rule = rf"\rule{{{wide:.1f}\unitlength}}{{{high / 2:.1f}\unitlength}}"
            shapes.append(rf"\put{at(box.centre)}{{\makebox(0,0){{{rule}}}}}")
    for arrow in drawing.arrows:
        curves = [(arrow.start, arrow.control), *((barb, (barb + arrow.end) / 2) for barb in arrow.barbs())]
        strokes = "".join(rf"\qbezier{at(start)}{at(control)}{at(arrow.end)}" for start, control in curves)
        shapes.append(rf"\put(0,0){{{weight(arrow.marked)}{strokes}}}")
    for label in filter(lambda each: each.formula, drawing.labels):
        text = f"${formula_tex(label.formula)}$"
        shapes.append(rf"\put{at(label.place)}{{\makebox(0,0){ANCHORS[label.anchor]}{{{text}}}}}")
    return (
        rf"\setlength{{\unitlength}}{{{min(0.62, 480 / down):.3f}pt}}"
        rf"\ifdim{across:.0f}\unitlength>\linewidth"
        rf"\setlength{{\unitlength}}{{{0.99 / across:.6f}\linewidth}}\fi"
        + "\n".join(["", rf"\begin{{picture}}({across:.0f},{down:.0f})", *shapes, r"\end{picture}"])
    )


def weight(marked: bool) -> str:
    """The thickness of a line."""
    return r"\thicklines\linethickness{1.3pt}" if marked else ""


def figure(block: Figure) -> str:
    """Each frame above its caption."""
    return "\n".join(
        f"\\begin{{center}}\\footnotesize{picture(drawing)}\\\\*[1ex]\n{prose(caption)}\n\\end{{center}}"
        for drawing, caption in block.frames
    )


def section(block: Section) -> str:
    """A section, with a little space above and below it."""
    inner = ended(headed(block), [Styled("end", [])]) if block.kind == "proof" else headed(block)
    size = r"\footnotesize" if block.kind == "note" else ""
    return f"\\par\\addvspace{{\\medskipamount}}\\begingroup{size}\n{blocks(inner)}\n\\par\\endgroup"


def blocks(items: list[Block]) -> str:
    """Blocks with a blank line between them."""
    parts = []
    for block in items:
        if isinstance(block, Paragraph):
            parts.append(prose(block.content))
        elif isinstance(block, Lines):
            lines = "".join(f"\\item {prose(each)}\n" for each in block.lines)
            parts.append(f"\\begin{{list}}{{}}{{\\permcertlines}}\\raggedright\n{lines}\\end{{list}}")
        elif isinstance(block, Table):
            parts.append(table(block))
        elif isinstance(block, Section):
            parts.append(section(block))
        elif isinstance(block, Subproof):
            parts += [prose(block.summary) + r"\par\nopagebreak", blocks(block.blocks)]
        else:
            parts.append(figure(block))
    return "\n\n".join(parts)


def page(document: Document) -> dict[str, str]:
    """The title and the body."""
    return {"title": prose(document.title), "body": blocks(document.blocks)}
