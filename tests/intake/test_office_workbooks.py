"""Workbooks give what people see in them, as they are written here and after LibreOffice has saved them."""

import re
from datetime import date, time
from typing import NamedTuple

import pytest

from hullrules import load_fleet
from office import LOWERED, Book, Styled, raised, runs, save, saved_by_libreoffice, shown_as, struck
from sheets import problems, stated

DAY, LATER = date(2026, 3, 2), date(2027, 4, 1)
HEAD, K11, K12 = ["hull", "contract_signed"], ["K-11", DAY], ["K-12", DAY]
NONE = [None, None]
PLATE, SHEAR, FORCE = "rudder.plate_thickness", "rudder.cutout_shear", "horn.bearing_force"
FORCES = [*HEAD, "rudder.kind", "horn.kind", SHEAR, FORCE], [*K11, "rudder", "rudder_horn", 400, 1600]
IN_KN = {SHEAR: 400_000, FORCE: 1_600_000}


class Read(NamedTuple):
    """What each hull states apart from a contract on DAY, and what the notices say. No words mean no notice."""

    book: Book
    hulls: dict
    notices: tuple[str, ...] = ()


class Refused(NamedTuple):
    book: Book
    cause: str


def read(book, first, *notices, **others):
    return Read(book, {"K-11": first} | {name.replace("_", "-"): one for name, one in others.items()}, notices)


def register(title, cell, **more):
    """One hull with one cell."""
    kind = ["rudder"] * str(title).startswith("rudder.")
    return Book([[*HEAD, title, *["rudder.kind"] * len(kind)], [*K11, cell, *kind]], **more)


def design(*rows, titles=("input", "Base"), **more):
    """A design sheet of one hull, whose own rows start at row 5."""
    gap = [None] * (list(titles).index("Base") - 1)
    first = [["hull", *gap, "K-11"], ["contract_signed", *gap, DAY], ["rudder.kind", *gap, "rudder"]]
    return Book([titles, *first, *rows], **more)


def sisters(*rows, **more):
    """A register on its side, whose own rows start at row 3."""
    return Book([["hull", "K-11", "K-12"], ["contract_signed", DAY, DAY], *rows], **more)


def both(name, title, cell, expected, *notices, **more):
    """The same cell in a register and in a design sheet. A text is the cause of a refusal."""
    books = {"register": register(title, cell, **more), "design sheet": design([title, cell], **more)}
    return {
        f"{name} in a {layout}": Refused(book, expected)
        if isinstance(expected, str)
        else read(book, expected, *notices)
        for layout, book in books.items()
    }


def struck_by_rule(workbook, sheet):
    style = workbook.add_format({"font_strikeout": True})
    sheet.conditional_format("A2:C9", {"type": "formula", "criteria": '=$C2="cancelled"', "format": style})


STRUCK_OR_RAISED = {
    **both("an old value", PLATE, runs(struck("18"), "9"), {PLATE: 9}, "struck out", "'18'", "K-11"),
    **both("an arrow to the new value", PLATE, runs(struck("18"), " → 9"), {PLATE: 9}, "'18'"),
    **both("an old value after the new", PLATE, runs("9\n", struck("18")), {PLATE: 9}, "'18'"),
    **both("an old month", "keel_laid", runs("2027/", struck("3"), "4/1"), {"keel_laid": LATER}, "'3'"),
    **both("digits around a struck part", PLATE, runs("18", struck("/"), "9"), "could be read in two ways"),
    **both("a struck number", PLATE, struck(18), {}, "struck out", "'18'", PLATE),
    **both("a struck date", "type_changed", struck(LATER), {}, "'2027-04-01'", "K-11, type_changed"),
    **both("a footnote", PLATE, runs("12", raised("1")), {PLATE: 12}, "raised", "'1'"),
    **both("a lowered footnote", PLATE, runs("12", Styled("1", LOWERED)), {PLATE: 12}, "'1'"),
    **both("a power of ten", SHEAR, runs("10", raised("5")), "could be read in two ways"),
    **both("a raised power of a unit", "rudder.area", runs("360000 cm", raised("2")), {"rudder.area": 36}),
    "a power in a title": read(design([runs("rudder.area (cm", raised("2"), ")"), 360_000]), {"rudder.area": 36}),
    "a footnote on a title": read(register(runs("length", raised("1)")), 190), {"length": 190}),
    "a footnote on a hull": read(Book([HEAD, [runs("K-11", raised("2")), DAY]]), {}, "raised"),
    "a struck row": read(Book([HEAD, K11, list(map(struck, K12))]), {}, "struck out", "row 3 'K-12'"),
    "a struck hull number": read(Book([HEAD, [struck("K-12"), DAY], K11]), {}, "row 2 'K-12'"),
    "a struck hull on two lines": read(
        Book([[*HEAD, "length"], [struck("K-12"), DAY], [*NONE, 90], K11], "A2:A3 B2:B3"), {}, "row 3 'K-12'"
    ),
    "a struck contract date": read(Book([HEAD, K11, ["K-12", struck(DAY)]]), {}, "3 'K-12'", "B3 '2026-03-02'"),
    "a design with a struck date": Refused(
        Book([[*HEAD, "length"], ["K-11", struck(DAY), 90]]), "row 2: contract_signed: is required"
    ),
    "a struck title": read(register(struck("length"), 190), {}, "C1 'length' (header)", "C (no title)"),
    "a struck input": read(design([struck("length"), 190]), {}, "A5 'length'"),
    "a struck column": read(
        Book([["hull", "K-11", struck("K-12")], ["contract_signed", DAY, DAY]]), {}, "column C 'K-12'"
    ),
    "a wholly struck column": read(
        Book([["hull", "K-11", struck("K-12")], ["contract_signed", DAY, struck(DAY)]]), {}, "'K-12'"
    ),
    "striking by a rule": read(register("state", "live", change=struck_by_rule), {}, "conditional formatting", "A2:C9"),
}

