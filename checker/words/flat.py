"""Flat words, and the absence of shorter ones. docs/spec/rules-words.md proves the lemmas."""

from collections.abc import Sequence
from math import lcm
from typing import Any

from ..elementary.groups import Group
from ..elementary.membership import check_nonmember
from ..ledger import LOOP, Ledger
from ..permutations.arithmetic import Perm, cycles_of
from ..permutations.claims import Setting, own_fields
from ..permutations.programs import Program
from ..reading import Word, array, boolean, brief, choice, fields, integer, require, text, within
from ..tables import rule

METRICS = ("letters", "powers")
MAX_MOVES = 2**16
MAX_KEPT = 2**21  # steps of a search whose results are kept
MAX_STEPS = 2**24  # all its steps
LARGE = 2**18  # a layer of more steps is not begun if the next, at the same growth, could not be kept


def quoted(name: str) -> str:
    """A name as a verdict shows it, so that it cannot pass for a part of the sentence."""
    return name if name.isascii() and name.isidentifier() else ascii(brief(name, 20))


def as_table(packed: Any) -> Any:
    """Packed numbers, in the form in which `translate` looks them up."""
    return packed.ljust(256) if type(packed) is bytes else packed


class Target(Setting):
    """A permutation, or [point, image] pairs, which stand for any permutation with those images."""

    def __init__(self, claim: Any, ledger: Ledger, element: Any, coloured: Sequence[Any] = ()) -> None:
        self.partial = type(element) is list
        pairs = [array(pair, "a point and its image", 2) for pair in element] if self.partial else []
        points = [x for two in pairs for x in two] or coloured
        super().__init__(claim, ledger, [] if self.partial else [element], points)
        self.metric = choice(claim, "metric", METRICS, "the claim")
        self.index = {name: position for position, name in enumerate(self.names)}
        self.program = Program(self.space, self.generators, [])
        definitions = zip(map(quoted, self.names), claim["generators"], strict=True)
        self.text = f"G = <{brief(', '.join(map(' = '.join, definitions)))}>"
        if self.partial:
            self.images = dict(zip(self.points[::2], self.points[1::2], strict=True))
            require(len(set(self.images.values())) == len(pairs), "the pairs repeat a point or an image")
            element = f"a permutation with {', '.join(f'{x}->{y}' for x, y in pairs) or 'any images'}"
        else:
            self.images = dict(enumerate(self.others[0]))
        self.title = brief(element)

    def read(self, value: Any) -> Word:
        """A flat word, by the positions of its names."""
        pairs = [array(pair, "a letter", 2) for pair in array(value, "a word")]
        require(all(text(x, "a name") in self.index for x, _ in pairs), "a letter is not a generator's name")
        return [(self.index[name], integer(exponent, "an exponent")) for name, exponent in pairs]

    def check_value(self, word: Word) -> int:
        """Check that a word has the target's images, and give its length."""
        self.space.ledger.spend(self.space.scan)
        product = self.program.evaluate(word)
        self.require_given_by(product)
        length = len(word) if self.metric == "powers" else sum(abs(exponent) for _, exponent in word)
        self.space.ledger.note("flat word", word=word, value=product, length=length)
        return length

    def require_given_by(self, product: Perm) -> None:
        """Reject a permutation that lacks one of the images."""
        require(all(product[x] == y for x, y in self.images.items()), "the word does not give the element")

    def check_impossible(self, evidence: Any) -> None:
        """No member of G is the permutation, or has the images."""
        if self.partial:
            check_unreachable(self, evidence)
        else:
            check_nonmember(self.space, self.generators, self.others[0], evidence)

    def ends(self, evidence: Any) -> tuple[list[int], list[int]]:
        """Two lists, of which a word for the target takes the first to the second: points and images."""
        points = list(self.images)
        if evidence != {}:
            named = array(fields(evidence, "points", "the evidence")[0], "points")
            points = [self.space.number(point, "a point") for point in named]
            require(all(point in self.images for point in points), "the target gives a point no image")
        return points, [self.images[point] for point in points]

    def neighbours(self, rim: set[Any], moves: list[Any]) -> Any:
        """What the moves make of some such lists."""
        tables = list(map(as_table, moves))
        return (state.translate(table) for state in rim for table in tables)

    def moves(self) -> list[Perm]:
        """The values of the words of length 1, but for some that are 1. They include their inverses."""
        space, moves = self.space, list[Perm]()
        for generator in self.generators:
            space.ledger.spend(space.scan)
            order = lcm(*map(len, cycles_of(generator)))
            count = order - 1 if self.metric == "powers" else min(2, order - 1)
            within(len(moves) + count, MAX_MOVES, "the number of moves in the search for a shorter word")
            space.ledger.hold(count * space.cost)
            factor = generator if self.metric == "powers" else space.power(generator, -2)
            for position in range(count):
                moves.append(space.product(moves[-1], factor) if position else generator)
        return moves


