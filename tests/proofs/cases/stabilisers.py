"""Changes of base, and lower bounds by copies on blocks."""

from tests.proofs.readback import Case
from tests.soundness.topics.stabilisers import certificates


def cases():
    for name, made in certificates():
        given = {f"h_{{{i}}}": each for i, each in enumerate(made["claim"]["answer"], 1) if type(each) is str}
        yield Case(name, lambda made=made: made, made["claim"]["query"], given=given)
