from datetime import date, timedelta

import pytest

import hullrules
from support import HORN, SPADE, fleet, ship

BULK = {"ship_type": "bulk_carrier"}


def which(contract, as_of=None, **fields):
    return hullrules.which(fleet(ship(contract, **fields)), as_of=as_of).vessels[0]


def status(amendment, contract, **fields):
    return next(ruling.status for ruling in which(contract, **fields).amendments if ruling.id == amendment)


@pytest.mark.parametrize(
    ("amendment", "cut_off", "earlier"),
    [
        ("2012-guidance-74-2", date(2013, 5, 15), "optional"),
        ("2016-rule-34-2", date(2016, 7, 1), "optional"),
        ("2016-guidance-34-3", date(2016, 7, 1), "optional"),
        ("2022-csr-30-1", date(2022, 1, 1), "excluded"),
        ("2022-csr-30-2", date(2022, 7, 1), "optional"),
        ("2022-rule-61", date(2023, 7, 1), "excluded"),
        ("s10-rev7", date(2024, 7, 1), "excluded"),
        ("s10-rev8", date(2027, 1, 1), "excluded"),
    ],
)
def test_each_cut_off_holds_the_day_before_on_and_after(amendment, cut_off, earlier):
    found = [status(amendment, cut_off + timedelta(days), **BULK) for days in (-1, 0, 1)]
    assert found == [earlier, "applies", "applies"]


@pytest.mark.parametrize(
    ("amendment", "in_force", "contract"),
    [
        ("2012-rule-48", date(2012, 11, 15), "2005-01-01"),
        ("2012-guidance-74-1", date(2012, 11, 15), "2005-01-01"),
        ("2016-rule-34-1", date(2016, 6, 30), "2005-01-01"),
        ("2016-guidance-34-1", date(2016, 6, 30), "2005-01-01"),
        ("2022-csr-30-1", date(2022, 6, 30), "2022-02-01"),
    ],
)
def test_an_amendment_binds_only_once_in_force(amendment, in_force, contract):
    found = [status(amendment, contract, as_of=in_force + timedelta(days), **BULK) for days in (-1, 0, 1)]
    assert found == ["excluded", "applies", "applies"]


@pytest.mark.parametrize(
    ("contract", "fields", "expected"),
    [
        ("2015-01-01", {"keel_laid": "2016-06-29"}, "optional"),
        ("2015-01-01", {"keel_laid": "2016-06-30"}, "applies"),
        ("2016-06-29", {}, "uncertain"),
        ("2016-06-30", {}, "applies"),
        ("2015-01-01", {"type_changed": "2017-01-01"}, "uncertain"),
        ("2015-01-01", {"adopt": ["2016-guidance-34-2"]}, "adopted"),
    ],
)
def test_keel_laying(contract, fields, expected):
    assert status("2016-guidance-34-2", contract, **fields) == expected


@pytest.mark.parametrize(
    ("contract", "as_of", "expected"),
    [
        ("2016-07-01", None, "excluded"),
        ("2016-07-02", None, "uncertain"),
        ("2024-06-30", None, "uncertain"),
        ("2024-07-01", None, "applies"),
        ("2024-07-01", "2024-06-30", "uncertain"),
        ("2020-01-01", "2016-07-01", "excluded"),
    ],
)
def test_the_period_with_two_candidate_texts(contract, as_of, expected):
    assert status("unheld-2016-2024", contract, as_of=as_of) == expected


@pytest.mark.parametrize(
    ("contract", "fields", "editions"),
    [
        ("2010-01-01", {}, {"C": "before 2012"}),
        ("2013-05-15", {}, {"C": "2012"}),
        ("2016-06-30", {}, {"C": "2012"}),
        ("2015-01-01", {"adopt": ["2016-rule-34-2"]}, {"C": "2016"}),
        ("2023-01-01", {}, {"C": "2016"}),
        ("2015-06-30", BULK, {"C": "2012"}),
        ("2022-03-01", BULK, {"C": "2016", "CSR": "2016"}),
        ("2027-01-01", BULK, {"C": "2027", "CSR": "2022"}),
        ("2025-01-01", {**BULK, "length": 90}, {"C": "2024", "CSR": "2022"}),
        ("2025-01-01", {**BULK, "length": 89.9}, {"CS": "2024"}),
        ("2025-01-01", {"ship_type": "oil_tanker", "length": 149.9}, {"C": "2024"}),
        ("2025-01-01", {"ship_type": "oil_tanker", "length": 150}, {"C": "2024", "CSR": "2022"}),
        ("2027-01-01", {"service": "inland", "length": 30}, {"inland": "2027"}),
    ],
)
def test_editions(contract, fields, editions):
    assert which(contract, **fields).editions == editions


def test_a_ship_with_no_type_or_length_is_given_no_book():
    [found] = hullrules.which(fleet({"hull": "1", "contract_signed": "2027-01-01"})).vessels
    statuses = {ruling.id: ruling.status for ruling in found.amendments}
    assert (found.editions, set(found.missing)) == ({}, {"length", "ship_type"})
    assert found.possible_editions == {"C": "2027", "CS": "2027", "CSR": "2022"}
    assert (statuses["s10-rev8"], statuses["2022-csr-30-1"]) == ("applies", "uncertain")


def test_amendments_that_go_together_are_adopted_together():
    assert status("2016-guidance-34-3", "2015-01-01", adopt=["2016-rule-34-2"]) == "adopted"


@pytest.mark.parametrize(
    ("amendment", "fields"),
    [("s10-rev8", {}), ("s10-rev7", {}), ("2022-csr-30-1", BULK), ("2022-csr-30-2", {}), ("unheld-2016-2024", {})],
)
def test_adoption_is_refused_where_the_provision_does_not_allow_it(amendment, fields):
    with pytest.raises(hullrules.InputError, match=f"cannot adopt {amendment}"):
        which("2021-01-01", adopt=[amendment], **fields)


@pytest.mark.parametrize(
    ("contract", "fields", "book", "clause", "evidence"),
    [
        ("2010-01-01", {}, "C-former", "3.6.1", "carried-back"),
        ("2020-01-01", {}, "C-former", "3.6.1", "confirmed"),
        ("2023-07-01", {}, "C", "13.2.6.1", "assumed-date"),
        ("2025-01-01", {}, "C", "13.2.6.1", "assumed-date"),
        ("2027-01-01", {}, "C", "13.2.6.1", "confirmed"),
        ("2027-01-01", {"former_part_c": True}, "C-former", "3.6.1", "assumed-date"),
        ("2020-01-01", {"length": 80}, "CS", "3.6.1", "borrowed"),
    ],
)
def test_numbering_and_evidence(contract, fields, book, clause, evidence):
    [checked] = hullrules.check(fleet(ship(contract, {"r": SPADE}, **fields))).vessels
    result = checked.result("r", "rudder.plate_thickness")
    assert (result.book, result.clause, result.evidence) == (book, clause, evidence)


def test_rev8_reaches_a_ship_under_the_former_part_c():
    [checked] = hullrules.check(fleet(ship("2027-01-01", {"horn": HORN}, former_part_c=True))).vessels
    result = checked.result("horn", "rudder_horn.equivalent_stress")
    assert (result.status, result.amendment, result.book) == ("fail", "s10-rev8", "C-former")


def test_an_edition_that_binds_in_part_is_named_beside_the_last_whole_one():
    assert which("2022-03-01", **BULK).beyond_editions == {"CSR": ["2022-csr-30-1"]}
