"""`certify check`."""

from typing import Annotated

import typer

from certify.checking import verify
from certify.cli.options import (
    Reading,
)
from certify.cli.registry import command
from certify.groups.permutation import Group
from certify.notation import read_group
from certify.records.record import CERTIFICATES
from certify.support.progress import progress
from certify.support.remarks import remark
from checker import Derivation, Rejected
from checker.__main__ import report_verdicts


@command(CERTIFICATES, "m11.json")
def check(
    certificates: Annotated[
        list[str], typer.Argument(metavar="CERT...", help="Files, or - for standard input.")
    ],
    group: Annotated[
        str | None,
        typer.Option("--group", metavar="GROUP", help="Require the claim to be about these generators."),
    ] = None,
    *,
    reading: Reading,
) -> None:
    """Verify certificates."""
    expected = None if group is None else reading.group(group)

    def verify_one(data: bytes) -> Derivation:
        with progress("checking"):
            derivation = verify(data)
        if expected is not None:
            require_generators(derivation, expected)
        return derivation

    raise typer.Exit(report_verdicts(certificates, verify_one))


def require_generators(derivation: Derivation, expected: Group) -> None:
    """Reject a claim unless its generators are the expected ones, in the same order."""
    if "generators" not in derivation.claim:
        raise Rejected("--group: the claim is not about a group given by generators")
    found = read_group(derivation.claim["generators"], notation="cycles").generators
    if len(found) != len(expected.generators):
        raise Rejected(f"--group: the claim has {len(found)} generators, not {len(expected.generators)}")
    for position, (ours, theirs) in enumerate(zip(expected.generators, found, strict=True), 1):
        if ours != theirs:
            raise Rejected(
                f"--group: generator {position} of the claim is not generator {position} of the group"
            )
    names = tuple(derivation.claim["names"])
    if names != expected.names and set(names) == set(expected.names):
        remark("the claim gives the group's names to its generators in another order")