def check_farther(target: Target, bound: int, evidence: Any) -> None:
    """No word of length at most r + s gives the target if the lists of images that r moves reach
    from some points are none of those that s moves reach from those points' images."""
    space, ledger, (points, images) = target.space, target.space.ledger, target.ends(evidence)
    within(len(space.points), 2**20, "the number of points in the search for a shorter word")
    small = len(space.points) <= 256
    pack: Any = bytes if small else lambda numbers: "".join(map(chr, numbers))
    price, steps = 1 + len(points) // (64 if small else 8), 0
    rims, sizes = [{pack(points)}, {pack(images)}], ([1], [1])
    balls, moves = [set(rim) for rim in rims], [pack(iter(move)) for move in target.moves()] if bound else []
    with ledger.step("meeting in the middle", target=target, bound=bound, points=points, sizes=sizes):
        require(rims[0] != rims[1], "the empty word is not ruled out")
        while bound and all(rims):
            bound, side = bound - 1, int(len(rims[1]) < len(rims[0]))
            cost = price * (len(rims[side]) * len(moves) + LOOP)
            steps += cost
            afford_layer(ledger, cost, steps, sizes[side], bound)
            reached = target.neighbours(rims[side], moves)
            if bound:
                reached = rims[side] = set(reached) - balls[side]
                balls[side] |= reached
            require(balls[1 - side].isdisjoint(reached), "a short enough word is not ruled out")
            sizes[side].append(len(reached) if bound else -1)  # the last layer is not kept, or counted


def afford_layer(ledger: Ledger, cost: int, steps: int, sizes: list[int], later: int) -> None:
    """Charge for a layer that brings a search to so many `steps`. It is kept if `later` ones follow."""
    ahead = cost * sizes[-1] // sizes[-2:][0] if later > 2 and cost > LARGE else 0
    within(steps + ahead, MAX_KEPT if later else MAX_STEPS, "the number of steps to rule out words")
    ledger.spend(4 * LOOP * cost)
    ledger.hold(2 * LOOP * cost if later else 0)


def check_unreachable(target: Target, evidence: Any) -> None:
    """No member has the images if one leaves its orbit, or if sifting a permutation that has them,
    through a chain that passes through the points' stabiliser, leaves one of the points moved."""
    space, images = target.space, target.images
    spare = iter(sorted(set(space.identity) - set(images.values())))
    element = space.from_images(images[x] if x in images else next(spare) for x in space.identity)
    if choice(evidence, "by", ["orbit", "sifting"], "the evidence") == "orbit":
        require(
            space.number(evidence.get("point"), "the point") in images, "the target gives a point no image"
        )
        check_nonmember(space, target.generators, element, evidence)
        return
    group = Group(space, target.generators, fields(evidence, "by group", "the evidence")[1], images)
    with space.ledger.step("partial sifting", target=target, group=group, element=element) as shown:
        require(not group.quotients, "images cannot be sifted after a Jordan step or a wreath step")
        rest, path = group.chain.sift(element)
        require(any(rest[point] != point for point in images), "a member has these images")
        shown.update(level=group.level(), rest=rest, path=path)


def read_target(claim: Any, ledger: Ledger, keys: str) -> list[Any]:
    """The element or position that a claim is about, and then the values of its other `keys`."""
    if "state" in claim:
        others = own_fields(claim, "points state goal " + keys)[3:]
        return [rule("words.positions.Position")(claim, ledger), *others]
    element, *others = own_fields(claim, "element " + keys)
    return [Target(claim, ledger, element), *others]


def check_word(claim: Any, evidence: Any, ledger: Ledger) -> str:
    """The word gives the target, has the length and, if that is claimed, is shortest; or no word does."""
    target, _, length, shortest, answer = read_target(claim, ledger, "metric length shortest answer")
    boolean(shortest, "shortest")
    if answer is None:
        require(length is None and not shortest, "a claim with no word has no length, and is not shortest")
        target.check_impossible(evidence)
        return f"no word in the generators of {target.text} gives {target.title}"
    with ledger.step("evaluation", target=target):
        counted = target.check_value(target.read(answer))
        require(counted == integer(length, "length"), "the word has another length")
    if shortest and length:
        check_farther(target, length - 1, evidence)
    else:
        fields(evidence, "", "the evidence")
    word = brief(" ".join(quoted(name) + f"^{power}" * (power != 1) for name, power in answer[:200]))
    size = f"of length {length} in {target.metric}{', and by no shorter word' if shortest else ''}"
    return f"in {target.text}, {target.title} is given by {word or 'the empty word'}, {size}"


def check_word_within(claim: Any, evidence: Any, ledger: Ledger) -> str:
    """No word of at most the length gives the target."""
    target, _, bound, answer = read_target(claim, ledger, "metric max_length answer")
    require(answer is False, "the answer must be false")
    check_farther(target, integer(bound, "max_length", 0), evidence)
    return f"in {target.text}, no word of length at most {bound} in {target.metric} gives {target.title}"


def check_identities(claim: Any, evidence: Any, ledger: Ledger) -> str:
    """Each word gives 1 and has at most the length. That the list is complete is not claimed."""
    _, bound, answer = own_fields(claim, "metric max_length answer")
    target, bound = Target(claim, ledger, "()"), integer(bound, "max_length", 0)
    fields(evidence, "", "the evidence")
    words = [target.read(word) for word in array(answer, "the answer")]
    ledger.expect(sum(target.space.scan + target.program.cost(word) for word in words))
    with ledger.step("evaluation", target=target):
        for word in words:
            require(target.check_value(word) <= bound, "a word is longer than max_length")
    size = f"has length at most {bound} in {target.metric}"
    return f"in {target.text}, each listed word ({len(answer)} in all) {size} and gives the identity"
