"""Systems of equations, their consequences, knowledge closure and protocols."""

from certify.proofs.arguments import Data
from certify.proofs.parts.equations import Evaluation, equation_of, images_of, places_of, point, word_of
from certify.proofs.parts.folding import Replay
from certify.proofs.parts.notation import named
from certify.proofs.values import Record, Rows, Symbol, Word
from checker.learning.equations import Alphabet, Equation, System
from checker.ledger import Derivation, Ledger

EVALUATION = "evaluation of equations"


def about_system(derivation: Derivation) -> Data:
    """The data for queries/learn.j2 and queries/follows.j2."""
    claim, steps = derivation.claim, derivation.steps
    system: System = named(steps, "system")[0].values["system"]
    states, unknowns = claim["states"], claim["unknowns"]
    question = system.equation(claim["equation"]) if "equation" in claim else None
    forced = claim.get("forced", {})
    missing = [(state, name) for name, each in claim.get("missing", {}).items() for state in each]
    return {
        "states": Rows(states, point),
        "unobserved": list(system.unobserved),
        "identified": places_of(claim.get("unobserved", {})),
        "unidentified": [name for name, state in claim.get("unobserved", {}).items() if state is None],
        "unknowns": unknowns,
        "equations": Rows(system.equations, lambda n: equation_of(system.equations[n], unknowns, n)),
        "question": question and equation_of(question, unknowns),
        "folding": next((Replay(step).record() for step in named(steps, "folding")), None),
        "actions": [Evaluation(step, unknowns).record(states, question) for step in named(steps, EVALUATION)],
        "forced": [image for name in unknowns for image in images_of(name, forced.get(name, {}))],
        "missing": Rows(missing, lambda pair: Record(start=point(pair[0]), word=Word([(pair[1], 1)]))),
    }


def about_knowledge(derivation: Derivation) -> Data:
    """The data for queries/closure.j2 and queries/protocol.j2."""
    claim, unknowns = derivation.claim, derivation.claim["unknowns"]
    alphabet = Alphabet(unknowns, Ledger(record=False))
    question: Equation = "0", alphabet.word(claim["word"]), "0"
    known = [
        Record(
            name=name,
            symbol=Symbol("w", number),
            word=word_of(alphabet.word(word), unknowns),
            plain=name == word,
        )
        for number, (name, word) in enumerate(claim["known"], 1)
    ]
    data = {"unknowns": unknowns, "known": known, "word": word_of(question[1], unknowns), "empty": Word([])}
    for step in named(derivation.steps, EVALUATION):
        return data | {"action": Evaluation(step, unknowns).record(["0"], question)}
    values = named(derivation.steps, "free reduction")[0].values["values"]

    def symbol(position: int) -> Symbol:
        return Symbol("w", position + 1) if position < len(known) else Symbol("p", position - len(known) + 1)

    def line(position: int) -> Record:
        pairs = claim["witness"][position - len(known)]
        return Record(
            symbol=symbol(position),
            product=Word([(symbol(base), power) for base, power in pairs]),
            factors=Rows(pairs, lambda pair: Record(word=word_of(values[pair[0]], unknowns), power=pair[1])),
            value=word_of(values[position], unknowns),
        )

    inverts = any(power < 0 for pairs in claim["witness"] for _, power in pairs)
    return data | {"lines": Rows(range(len(known), len(values)), line), "inverts": inverts}


ARGUMENTS = {
    "learn": about_system,
    "follows": about_system,
    "closure": about_knowledge,
    "protocol": about_knowledge,
}
