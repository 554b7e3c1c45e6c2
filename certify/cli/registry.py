"""The commands: one made from each record that has a usage, and those written out in commands/."""

import importlib
import inspect
import os
import pkgutil
from collections.abc import Callable, Iterator
from dataclasses import dataclass, is_dataclass
from functools import partial
from itertools import takewhile
from typing import Annotated, Any, TypeVar

import typer
from typer.models import ArgumentInfo

from certify.cli.options import (
    Elementary,
    GroupArgument,
    Plain,
    Reading,
    Seed,
    TimeLimit,
    require_one_from_input,
    several_files,
    source,
)
from certify.cli.output import Output, refuse_overwriting
from certify.groups.permutation import Group
from certify.records.claims import Claim
from certify.records.reading import posed
from certify.records.record import TABLE, Argument, Query, Settings, Usage
from certify.support.plain import plainly
from certify.support.time_limit import time_limit

Function = TypeVar("Function", bound=Callable[..., None])
parameter = partial(inspect.Parameter, kind=inspect.Parameter.KEYWORD_ONLY)


@dataclass(frozen=True)
class Command:
    """`target` is the record, the function, or the functions of the subcommands."""

    name: str
    usage: Usage
    target: Query | Callable[..., None] | tuple[Callable[..., None], ...]
    synonyms: tuple[str, ...] = ()


WRITTEN: list[Command] = []


def command(topic: str, example: str, *synonyms: str) -> Callable[[Function], Function]:
    """Make a function the command of its name. Its docstring's first line is its summary."""

    def enter(function: Function) -> Function:
        usage = Usage(topic, (function.__doc__ or "").partition("\n")[0], example)
        WRITTEN.append(Command(function.__name__.replace("_", "-"), usage, function, synonyms))
        return function

    return enter


def all_commands() -> Iterator[Command]:
    """Each command, with no module loaded before the caller has seen those that need none."""
    yield from (
        Command(name, query.usage, query, query.synonyms) for name, query in TABLE.items() if query.usage
    )
    seen, commands = 0, importlib.import_module("certify.cli.commands")
    for module in pkgutil.iter_modules(commands.__path__):
        importlib.import_module(f"{commands.__name__}.{module.name}")
        yield from WRITTEN[seen:]
        seen = len(WRITTEN)


def question(query: Query, group: str, typed: list[Any], reading: Reading) -> Claim:
    """The question that a command's arguments pose."""
    require_one_from_input([group, *typed])
    given = reading.group(group)
    values = [value_of(*pair, given) for pair in zip(query.arguments, typed, strict=True)]
    return posed(query, given, values, reading.of_others())


def value_of(argument: Argument, typed: Any, group: Group) -> Any:
    """What was typed, for the argument's reader. A generator's name is never taken for a file's."""
    if argument.parse:
        return argument.parse(typed)
    return typed if typed in group.names else source(typed)


def from_record(query: Query) -> tuple[Callable[..., None], list[inspect.Parameter]]:
    """The function for a record's command, and its parameters."""

    def run(
        group: str, output: Output, seed: int, reading: Reading, elementary: bool = False, **own: Any
    ) -> None:
        claim = question(query, group, [own[f"own_{each.key}"] for each in query.arguments], reading)
        output.report(query.solve(claim, Settings(seed, elementary)), query.answer.show)

    def positional(argument: Argument) -> inspect.Parameter:
        kind: Any = list[str] if argument.metavar.endswith("...") else str
        about = typer.Argument(metavar=argument.metavar, help=argument.help)
        return parameter(f"own_{argument.key}", annotation=Annotated[kind, about])

    return run, [
        parameter("group", annotation=GroupArgument),
        *map(positional, query.arguments),
        parameter("output", annotation=Output),
        parameter("seed", annotation=Seed, default=0),
        *[parameter("elementary", annotation=Elementary, default=False)] * query.elementary,
        parameter("reading", annotation=Reading),
    ]


def for_typer(target: Query | Callable[..., None]) -> Callable[..., None]:
    """The function with each bundle spread into its options, and with --plain and --time-limit.

    A function that asks many questions takes `seconds` itself, and limits each.
    """
    if isinstance(target, Query):
        function, own = from_record(target)
    else:
        function, own = target, parameters_of(target)
    bundles: dict[str, Any] = {each.name: each.annotation for each in own if is_dataclass(each.annotation)}
    limits_each = any(each.name == "seconds" for each in own)
    arguments = {each.name: each.annotation for each in own if is_argument(each.annotation)}
    takes_group = GroupArgument in arguments.values()

    def run(plain: bool, context: typer.Context | None = None, **given: Any) -> None:
        if takes_group:
            typed = {name: given[name] for name in arguments}
            given |= with_several_files(typed, context.args if context else [])
        refuse_overwriting(given, {each.name: each.annotation for each in spread})
        for name, bundle in bundles.items():
            given[name] = bundle(**{each.name: given.pop(each.name) for each in parameters_of(bundle)})
        with plainly(plain), time_limit(None if limits_each else given.pop("seconds"), exits=True):
            function(**given)

    spread = [
        part for each in own for part in (parameters_of(each.annotation) if each.name in bundles else [each])
    ]
    if takes_group and not any("list" in str(each.__origin__) for each in arguments.values()):
        spread.append(parameter("context", annotation=typer.Context))  # which has the arguments left over
    spread += [parameter("plain", annotation=Plain, default=False)]
    spread += [parameter("seconds", annotation=TimeLimit, default=None)] * (not limits_each)
    vars(run)["__signature__"] = inspect.Signature(spread)
    run.__annotations__, run.__doc__ = {each.name: each.annotation for each in spread}, function.__doc__
    return run


def is_argument(annotation: Any) -> bool:
    """Whether a parameter is typed in its place, and is no option."""
    return isinstance(getattr(annotation, "__metadata__", [None])[0], ArgumentInfo)


def with_several_files(arguments: dict[str, Any], more: list[str]) -> dict[str, Any]:
    """The first argument is a GROUP, which takes any that are too many, or the files before a list."""
    first, *others = arguments.values()
    if others and isinstance(points := others[-1], list):
        files = list(takewhile(lambda each: "." in each and os.path.isfile(each), points))
        others[-1] = points[len(files) :]
    else:
        files, others = (others + more)[: len(more)], (others + more)[len(more) :]
    group = several_files([first, *files], bool(others)) if files else first
    return dict(zip(arguments, [group, *others], strict=True))


def parameters_of(function: Callable[..., Any]) -> list[inspect.Parameter]:
    """Those of a function or a bundle, as keywords."""
    return [each.replace(kind=each.KEYWORD_ONLY) for each in inspect.signature(function).parameters.values()]
