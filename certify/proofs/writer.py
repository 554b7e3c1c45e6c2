"""The state of one proof as it is written, and the functions that templates call."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from jinja2.runtime import Macro
from markupsafe import Markup

from certify.proofs import DETAILS
from certify.proofs.document import Figure, Paragraph, Section, Styled, Subproof
from certify.proofs.markup import LIMITS, Listing, Reader
from certify.proofs.pictures import Bars, Graph, draw
from certify.proofs.spelling import misfits
from certify.proofs.values import Record
from certify.support.errors import InputError

Caller = Callable[..., str]
SECTIONS = ("theorem", "lemma", "proof", "note")
FUNCTIONS = ["shows", "section", "subproof", "each", "listed", "table", "figure", "frames", "lemma", "lemmas"]
FUNCTIONS += ["afterwards", "in_theorem", "folded", "paragraphs", "leave_out", "left_out", "aliases", "say"]
FILTERS = ("commas", "product")


class Writer:
    """`module` gives the macros of the template with a given name."""

    def __init__(self, detail: str, format: str, module: Callable[[str], Any]) -> None:
        self.detail, self.format, self.module = detail, format, module
        self.reader = Reader(LIMITS[detail])
        self.citations: dict[str, Styled] = {}
        self.cited: list[str] = []
        self.postponed: list[str] | None = None  # within a theorem, what is to come at its end

    def printed(self, value: Any) -> Markup:
        """What {{ value }} prints: a macro's markup, or else a slot."""
        return value.strip() if isinstance(value, Markup) else self.reader.slot(value)

    def say(self, phrase: str, *values: Any) -> Markup:
        """One of the phrases in words.j2."""
        macro = vars(self.module("words.j2")).get(phrase)
        if not isinstance(macro, Macro):
            raise InputError(f"words.j2 has no macro {phrase!r}")
        return Markup(macro(*values)).strip()

    def shows(self, level: str) -> bool:
        """Whether the proof has this level of detail, or a higher one."""
        if level not in DETAILS:
            raise InputError(f"no level of detail is called {level!r}")
        return DETAILS.index(self.detail) >= DETAILS.index(level)

    def leave_out(self) -> Markup:
        """Note that a verified computation is not shown, so that the closing remark says so."""
        self.reader.shortened = True
        return Markup()

    def left_out(self) -> bool:
        """Whether anything so far was left out or cut short."""
        return self.reader.shortened

    def aliases(self) -> list[str]:
        """The names so far that formulas show by an alias."""
        return misfits(self.reader.letters)

    def section(self, kind: str, heading: Any = "", *, caller: Caller) -> Markup:
        """A theorem, lemma, proof or note."""
        if kind not in SECTIONS:
            raise InputError(f"a section is one of {', '.join(SECTIONS)}, not {kind!r}")
        title = self.reader.prose(self.printed(heading))
        self.postponed = [] if kind == "theorem" else None
        body, after = caller(), self.postponed or []
        self.postponed = None
        return self.reader.slot(Section(kind, title, self.reader.blocks("\n\n".join([body, *after]))))

    def in_theorem(self) -> bool:
        """Whether a theorem is being stated."""
        return self.postponed is not None

    def afterwards(self, *, caller: Caller) -> Markup:
        """Blocks that would hold up a theorem's claim, and so come at its end. Elsewhere they stay put."""
        if self.postponed is None:
            return Markup(caller())
        self.postponed.append(caller())
        return Markup()

    def subproof(self, level: str = "outline", open: bool = True, *, caller: Caller) -> Markup:
        """A first paragraph and the reasons for it. A web page holds the next level too, folded."""
        shown = self.shows(level)
        if not shown and not (self.format == "html" and self.detail == "normal"):
            return Markup()
        summary, *blocks = self.reader.blocks(caller()) or [Paragraph([])]
        if not isinstance(summary, Paragraph):
            raise InputError("a subproof must begin with a paragraph, which says what it proves")
        return self.reader.slot(
            Subproof(summary.content, blocks, shown and (open or self.detail == "full"))
            if blocks
            else summary
        )

    def folded(self, summary: Any, closed: bool = True, *, caller: Caller) -> Markup:
        """Blocks that a web page shows only when the reader opens their summary, if they are `closed`."""
        if self.format != "html" or not closed:
            return Markup(caller())
        return self.reader.slot(
            Subproof(self.reader.prose(self.printed(summary)), self.reader.blocks(caller()), False)
        )

    def rows(self, items: Iterable[Any], most: int, caller: Caller, gap: Callable[[int], str]) -> Listing:
        """The markup for each item; if they are over `most`, for the first few and the last."""
        items = items if isinstance(items, Sequence) else list(items)
        if len(items) <= most + 1 or self.detail == "full":
            return Listing([caller(item) for item in items], None)
        self.leave_out()
        first = [caller(item) for item in items[: max(1, min(most - 2, 6))]]
        return Listing([*first, gap(len(items) - len(first) - 1), caller(items[-1])], len(first))

    def each(self, items: Iterable[Any], most: int | None = None, *, caller: Caller) -> Markup:
        """A line, or a row of a table, for each item."""
        most = self.reader.limits.rows if most is None else most
        return self.reader.slot(self.rows(items, most, caller, lambda count: self.say("more_lines", count)))

    def listed(self, items: Iterable[Any], most: int | None = None, *, caller: Caller) -> Markup:
        """A phrase for each item, joined as in a sentence."""
        most = self.reader.limits.rows if most is None else most
        listing = self.rows(items, most, caller, lambda count: self.say("more_phrases", count))
        return self.say("series", [Markup(row.strip()) for row in listing.rows])

    def paragraphs(self, items: Iterable[Any], most: int | None = None, *, caller: Caller) -> Markup:
        """Paragraphs, or any blocks, for each item."""
        most = self.reader.limits.rows if most is None else most
        listing = self.rows(items, most, caller, lambda count: self.say("more_paragraphs", count))
        return Markup("\n\n".join(listing.rows))

    def _joined(self, items: Iterable[Any], sign: str, dots: str, most: int | None) -> Markup:
        most = self.reader.limits.items if most is None else most
        return Markup(sign.join(self.rows(items, most, self.printed, lambda _: dots).rows))

    def commas(self, items: Iterable[Any], most: int | None = None) -> Markup:
        """Values with commas between them, within a formula."""
        return self._joined(items, ", ", r"\dots", most)

    def product(self, items: Iterable[Any], most: int | None = None) -> Markup:
        """Values with dots between them, within a formula; 1 if there are none."""
        return self._joined(items, r" \cdot ", r"\dots", most) or Markup("1")

    def table(self, *, caller: Caller) -> Markup:
        """A header, then the rows that each() gives."""
        return self.reader.slot(self.reader.table(caller()))

    def figure(self, picture: Graph | Bars, *, caller: Caller) -> Markup:
        """A picture with a caption, in the formats that can show one."""
        return self.frames([Record(picture=picture)], caller=lambda _: caller())

    def frames(self, items: Sequence[Any], *, caller: Caller) -> Markup:
        """The `picture` of each item with a caption, one after another; on paper, the first and the last."""
        if self.format not in ("html", "latex"):
            return Markup()
        if self.format == "latex" and len(items) > 2:
            items = [items[0], items[-1]]
        reader = self.reader
        drawings = draw([item.picture for item in items], lambda value: reader.noted(reader.atoms(value)))
        frames = [(each, reader.prose(caller(item))) for each, item in zip(drawings, items, strict=False)]
        return reader.slot(Figure(frames)) if frames else Markup()

    def lemma(self, key: str) -> Markup:
        """A reference to the lemma in lemmas/KEY.j2, which is then stated once."""
        self.cited.append(key)
        return self.reader.slot(self.citations.setdefault(key, Styled("plain", [])))

    def lemmas(self) -> list[Record]:
        """The lemmas cited so far, each after those that it uses itself."""
        stated: dict[str, Record] = {}
        with_proofs = self.detail == "full" or (self.detail, self.format) == ("normal", "html")

        def state(key: str, users: tuple[str, ...]) -> None:
            module, start = self.module(f"lemmas/{key}.j2"), len(self.cited)
            statement, proof = module.statement(), module.proof() if with_proofs else Markup()
            for used in self.cited[start:]:
                if used not in (*stated, *users, key):
                    state(used, (*users, key))
            label = self.say("lemma_label", chr(ord("A") + len(stated) % 26) * (len(stated) // 26 + 1))
            self.citations[key].content = self.reader.prose(label)
            stated[key] = Record(label=label, name=module.name(), statement=statement, proof=proof)

        for key in list(self.citations):
            if key not in stated:
                state(key, ())
        return list(stated.values())
