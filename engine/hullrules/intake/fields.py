"""The fields of a vessel that the rule book does not declare, and the words of a design sheet."""

from hullrules.rulebook.inputs import Words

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
