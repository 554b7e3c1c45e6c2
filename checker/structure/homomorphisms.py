"""Homomorphisms, kernels and preimages. docs/spec/rules-actions.md has the proofs."""

from typing import Any

from ..elementary.groups import decimal_product
from ..ledger import Ledger
from ..permutations.arithmetic import Perm
from ..permutations.claims import Setting, own_fields
from ..permutations.programs import Program
from ..permutations.space import Space, read_cycles
from ..reading import array, boolean, brief, choice, fields, integer, read_word, require
from .facts import Order, Perms, angled, check_outside, order_of, read_permutations, require_order


class Graph:
    """A map from generators to images, and the group of the pairs (generator, image).

    A pair acts on the source's points and, after them, on the target's, which are shifted by a power
    of ten. `further` permutations of the target are read along with the images.
    """

    def __init__(self, source: Space, generators: Perms, images: Any, *further: Any) -> None:
        strings, ledger = [*array(images, "images", len(generators)), *further], source.ledger
        cycles = (cycle for string in strings for cycle in read_cycles(string, "an image"))
        self.source, self.target = source, Space((point for cycle in cycles for point in cycle), ledger)
        values = read_permutations(self.target, strings, "images")
        self.images, self.further = values[: len(generators)], values[len(generators) :]
        digits, count = max(map(len, source.points), default=0), len(self.target.points)
        ledger.spend(source.scan * 4 + count * digits**2 // 100)  # each shifted point is as long as the shift
        ledger.hold(32 * len(source.points) + count * digits)
        self.shift = 10**digits
        self.space = Space([*source.points, *(str(self.shift + int(y)) for y in self.target.points)], ledger)
        self.generators = list(map(self.pair, generators, self.images))
        ledger.note("graph", graph=self)

    def pair(self, element: Perm, image: Perm) -> Perm:
        """The permutation that acts as `element` on the source and as `image` on the target."""
        self.space.ledger.spend(self.space.scan)
        self.space.ledger.hold(self.space.cost)
        return self.space.from_images([*element, *(len(element) + y for y in image)])

    def require_homomorphism(
        self, order: Order, evidence: Any, elements: Perms = (), image: Any = None
    ) -> None:
        """The map extends to a homomorphism if the graph has the group's `order`. That takes each of
        the `elements` to `image`, by default the identity, if the graph holds their pairs."""
        pairs = [self.pair(each, self.target.identity if image is None else image) for each in elements]
        with self.space.ledger.step("graph of a homomorphism", elements=elements, pairs=pairs):
            found = order_of(self.space, self.generators, evidence, pairs)
            require(decimal_product(found) == decimal_product(order), "the graph is larger than the group")

    def require_kernel(self, order: Order, kernel: Perms, size: Order, graph: Any, image: Any) -> Order:
        """Elements with the image 1 generate the kernel if |image| |<kernel>| = |G|. Gives |image|."""
        self.require_homomorphism(order, graph, kernel)
        with self.space.ledger.step("first isomorphism theorem"):
            found = order_of(self.target, self.images, image)
            require(decimal_product(found + size) == decimal_product(order), "the kernel is larger than that")
        return found


def require_no_homomorphism(setting: Setting, graph: Graph, evidence: Any) -> None:
    """No homomorphism breaks a relation, or has a graph that is larger than G."""
    if choice(evidence, "by", ["relation", "orders"], "the evidence") == "orders":
        _, whole, pairs = fields(evidence, "by group graph", "the evidence")
        with setting.space.ledger.step("graph of a homomorphism"):
            order = decimal_product(order_of(setting.space, setting.generators, whole))
            found = decimal_product(order_of(graph.space, graph.generators, pairs))
            require(found != order, "the graph has the order of the group")
        return
    _, letters, power = fields(evidence, "by word power", "the evidence")
    space, target, word = setting.space, graph.target, read_word(letters, len(graph.images))
    value = space.power(Program(space, setting.generators, []).evaluate(word), integer(power, "power"))
    image = target.power(Program(target, graph.images, []).evaluate(word), power)
    with space.ledger.step("broken relation", word=word, power=power, image=image):
        require(value == space.identity, "the power of the word is not the identity")
        require(image != target.identity, "the images satisfy the relation")


def described_map(setting: Setting, images: Any) -> str:
    """The map of a claim, for its statement."""
    return f"on {setting.text} with the images {brief(', '.join(images))}"


def check_homomorphism(claim: Any, evidence: Any, ledger: Ledger) -> str:
    """Some homomorphism takes each generator to its image, or none does."""
    images, answer = own_fields(claim, "images answer")
    setting = Setting(claim, ledger)
    graph = Graph(setting.space, setting.generators, images)
    if boolean(answer, "the answer"):
        whole, pairs = fields(evidence, "group graph", "the evidence")
        graph.require_homomorphism(order_of(setting.space, setting.generators, whole), pairs)
    else:
        require_no_homomorphism(setting, graph, evidence)
    return f"there is {'a' if answer else 'no'} homomorphism {described_map(setting, images)}"


def check_kernel(claim: Any, evidence: Any, ledger: Ledger) -> str:
    """The map is a homomorphism, and the answer generates its kernel."""
    images, answer, claimed = own_fields(claim, "images answer order")
    whole, part, pairs, image = fields(evidence, "group kernel graph image", "the evidence")
    setting = Setting(claim, ledger, array(answer, "the answer"))
    graph = Graph(setting.space, setting.generators, images)
    order = order_of(setting.space, setting.generators, whole)
    size = order_of(setting.space, setting.others, part)
    graph.require_kernel(order, setting.others, size, pairs, image)
    require_order(size, claimed)
    kernel = f"{angled(answer)}, of order {claimed}"
    return f"the homomorphism {described_map(setting, images)} has the kernel {kernel}"


def check_preimage(claim: Any, evidence: Any, ledger: Ledger) -> str:
    """The map is a homomorphism. It takes the answer to the element, or the element is no image."""
    images, element, answer = own_fields(claim, "images element answer")
    whole, pairs, outside = fields(evidence, "group graph outside", "the evidence")
    setting = Setting(claim, ledger, [] if answer is None else [answer])
    graph = Graph(setting.space, setting.generators, images, element)
    order = order_of(setting.space, setting.generators, whole)
    graph.require_homomorphism(order, pairs, setting.others, graph.further[0])
    if answer is None:
        check_outside(graph.target, graph.images, graph.further, outside)
    else:
        require(outside is None, "there is evidence against a preimage that is given")
    found = "no element" if answer is None else brief(answer)
    return f"the homomorphism {described_map(setting, images)} takes {found} to {brief(element)}"
