"""Finding a command, and what every command has."""

import shlex

import pytest

from certify.cli.output import shortened
from certify.cli.registry import all_commands
from certify.records.record import TABLE, TOPICS

COMMANDS = {each.name: each for each in all_commands()}
NEED_FILES = {name for name, each in COMMANDS.items() if "." in each.usage.example or name == "corpus"}


@pytest.mark.parametrize("asking", ["--help", "-h", "help"])
def test_help_groups_the_commands_with_an_example_of_each(cli, asking):
    status, out, _ = cli(asking)
    assert status == 0 and out.index(TOPICS[0]) < out.index("certify order M11") < out.index(TOPICS[1])
    assert all(f"certify {name} {each.usage.example}" in out for name, each in COMMANDS.items())


def test_no_command_is_bad_usage(cli):
    assert cli() == (2, "", cli("help")[1])


@pytest.mark.parametrize("name", COMMANDS)
def test_each_command_has_help(cli, name):
    status, out, _ = cli("help", name)
    assert status == 0 and f"Example: certify {name} " in out and out == cli(name, "--help")[1]


@pytest.mark.parametrize("name", sorted(COMMANDS.keys() - NEED_FILES))
def test_each_example_works(cli, name):
    status, out, _ = cli(name, *shlex.split(COMMANDS[name].usage.example))
    assert status == 0 and out


def test_the_checker_and_the_table_know_the_same_queries():
    from checker.tables import QUERIES

    assert TABLE.keys() == QUERIES.keys()


@pytest.mark.parametrize(
    ("typed", "meant"), [("oder", "order"), ("Stabilizor", "stabiliser"), ("sise", "order")]
)
def test_a_misspelt_command_suggests_the_right_one(cli, typed, meant):
    status, out, err = cli(typed, "S4")
    assert (status, out) == (2, "") and f"Did you mean {meant}" in err


def test_synonyms(cli):
    assert cli("size", "S4") == cli("order", "S4")
    assert cli("soluble", "S5") == cli("solvable", "S5")


def test_a_terminal_gets_a_short_verdict_that_says_what_was_asked(cli, monkeypatch):
    monkeypatch.setattr("sys.stderr.isatty", lambda: True)
    err = cli("member", "Rubik", "(2,31)")[2].splitlines()[-1]
    assert err.startswith("VERIFIED: (2,31) is not a member of G = <(") and len(err) < 120


def test_a_short_verdict_keeps_a_short_statement_whole():
    statement = "VERIFIED: <(1,2)> is a subgroup of G = <(1,2,3), (1,2), (3,4)>."
    assert shortened(f"{statement} By: a lemma; another.") == statement
