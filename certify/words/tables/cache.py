"""Tables on disk. A file is a SHA-256 digest, four sizes, and the arrays of `Contents` in order."""

import hashlib
from collections.abc import Collection
from contextlib import suppress
from math import prod
from pathlib import Path

import numpy as np

import certify.groups
from certify.support.errors import InputError
from certify.support.files import cache_folder, read_bytes, write_atomically
from certify.words.spelling import Spelling
from certify.words.tables.alphabet import moves_of
from certify.words.tables.containers import MAX_INDEX
from certify.words.tables.table import Contents, Table

MAX_BYTES = 2**30  # of all tables; the oldest go first
TYPES = ("<i8", "<i8", "<i8", "<u4", "<u2")
DIGEST_BYTES, SIZES_BYTES = 32, 32


def table_path(spelling: Spelling, effort: int, seed: int, cells: Collection[int] = ()) -> Path:
    """The name covers all that shapes a table, the code included, so a warm cache changes no word."""
    digest = hashlib.sha256(f"{spelling.powers} {effort} {seed:x} {[*cells]}".encode())
    for permutation in spelling.permutations:
        digest.update(
            f" {[[spelling.domain.number[x] for x in cycle] for cycle in permutation.cycles]}".encode()
        )
    for folder in (Path(__file__).parents[1], Path(certify.groups.__file__).parent):
        for source in sorted(folder.rglob("*.py")):
            digest.update(source.read_bytes())
    return cache_folder() / "words" / f"{digest.hexdigest()[:40]}.table"


def _digest(path: Path, body: bytes | memoryview) -> bytes:
    digest = hashlib.sha256(path.name.encode())
    digest.update(body)
    return digest.digest()


def save(path: Path, contents: Contents) -> None:
    """Write the table, if the folder allows it."""
    sizes = np.array(
        [len(contents.base), len(contents.counts), len(contents.keys), len(contents.moves)], "<i8"
    )
    arrays = [sizes, *(array.astype(kind) for array, kind in zip(contents, TYPES, strict=True))]
    body = b"".join(array.tobytes() for array in arrays)
    with suppress(OSError, InputError):
        path.parent.mkdir(parents=True, exist_ok=True)
        _make_room(path.parent, len(body))
        write_atomically(path, _digest(path, body) + body)


def _make_room(folder: Path, needed: int) -> None:
    for file in sorted(folder.rglob("*.table"), key=lambda each: each.stat().st_mtime_ns, reverse=True):
        needed += file.stat().st_size
        if needed > MAX_BYTES:
            file.unlink()


def load(path: Path, spelling: Spelling, order: int | None) -> Table | None:
    """The saved table of a group of this order, if that is known; None if it is missing or damaged."""
    try:
        data = read_bytes(path)
        body = memoryview(data)[DIGEST_BYTES:]
        contents = _parsed(body) if data[:DIGEST_BYTES] == _digest(path, body) else None
    except (ValueError, OverflowError):
        return None
    if contents is None or not _is_well_formed(contents, spelling):
        return None
    table = Table(spelling, contents)
    return table if order in (None, prod(table.orbit_sizes())) else None


def _parsed(body: memoryview) -> Contents:
    depth, levels, words, moves = np.frombuffer(body, "<u8", 4).tolist()
    arrays, offset = [], SIZES_BYTES
    for count, kind in zip((depth, levels, words, words, moves), TYPES, strict=True):
        arrays.append(np.frombuffer(body, kind, count, offset).astype(kind[1:]))
        offset += arrays[-1].nbytes
    return Contents(*arrays)


def _is_well_formed(contents: Contents, spelling: Spelling) -> bool:
    """Whether every index stays in bounds, which the kernels take on trust."""
    base, counts, keys, sizes, moves = contents
    if not (
        0 < len(counts) <= len(base) and counts.min() >= 2 and sum(counts.tolist()) == len(keys) <= MAX_INDEX
    ):
        return False
    first = np.cumsum(counts) - counts
    return bool(
        len(set(base.tolist()) & set(range(spelling.domain.size))) == len(base)
        and np.array_equal(np.flatnonzero(sizes == 0), first)
        and sizes.sum(dtype=np.int64) == len(moves)
        and moves.max() < len(moves_of(spelling))
        and keys.min() >= 0
        and np.isin(np.flatnonzero(np.diff(keys) < 0) + 1, first).all()
    )
