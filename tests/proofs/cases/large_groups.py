"""What the solver keeps for large groups: changes of base, copies on blocks, and Sims's test on blocks."""

from tests.proofs.readback import Case
from tests.soundness.topics import block_cosets, stabilisers


def cases():
    for name, made in [*stabilisers.certificates(), *block_cosets.certificates()]:
        given = {f"h_{{{i}}}": each for i, each in enumerate(made["claim"]["answer"], 1) if type(each) is str}
        yield Case(name, lambda made=made: made, made["claim"]["query"], given=given)
