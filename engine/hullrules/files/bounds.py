"""Keeps reading and writing inside one folder."""

from collections.abc import Iterator
from pathlib import Path

from hullrules.errors import Place, refusal
from hullrules.messages import message

OUTSIDE = message("lies outside the folder served")
_MOST_LINKS = 40


class Bounds:
    """The folder that no path may leave. With None, every path is allowed."""

    def __init__(self, folder: str | Path | None = None) -> None:
        self.folder = None if folder is None else Path(folder).absolute()
        self._root = self.folder and self.folder.resolve()
        # What is known to exist outside it, so that passing through tells nothing.
        self._approach = {*_steps(self.folder), *_steps(Path.cwd())} if self.folder else set()

    def allows(self, path: Path) -> bool:
        """Whether the path, and each step and link on the way, stays inside. It need not exist."""
        if (root := self._root) is None:
            return True
        try:
            stays = all(step in self._approach or step.is_relative_to(root) for step in _steps(path))
            return stays and path.resolve().is_relative_to(root)
        except (OSError, ValueError, RuntimeError):
            return False

    def enforce(self, path: Path) -> None:
        if not self.allows(path):
            raise refusal(Place(str(path)), "", OUTSIDE)


def _steps(path: Path) -> Iterator[Path]:
    """Where the system goes on its way to the path. Each step is given before it is looked at."""
    pending, step, links = list(path.absolute().parts), Path(), 0
    while pending:
        part = pending.pop(0)
        yield (step := step.parent if part == ".." else step / part)
        if links < _MOST_LINKS and step.is_symlink():
            pending[:0], step, links = step.readlink().parts, step.parent, links + 1
