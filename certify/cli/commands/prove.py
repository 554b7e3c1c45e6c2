"""`certify prove`."""

import re
from pathlib import Path
from typing import Annotated

import typer

from certify.cli.options import (
    Detail,
    Templates,
    one_of,
    writable,
)
from certify.cli.output import PROOF_SUFFIXES, note
from certify.cli.registry import command
from certify.proofs import FORMATS
from certify.records.record import CERTIFICATES
from certify.support.errors import InputError
from certify.support.files import write_atomically
from checker.loading import read_file


@command(CERTIFICATES, "m11.json -o m11.html")
def prove(
    certificate: Annotated[str, typer.Argument(metavar="CERT", help="A file, or - for standard input.")],
    format: Annotated[
        str | None,
        typer.Option(
            "--format",
            metavar="FORMAT",
            callback=one_of(FORMATS),
            help=f"{', '.join(FORMATS)}. The default is text, or what the ending of FILE suggests.",
        ),
    ] = None,
    output: Annotated[
        Path | None,
        typer.Option("-o", "--output", metavar="FILE", callback=writable, help="Write the proof here."),
    ] = None,
    detail: Detail = "normal",
    fragment: Annotated[
        bool, typer.Option("--fragment", help="Leave out the title and preamble, to paste into a document.")
    ] = False,
    templates: Templates = None,
    library: Annotated[
        Path | None,
        typer.Option(
            "--library",
            metavar="FILE",
            callback=writable,
            help="Keep Coq's lemmas in this file, to be compiled once, and have the proof require it.",
        ),
    ] = None,
) -> None:
    """Verify a certificate, then write its proof."""
    from certify import proofs

    if output is not None and output.suffix.lower() == ".pdf":
        raise InputError(
            "a proof is not written as PDF; give -o a name that ends in .tex, and run LaTeX (pdflatex) on it"
        )
    try:
        data = read_file(certificate)
    except OSError as error:
        raise InputError(f"cannot read {certificate}: {error.strerror}") from None
    chosen = format or PROOF_SUFFIXES.get(output.suffix.lower() if output else "", "text")
    if library is None:
        proof = proofs.prove(data, chosen, detail=detail, fragment=fragment, templates=templates)
    elif chosen != "coq" or fragment or templates is not None:
        raise InputError("--library goes only with a Coq proof, and not with --fragment or --templates")
    else:
        from certify.proofs.coq import to_coq_with_library

        proof = to_coq_with_library(data, library)
    if output is None:
        print(proof.rstrip("\n"))
    else:
        write_atomically(output, proof)
        if chosen == "coq" and not re.fullmatch(r"[^\W\d][\w']*\.v", output.name):
            note("note: coqc accepts only a name of letters, digits and _ that ends in .v, such as co3_276.v")
