"""Direct and wreath products of named groups, such as S5 x S3 or (C2 x C2) wr S3."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from certify.groups.permutation import Group, Permutation
from certify.notation.limits import MAX_DEGREE, MAX_WORK, within
from certify.notation.named.families import named_group
from certify.support.errors import InputError
from certify.support.remarks import remark

DIRECT, WREATH = r"X|×|TIMES", r"WR|≀"
NUMBER = r" ?_? ?\{?[0-9₀-₉]++\}?"
NAME = rf"(?!{DIRECT}|{WREATH})[A-Z]{{1,3}}(?:(?:{NUMBER})? ?\([0-9, ]++\)|{NUMBER})"
TOKEN = re.compile(rf" *+({DIRECT}|{WREATH}|[()]|{NAME})")
LONGEST = 200  # characters


@dataclass(frozen=True)
class Factor:
    """A group on the points 1 to `degree`, some of which it may fix."""

    generators: Sequence[Permutation]
    degree: int


def named_product(text: str) -> Group | None:
    """The group, if the whole text is a product of names."""
    spelt = " ".join(text.upper().split()) if len(text) <= LONGEST else ""
    if not re.fullmatch(f"(?:{TOKEN.pattern})++", spelt) or not re.search(f"{DIRECT}|{WREATH}", spelt):
        return None
    waiting = ["", *reversed(TOKEN.findall(spelt))]
    product = _product(waiting)
    if product is None or waiting != [""]:
        return None
    remark(
        f"{' '.join(text.split())} acts on the points 1 to {product.degree}, a factor or a block at a time"
    )
    return Group.of(product.generators)


def _product(waiting: list[str]) -> Factor | None:
    product, kinds = _factor(waiting), set()
    while product and re.fullmatch(f"{DIRECT}|{WREATH}", waiting[-1]):
        kinds.add(combine := _direct if re.fullmatch(DIRECT, waiting.pop()) else _wreath)
        if len(kinds) > 1:
            raise InputError("put brackets round the x or the wr that is meant first")
        factor = _factor(waiting)
        product = factor and combine(product, factor)
    return product


def _factor(waiting: list[str]) -> Factor | None:
    if waiting[-1] == "(":
        waiting.pop()
        product = _product(waiting)
        return product if waiting[-1] == ")" and waiting.pop() else None
    if not waiting[-1] or (group := named_group(name := waiting.pop())) is None:
        return None
    return Factor(
        group.generators, max(group.support(), default=2 if re.fullmatch("A[^0-9]*[2₂]}?", name) else 1)
    )


def _shifted(generators: Sequence[Permutation], by: int) -> list[Permutation]:
    return [Permutation(tuple(tuple(x + by for x in cycle) for cycle in g.cycles)) for g in generators]


def _direct(left: Factor, right: Factor) -> Factor:
    within(left.degree + right.degree, MAX_DEGREE, "the degree of a named group")
    return Factor([*left.generators, *_shifted(right.generators, left.degree)], left.degree + right.degree)


def _wreath(base: Factor, top: Factor) -> Factor:
    """The base group acts on the first block of each orbit of the top group, which moves whole blocks."""
    size = base.degree
    within(size * top.degree, MAX_DEGREE, "the degree of a named group")
    within(size * top.degree * len(top.generators), MAX_WORK, "the number of images")
    mappings, reached, generators = [each.mapping() for each in top.generators], set(), []
    for first in range(1, top.degree + 1):
        orbit = [] if first in reached else [first]
        generators += _shifted(base.generators, (first - 1) * size) if orbit else []
        for block in orbit:
            orbit += [] if block in reached else [each[block] for each in mappings if block in each]
            reached.add(block)
    for each in top.generators:
        cycles = (
            [(block - 1) * size + x for block in cycle] for cycle in each.cycles for x in range(1, size + 1)
        )
        generators.append(Permutation.from_cycles(cycles))
    return Factor(generators, size * top.degree)
