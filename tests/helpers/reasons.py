"""Certificates by the rules for cyclic subgroups, counting and invariants, written by hand."""

from tests.helpers.forging import about


def layer(*blocks, cyclic=False):
    """A piece is a list of points, or one point."""
    listed = [[piece if isinstance(piece, list) else [piece] for piece in block] for block in blocks]
    return {"blocks": listed, "cyclic": cyclic}


def step(of, cycle=None, link=None, total=None, weights=(), modulus=1):
    return {"layer": of, "weights": list(weights), "modulus": modulus, "witnesses": [cycle, link, total]}


def counted(generators, order, *steps, program=()):
    evidence = {"by": "counting", "program": list(program), "steps": list(steps)}
    return about("order", generators, evidence, answer=str(order))


def cyclic(generators, order, multiplier=1, index=1, power=0, program=None, words=None):
    """Unless there is a program, r is the first generator and s the second, if there is one."""
    own = [[[position, 1]] for position in range(len(generators))]
    evidence = {
        "by": "cyclic",
        "program": program or [*own, []][:2],
        "multiplier": multiplier,
        "index": index,
    }
    evidence |= {"power": power, "words": own if words is None else words}
    return about("order", generators, evidence, answer=str(order))


def outside(generators, element, modulus, *terms):
    """Each term is a layer and its weight."""
    evidence = {"by": "invariant", "layers": [each for each, _ in terms], "weights": [w for _, w in terms]}
    return about("member", generators, evidence | {"modulus": modulus}, element=element, answer=False)
