"""The fields of a vessel that the rule book does not declare, and the words of a design sheet."""

from hullrules.rulebook.inputs import Words

REQUIRED_FIELDS = ("hull", "contract_signed")
DATE_FIELDS = ("contract_signed", "contract_amended", "option_exercised", "type_changed", "keel_laid")
HULL_FIELDS = ("hull", *DATE_FIELDS, "option", "alterations", "adopt")
DESIGN_FIELDS = ("format", "design", "components")

DESCRIPTIONS = {
    "hull": Words("Hull number", "船番"),
    "contract_signed": Words("Day the contract for the ship, or for its series, was signed", "建造契約日"),
    "contract_amended": Words("Day this ship or option was added to the contract", "契約変更日"),
    "option": Words("The ship is an option", "オプション船"),
    "option_exercised": Words("Day the option was exercised", "オプション行使日"),
    "type_changed": Words("Day the contract was revised to change the ship type", "船種変更日"),
    "keel_laid": Words("Day the keel was laid", "起工日"),
    "adopt": Words("Amendments taken up by choice", "任意適用する改正"),
    "design": Words("Design file that this one builds on", "設計ファイル"),
}
OTHER_SPELLINGS = {
    "hull": ("hull no", "hull no.", "hull #", "建造番号"),
    "contract_signed": ("契約日", "契約締結日"),
    "option": ("オプション",),
    "keel_laid": ("キール据付日",),
    "design": ("設計",),
    "alterations": ("設計変更",),
    "format": (),
}
# What offices call these fields. In a table that has one of the titles above too, such a column is the office's own.
COMMON_TITLES = {
    "hull": (
        "hull nr", "hull nr.", "hull nos.", "hull id", "hull.no", "hull.no.", "h.no", "h.no.", "yard no", "yard no.",
        "yard number", "ship no", "ship no.", "ship number", "newbuilding no", "newbuilding no.", "nb no", "nb no.",
        "船体番号", "建造船番", "船番号", "番船",
    ),
    "contract_signed": (
        "contract date", "date of contract", "contract signing", "contract signing date", "contract signed date",
        "contract signed on", "date contract signed", "date of contract for construction", "building contract date",
        "shipbuilding contract date", "契約年月日", "契約日付", "契約調印日", "建造契約年月日", "建造契約締結日",
    ),
    "contract_amended": ("contract amended date", "contract amendment date", "契約変更年月日"),
    "option": ("オプション有無", "オプションの有無"),
    "option_exercised": (
        "option exercise date", "option exercised date", "option exercised on", "date of option exercise",
        "オプション行使年月日",
    ),
    "type_changed": ("type change date", "type changed date", "date of type change", "船種変更年月日"),
    "keel_laid": ("keel laid date", "keel laid on", "keel laying date", "date of keel laying", "起工年月日"),
}  # fmt: skip
KIND = Words("Kind of component", "部材の種別")
# In a table, `component.alteration_contracted` and so on stand for an entry of `alterations`.
ALTERATION_FIELDS = {
    "alteration_affects_class": Words("The alteration affects class", "船級に影響する設計変更"),
    "alteration_contracted": Words("Day an alteration to it was contracted", "設計変更の契約日"),
    "alteration_submitted": Words("Day it was submitted for approval, if it has no contract", "設計変更の承認申請日"),
}
# The columns of a design sheet that are neither a hull nor a variant.
SHEET_COLUMNS = {
    "input": Words("Input", "項目"),
    "description": Words("Description", "説明"),
    "unit": Words("Unit", "単位"),
    "allowed": Words("Allowed", "入力範囲"),
    "remarks": Words("Remarks", "備考"),
}
