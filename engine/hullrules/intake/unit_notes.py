"""Units that free text names: a note, a remark, a group's title. They put a bare number in doubt."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from hullrules.files.cells import DecoratedNumber
from hullrules.files.spelling import folded, quoted
from hullrules.files.units import factor_between, looks_like_unit
from hullrules.intake.placeholders import PLACEHOLDERS
from hullrules.intake.titles import Heading, Titles
from hullrules.messages import message

_WORD = (
    r"(?:[km]?n(?:mm?)?|dan|kgf?|tf|tonf|lbf|kips?|lbs?|ton(?:ne)?s?|t|[mckμ]?m|ft|f(?:ee|oo)t|inch(?:es)?|[kmg]pa"
    r"|[pk]si|rad|(?:kilo|mega)?newtons?|(?:milli|centi)?met(?:er|re)s?|(?<=[(\[])in(?=[)\]]))(?:\^?[2-4])?"
)
_UNIT = re.compile(
    rf"(?<![a-z]){_WORD}(?:[/·*・.-](?:{_WORD}|[sh]))?(?![a-z\d]|[-.]\d)"
    r"|(?<![ァ-ー])(?:(?:キロ|メガ)?ニュートン|(?:ミリ|センチ)(?:メートル)?|メートル|インチ|フィート|トン|キロ(?:グラム)?)"
    r"(?![ァ-ヺー数])",
    re.IGNORECASE,
)
_DATE_PATTERN = re.compile(r"(?:yy|dd|hh)\W?mm|mm\W?(?:dd|yy)", re.IGNORECASE)
_FIGURE = re.compile(r"(?:[×x] ?)?(?:\d[\d.,^]* ?[百千万億]*|[百千万億]+) ?$")
_FACTOR = re.compile(r"(?:[×x] ?)?(?:1(?:,?0)+|10\^?\d|[百千万億]+) ?")
# What shows that a unit is meant as one, and is no initial or part of a name.
_CUE_BEFORE = re.compile(r"(?:単位|\bunits?|\bin|[はも:(\[【〔〈《<])\W*$", re.IGNORECASE)
_CUE_AFTER = re.compile(r"\W*(?:単位|表[示記]|で|と[すし]|units?\b)", re.IGNORECASE)
_LABEL = re.compile(r"(?:単位は?|units?)\W*$", re.IGNORECASE)
_ANY_CUE = re.compile(r"[はもでと単表:：(（\[［【〔〈《<＜]|nit|NIT|[iI][nN]\b")
_DIGITS = re.compile(r"[2-9][0-9]+|1[1-9][0-9]*")
_LIST = re.compile(r"\W*(?:and|or|と|及び|および)?\W*")
_MORE_SUBJECTS = re.compile(
    r"\w\s*[,、・/&]\s*\w|[とや等他]|及び|および|など|以外|除|\b(?:and|or|other|except|but|etc)\b"
)
# Quantities that stand for no other, with what the inputs' names have. "Length" and "load" may stand for many.
_SUBJECTS = {
    re.compile(words): re.compile(names)
    for words, names in {
        r"厚|thick": r"thick|厚",
        r"径|diameter|radi(?:us|i)": r"diameter|radius|径",
        r"速|speed": r"speed",
        r"喫水|draught|draft": r"draught|喫水",
        r"載貨重量|排水量|dead ?weight|displacement|\bd[./]?w\.?t?\b": r"weight|displacement|mass",
        r"主要(?:寸法|目)|船の[長幅深]|(?:main|principal) (?:dim|part)|\b(?:loa|lpp)\b": r"^\.",
    }.items()
}
# A unit that is not read, and one of the dimension that it is meant in. People give forces in tons and kilograms.
_STAND_INS = {
    re.compile(
        r"^(?:ton(?:ne|f)?s?|t|kg|lbs?|kips?|dan|kn|meganewtons?|トン|キロ.*|.+ニュートン)(?![a-z])", re.I
    ): "kgf",
    re.compile("^ニュートン"): "N",
    re.compile("^ミリ.*"): "mm",
    re.compile("^(?:センチ.*|インチ|フィート|μm)"): "cm",
}
_OWN_UNIT = re.compile(r"\d\s*[^\d\s.,;'eE+-]")
_LONGEST_CLAUSE = 80


class Mention(NamedTuple):
    """Units that stand together, and the words before them, which say what they are for."""

    subject: str
    units: tuple[str, ...]


Note = tuple[Mention, ...]


def notes_in(texts: Iterable[str], needs_cue: bool = False) -> list[Note]:
    """Of those that name a unit. With `needs_cue` they may be names, and KN Line names none."""
    # A large register's remarks differ mostly in figures, of which only a factor and a power matter.
    if not (whole := "\0".join(dict.fromkeys(texts))) or (needs_cue and not _ANY_CUE.search(whole)):
        return []
    texts = dict.fromkeys(_DIGITS.sub("99", whole).split("\0"))
    return list(dict.fromkeys(filter(None, (_note(text, needs_cue) for text in texts))))


def doubt(heading: Heading, notes: Iterable[Note], titles: Titles) -> str:
    """Why a bare number cannot be read under this heading; empty if no note names another unit for it."""
    for note in () if titles.stated_unit(heading) else notes:
        for own in sorted(filter(None, titles.own_units(heading))):
            about = [(one.units, _is_about(one.subject, heading, titles)) for one in note]
            # What is said of this very input goes before what is said of all.
            fitting = [(units, it) for units, it in about if any(_fits(unit, own) for unit in units)]
            meant = [units for units, it in fitting if it] or [units for units, it in fitting if it is None]
            for units in meant:
                rivals = [unit for unit in units if is_rival(unit, own)]
                # A list such as "m, mm" leaves each number in its usual unit.
                if rivals and not any(factor_between(unit, own) == 1 for unit in units):
                    return message(
                        "has no unit of its own, and the sheet's {stated} may be meant; put the unit in the "
                        "title, as in '{heading} ({unit})' or '{heading} ({own})'",
                        stated=quoted(rivals[0]),
                        heading=str(heading),
                        unit=rivals[0] if factor_between(rivals[0], own) else "tf" if own in ("N", "kN") else own,
                        own=own,
                    )
    return ""


def is_bare(cell: str) -> bool:
    """Whether it is a value with no unit of its own."""
    if isinstance(cell, DecoratedNumber):
        return not looks_like_unit(cell.words) or cell.words == "t"
    return cell not in PLACEHOLDERS and not _OWN_UNIT.search(cell)


@lru_cache(maxsize=1024)
def is_rival(unit: str, own: str) -> bool:
    """Whether a number that is read in `own` could be meant in this unit, and would then be another."""
    factor = _FACTOR.match(unit)
    unit = unit[factor.end() :] if factor else unit
    for one in (unit, *(words.sub(stand_in, unit) for words, stand_in in _STAND_INS.items())):
        if ratio := factor_between(one, own):
            return bool(factor) or ratio != 1
    return False


def _fits(unit: str, own: str) -> bool:
    return bool(factor_between(unit, own)) or is_rival(unit, own)


def _note(text: str, needs_cue: bool) -> Note:
    text = _DATE_PATTERN.sub("", unicodedata.normalize("NFKC", text))
    mentions: list[Mention] = []
    end = 0
    for match in _UNIT.finditer(text):
        unit, after = match[0], text[match.end() : match.end() + 10]
        before = text[max(end, match.start() - _LONGEST_CLAUSE) : match.start()]
        figure = _FIGURE.search(before)
        before = before[: figure.start()] if figure else before
        is_listed = bool(mentions and _LIST.fullmatch(before))
        is_cued = is_listed or _CUE_BEFORE.search(before) or _CUE_AFTER.match(after)
        if figure:
            # The unit of a figure is that figure's alone, unless the figure is a factor: 単位: 1,000N.
            is_labelled = _LABEL.search(before) or after.startswith(("単位", "表示"))
            is_labelled = is_labelled or ("000" in figure[0] and before.endswith((" in ", "(", "[")))
            if not _FACTOR.fullmatch(figure[0]) or (figure[0][0].isdigit() and not is_labelled):
                continue
        elif len(unit) == 1:
            # A letter may be a symbol or an initial.
            ends_it = not after and not needs_cue and (not before or before[-1] == "/" or not before[-1].isascii())
            if unit not in "Nmt" or not (is_cued or ends_it) or after.lstrip().startswith(("=", "/")):
                continue
        # KM may be somebody's initials.
        if not is_cued and (needs_cue or unit in ("KM", "KG", "NM", "TF")):
            continue
        unit = figure[0] + unit if figure else unit
        earlier = mentions.pop() if is_listed else Mention(before.casefold(), ())
        mentions.append(earlier._replace(units=(*earlier.units, unit)))
        end = match.end()
    return tuple(mentions)


def _is_about(subject: str, heading: Heading, titles: Titles) -> bool | None:
    """Whether these words mean the heading's input. None if they may."""
    subject = re.split(r"[。;\n]|\. ", subject)[-1]
    named = [names for words, names in _SUBJECTS.items() if words.search(subject)]
    if not named or _MORE_SUBJECTS.search(subject):
        return None
    inputs = [f"{heading.component}.{one.name} {folded(one.description[1])}" for one, _ in titles.inputs(heading)]
    return any(names.search(one) for names in named for one in inputs)
