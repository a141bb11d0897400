"""Dates, numbers, units and choices as people write them."""

import re
from datetime import date

import pytest

from hullrules.files.dates import read_date, read_iso_date
from hullrules.files.notation import Notation
from hullrules.files.scalars import read_boolean, read_number, read_ratio
from hullrules.files.units import is_unit

FIRST_OF_JULY = [
    "2024-07-01", "2024/7/1", "2024.07.01", "20240701", "２０２４／０７／０１", " 2024-07-01 00:00:00", "2024/7/1 9:30",
    "2024-07-01T00:00:00Z", "1 July 2024", "1st of July, 2024", "01-JUL-2024", "Jul. 1, 2024", "01Jul2024", "1-Jul-24",
    "Monday, July 1, 2024", "2024-Jul-01", "2024年7月1日", "2024年 7月 1日（月）", "二〇二四年七月一日",
    "令和6年7月1日", "令和六年七月一日", "R6.7.1", "Ｒ０６／０７／０１", "㋿6年7月1日", "45474", "45474.75",
]  # fmt: skip


@pytest.mark.parametrize("text", FIRST_OF_JULY)
@pytest.mark.parametrize("order", ["", "dmy"])
def test_spellings_of_one_day(text, order):
    assert read_date(text, Notation(order)) == date(2024, 7, 1)


@pytest.mark.parametrize(
    ("text", "notation", "day"),
    [
        ("令和元年5月1日", Notation(), "2019-05-01"),
        ("平成二十八年十二月三十一日", Notation(), "2016-12-31"),
        ("H31.4.30", Notation(), "2019-04-30"),
        ("昭和64年1月7日", Notation(), "1989-01-07"),
        ("30/06/2024", Notation(), "2024-06-30"),
        ("6/30/2024", Notation(), "2024-06-30"),
        ("07.07.2024", Notation(), "2024-07-07"),
        ("01/07/2024", Notation("dmy"), "2024-07-01"),
        ("01/07/2024", Notation("mdy"), "2024-01-07"),
        ("24/07/01", Notation("ymd"), "2024-07-01"),
        ("2024/07/01", Notation("mdy"), "2024-07-01"),
        ("1 Aug 2024", Notation("mdy"), "2024-08-01"),
        ("44012", Notation(date_system=1904), "2024-07-01"),
    ],
)
def test_days(text, notation, day):
    assert read_date(text, notation).isoformat() == day


@pytest.mark.parametrize(
    ("text", "order", "cause"),
    [
        (
            "01/07/2024",
            "",
            "'01/07/2024' could be 2024-07-01 (dmy) or 2024-01-07 (mdy); write it as YYYY-MM-DD, or give",
        ),
        ("30-Jun-24", "", "could be 2024-06-30 (dmy) or 2030-06-24 (ymd)"),
        ("30/06/2024", "mdy", "is not a date in the order mdy"),
        ("2024-13-01", "", "not a day of the calendar"),
        ("2023/2/29", "", "not a day of the calendar"),
        ("R1.4.30", "", "not in that era"),
        ("H31.5.1", "", "not in that era"),
        ("2024", "", "is not a date"),
        ("July 2024", "", "is not a date"),
        ("6.7.1", "ymd", "is not a date"),
        ("2024-06-30T15:00:00Z", "", "is not a date"),
        ("2024-07-01 or later", "", "is not a date"),
        ("0024-07-01", "", "not in the years"),
    ],
)
def test_dates_that_are_refused(text, order, cause):
    with pytest.raises(ValueError, match=re.escape(cause)):
        read_date(text, Notation(order))


def test_rule_files_keep_to_one_spelling():
    with pytest.raises(ValueError, match="YYYY-MM-DD"):
        read_iso_date("1 July 2024")


