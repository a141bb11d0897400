kind: steel_member
title: {en: Steel member, ja: 構造部材の鋼材}
inputs:
  member:
    description:
      en: "Row of Table C1.1 or C1.2. long_hatch_coaming: a longitudinal cargo hatch coaming over 0.15 L, with its top
        plate, flange, end brackets and deckhouse transition. hatch_cover: top plate, bottom plate or primary supporting
        member. row_not_held: any other row, such as shell, decks and bulkheads. unlisted: a member that no row names"
      ja: 表 C1.1 又は表 C1.2 の部材名称（row_not_held は外板、甲板等の未入手の行、unlisted は「その他」）
    choices: [long_hatch_coaming, hatch_cover, hatch_cover_stiffener, stern_frame, rudder_horn, rudder_trunk,
              shaft_bracket, rudder_plate, row_not_held, unlisted]
  region:
    description: {en: "Place of a long hatch coaming: within 0.4 L amidships, else within 0.6 L, or beyond", ja: 縦通縁材の位置（中央部 0.4L 間、0.6L 間、それ以外）}
    choices: [within_0.4L, within_0.6L, ends]
  thickness: {description: {en: Thickness of the member, ja: 部材の厚さ}, unit: mm, above: 0, at_most: 300}
  grade:
    description: {en: "Grade of the steel, without its strength level (DH for KD36)", ja: 使用する鋼材の級（KD36 は DH）}
    choices: [A, B, D, E, AH, DH, EH, FH]
  table_grade:
    description:
      en: Grade that Part C Table C1.1 or C1.2 asks of this member, for where the held text does not settle it
      ja: 規則 C 編 表 C1.1 又は表 C1.2 が要求する級（入手した本文から定まらない場合）
    choices: [A, B, D, E, AH, DH, EH, FH]
    overrides: true
constraints:
  - if: (grade in ("AH", "DH", "EH", "FH") or table_grade in ("A", "B", "D", "E"))
      and (grade in ("A", "B", "D", "E") or table_grade in ("AH", "DH", "EH", "FH"))
    otherwise: the grade and the table's grade must both be mild steel or both high tensile steel
