"""Whether a fleet's files are still as they were read."""

from pathlib import Path

from hullrules.errors import InputError
from hullrules.files.bounds import Bounds
from hullrules.intake.folders import fleet_files
from hullrules.ships.vessel import Origin


def is_unchanged(origin: Origin, by_stamp: bool = True) -> bool:
    """Without `by_stamp` every file is read again."""
    bounds = Bounds(origin.within)
    try:
        files, others = fleet_files(origin.path, origin.columns if isinstance(origin.columns, Path) else None, bounds)
    except InputError:
        return False
    return origin.listing == tuple(file.name for file in (*files, *others)) and all(
        state.is_current(bounds, by_stamp) for state in origin.states.values()
    )
