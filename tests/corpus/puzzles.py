"""The corpus's positions and unobserved states, each confirmed by enumeration."""

from certify.corpus.cases import Case
from tests.soundness.oracle import is_true
from tests.soundness.topics import positions, unobserved


def files():
    yield "positions", cases(positions)
    yield "unobserved", cases(unobserved)


def cases(topic):
    for name, certificate in topic.certificates():
        claim = certificate["claim"]
        assert is_true(claim), name
        if sorted(claim.get("state", "")) != sorted(claim.get("goal", "")):
            continue  # true, but as a question it is bad input
        name = f"{claim['query']}-{name.replace(' ', '-')}"
        yield Case(name, "evidence written out; answer confirmed by enumeration", claim, certificate)
