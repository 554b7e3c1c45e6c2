"""The lines of `certify describe`, each worded from verified claims."""

import textwrap
from collections import Counter
from collections.abc import Iterable
from decimal import Decimal
from pathlib import Path
from typing import Any

from certify.api.simplicity import UNCERTIFIED, factor_names
from certify.cli.output import note
from certify.groups.arithmetic.primes import prime_factors
from certify.groups.permutation import Group
from certify.records.claims import Claim
from certify.records.judging import solve
from certify.records.result import Result
from certify.support.errors import InputError, LimitError
from certify.support.time_limit import time_limit

WIDTH, MARGIN = 100, 14
MOST_DIGITS, MOST_ITEMS = 80, 16


def number(digits: str) -> str:
    """All of a short number, or the start and the length of a long one."""
    return digits if len(digits) <= MOST_DIGITS else f"{digits[:12]}... ({len(digits)} digits)"


def series(items: Iterable[object], sign: str = ", ") -> str:
    """The first few items and the last."""
    texts = [str(item) for item in items]
    return sign.join(texts if len(texts) <= MOST_ITEMS else [*texts[: MOST_ITEMS - 2], "...", texts[-1]])


def tallied(items: Iterable[str]) -> str:
    """Each item once, with how often it comes."""
    return series(item if times == 1 else f"{item} ({times} times)" for item, times in Counter(items).items())


class Description:
    """Each method gives one line; or None, if it would say nothing of this group."""

    def __init__(self, group: Group, seed: int, folder: Path | None) -> None:
        self.group, self.seed, self.folder = group, seed, folder
        self.results: dict[str, Result] = {}
        if folder is not None:
            try:
                folder.mkdir(parents=True, exist_ok=True)
            except OSError as error:
                raise InputError(f"cannot make the folder {folder}: {error.strerror}") from None

    def ask(self, query: str, **own: Any) -> Result:
        """A verified answer, which is saved if the user asked for that."""
        if query not in self.results:
            self.results[query] = solve(Claim(query, self.group, **own), self.seed)
            if self.folder is not None:
                self.results[query].save(self.folder / f"{query}.json")
        return self.results[query]

    def order(self) -> str:
        """The order and its prime factors."""
        digits = self.ask("order").answer
        powers = Counter(prime_factors(int(Decimal(digits))))
        factored = series((f"{p}^{e}" if e > 1 else p for p, e in powers.items()), " * ")
        return number(digits) + (f" = {factored}" if powers.total() > 1 else "")

    def orbits(self) -> str:
        """Their number and lengths."""
        lengths = sorted(map(len, self.ask("orbits").answer), reverse=True)
        if len(lengths) < 2:
            return f"1, on the {lengths[0]} moved points" if lengths else "none, since no point is moved"
        return f"{len(lengths)} on the {sum(lengths)} moved points, of lengths {tallied(map(str, lengths))}"

    def transitivity(self) -> str:
        """How many times the group is transitive."""
        times = self.ask("transitivity").answer
        return {0: "not transitive", 1: "transitive, and not 2-transitive"}.get(times, f"{times}-transitive")

    def blocks(self) -> str | None:
        """One block system of a transitive group."""
        if len(self.ask("orbits").answer) != 1:
            return None
        if primitive := self.ask("primitive"):
            return "none: the group is primitive"
        system = self.ask("blocks", points=primitive.certificate["evidence"]["points"]).answer
        return f"a system of {len(system)} blocks of {len(system[0])} points, such as {{{series(system[0])}}}"

    def factors(self) -> str:
        """The orders of the composition factors, and the names of those that are not cyclic."""
        result = self.ask("composition")
        pairs = sorted(
            zip(result.claim["factors"], factor_names(result), strict=True), key=lambda pair: Decimal(pair[0])
        )
        named = (
            name if name == f"C{order}" else f"{name}* of order {number(order)}" for order, name in pairs
        )
        return tallied(named) or "none"

    def show(self, seconds: float) -> None:
        """Print each line as soon as it is certified."""
        shown = []
        for line in (self.order, self.orbits, self.transitivity, self.blocks, self.factors):
            try:
                with time_limit(seconds):
                    text = line()
                shown += [text or ""]
            except LimitError as error:
                text = f"left out: {error}"
            if text:
                start = line.__name__.ljust(MARGIN)
                print(
                    textwrap.fill(text, WIDTH, initial_indent=start, subsequent_indent=" " * MARGIN),
                    flush=True,
                )
        if any("* of" in text for text in shown):
            print(f"* {UNCERTIFIED}", flush=True)
        if not self.results:
            raise LimitError("no line could be certified")
        note(f"VERIFIED: each line that is not left out, by certificates for {', '.join(self.results)}.")
