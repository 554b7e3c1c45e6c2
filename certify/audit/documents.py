"""An audit as JUnit XML, and as a web page that holds the proof of each verdict."""

from collections.abc import Sequence

from certify.records.verdicts import CONFIRMED, NOT_AUDITED, REFUTED, Verdict, shown
from certify.support.errors import LimitError
from certify.support.junit import Test, junit
from certify.support.progress import counted


def as_junit(name: str, verdicts: Sequence[Verdict]) -> bytes:
    """A test for each verdict. What is out of scope is skipped."""

    def test(verdict: Verdict) -> Test:
        fault = {CONFIRMED: "", REFUTED: "failure"}.get(
            verdict.verdict, "error" if verdict.status else "skipped"
        )
        title = f"line {verdict.line}: {verdict.question}"
        return Test(verdict.file or name, title, fault, verdict.verdict, verdict.reason, str(verdict))

    return junit("permcert audit", sorted(map(test, verdicts), key=lambda each: each.file))


def as_page(name: str, verdicts: Sequence[Verdict], summary: Sequence[str]) -> str:
    """One file that needs no other. A result that several verdicts rest on is proved once."""
    from importlib.metadata import version

    import jinja2

    from certify.proofs.environment import BUILT_IN

    results = list(dict.fromkeys(result for verdict in verdicts for result in verdict.results))
    proofs = []
    for result in counted("proofs", results, len(results)):
        try:
            body = result.proof("html", fragment=True).partition("</style>")[2]
        except LimitError:
            body = ""
        proofs.append((result.verdict.removeprefix("VERIFIED: ").rpartition(" By: ")[0], body))
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(BUILT_IN), autoescape=True, trim_blocks=True
    )
    return environment.get_template("audit.html.j2").render(
        name=name,
        summary=summary,
        sections=[
            (kind, [each for each in verdicts if each.verdict == kind])
            for kind in (REFUTED, CONFIRMED, NOT_AUDITED)
        ],
        numbers={result: number for number, result in enumerate(results, 1)},
        proofs=proofs,
        shown=shown,
        version=version("permcert"),
    )
