"""Proofs with states that were not observed, which they call ν1, ν2, and so on."""

import re

import certify
from tests.proofs.cases.learning import TERM, Reader
from tests.proofs.readback import Case

SEEN = "1 x = ?a, ?a y = 3, 2 y = 3"


class Unobserved(Reader):
    """Reads the k-th name as the point 90 + k, of which the certificate says where it is."""

    def certificate(self):
        certificate = super().certificate()
        claim, evidence = certificate["claim"], certificate["evidence"]
        answer = claim["answer"] if claim["query"] == "learn" else {}
        listed = [claim.get("unobserved", {}), answer.get("places", {}), evidence.get("places", {})]
        self.places = {f"{self.numbered(name)}={place}" for each in listed for name, place in each.items()}
        places = answer.get("places") or evidence.get("places", {})
        placed = (re.sub(r"\?\w", lambda name: places.get(name[0], "?"), each) for each in claim["equations"])
        self.walks = {each.replace(" ", "") for each in placed} - {
            x.replace(" ", "") for x in claim["equations"]
        }
        return certificate

    def numbered(self, text):
        return text.replace("?a", "91").replace("?b", "92")

    def equation(self, line):
        return super().equation(self.numbered(line))

    def __call__(self, formula, world):
        formula = re.sub(r"ν_\{(\d)\}", r"9\1", formula)
        if formula in self.walks:
            return bool(world.holds(formula))
        if formula.count("=") > 1 and re.search(r"9\d", formula):
            sides = (TERM.fullmatch(side).groups() for side in formula.split("="))
            return self.chain([(point, self.value(word)) for point, word in sides])
        return formula in self.places or formula in ("91", "92") or super().__call__(formula, world)


def case(name, query, *arguments):
    reader = Unobserved(lambda: getattr(certify, query)(*arguments))
    return Case(f"unobserved-{name}", reader.certificate, query, judge=reader)


def cases():
    yield case("open", "learn", f"{SEEN}, 3 x = ?b")
    yield case("solved", "learn", "1 x = ?a, 1 x = 2, ?a x = 1")
    yield case("contradictory", "learn", f"{SEEN}, 1 x = 3")
    yield case("follows", "follows", SEEN, "2 y = 3")