TWO_RUDDERS = [*HEAD, "port.kind", "stbd.kind", "port.plate_thickness", "stbd.plate_thickness"]
CENTRED = {"align": "center_across"}
MERGED = {
    "a value across": read(
        Book([TWO_RUDDERS, [*K11, "rudder", None, 12]], "C2:D2 E2:F2"),
        {"port.plate_thickness": 12, "stbd.plate_thickness": 12},
    ),
    "a value centred across": read(
        Book([TWO_RUDDERS, [*K11, "rudder", "rudder", Styled(12, CENTRED), Styled("", CENTRED)]]),
        {"port.plate_thickness": 12, "stbd.plate_thickness": 12},
    ),
    "a date under an empty merge": read(
        Book([[*HEAD, "type_changed"], K11, [*K12, LATER]], "C2:C3"), {}, "hidden under", "C3", K_12={}
    ),
    "a value under another": read(
        sisters(["length", 190, 90], merged="B3:C3"), {"length": 190}, "'90'", K_12={"length": 190}
    ),
    "a value under an empty merge": read(sisters(["length", None, 90], merged="B3:C3"), {}, "'90'", K_12={}),
    "cells merged for width": read(
        Book(
            [["hull", None, "contract_signed", None, "length"], ["K-11", None, DAY, None, None, 190]],
            "A1:B1 A2:B2 C1:D1 C2:D2 E1:F1",
        ),
        {"length": 190},
    ),
    "two values under one title": Refused(Book([[*HEAD, "length"], [*K11, 190, 90]], "C1:D1"), "has two values"),
    "a hull over two columns": read(
        Book([["hull", "K-11"], ["contract_signed", DAY], ["length", None, 190]], "B1:C1 B2:C2"), {"length": 190}
    ),
    "headings across a design sheet": read(design(["Hull form"], ["length", 190], merged="A5:B5"), {"length": 190}),
    "an input on two lines": read(
        design(["length", 190], [None, None, "checked"], titles=("input", "Base", "remarks"), merged="A5:A6 B5:B6"),
        {"length": 190},
    ),
}

