"""Reading and writing files, with errors that name them."""

import gzip
import os
import stat
import zlib
from pathlib import Path

from certify.support.errors import InputError

FilePath = str | os.PathLike[str]

STREAMS = ("/dev/stdout", "/dev/stderr", "/dev/fd/", "/proc/self/fd/")


def read_bytes(path: FilePath) -> bytes:
    """The content of a file."""
    try:
        return Path(path).read_bytes()
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from None


def is_stream(path: FilePath) -> bool:
    """Whether this is a pipe, a device or redirected output, which is added to and never replaced."""
    return os.fspath(path).startswith(STREAMS) or (os.path.exists(path) and not os.path.isfile(path))


def write_atomically(path: FilePath, content: str | bytes) -> None:
    """Write the whole file or leave it as it was. A name that ends in .gz is gzipped."""
    data = content.encode() if isinstance(content, str) else content
    if os.fspath(path).endswith(".gz"):
        data = _gzipped(data)
    try:
        if is_stream(path):
            with open(path, "ab") as stream:
                stream.write(data)
        else:
            _replace(Path(os.path.realpath(path)), data)
    except OSError as error:
        raise InputError(f"cannot write {path}: {error.strerror}") from None


def _gzipped(data: bytes) -> bytes:
    if len(data) < 2**22:
        return gzip.compress(data, compresslevel=6, mtime=0)
    packed = gzip.compress(data, compresslevel=1, mtime=0)
    if len(data) < 50 * len(packed):
        return packed
    packer = zlib.compressobj(
        wbits=31, strategy=zlib.Z_HUFFMAN_ONLY
    )  # the checker refuses what expands too far
    return packer.compress(data) + packer.flush()


def _replace(target: Path, data: bytes) -> None:
    temporary = target.with_name(f".{os.urandom(8).hex()}.tmp")
    try:
        with open(temporary, "xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        if target.exists():
            temporary.chmod(stat.S_IMODE(target.stat().st_mode))
        os.replace(temporary, target)
    finally:
        temporary.unlink(missing_ok=True)


def cache_folder() -> Path:
    """Where results that can be rebuilt are kept. It may not exist yet."""
    if chosen := os.environ.get("PERMCERT_CACHE"):
        return Path(chosen)
    return Path(os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache")) / "permcert"
