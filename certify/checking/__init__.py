"""Calling the checker, with the NumPy arithmetic for large degrees unless the user forbids it."""

from typing import Any

import checker
from certify.support.plain import is_plain


def verify(certificate: Any, *, record: bool = False) -> checker.Derivation:
    """`checker.verify`, in the arithmetic that the user allows."""
    return checker.verify(certificate, record=record, arithmetic=None if is_plain() else in_numpy)


def in_numpy(degree: int) -> Any:
    """The checker asks for this only on a large degree, so a small query never loads NumPy."""
    from certify.checking.numpy_arithmetic import NumpyArithmetic

    return NumpyArithmetic(degree)
