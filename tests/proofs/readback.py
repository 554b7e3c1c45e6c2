"""Reads the equations back out of rendered proofs, and evaluates them with SymPy."""

import importlib
import json
import pkgutil
import re
from collections.abc import Callable
from typing import NamedTuple

from certify.proofs import prove
from tests.proofs import extracting
from tests.proofs.evaluating import CYCLES, RELATIONS, SYMBOL, Undefined, World

CUT = re.compile("[…⋯⋮]")


class Case(NamedTuple):
    name: str
    certificate: Callable[[], dict]  # called when the test runs
    query: str
    variables: str = ""  # letters that stand for any element or point: a formula with one is not evaluated
    given: dict = {}  # values that the proof does not define, such as {"x": "(1,3)"}
    judge: Callable = lambda formula, world: None  # True or False for a formula that it alone understands
    tables: dict = {}  # for a table's first heading, a function from its rows to the formulas that it asserts


def all_cases():
    package = importlib.import_module("tests.proofs.cases")
    for module in pkgutil.iter_modules(package.__path__):
        yield from importlib.import_module(f"{package.__name__}.{module.name}").cases()


def cells(row):
    return [cell.strip("⟦⟧") for cell in row]


def chain_table(_, *rows):
    group, above = cells(rows[0])[0], []
    for named, order, point, length, *generators in map(cells, rows):
        if point == "⋮":
            return
        stabiliser = f"«Stab»_{{{group}}}({','.join(above)})" if above else group
        assert named == stabiliser or named.endswith(f"(…,{above[-1]})")
        yield from (f"|{point}^{{{stabiliser}}}|={length}", f"|{stabiliser}|={order}")
        yield from (f"{stabiliser}=⟨{each}⟩" for each in generators)
        above.append(point)


def tree_table(_, *rows):
    return [f"{parent}^{{{label}}}={point}" for point, parent, label in map(cells, rows)]


def reduction_table(_, *rows):
    for group, blocks, size, *factor, order, quotient in map(cells, rows):
        each = f"({size}!/2)" if factor in ([], ["alternating"]) else f"|{factor[0]}|"
        yield from (f"|{group}|={order}·|{quotient}|", f"{order}={each}^{{{blocks}}}")


TABLES = {"subgroup": chain_table, "point": tree_table, "group": reduction_table}


def spelt(name):
    """The symbol for a generator's name."""
    match = re.fullmatch(r"([A-Za-z])(\d*)", name)
    return f"«{name.replace('_', '‗')}»" if not match else f"{match[1]}_{{{match[2]}}}" if match[2] else name


def statements(case, reading):
    """The formulas, with those that the tables assert. A run of numbered blocks is written out."""
    hooks, formulas = TABLES | case.tables, list(reading.formulas)
    for table in reading.tables:
        formulas += hooks.get(table[0][0].split(" ⟦")[0], lambda *_: [])(*table)
    run = re.compile(r"«Alt»\(Ω_\{(\d+)\}\)×⋯×«Alt»\(Ω_\{(\d+)\}\)")
    blocks = lambda ends: "×".join(f"«Alt»(Ω_{{{i}}})" for i in range(int(ends[1]), int(ends[2]) + 1))  # noqa: E731
    return [run.sub(blocks, formula) for formula in formulas]


def world_of(case, claim, formulas):
    """A world that knows the claim's own permutations, so that the theorem must quote them rightly."""
    known = dict(zip(map(spelt, claim.get("names", [])), claim.get("generators", []), strict=False))
    if claim["query"] == "member" and "g" not in known:
        known["g"] = claim["element"]
    listed = {"subgroup": claim.get("subgroup"), "stabiliser": claim.get("answer")}.get(claim["query"], [])
    known = {f"h_{{{i}}}": each for i, each in enumerate(listed, 1)} | known | case.given
    cycles = re.findall(CYCLES, re.sub(r"«Stab»_\{.*?\}\(.*?\)", "", " ".join([*formulas, *known.values()])))
    world = World({int(point) for point in re.findall(r"\d+", "".join(cycles))})
    world.symbols.update({symbol: world.value(text) for symbol, text in known.items()})
    return world


def evaluate(case, world, formulas, judged):
    """Fail unless each formula holds. One may use a symbol that a later one defines."""
    waiting = [formula for formula in dict.fromkeys(formulas) if formula not in judged]
    while waiting:
        stuck = {}
        for formula in waiting:
            try:
                verdict = verdict_on(case, world, formula)
            except Undefined as symbol:
                stuck[formula] = symbol
                continue
            assert verdict is not False, f"the proof states {formula}, which is false"
            judged[formula] = verdict
        assert len(stuck) < len(waiting), f"symbols are used and never defined: {stuck}"
        waiting = list(stuck)


def verdict_on(case, world, formula):
    """True or False; None for a formula that asserts nothing about particular permutations."""
    if (verdict := case.judge(formula, world)) is not None:
        return verdict
    symbols = re.findall(SYMBOL, formula)
    if CUT.search(formula):
        start = re.fullmatch(rf"({SYMBOL})=([(),\d]+)(?:…\))?⋯", formula)
        return start and spelling(world, world.get(start[1])).startswith(start[2])
    if {*symbols} & {*case.variables}:
        return None
    if re.search(f"[{RELATIONS}]", formula):
        return bool(world.holds(formula))
    for symbol in symbols if "(y)" not in formula else []:
        if re.fullmatch(r"[^φπψρστω]_\{\d+\}(\(\d+\))?", symbol):
            world.get(symbol)
    return None


def spelling(world, element):
    return "".join(f"({','.join(str(world.points[x]) for x in cycle)})" for cycle in element.cyclic_form)


def read_back(case, templates=None):
    """Check every format at every level, and give the formulas that were evaluated and found true."""
    certificate = case.certificate()
    assert certificate["claim"]["query"] == case.query
    data, world, judged = json.dumps(certificate).encode(), None, {}
    for detail in ("full", "normal", "outline"):  # the shorter proofs may use what only the full one defines
        formats = ("markdown", "latex", "html", "text")
        *marked, text = (prove(data, each, detail=detail, templates=templates) for each in formats)
        readings = [extracting.read(proof, each) for proof, each in zip(marked, formats, strict=False)]
        assert readings[0].formulas == readings[1].formulas
        on_page = iter(readings[2].formulas)
        assert all(formula in on_page for formula in readings[0].formulas)
        assert extracting.missing_from_text(readings[0].formulas, text) is None
        world = world or world_of(case, certificate["claim"], readings[0].formulas)
        for reading in readings:
            evaluate(case, world, statements(case, reading), judged)
    return [formula for formula, verdict in judged.items() if verdict]
