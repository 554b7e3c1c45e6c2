"""Words in adjacent transpositions."""

from collections.abc import Sequence

from certify.proofs.arguments import Data
from certify.proofs.parts.notation import named
from certify.proofs.values import Permutation, Record, Rows, Symbol, Word
from checker.ledger import Derivation, Ledger
from checker.permutations.space import Space

WHOLE_WORD = 32  # up to so many letters, each step of a derivation shows the whole word


def spelt(letters: Sequence[int]) -> Word:
    """The word with these indices."""
    return Word(Rows(letters, lambda index: (Symbol("x", index), 1)))


def rewritings(derivation: Derivation) -> list[Record] | None:
    """The checked uses of relations, each at the `place` of its first letter; None if none were given."""
    found = named(derivation.steps, "Coxeter relations")
    if not found:
        return None
    word, steps = derivation.claim["word"], []
    word = word if len(word) <= WHOLE_WORD else None
    for step in found[0].steps:
        rule, place, left, right = (step.values[key] for key in ("rule", "place", "left", "right"))
        word = None if word is None else word[:place] + right + word[place + len(left) :]
        steps.append(Record(rule=rule, place=place + 1, left=left, right=right, word=word))
    return steps


def runs_of(letters: list[int]) -> dict[int, list[int]]:
    """The runs of a normal form, by their first letters."""
    starts = [place for place, index in enumerate(letters) if not place or index != letters[place - 1] - 1]
    ends = [*starts[1:], len(letters)]
    return {letters[start]: letters[start:end] for start, end in zip(starts, ends, strict=False)}


def coxeter(derivation: Derivation) -> Data:
    """The data for queries/coxeter.j2."""
    claim, answer = derivation.claim, derivation.claim["answer"]
    points = named(derivation.steps, "counting inversions")[0].values["points"]
    images = {point: place for place, point in enumerate(points) if place != point}
    space = Space(map(str, images), Ledger(record=False))
    value = [space.numbers[str(images[int(point)])] for point in space.points]
    runs, steps = runs_of(answer["normal_form"]), rewritings(derivation)

    def row(point: int) -> Record:
        return Record(point=point, image=images.get(point, point), count=len(runs.get(point - 1, ())))

    def shown(step: Record) -> Record:
        words = {"left": spelt(step.left), "right": spelt(step.right)}
        return Record(**vars(step) | words | {"word": None if step.word is None else spelt(step.word)})

    return {
        "degree": claim["degree"],
        "word": spelt(claim["word"]),
        "normal_form": spelt(answer["normal_form"]),
        "length": answer["length"],
        "value": Permutation(space, space.from_images([*value, *space.identity[len(value) :]])),
        "rows": Rows(range(min(images, default=1), max(images, default=0) + 1), row),
        "runs": Rows(runs.values(), spelt),
        "steps": None if steps is None else Rows(steps, shown),
    }


ARGUMENTS = {"coxeter": coxeter}