OPTION = {"option": True, "option_exercised": LATER}
GROUPED = [["船番", "建造契約日", "オプション"], [*NONE, "有無", "行使日"], [*K11, "有", LATER]]
BY_COMPONENT = [*NONE, "rudder", None, "horn"], [*HEAD, "kind", "area", "kind", "bearing_force"]
HEADERS = {
    "a group": read(Book(GROUPED, "A1:A2 B1:B2 C1:D1"), OPTION),
    "a group that is not merged": read(Book(GROUPED), OPTION),
    "a group above": read(Book([[*NONE, "オプション"], [*HEAD, "有無", "行使日"], GROUPED[2]], "C1:D1"), OPTION),
    "titles broken over two rows": read(
        Book([["Hull", "Contract", "Option", "Keel"], ["No.", "date", "exercised", "laid"], [*K11, LATER, LATER]]),
        {"option_exercised": LATER, "keel_laid": LATER},
    ),
    "required titles on different rows": read(
        Book([["船番", "契約"], [None, "締結日", "変更日"], [*K11, LATER]], "A1:A2 B1:C1"), {"contract_amended": LATER}
    ),
    "components as groups": read(
        Book([*BY_COMPONENT, [*K11, "rudder", 36, "rudder_horn", 1600]], "C1:D1 E1:F1"),
        {"rudder.area": 36, FORCE: 1600},
    ),
    "a group that only sorts": read(
        Book(
            [[*HEAD, "Main dimensions (cm)"], [*NONE, "length", "speed", "Owner"], [*K11, 19_000, 14, "Acme"]], "C1:E1"
        ),
        {"length": 190, "speed": 14},
        "columns that are not read: Main dimensions (cm) Owner",
    ),
    "a merged group ends where it ends": read(
        Book(
            [
                [*NONE, "Dimensions (m)"],
                [*HEAD, "length", "breadth", "rudder.kind", PLATE],
                [*K11, 190, 32, "rudder", 12],
            ],
            "C1:D1",
        ),
        {"length": 190, "breadth": 32, PLATE: 12},
    ),
    "a banner is no component": read(Book([["Rudder"], [*HEAD, "Type"], [*K11, "spade"]], "A1:C1"), {}, "Type"),
    "planned and actual": read(
        Book([[*HEAD, "起工日"], [*NONE, "予定", "実績"], [*K11, DAY, LATER]], "A1:A2 B1:B2 C1:D1"),
        {"keel_laid": LATER},
        "起工日 (予定)",
    ),
    "planned in brackets": read(Book([[*HEAD, "起工日"], [*NONE, "(予定)"], [*K11, LATER]]), {}, "起工日 (予定)"),
    "two lengths": read(Book([[*HEAD, "length"], [*NONE, "LOA", "Lpp"], [*K11, 199, 190]], "C1:D1"), {}, "length LOA"),
    "a misspelling under a group": Refused(
        Book([[*HEAD, "Option"], [*NONE, "yes/no", "excercised"], [*K11, "yes", LATER]], "C1:D1"),
        "did you mean 'option_exercised'",
    ),
    "two rows of titles in a design sheet": read(
        Book([["input", "Series"], [None, "K-11", "K-12"], ["contract_signed", DAY, DAY]], "A1:A2 B1:C1"), {}, K_12={}
    ),
    "components beside their inputs": read(
        Book(
            [[None, "input", "K-11"], [None, "contract_signed", DAY], ["rudder", "kind", "rudder"], [None, "area", 36]],
            "A3:A4",
        ),
        {"rudder.area": 36},
    ),
    "components under one title with their inputs": read(
        Book(
            [["input", None, "K-11"], ["contract_signed", None, DAY], ["舵", "kind", "rudder"], [None, "舵の面積", 36]],
            "A1:B1 A2:B2 A3:A4",
        ),
        {"舵.area": 36},
    ),
    "two languages in one cell": read(
        Book([["船番\nHull No.", "契約日 / Contract date", "船の長さ\nlength (cm)"], [*K11, 19_000]]), {"length": 190}
    ),
    "a form over a design sheet": read(
        Book([["Hull No.", "K-11", "Contract date", DAY], ["input", "K-11"], ["contract_signed", DAY]]), {}
    ),
}


def forces(*above, below=(), after=(), merged=""):
    return Book([*above, FORCES[0], *below, FORCES[1], *after], merged)


