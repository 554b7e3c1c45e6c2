import re
from pathlib import Path

import pytest

from certify.proofs.environment import BUILT_IN
from certify.support.errors import InputError
from tests.proofs.readback import all_cases, read_back
from tests.proofs.samples import FORMATS, flat, hostile_tree, m11_order, proof

CASES = {f"{case.query}-{case.name}": case for case in all_cases()}


def overriding(folder, name, source):
    (folder / name).parent.mkdir(exist_ok=True)
    (folder / name).write_bytes(source if isinstance(source, bytes) else source.encode())
    return folder


def test_the_example_in_the_manual_changes_every_format(tmp_path):
    manual = (Path(__file__).parents[2] / "docs/how-to/templates.md").read_text()
    overriding(tmp_path, "queries/order.j2", re.search(r"```jinja\n(.*?)```", manual, re.DOTALL)[1])
    for format in FORMATS:
        text = flat(proof(m11_order(), format, detail="outline", templates=tmp_path))
        assert "Counting the positions" in text and "So the puzzle has" in text and "Lemma" in text
    assert "puzzle" not in proof(m11_order())


def test_a_template_without_macros_is_the_whole_proof_even_from_windows(tmp_path):
    source = "\ufeffDie Ordnung\r\n{% if order %}\r\nist {{ claim.answer }}.\r\n{% endif %}\r\n"
    assert (
        proof(m11_order(), templates=overriding(tmp_path, "queries/order.j2", source))
        == "Die Ordnung ist 7920.\n"
    )


def test_a_name_is_text_in_a_users_template_too(tmp_path):
    overriding(tmp_path, "queries/tree.j2", "{{ group.names[0] }} and {{ group.names | join(' ') }}")
    page = proof(hostile_tree(), "html", templates=tmp_path)
    assert "&lt;script&gt;" in page and "<script" not in page and "<em>" not in page and "49" not in page


@pytest.mark.parametrize(
    "source, cause",
    [
        ("one\n{% if %}", r"order.j2, line 2: Expected an expression"),
        ("one\ntwo\n{{ ordre }}", r"order.j2, line 3: 'ordre' is undefined"),
        ("{{ order.__class__.__name__ }}", "unsafe"),
        ("{{ group.generators[0].value._space }}", "unsafe"),
        ("{{ claim.clear() }}", "unsafe"),
        ("{{ say('__repr__') }}", "has no macro"),
        ("{% include '../outside.j2' %}", "there is no template"),
        ("{{ 1 // 0 }}", "line 1: .*division"),
        ("costs $5", "no \\$ closes"),
        (r"$\frac{1}{2}$", r"cannot hold \\frac"),
        ("${{ group }}$", "cannot hold a value"),
        (b"caf\xe9", "utf-8"),
    ],
)
def test_a_faulty_template_is_bad_input(tmp_path, source, cause):
    with pytest.raises(InputError, match=cause):
        proof(m11_order(), templates=overriding(tmp_path, "queries/order.j2", source))


def test_a_folder_that_overrides_nothing_is_refused(tmp_path):
    with pytest.raises(InputError, match="such as queries/order.j2"):
        proof(m11_order(), templates=overriding(tmp_path, "order.txt", "words"))


@pytest.mark.parametrize(
    "case, name, right, wrong",
    [
        ("order-translates", "parts/groups.j2", "= {{ equation.right }}", "= {{ equation.left }}^2"),
        ("order-translates", "parts/chain.j2", "${{ level.size }}$ &", "${{ level.size + 1 }}$ &"),
        ("member-odd", "parts/membership.j2", r"Hence ${{ name }} \notin", r"Hence ${{ name }} \in"),
        (
            "tree-m11",
            "queries/tree.j2",
            "${{ edge.point }}$ & ${{ edge.parent }}$",
            "${{ edge.parent }}$ & ${{ edge.point }}$",
        ),
        ("member-word", "parts/groups.j2", "= {{ generator.value }}", "= {{ group.generators[0].value }}"),
    ],
)
def test_the_read_back_catches_a_template_that_misstates(tmp_path, case, name, right, wrong):
    source = (BUILT_IN / name).read_text()
    assert right in source
    with pytest.raises(AssertionError, match="which is false"):
        read_back(CASES[case], overriding(tmp_path, name, source.replace(right, wrong)))
