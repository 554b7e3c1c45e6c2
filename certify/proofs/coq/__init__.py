"""Formal proofs: a verified certificate as a file that Coq checks on its own."""

import re
from pathlib import Path

from certify.checking import verify
from certify.proofs.coq.cost import require_affordable
from certify.proofs.coq.graphs import require_graphs
from certify.proofs.coq.solving import replayable
from certify.proofs.coq.theorems import QUERIES, SEARCHES, Theorem
from certify.proofs.coq.writing import write_file, write_library
from certify.support.errors import InputError
from certify.support.files import read_bytes, write_atomically
from certify.support.progress import progress
from checker.loading import load


def to_coq(certificate: bytes) -> str:
    """Verify a certificate, then state and prove its claim in Coq, with the lemmas that it uses."""
    return write_file(theorem_of(certificate))


def to_coq_with_library(certificate: bytes, path: Path) -> str:
    """A proof that requires the library at `path`. That is written too, unless it is already there."""
    if not re.fullmatch(r"[A-Z][A-Za-z0-9_]*\.v", path.name):
        raise InputError(
            f"Coq cannot require {path.name}; name the library with a capital letter, "
            "then letters, digits or _, then .v, as in Permcert.v"
        )
    library, present = write_library().encode(), read_bytes(path) if path.exists() else b""
    if present and not present.startswith(library[: library.index(b".")]):
        raise InputError(f"{path} is not permcert's library, and would be lost; give --library another file")
    proof = write_file(theorem_of(certificate), path.stem)
    if present != library:
        write_atomically(path, library)
    return proof


def theorem_of(certificate: bytes) -> Theorem:
    """The certificate's claim, with evidence that Coq can get through."""
    with progress("checking"):
        claim = verify(certificate).claim
    theorem = Theorem(claim, load(certificate)["evidence"])
    if claim["query"] in SEARCHES:
        require_graphs(theorem)
    elif claim["query"] not in QUERIES:
        raise InputError(
            f"Coq proofs do not cover the query {claim['query']!r}; they cover {', '.join(QUERIES)}, "
            f"and for graphs {' and '.join(SEARCHES)}"
        )
    theorem = replayable(theorem)
    require_affordable(theorem)
    return theorem