AT_E = [None] * 4
UNITS = {
    "one unit under two titles": read(forces(below=[[*AT_E, "(kN)"]], merged="E2:F2"), IN_KN),
    "one unit over two titles": read(forces([*AT_E, "kN"], merged="E1:F1"), IN_KN),
    "units over their titles": read(forces([*AT_E, "[kN]", "kgf"]), {SHEAR: 400_000, FORCE: 15_690.64}),
    "a unit in a group's title": read(forces([*AT_E, "Forces (kN)"], merged="E1:F1"), IN_KN),
    "a labelled row of units": read(forces(below=[["単位", *AT_E[1:], "kN", "in kN"]]), IN_KN),
    "a unit that fits only one": Refused(
        Book([[*HEAD, "rudder.kind", SHEAR, PLATE], [*AT_E[1:], "(kN)"], [*K11, "rudder", 400, 12]], "D2:E2"),
        "'kN' has another dimension",
    ),
    "an unknown unit below": Refused(forces(below=[[*AT_E, "ton"]], merged="A1:A2 B1:B2"), "'ton' is not a known unit"),
    "an unknown unit above": Refused(forces([*AT_E, "(千N)"]), "'千N' is not a known unit"),
    "a unit after a symbol": read(forces(below=[[*AT_E, "Q kN", "Force [kN]"]]), IN_KN),
    "tonnes over a force": Refused(forces([*AT_E, "t"]), "'t' has another dimension"),
    "a unit further up": Refused(forces([*AT_E, "kN"], [*AT_E, "Shear force"]), "the sheet's 'kN' may be meant"),
    "a note in two cells": Refused(forces(["単位", "kN"], [], []), "the sheet's 'kN' may be meant"),
    "a mark beside a number": read(Book([[*HEAD, "length"], [*K11, 190, "N"]]), {"length": 190}, "D (no title)"),
    "a unit in a remark": Refused(
        design([SHEAR, 400, "given in kN"], titles=("input", "Base", "remarks")), "the sheet's 'kN' may be meant"
    ),
    "a factor above": Refused(forces([*AT_E, "(1000 N)"]), "is not a known unit"),
    "values and names that look like units": Read(
        Book([["hull", "H1", "S2"], ["contract_signed", DAY, DAY], ["length", 100, "100 m"]]),
        {"H1": {"length": 100}, "S2": {"length": 100}},
    ),
    "a spare hull that looks like a unit": read(Book([HEAD, ["H1"], K11]), {}, "2 'H1'"),
    "two units": Refused(Book([[*HEAD, "length (m)"], [*NONE, "mm"], [*K11, 190]]), "two units, 'm' and 'mm'"),
    "a symbol over a title": read(
        Book([[*NONE, None, "t"], [*HEAD, "rudder.kind", PLATE], [*K11, "rudder", 12]]), {PLATE: 12}
    ),
    "a unit for the whole sheet": Refused(forces(["Order book（単位：kN）"]), "the sheet's 'kN' may be meant"),
    "a unit in a footnote": Refused(forces(after=[["※ Forces are in kN."]]), "the sheet's 'kN' may be meant"),
    "a note with the rule book's own unit": read(forces(["Units: N, mm"]), {SHEAR: 400, FORCE: 1600}),
    "units among the hulls": Refused(
        forces(after=[[*AT_E, "kN"], [*K12, *FORCES[1][2:]]]), "states a unit among the hulls"
    ),
    "a unit beside its title": read(Book([[*HEAD, "length", "(cm)"], [*K11, 19_000]]), {"length": 190}),
    "a unit beside each value": read(
        Book([[*HEAD, "length", "単位"], [*K11, 19_000, "cm"], [*K12, 90, "m"]]), {"length": 190}, K_12={"length": 90}
    ),
    "an untitled unit beside a value": read(Book([[*HEAD, "length"], [*K11, 19_000, "cm"]]), {"length": 190}),
    "a unit under the same title": read(Book([[*HEAD, "length"], [*K11, 19_000, "cm"]], "C1:D1"), {"length": 190}),
    "a unit that one row lacks": Refused(Book([[*HEAD, "length"], [*K11, 19_000, "cm"], [*K12, 900]]), "row 3: length"),
    "one column of units for two": Refused(
        Book([[*FORCES[0], "unit"], [*FORCES[1], "kN"]]), f"{SHEAR}: has no unit of its own"
    ),
    "a unit in a title with no bracket": read(register("Length, cm", 19_000), {"length": 190}),
    "untitled units in a design sheet": read(design([SHEAR, 400, "kN"]), {SHEAR: 400_000}),
    "untitled units before the values": read(
        design([SHEAR, "kN", 400], titles=("input", None, "Base")), {SHEAR: 400_000}
    ),
    "units under another title": read(design([SHEAR, 400, "[kN]"], titles=("input", "Base", "Dim.")), {SHEAR: 400_000}),
    "a unit merged down": read(
        design(["length", 19_000, "cm"], ["breadth", 3200], ["depth", 1800, "〃"], merged="C5:C6"),
        {"length": 190, "breadth": 32, "depth": 18},
    ),
    "units for each hull": read(
        Book(
            [
                ["hull", "K-11", "unit", "K-12", "unit"],
                ["contract_signed", DAY, None, DAY],
                ["length", 19_000, "cm", 90, "m"],
            ]
        ),
        {"length": 190},
        K_12={"length": 90},
    ),
    "a unit in a description": read(
        design([SHEAR, "Shear force (kN)", 400], titles=("input", "description", "Base")), {SHEAR: 400_000}
    ),
    "a unit against its column": Refused(
        design([SHEAR, "N", 400, "kN"], titles=("input", "unit", "Base")), "two units, 'N' and 'kN'"
    ),
    "a unit in a section's heading": Refused(design(["Forces (kN)"], [SHEAR, 400]), "the sheet's 'kN' may be meant"),
}


def noted(text):
    """The text in each place where a note may stand."""
    return {
        "above": forces([text], [], []),
        "below": forces(after=[["注1", text, *AT_E, "設計部"]]),
        "as a group": forces([*AT_E, text], merged="E1:F1"),
        "in the header": Book([[*FORCES[0], "owner", text], [*FORCES[1], "Acme"]]),
        "in 備考": Book([[*FORCES[0], "owner", "備考"], [*FORCES[1], "Acme", text]]),
        "under a design": design([SHEAR, 400], [text]),
        "in a design's header": design([SHEAR, 400], titles=("input", "Base", text)),
        "in a description": design([SHEAR, text, 400], titles=("input", "description", "Base")),
    }


