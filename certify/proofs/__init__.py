"""Proofs for people, written from the checker's derivation."""

from certify.checking import verify
from certify.support.errors import InputError
from certify.support.files import FilePath
from certify.support.progress import progress

FORMATS = ("text", "markdown", "latex", "html", "coq")
DETAILS = ("outline", "normal", "full")


def prove(
    certificate: bytes,
    format: str = "text",
    *,
    detail: str = "normal",
    fragment: bool = False,
    templates: FilePath | None = None,
) -> str:
    """Verify a certificate, then write its proof."""
    if format not in FORMATS:
        raise InputError(f"no proof format is called {format!r}; the formats are {', '.join(FORMATS)}")
    if detail not in DETAILS:
        raise InputError(f"no level of detail is called {detail!r}; the levels are {', '.join(DETAILS)}")
    if format == "coq":
        if fragment or templates is not None:
            raise InputError("a Coq proof is always a whole file, and its wording cannot be changed")
        from certify.proofs.coq import to_coq

        return to_coq(certificate)
    from certify.proofs.composing import write_proof

    with progress("checking"):
        derivation = verify(certificate, record=True)
    with progress("writing the proof"):
        return write_proof(derivation, format, detail, fragment, templates)
