"""What the page sends with each request, and what it gets back."""

from typing import Literal

from pydantic import BaseModel, ConfigDict, Field

# In place of a file's name. No file is called so on Windows, and none that is read elsewhere.
EXAMPLE, BLANK = ":example", ":new"


class Address(BaseModel):
    """What the page shows. It stands in the page's address, so that a reload or a link returns to it."""

    model_config = ConfigDict(extra="ignore")

    lang: str = "en"
    view: Literal["", "open", "book", "design", "amendment"] = ""
    folder: str = ""
    file: str = ""
    hull: str = ""
    search: str = ""
    verdict: str = ""
    page: int = Field(default=1, ge=1)
    amendment: str = ""
    start: str = ""
    end: str = ""
    what_if: bool = False


class PageState(Address):
    """An address, with all that is typed and not saved."""

    # By hull, then by field.
    edits: dict[str, dict[str, str]] = {}
    # That of the files when the first of them was typed.
    version: str = ""
    # The results that are open, as "component:check".
    opened: list[str] = []
    # The field that has the focus.
    focused: str = ""
    # The name of a new file; None saves in place.
    name: str | None = None


class Answer(BaseModel):
    """Markup for the places of the page, by their names."""

    parts: dict[str, str] = {}
    # The parts that stay as they were.
    keeps: list[str] = []
    # Of the files that were read; empty where they cannot be.
    version: str = ""
    # Where to go on after saving.
    saved: Address | None = None