@pytest.mark.parametrize(
    ("text", "unit", "number"),
    [
        ("１２．５", "", 12.5),
        ("−3", "", -3),
        ("1.234", "", 1.234),
        ("12,5", "", 12.5),
        ("0,385", "", 0.385),
        ("1,234.5", "", 1234.5),
        ("1.234,5", "", 1234.5),
        ("1\u00a0234,5", "", 1234.5),
        ("1,600,000", "N", 1_600_000),
        ("1.6E+06", "N", 1_600_000),
        ("0.38 m", "mm", 380),
        ("380mm", "m", 0.38),
        ("１５ ｉｎ", "mm", 381),
        ("235 MPa", "N/mm2", 235),
        ("24 kgf/mm²", "N/mm2", 235.3596),
        ("36 m²", "m2", 36),
        ("36㎡", "cm2", 360_000),
        ("2 m^4", "cm4", 2e8),
        ("14.5 kt", "kn", 14.5),
        ("14.5 KN", "kn", 14.5),
        ("18.52 km/h", "kn", 10),
        ("1600 KN", "N", 1_600_000),
        ("1.6 MN", "kN", 1600),
        ("2 kN·m", "N*m", 2000),
        ("2 kNm", "N*m", 2000),
        ("2000 Nm", "kN*m", 2),
        ("2 tf", "kN", 19.6133),
        ("2 t", "t", 2),
        ("2000 kg", "t", 2),
        ("35°", "deg", 35),
        ("80 %", "", 0.8),
        ("φ320", "mm", 320),
        ("ｔ＝1.5 cm", "mm", 15),
        ("8本", "", 8),
    ],
)
def test_numbers(text, unit, number):
    assert read_number(text, unit=unit) == number


@pytest.mark.parametrize(
    ("text", "unit", "cause"),
    [
        ("1,234", "", "'1,234' could be 1.234 or 1234"),
        ("1,23,4", "", "is not a number"),
        ("12 5", "", "is not a number"),
        ("10²", "", "is not a number"),
        ("1½", "", "is not a number"),
        ("nan", "", "is not a number"),
        ("1e999", "", "is not a number"),
        ("1e308 km", "mm", "is not a number"),
        ("R160", "mm", "is not a number"),
        ("8千本", "", "is not a known unit"),
        ("10-12", "m", "is not a number"),
        ("12 -", "m", "is not a number"),
        ("36 m", "m2", "'m' has another dimension"),
        ("14.5 kN", "kn", "another dimension"),
        ("5 kt", "t", "another dimension"),
        ("2 t", "kN", "another dimension"),
        ("35 %", "deg", "another dimension"),
        ("35 deg", "", "takes no unit"),
        ("2 ton", "t", "'ton' is not a known unit"),
        ("2 mN", "N", "is not a known unit"),
        ("1 m**9**9**9", "m", "is not a known unit"),
    ],
)
def test_numbers_that_are_refused(text, unit, cause):
    with pytest.raises(ValueError, match=re.escape(cause)):
        read_number(text, unit=unit)


def test_a_stated_decimal_mark_settles_three_digits_and_refuses_the_other():
    assert read_number("1,234", Notation(decimal_mark=".")) == 1234
    assert read_number("1,234", Notation(decimal_mark=",")) == 1.234
    assert read_number("1.234", Notation(decimal_mark=",")) == 1234
    with pytest.raises(ValueError, match="which --decimal states"):
        read_number("12.5", Notation(decimal_mark=","))


def test_a_value_with_its_own_unit_does_not_take_the_heading():
    assert [read_number(text, unit="mm", heading_unit="cm") for text in ("38", "0.38 m")] == [380, 380]


def test_tapers_and_answers():
    assert {read_ratio(text) for text in ("1:20", "１：２０", "1/20", "01:20:00", "0.05", "5 %")} == {0.05}
    assert [read_boolean(text) for text in ("YES", "はい", "○", "No", "無", "０")] == [True] * 3 + [False] * 3
    assert [read_boolean(text) for text in ("◯", "✔\ufe0f", "ｱﾘ", "✕", "ﾅｼ")] == [True] * 3 + [False] * 2
    with pytest.raises(ValueError, match="neither"):
        read_boolean("-1")


def test_every_unit_of_the_book_is_known(book):
    units = {declared.unit for kind in book.kinds.values() for declared in kind.inputs.values()}
    assert [unit for unit in units if not is_unit(unit)] == []


def test_choices_in_any_case_or_in_japanese(book):
    inputs = book.kinds["ship"].inputs
    spellings = ("Bulk Carrier", "BULK-CARRIER", "ばら積貨物船", "ｂｕｌｋ＿ｃａｒｒｉｅｒ")
    assert {inputs["ship_type"].read(text) for text in spellings} == {"bulk_carrier"}
    assert {inputs["flag"].read(text) for text in ("jp", "ＪＰ", "Japan", "日本")} == {"JP"}
