"""What people put in a cell instead of a value."""

from hullrules.files.spelling import half_width

_FULL_WIDTH = {code: code + 0xFEE0 for code in range(0x21, 0x7F)}


def _spellings(*words: str) -> frozenset[str]:
    """In each usual letter case and width, spaced, marked or in brackets. A set is quick to try on every cell."""
    words += tuple(space.join(word) for word in words if not word.isascii() for space in " \u3000")
    cased = {one for word in words for one in (word, word.upper(), word.title(), word.capitalize())}
    bracketed = {
        form.format(one) for one in cased for form in ("{}", "({})", "（{}）", "{}.", "{}。", "{}※", "※{}", "{}*")
    }
    return frozenset(one for text in bracketed for one in (text, half_width(text), text.translate(_FULL_WIDTH)))


# People put a dash where there is nothing to say.
NOTHING = frozenset(dash * count for dash in "-－‐–—―ー−ｰ─" for count in (1, 2, 3))
UNDECIDED = _spellings(
    *(
        "未定",
        "調整中",
        "保留",
        "保留中",
        "後日",
        "未",
        "未確定",
        "未決",
        "未決定",
        "不明",
        "検討中",
        "協議中",
        "確認中",
        "?",
        "??",
        "???",
    ),
    *(f"{what}未定" for what in ("船番", "番号", "船名", "船籍", "日付", "日程", "時期", "契約日")),
    *("pending", "on hold"),
    *("tbd", "tba", "tbc", "tbn", "t.b.d.", "t.b.a.", "t.b.c.", "t.b.d", "t.b.a", "t.b.c", "n/a", "n.a."),
    *("to be decided", "to be determined", "to be advised", "to be confirmed", "undecided", "not yet"),
)
AS_ABOVE = _spellings("同上", "上に同じ", "上と同じ", "前と同じ", "同前", "↑", "same as above", "as above")
AS_LEFT = _spellings("同左", "左に同じ", "←")
# These do not say which way to look.
DITTO = _spellings(
    "〃", "〃〃", "〃〃〃", "″", '"', "''", "”", "“", "々", "仝", "同", "同じ", "ditto", "do.", "-do-", "same"
)
SAME = AS_ABOVE | AS_LEFT | DITTO | _spellings("同右", "同下", "→", "↓")
PLACEHOLDERS = NOTHING | UNDECIDED | SAME