def with_plate(note):
    return Book([[note], [], [], [*HEAD, "length", "rudder.kind", PLATE, SHEAR], [*K11, 190, "rudder", 12, 400]])


NOTES = {"荷重はトンで示す": "トン", "荷重の単位：1,000N": "1,000N", "Force/kN": "kN"}
OTHER_NOTES = {
    **{
        "（単位：ton）": "ton",
        "単位：t": "t",
        "単位：キロニュートン": "キロニュートン",
        "単位：千N": "千N",
        "kN表示": "kN",
    },
    **{"板厚はセンチ": "センチ", "長さと板厚はmm": "mm", "板厚以外はmm": "mm", "荷重はkN、軸受力はN": "kN"},
}
HARMLESS = (
    *("板厚の単位はmm", "Plate thickness in mm", "主要寸法はm、板厚はmm", "Units: m, mm, N", "DWT (t)", "Speed in kn"),
    *("38,000トン型", "板厚は10mmとする", "Dates: YYYY-MM-DD", "KN-11 series", "コメント: N/A"),
)
UNITS |= {
    **{
        f"{text} {where}": Refused(book, f"the sheet's '{unit}' may be meant")
        for text, unit in NOTES.items()
        for where, book in noted(text).items()
    },
    **{text: Refused(with_plate(text), f"the sheet's '{unit}' may be meant") for text, unit in OTHER_NOTES.items()},
    **{text: read(with_plate(text), {"length": 190, PLATE: 12, SHEAR: 400}) for text in HARMLESS},
    "a unit in the corner": Refused(design([SHEAR, 400], titles=("input (kN)", "Base")), "'kN' may be meant"),
    "tonnes in a group's title": Refused(forces([*AT_E, "荷重 (t)"], merged="E1:F1"), "'t' may be meant"),
    "other brackets": read(forces(below=[[*AT_E, "〔kN〕", "<kN>"]]), IN_KN),
    "a repeated unit": read(forces([*AT_E, "(kN)", "〃"]), IN_KN),
    "the office's own units": read(
        Book([[*FORCES[0], "Owner", "Crane (t)"], [*FORCES[1], "KN Line"]]), {SHEAR: 400, FORCE: 1600}, "Crane"
    ),
    "symbols under the titles": read(
        Book([[*HEAD, "length", "rudder.kind", PLATE], [*NONE, "L", None, "t"], [*K11, 190, "rudder", 12]]),
        {"length": 190, PLATE: 12},
    ),
}


def iso(serial, text):
    """Stores a number cell as ISO 8601 text."""
    return "sheet1.xml", lambda xml: re.sub(rb"><v>%s\d*</v>" % serial, b' t="d"><v>%s</v>' % text, xml)


def no_zeros(_, sheet):
    sheet.hide_zero()


def alternate_style(xml):
    """The style of the dates, with one for an unknown extension before it."""
    style = re.search(rb'<xf numFmtId="164"[^>]*/>', xml)[0]
    both_ways = (
        b'<mc:AlternateContent xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006">'
        b'<mc:Choice xmlns:x="urn:example" Requires="x">%s</mc:Choice><mc:Fallback>%s</mc:Fallback>'
        b"</mc:AlternateContent>"
    )
    return xml.replace(style, both_ways % (style, style))


