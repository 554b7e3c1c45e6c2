"""The code in a Jupyter notebook."""

from typing import Any, TypeGuard

from certify.notation.decoding import tidy
from certify.notation.systems import GAP, MAGMA, MATHEMATICA, PAPER, SAGE, SYMPY, SYSTEMS, system_of
from certify.notation.text import Text
from certify.notation.values.scope import Scope
from certify.support.errors import InputError

KERNELS = {"sage": SAGE, "gap": GAP, "magma": MAGMA, "wolfram": MATHEMATICA}


def is_notebook(record: object) -> TypeGuard[dict[str, Any]]:
    """Whether a JSON value is one."""
    return isinstance(record, dict) and "nbformat" in record and "cells" in record


def code_of(notebook: dict[str, Any], scope: Scope) -> Text:
    """The code cells, one after another. This settles the system, by the kernel where that tells it."""
    try:
        cells = [cell for cell in notebook["cells"] if cell["cell_type"] == "code"]
        code = tidy("\n".join("".join(cell["source"]) for cell in cells))
        counts = [count for cell in cells if (count := cell.get("execution_count"))]
        is_in_order = counts == sorted(counts)
        kernel = str(notebook.get("metadata", {}).get("kernelspec", {}).get("name", "")).lower()
    except (AttributeError, KeyError, TypeError):
        raise InputError("this notebook is damaged: its cells are not as Jupyter writes them") from None
    shown = system_of(code, None)
    usual = SYMPY if "python" in kernel and shown != SAGE else shown
    named = next((system for word, system in KERNELS.items() if word in kernel and shown != SYMPY), usual)
    scope.system = str(scope.notation) if scope.notation in SYSTEMS else named
    scope.samples = [code]
    if scope.system != PAPER:
        order = "" if is_in_order else ", although they were last run in another order"
        scope.note(f"the notebook's code cells were taken from top to bottom{order}")
    return Text(code)
