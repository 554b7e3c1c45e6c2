"""The corpus's symmetries, transporters, intersections and classes, each confirmed by enumeration."""

from certify.corpus.cases import Case
from tests.helpers.search_oracle import is_true
from tests.helpers.searches import VALID
from tests.proofs.cases import search


def cases():
    written = [(name, "evidence written out", certificate) for name, certificate in VALID.items()]
    solved = [(f"solved-{case.name}", "a small search", case.certificate()) for case in search.cases()]
    for name, origin, certificate in written + solved:
        claim = certificate["claim"]
        assert is_true(claim), name
        yield Case(
            f"{claim['query']}-{name}", f"{origin}; answer confirmed by enumeration", claim, certificate
        )
