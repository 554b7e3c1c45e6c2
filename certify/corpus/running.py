"""Running cases on all cores, or on a cluster."""

from functools import partial

from certify.corpus.folders import Entry
from certify.corpus.judging import Outcome, run_entry
from certify.support.cluster import connect
from certify.support.parallel import batches, mapped, run_batch, unpacked
from certify.support.plain import is_plain
from certify.support.progress import counted


def run_entries(entries: list[Entry], again: bool, scheduler: str | None, jobs: int | None) -> list[Outcome]:
    """The outcomes, in the order of the entries. With `again`, each question is solved again."""
    run = partial(run_entry, again=again)
    if scheduler is None:
        return list(counted("cases", mapped(run, entries, jobs), len(entries)))
    with connect(scheduler) as cluster:
        futures = [
            cluster.submit(run_batch, run, each, is_plain()) for each in batches(entries, cluster.threads())
        ]
        outcomes = (outcome for future in futures for outcome in unpacked(cluster.result(future)))
        return list(counted("cases", outcomes, len(entries)))
