import certify
from tests.forgeries.positions import RING, SWAPS, far
from tests.proofs.cases.search import GRAPHS
from tests.proofs.readback import Case, cells

S4 = ["(1,2,3,4)", "(1,2)"]
POSITIONS = {
    "position": (S4, "ABBA", "AABB", {"shortest": True}),
    "solved-position": (S4, "ABBA", "ABBA", {}),
    "no-such-piece": (["(1,2)", "(1,3)(2,4)"], "ACBD", "ABCD", {}),
    "colour-leaves-its-orbit": (["(1,2)", "(3,4,5)"], "AABBB", "ABABB", {}),
    "odd-position": (SWAPS, "BACD", "ABCD", {}),
    "another-necklace": (RING, "AABB", "ABAB", {}),
}


def colour_table(solved):
    """If the word g solves the state, it takes each row's first set to the second."""

    def formulas(_, *rows):
        for _, state, goal in map(cells, rows if solved else ()):
            yield from (f"{point}^{{g}}∈⦃{goal}⦄" for point in state.split(","))

    return {"colour": formulas}


def cases():
    for name, (group, state, goal, options) in POSITIONS.items():

        def certificate(group=group, state=state, goal=goal, options=options):
            return certify.word(group, state=state, goal=goal, **options).certificate

        yield Case(name, certificate, "word", GRAPHS, tables=colour_table(name == "position"))
    yield Case("position-too-far", lambda: far(RING, "ABBB", "BBAB", 1), "word-within")
