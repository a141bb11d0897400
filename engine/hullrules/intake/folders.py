"""Which files a path stands for, and what is said of those in a folder that are not read."""

from collections.abc import Sequence
from pathlib import Path

from hullrules.errors import Place, refusal
from hullrules.files.bounds import Bounds
from hullrules.intake import column_map
from hullrules.messages import joined, message

_TABLE_SUFFIXES = (".xlsx", ".xlsm", ".csv", ".tsv")
# Excel gives this to "Unicode Text". In a folder such a file is more likely a note.
_TEXT_SUFFIX = ".txt"
_SUFFIXES = (".yaml", ".yml", ".json", *_TABLE_SUFFIXES)
_OTHER_WORKBOOKS = (".xls", ".xlsb", ".xlt", ".xltx", ".xltm", ".ods", ".fods", ".ots", ".numbers", ".et", ".gsheet")
_OF_THE_SYSTEM = ("thumbs.db", "desktop.ini")


def is_table(path: Path) -> bool:
    """By the file's suffix."""
    return path.suffix.lower() in (*_TABLE_SUFFIXES, _TEXT_SUFFIX)


def fleet_files(path: Path, columns: Path | None, bounds: Bounds) -> tuple[list[Path], list[Path]]:
    """The files to read, and the others in a folder. The file of a column map is neither."""
    bounds.enforce(path)
    try:
        if path.is_dir():
            named = [file for file in sorted(path.iterdir()) if not _is_aside(file)]
            # A link that leads outside goes by its name alone, and is refused when its turn comes to be read.
            outside = {file for file in named if bounds.folder and file.is_symlink() and not bounds.allows(file)}
            listed = [file for file in named if file in outside or _is_content(file, columns)]
            readable = [
                file for file in listed if file.suffix.lower() in _SUFFIXES and (file in outside or file.is_file())
            ]
            return readable, sorted(set(listed).difference(readable))
        found = path.exists()
    except OSError as error:
        raise refusal(Place(str(path)), "", message("cannot be read: {reason}", reason=error.strerror)) from None
    if not found:
        raise refusal(Place(str(path)), "", message("there is no such file or folder"))
    if path.suffix.lower() not in (*_SUFFIXES, _TEXT_SUFFIX):
        advice = message("; save it as .xlsx") if path.suffix.lower() in _OTHER_WORKBOOKS else ""
        raise refusal(
            Place(str(path)),
            "",
            message(
                "is not a kind of file that can be read: {suffixes}{advice}",
                suffixes=", ".join(_SUFFIXES),
                advice=advice,
            ),
        )
    return [path], []


def unread_notices(folder: Path, others: Sequence[Path], reports: Sequence[Path]) -> list[str]:
    """Names each file of the folder that was passed over."""
    workbooks = [file for file in others if file.suffix.lower() in _OTHER_WORKBOOKS]
    groups = {
        message("workbooks that are not read until they are saved as .xlsx"): workbooks,
        message("reports and records of hullrules, which are not read"): reports,
        message("other files that are not read"): [file for file in others if file not in workbooks],
    }
    return [
        joined((str(folder), what, ", ".join(file.name for file in files)), ": ")
        for what, files in groups.items()
        if files
    ]


def _is_aside(file: Path) -> bool:
    return file.name.startswith((".", "~$")) or file.name.lower() in (*_OF_THE_SYSTEM, column_map.FILE_NAME)


def _is_content(file: Path, columns: Path | None) -> bool:
    return not file.is_dir() and not (columns and file.exists() and file.samefile(columns))
