"""The command line. It parses arguments and calls the public API."""

import gc
import io
import os
import sys
from copy import copy

import typer

from hullrules.api.reports import BAD_INPUT, INTERNAL_ERROR
from hullrules.cli import browsing as browsing
from hullrules.cli import commands as commands
from hullrules.cli import designing as designing
from hullrules.cli import serve as serve
from hullrules.cli import template as template
from hullrules.cli.shared import app, progress, warn
from hullrules.errors import InputError
from hullrules.messages import message

MOST_PROBLEMS_SHOWN = 200


def _narrowed(whole: typer.Typer) -> typer.Typer:
    """To the command that is named, since Typer builds all that it knows before it runs one."""
    own, commands = copy(whole), whole.registered_commands
    named = [one for one in commands if one.callback and [one.name or one.callback.__name__] == sys.argv[1:2]]
    own.registered_commands = named or commands
    return own


def main() -> None:
    """Runs the command that the arguments name, and ends with its exit status."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A console in a legacy code page cannot show every character.
            stream.reconfigure(errors="backslashreplace")
    try:
        _narrowed(app)(prog_name="hullrules")
    except InputError as error:
        for problem in error.problems[:MOST_PROBLEMS_SHOWN]:
            warn(message("error: {problem}", problem=problem))
        if (more := len(error.problems) - MOST_PROBLEMS_SHOWN) > 0:
            warn(message("and {count} more", count=more))
        sys.exit(BAD_INPUT)
    except Exception as error:
        # Python's own status for this would be that of a failing design.
        warn(message("internal error: {kind}: {cause}", kind=type(error).__name__, cause=error))
        if os.environ.get("HULLRULES_TRACEBACK"):
            sys.excepthook(type(error), error, error.__traceback__)
        else:
            warn(
                message(
                    "This is a fault of hullrules, and says nothing of the design. HULLRULES_TRACEBACK=1 shows where."
                )
            )
        sys.exit(INTERNAL_ERROR)
    finally:
        progress.clear()
        # A last collection is of no use as the process ends.
        gc.freeze()
