import re

import pytest

import certify
from certify.proofs.environment import BUILT_IN
from tests.helpers.groups import M11, show
from tests.proofs.building import certificate
from tests.proofs.cases import wreaths
from tests.proofs.readback import read_back
from tests.proofs.samples import FORMATS, HOSTILE, flat, proof

CASES = {f"{case.query}-{case.name}": case for case in wreaths.cases()}
DETAILS = ("outline", "normal", "full")


def text_of(name, detail="normal"):
    return flat(proof(CASES[name].certificate(), detail=detail))


@pytest.mark.parametrize("name", CASES)
def test_lemmas_are_stated_once_and_a_full_proof_leaves_nothing_out(name):
    for detail in DETAILS:
        text = text_of(name, detail)
        argument = text.split("Proof of the theorem")[-1]
        assert sorted(re.findall(r"Lemma (\w+) \(", text)) == sorted({*re.findall(r"Lemma (\w+)", argument)})
        assert not re.search(r"⟨⟩| [.,]|\b1 (block|point|step)s\b|\b1 copies", text)
    assert not re.search(r"left out|machine check|\(\d+ more", text)


@pytest.mark.parametrize("detail", DETAILS)
def test_one_block_is_a_direct_factor(detail):
    for query in ("order", "member", "base", "stabiliser"):
        text = text_of(f"{query}-direct-factor", detail)
        assert "G = F1 × Q1" in text and not re.search("blocks|wreath|mark", text)


@pytest.mark.parametrize(
    "name, phrase",
    [
        ("breaks-a-wreath-block", "which is not a block"),
        ("component-needs-a-witness", "its component at Λ3"),
        ("odd-component", "It is odd"),
        ("component-breaks-a-block", "Every element of F1 maps blocks to blocks"),
    ],
)
def test_an_element_that_a_wreath_step_stops_needs_no_chain_for_the_quotient(name, phrase):
    text = text_of(f"member-{name}")
    assert phrase in text and "order of Q1" not in text


@pytest.mark.parametrize(
    "file, right, wrong",
    [
        ("components.j2", "({{ component.of }})", "({{ component.of }}^{-1})"),
        ("wreath.j2", "({{ row.of }})", "({{ row.of }}^{-1})"),
        ("wreath.j2", "^{ {{ block.by }} }", "^{ {{ block.by }}^{4} }"),
    ],
)
def test_a_misstated_component_image_or_block_is_caught(tmp_path, file, right, wrong):
    source = (BUILT_IN / "parts" / file).read_text()
    assert right in source
    (tmp_path / "parts").mkdir()
    (tmp_path / "parts" / file).write_text(source.replace(right, wrong))
    with pytest.raises(AssertionError, match="which is false"):
        read_back(CASES["order-wreath"], tmp_path)


@pytest.mark.parametrize("format", FORMATS)
def test_names_stay_text_and_displace_the_letters_of_a_wreath_step(format):
    evidence = {"group": wreaths.squares()}
    text = proof(
        certificate("order", wreaths.SQUARES, evidence, ["F1", "π", HOSTILE[0]], answer="3072"), format
    )
    assert format == "text" or "<script>" not in text
    assert format != "text" or not re.search(r"π\d\(|\|F1\|", text)


def test_the_proof_for_many_blocks_is_short():
    turn = show((x, (x + 10) % 1100 + 1) for x in range(1, 1101))
    made = certify.order([*M11, turn]).certificate
    assert "factor" in made["evidence"]["group"]["jordan"][0]
    assert len(proof(made, detail="outline").splitlines()) < 80 and len(proof(made).splitlines()) < 300
