"""Certificates that several tests of the proofs share."""

import json
from functools import cache

import certify
from certify.proofs import prove
from tests.helpers.groups import CUBE3, M11
from tests.helpers.solving import chains_only
from tests.proofs.building import certificate

FORMATS = ("text", "markdown", "latex", "html")
HOSTILE = [
    "<script>alert(1)</script><img src=x>",
    r"\input{x}$^_&#%~}{\end{document}",
    "{{ 7 * 7 }} {% raw %}",
    "[link](x) *bold* `code` | a",
    "поворот é 回転 α 🙂",
    "x" * 300,
    "1",
    "U'",
    "snake_case",
    "G",
    "x",
]


def proof(certificate, format="text", **options):
    return prove(json.dumps(certificate).encode(), format, **options)


def flat(text):
    """The text without its line breaks."""
    return " ".join(text.split())


@cache
def m11_order():
    return certify.order(M11).certificate


@cache
def cube_order():
    """By a chain, although the solver knows a shorter reason."""
    with chains_only():
        return certify.order(CUBE3).certificate


def hostile_tree():
    """A tree with one edge for each hostile name."""
    count = len(HOSTILE)
    tree = {"orbit": [*range(count + 1)], "parent": [None, *[0] * count], "label": [*range(count + 1)]}
    generators = [f"(0,{point})" for point in range(1, count + 1)]
    return certificate("tree", generators, {}, HOSTILE, point=0, answer=tree)


def long_word():
    """A member with a long cycle, a long word, a long exponent and long points."""
    cycle = f"({','.join(map(str, [*range(1, 199), 10**90]))})"
    word = [[0, 1], [1, 2]] * 199 + [[1, 2 * 10**150], [0, 1]]
    evidence = {"by": "words", "program": [], "words": [word]}
    return certificate(
        "member", [cycle, "(1,2)"], evidence, ["rotate_right", "b"], element=cycle, answer=True
    )


def symmetric_order(degree):
    """The order of a symmetric group by Jordan's theorem, without the solver."""
    from checker.elementary.groups import decimal_product

    steps = [{"rule": "schreier", "generators": [1], "index": 2}]
    group = {"jordan": [{"program": [], "cycle": 1}], "program": [], "base": [degree - 1], "steps": steps}
    generators = [f"({','.join(map(str, range(1, degree + 1)))})", "(1,2)"]
    return certificate("order", generators, {"group": group}, answer=decimal_product(range(1, degree + 1)))
