"""How padam's commands differ from click's own: lazy, grouped by task, and with an example."""

import re
from collections.abc import Mapping
from importlib import import_module
from typing import Any

import click

import padam

_SETTINGS = {"help_option_names": ["-h", "--help"], "max_content_width": 100}
# What begins with a dash and is still no option: -, -7, or a name with a space.
_NAME = re.compile(r"(?!-)|-$|-\d*\.?\d+$|-(?!t|-[\w-]+=).* ", re.DOTALL)


class Command(click.Command):
    """Its `epilog` is an example, which is shown unwrapped."""

    def format_epilog(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        formatter.write(f"\nFor example:\n  {self.epilog}\n")

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        try:
            return super().parse_args(ctx, args if ctx.resilient_parsing else self._sorted(args))
        except click.UsageError as error:
            error.ctx = error.ctx or ctx
            raise

    def _sorted(self, given: list[str]) -> list[str]:
        """The options and then the names, so that `-t=-7` gives -7 and a file may be named -7."""
        valued = {
            name
            for option in self.params
            if isinstance(option, click.Option) and not option.is_flag
            for name in option.opts
        }
        options: list[str] = []
        names: list[str] = []
        rest = iter(given)
        for argument in rest:
            if argument == "--":
                names += rest
            elif argument in valued:
                if (value := next(rest, None)) is None:
                    return [*options, argument]
                options += argument, value
            elif argument[2:3] == "=" and argument[:2] in valued:
                options += argument[:2], argument[3:]
            else:
                (names if _NAME.match(argument) else options).append(argument)
        return [*options, "--", *names]


class Tasks(click.Group):
    """The commands under their headings. Those of two words, as `learn tengram`, form a group."""

    def __init__(self, tasks: Mapping[str, Mapping[str, str]], name: str = "") -> None:
        super().__init__(
            name or "padam",
            help="Learn from a corpus." if name else "A finite-state toolkit for Hindi and Tamil.",
            context_settings=_SETTINGS,
            no_args_is_help=False,
        )
        click.version_option(padam.__version__, message="padam %(version)s")(self)
        self._all, self._start = tasks, f"{name} ".lstrip()
        self._tasks = {heading: self._own(commands) for heading, commands in tasks.items()}
        self._commands = {key: does for own in self._tasks.values() for key, does in own.items()}

    def _own(self, commands: Mapping[str, str]) -> dict[str, str]:
        start = self._start
        return {name[len(start) :]: commands[name] for name in commands if name.startswith(start)}

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(dict.fromkeys(name.split()[0] for name in self._commands))

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.list_commands(ctx):
            return None
        if cmd_name not in self._commands:
            return Tasks(self._all, cmd_name)
        found = self._load(cmd_name)
        found.name, found.help = cmd_name, f"{self._commands[cmd_name]}."
        return found

    def _load(self, name: str) -> click.Command:
        module = import_module(f"padam.cli.{self._start}{name}".replace(" ", "_"))
        command: click.Command = module.command
        return command

    def resolve_command(self, ctx: click.Context, args: list[str]) -> Any:
        if args[0] not in self.list_commands(ctx) and not ctx.resilient_parsing:
            ctx.fail(f"no command {args[0]!r}{self._suggestion(args[0])}")
        return super().resolve_command(ctx, args)

    def _suggestion(self, typed: str) -> str:
        from difflib import get_close_matches

        names = {word: name for name in self._commands for word in name.split()[-1:]}
        names |= {name.split()[0]: name.split()[0] for name in self._commands}
        nearest = get_close_matches(typed.lower(), names, n=1)
        return f"; did you mean {names[nearest[0]]!r}?" if nearest else ""

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        width = max(map(len, self._commands))
        for heading, commands in self._tasks.items():
            if commands:
                with formatter.section(heading):
                    formatter.write_dl([(name.ljust(width), commands[name]) for name in commands])

    def format_epilog(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        self._load(next(iter(self._commands))).format_epilog(ctx, formatter)