MONTH, TAPER = 'yyyy"年"m"月"', "rudder.cone_taper"
FORMATS = {
    **both("a month", "keel_laid", shown_as(MONTH, LATER), "'2027-04' is not a date, as the cell shows no day"),
    **both("a built-in month", "keel_laid", shown_as(17, LATER), "shows no day"),
    **both(
        "a month in ISO form", "keel_laid", shown_as(MONTH, LATER), "shows no day", patch=iso(b"46478", b"2027-04-01")
    ),
    **both("a day that is not shown", "keel_laid", shown_as(MONTH, DAY), {"keel_laid": DAY}, "does not show all"),
    **both("a year that is not shown", "keel_laid", shown_as("m/d", LATER), {"keel_laid": LATER}, "does not show all"),
    **both("a weekday too", "keel_laid", shown_as("ddd, d mmm yyyy", LATER), {"keel_laid": LATER}),
    **both("a year in a date cell", "keel_laid", shown_as("yyyy-mm-dd", 2027), "'2027' is not a date"),
    **both("a blank zero as a date", "keel_laid", shown_as("yyyy/m/d;;", 0), {}),
    **both("a blank zero by a condition", "keel_laid", shown_as('[=0]"";yyyy/m/d', 0), {}),
    **both("a date by a condition", "keel_laid", shown_as('[=0]"";yyyy/m/d', LATER), {"keel_laid": LATER}),
    **both("a blank zero as a name", "flag", shown_as("#", 0), {}, "zeros that show as blank"),
    **both("a sheet that shows no zeros", "design", 0, {}, change=no_zeros),
    **both("a blank zero as a number", "rudder.area_forward", shown_as("#,###", 0), {}, "zeros that show as blank"),
    **both("a zero that shows", "rudder.area_forward", shown_as("0.0;;0", 0), {"rudder.area_forward": 0}),
    **both("a number that is hidden", "length", shown_as(";;;", 190), {"length": 190}, "does not show all"),
    **both("a diameter", PLATE, shown_as('"φ"0', 32), {PLATE: 32}),
    **both("a symbol", PLATE, shown_as('"t1="0.0', 15.25), {PLATE: 15.25}),
    **both("a plate as drawings write it", PLATE, shown_as('"(PL"0"t)"', 15), {PLATE: 15}),
    **both("a symbol and a unit", PLATE, shown_as('"t"0.0" cm"', 1.5), {PLATE: 15}),
    **both("a unit in front", SHEAR, shown_as('"F (kN) = "0', 400), {SHEAR: 400_000}),
    **both("a unit on a text", SHEAR, shown_as('@"kN"', "400"), {SHEAR: 400_000}),
    **both("a unit as a currency", SHEAR, shown_as("0 [$kN]", 400), {SHEAR: 400_000}),
    **both("a word for the number", PLATE, shown_as('"未定"', 12), {}, "not decided"),
    **both("a word for zero", "rudder.area_forward", shown_as('0;;"nil"', 0), {"rudder.area_forward": 0}),
    "a prefix on a text": read(Book([HEAD, [shown_as('"K-"@', "11"), DAY]]), {}),
    **both("a day of Reiwa as a number", "keel_laid", 80302, "'80302' is not a date"),
    **both("a counter", "rudder.bolt_count", shown_as('0"本"', 8), {"rudder.bolt_count": 8}),
    **both("what is counted", "rudder.bolt_count", shown_as('0" bolts"', 8), {"rudder.bolt_count": 8}),
    **both("spaced digits", SHEAR, shown_as(r"#\ ##0", 1_600_000), {SHEAR: 1_600_000}),
    **both("a unit by a condition", SHEAR, shown_as('[>=1000]0.0," kN";0" N"', 400), {SHEAR: 400}),
    **both("an unknown unit in a format", SHEAR, shown_as('0" ton"', 40), "'ton' is not a known unit"),
    **both("a bound in a format", PLATE, shown_as('"≧"0', 12), "is not a number"),
    **both("thousands under a unit", f"{SHEAR} (kN)", shown_as("#,##0,", 400_000), "is shown in thousands"),
    **both("a taper by its format", TAPER, shown_as('"1/"0', 20), {TAPER: 0.05}),
    **both(
        "a taper as an ISO time",
        TAPER,
        shown_as("h:mm:ss", time(1, 20)),
        {TAPER: 0.05},
        patch=iso(rb"0\.05", b"01:20:00"),
    ),
    "an empty style": read(
        register("length", 190, patch=("sheet1.xml", lambda xml: re.sub(rb'r="C2"( s="\d+")?', b'r="C2" s=""', xml))),
        {"length": 190},
    ),
    "a style given in two ways": Read(
        Book([HEAD[::-1], [DAY, shown_as("0000", 123)]], patch=("styles.xml", alternate_style)), {"0123": {}}
    ),
}

