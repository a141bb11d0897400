kind: loading_manual
title: {en: Seagoing conditions of a tanker's loading manual (CSR), ja: 油タンカーの航海中の積付状態（CSR）}
inputs:
  heavy_ballast_draught_forward:
    description: {en: Draught at the forward perpendicular in heavy ballast, ja: ヘビーバラスト状態の船首喫水}
    unit: m
    above: 0
    at_most: 40
  heavy_ballast_draught_aft:
    description: {en: Draught at the aft perpendicular in heavy ballast, ja: ヘビーバラスト状態の船尾喫水}
    unit: m
    above: 0
    at_most: 40
  normal_ballast_draught_forward:
    description: {en: Draught at the forward perpendicular in normal ballast, ja: ノーマルバラスト状態の船首喫水}
    unit: m
    above: 0
    at_most: 40
  heavy_ballast_draught_at_propeller:
    description: {en: Draught at the propeller in heavy ballast, ja: ヘビーバラスト状態のプロペラ位置の喫水}
    unit: m
    above: 0
    at_most: 40
    safe_side: below
  propeller_top:
    description: {en: Height of the top of the propeller disc above the baseline, ja: プロペラ上端の基線からの高さ}
    unit: m
    above: 0
    at_most: 40
  conditions_listed:
    description:
      en: The manual has all the seagoing conditions of Pt 1 Ch 4 Sec 8 3.1.1, with the tanks filled as it says
      ja: 所定の航海状態の記載
    type: boolean
derived:
  - at_most: {heavy_ballast_draught_at_propeller: "Max(heavy_ballast_draught_aft, heavy_ballast_draught_forward)"}
conflicts:
  - symbols: {T_SC: ship.scantling_draught}
    if: heavy_ballast_draught_aft + heavy_ballast_draught_forward > 2*T_SC
    reason: The mean draught in heavy ballast is more than the scantling draught.
    between: [heavy_ballast_draught_aft, heavy_ballast_draught_forward]
