"""The command that starts the workbench and the HTTP API."""

import os
from pathlib import Path
from typing import Annotated

import typer

from hullrules.cli.shared import (
    FLEET_HELP,
    Columns,
    DateOrder,
    Decimal,
    Encoding,
    Lang,
    Overlays,
    app,
    rule_book,
    spoken,
)
from hullrules.errors import Place, refusal
from hullrules.messages import message
from hullrules.presentation.page import printable


@app.command()
def serve(
    fleet: Annotated[Path | None, typer.Argument(metavar="[FLEET]", help=FLEET_HELP)] = None,
    port: Annotated[int | None, typer.Option(metavar="N", help="8629 if that is free; 0 takes any.")] = None,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Only print the address.")] = False,
    folder: Annotated[
        Path | None,
        typer.Option("--folder", metavar="FOLDER", help="The folder served, if not that of FLEET or the current one."),
    ] = None,
    lang: Lang = "en",
    rules: Overlays = None,
    date_order: DateOrder = None,
    decimal: Decimal = None,
    encoding: Encoding = None,
    columns: Columns = None,
) -> None:
    """Open the workbench in the browser, and answer the HTTP API, on this computer alone. Ctrl-C ends it."""
    import secrets
    import webbrowser
    from threading import Thread

    from hullrules.web import server
    from hullrules.web.app import create_app
    from hullrules.web.workbench.folder import ServedFolder
    from hullrules.web.workbench.routes import workbench

    reading = {"date_order": date_order, "decimal": decimal, "encoding": encoding, "columns": columns}
    served = ServedFolder(_root(fleet, folder), rule_book(rules), reading)
    name = served.name_of(fleet.resolve()) if fleet else ""
    if name:
        served.open(name)
    key, tr = secrets.token_urlsafe(24), spoken()
    site = create_app(served.book, workbench(served, key, name, lang))
    listener = server.listen(port)
    address = f"http://{server.HOST}:{listener.getsockname()[1]}/?key={key}"

    def announce() -> None:
        print(address)
        print(printable(tr("Serving {folder} on this computer alone. Ctrl-C ends it.", folder=served.root)), flush=True)
        if not no_browser:
            # A browser in the terminal does not return until it is closed.
            Thread(target=webbrowser.open, args=[address], daemon=True).start()

    server.run(site, listener, announce)


def _root(fleet: Path | None, folder: Path | None) -> Path:
    if fleet and not os.path.exists(fleet):
        raise refusal(Place(str(fleet)), "", message("there is no such file or folder"))
    if folder and not os.path.isdir(folder):
        raise refusal(Place(str(folder)), "--folder", message("there is no folder '{folder}'", folder=folder))
    return folder or (Path() if fleet is None else fleet if fleet.is_dir() else fleet.resolve().parent)