NUMBERED = ["No.", *HEAD, "length"]
ROWS = {
    "a section, a total and a note": read(
        Book(
            [[*HEAD, "length"], ["2025年度"], [*K11, 190], ["合計", None, 190], [], ["※ 仮契約を含む"]], "A2:C2 A6:C6"
        ),
        {"length": 190},
        "2 '2025年度', 4 '合計', 6 '※ 仮契約を含む'",
    ),
    "a total with a count": read(
        Book([NUMBERED, [1, *K11, 190], ["Total", 1, "1 ship", 190]]), {"length": 190}, "3 '1'"
    ),
    "a total with no label": read(
        Book([NUMBERED, [1, *K11, 190], [2, *K12], [*NONE, None, 190]]), {"length": 190}, "4 '190'", K_12={}
    ),
    "a section with its sums": read(Book([[*HEAD, "length"], ["2025年度", "1隻", 190], K11]), {}, "2 '2025年度'"),
    "a section in brackets": read(Book([[*HEAD, "length"], ["【ばら積】"], K11], "A2:C2"), {}, "2 '【ばら積】'"),
    "a legend": read(Book([HEAD, K11, ["Prepared by", "design office"]]), {}, "3 'Prepared by'"),
    "a date on the second line": read(Book([HEAD, ["K-11"], [None, DAY]], "A2:A3"), {}),
    "the day of printing": read(Book([HEAD, K11, ["作成日", LATER]]), {}, "3 '作成日'"),
    "a heading in a column that is read": read(
        Book([["ship_type", *HEAD], ["Tugs"], ["tug", *K11]]), {"ship_type": "tug"}, "2 'Tugs'"
    ),
    "spare rows": read(Book([NUMBERED, [1, *K11], [2, "K-12"], [3, *NONE, 0], [4]]), {}, "3 'K-12', 4 '3', 5 '4'"),
    "spare rows under a merged cell": read(Book([NUMBERED, [1, *K11, 190], [2]], "D2:D3"), {"length": 190}, "3 '2'"),
    "a design with no date": Refused(
        Book([NUMBERED, [1, *K11], [2, "K-12", None, 90]]), "row 3: contract_signed: is required"
    ),
    "a date with no hull": Refused(Book([HEAD, K11, [None, DAY]]), "row 3: hull: is required"),
    "a design with no hull": Refused(Book([NUMBERED, [1, *K11, 190], [2, *NONE, 90]]), "row 3: hull: is required"),
    **{
        f"the footer {label}": read(Book([HEAD, K11, [label, LATER]]), {}, f"3 '{label}'")
        for label in ("最終更新日", "※ 最終更新", "【38型】", "Rev.1", "承認")
    },
    "summaries": read(
        Book([[*HEAD, "length"], K11, ["最大", None, 190], ["隻数", 1], ["2 ships", None, 370]]), {}, "3 '最大', 4", "5"
    ),
    "a spare row with words": read(
        Book([[*HEAD, "ship_type", "flag"], [*K11, None, "JP"], [*NONE, "tug", "JP"]]), {"flag": "JP"}, "3 'tug'"
    ),
    "a hull above the header": read(Book([K12, HEAD, K11]), {}, "above the header are not read: 1 'K-12'"),
    "a former number": read(register("船番(旧)", "K-9"), {}, "not read: 船番(旧)"),
    "a cancelled hull": read(Book([HEAD, K11, [runs(struck("K-12"), " 解約"), DAY]]), {}, "row 3 'K-12'"),
    "a cancelled column": read(
        Book([["hull", "K-11", runs(struck("K-12"), " 解約")], ["contract_signed", DAY, DAY]]), {}, "column C 'K-12'"
    ),
    "hull 0": Refused(Book([HEAD, K11, [0, DAY]]), "0 is not a hull number"),
    "hulls counted from 0": Read(Book([HEAD, [0, DAY], [1, DAY]]), {"0": {}, "1": {}}),
    "two hulls in a cell": Refused(Book([HEAD, ["K-11\nK-12", DAY]]), "several hull numbers"),
    "two hulls over a column": Refused(Book([["hull", "K-11\nK-12"], ["contract_signed", DAY]]), "several hull"),
    "a hull with a mark": Read(Book([HEAD, ["※K-11", DAY]]), {"※K-11": {}}),
    "a hull on two lines": read(
        Book([[*HEAD, "length", "備考"], [*K11, None, "一番船"], [*NONE, 190, "仕様協議中"]], "A2:A3 B2:B3"),
        {"length": 190},
        "columns that are not read: 備考",
    ),
    "a second line that is not merged": read(
        Book([[*HEAD, "length", "keel_laid"], [*K11, 190], [*NONE, None, LATER]]),
        {"length": 190, "keel_laid": LATER},
        "further line of the hull above: 3",
    ),
    "two lines that disagree": Refused(
        Book([[*HEAD, "length"], [*K11, 190], [*NONE, 90]], "A2:A3 B2:B3"), "row 3: length: is '90' here, but '190'"
    ),
    "a header on each page": read(
        Book([[*HEAD, "length"], [*NONE, "cm"], K11, [*HEAD, "length"], [*NONE, "cm"], [*K12, 9000]]),
        {},
        K_12={"length": 90},
    ),
    "a spare column and a total": read(
        Book([["hull", "K-11", "K-12", "合計"], ["contract_signed", DAY], ["length", 190, None, 190]]),
        {"length": 190},
        "C 'K-12', D '合計'",
    ),
    "a note under a design sheet": read(design([None, "※ 暫定値"]), {}, "5 '※ 暫定値'"),
}

PLACEHOLDERS = {
    **both("未定", "keel_laid", "未定", {}, "not decided", "'未定'"),
    **both("TBD", "flag", "ＴＢＤ", {}, "not decided"),
    **both("a ditto mark with nothing to repeat", "flag", "〃", "does not say which value it repeats"),
    "ditto marks": read(
        Book([[*HEAD, "flag", "keel_laid"], [*K11, "JP", "未定"], ["K-12", "同上", "〃", "〃"]]),
        {"flag": "JP"},
        "B3 '同上'",
        K_12={"flag": "JP"},
    ),
    "a ditto mark under a struck row": Refused(Book([HEAD, K11, [struck("K-12"), LATER], ["K-13", "〃"]]), "row 4"),
    "a ditto mark for a sister": Refused(Book([HEAD, K11, ["〃", LATER]]), "row 3: hull: '〃' does not say"),
    "a ditto mark for the same hull": read(
        Book([[*HEAD, "flag"], [*K11, "JP"], ["〃", DAY, "未定"]]), {"flag": "JP"}, "3 '〃'", "'未定'"
    ),
    "as to the left": read(sisters(["length", 190, "同左"]), {"length": 190}, "C3 '同左'", K_12={"length": 190}),
    "all as to the left": read(Book([["hull", "K-11", "K-12"], ["contract_signed", DAY, "同左"]]), {}, "C2", K_12={}),
    **both("a spaced ditto mark", "flag", "同\u3000上", "does not say which value it repeats"),
    **{word: read(register("flag", word), {}, "not decided") for word in ("未定※", "調整中", "tbd.", "船籍未定")},
    "a contract to come": read(Book([HEAD, K11, ["K-12", "未定"]]), {}, "3 'K-12'"),
    "a design with a contract to come": Refused(Book([[*HEAD, "length"], ["K-11", "TBD", 90]]), "'TBD' states nothing"),
    "a hull number to come": Refused(Book([HEAD, ["未定", DAY]]), "hull: is required"),
}


def schedule(workbook, _):
    sheet = workbook.add_worksheet("線表")
    sheet.write_row(0, 0, ["船番", *range(46_000, 48_200)])
    sheet.write_row(1, 0, ["K-11", *["■"] * 2200])


def payments(workbook, _):
    sheet = workbook.add_worksheet("Payments")
    sheet.write_row(0, 0, ["Hull No.", "Contract date", "Instalment"])
    sheet.write_row(1, 0, ["K-11", "2026-03-02", 1])


SHEETS = {
    "a wide schedule": read(Book([HEAD, K11], change=schedule), {}, "'線表': is not read"),
    "the hulls again": read(Book([HEAD, K11], change=payments), {}, "'Payments': is not read"),
}
CASES = STRUCK_OR_RAISED | MERGED | HEADERS | UNITS | FORMATS | ROWS | PLACEHOLDERS | SHEETS
FILES = {name: f"{number}.xlsx" for number, name in enumerate(CASES)}


@pytest.fixture(scope="module")
def as_written(tmp_path_factory):
    folder = tmp_path_factory.mktemp("written")
    for name, case in CASES.items():
        save(folder / FILES[name], case.book)
    return folder


@pytest.fixture(scope="module")
def by_libreoffice(as_written, tmp_path_factory):
    paths, folder = sorted(as_written.iterdir()), tmp_path_factory.mktemp("saved")
    # One run of LibreOffice stops short of 250 files, without a word.
    for start in range(0, len(paths), 200):
        saved = saved_by_libreoffice(paths[start : start + 200], folder)
    return saved


@pytest.mark.parametrize("name", CASES)
@pytest.mark.parametrize("folder", ["as_written", "by_libreoffice"])
def test_a_workbook_gives_what_it_shows(folder, name, book, request):
    path, case = request.getfixturevalue(folder) / FILES[name], CASES[name]
    if isinstance(case, Refused):
        assert case.cause in problems(path, book)[0]
        return
    fleet = load_fleet(path, book)
    assert stated(fleet) == {hull: {"contract_signed": DAY} | fields for hull, fields in case.hulls.items()}
    said = "\n".join(fleet.notices)
    assert ([words for words in case.notices if words not in said], bool(said)) == ([], bool(case.notices)), said


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("a.csv", f"hull,contract_signed,{SHEAR},{FORCE}\n,,(kN),\nK-11,2026-03-02,400,1600", "'kN' may be meant"),
        ("a.csv", f"input,unit,A\ncontract_signed,,2026-03-02\n{SHEAR},kN,400\n{FORCE},,1600", "'kN' may be meant"),
        ("a.yaml", "hull: 〃\ncontract_signed: 2026-03-02", "does not say which value it repeats"),
    ],
)
def test_a_text_file_has_no_cell_to_take_from(name, text, cause, book, tmp_path):
    (tmp_path / name).write_text(text, encoding="utf-8")
    assert cause in "\n".join(problems(tmp_path / name, book))


def test_a_full_width_sign_opens_a_comment(book, tmp_path):
    (tmp_path / "a.yaml").write_text("hull: K-11 ＃仮\ncontract_signed: 2026-03-02", encoding="utf-8")
    fleet = load_fleet(tmp_path / "a.yaml", book)
    assert (fleet.vessels[0].hull, "full-width ＃" in fleet.notices[0]) == ("K-11", True)
