kind: csr_equipment
title: {en: Anchoring and mooring equipment and its supports (CSR), ja: 艤装及びその支持構造（CSR）}
inputs:
  mooring_plan_on_board:
    description: {en: The towing and mooring arrangement plan is kept on board, ja: 曳航及び係留設備図の船上備付け}
    type: boolean
  equipment_number_by_csr:
    description: {en: The equipment number follows Pt 1 Ch 11 Sec 3 2 (not held), ja: CSR による艤装数計算}
    type: boolean
  anchoring_by_csr:
    description: {en: The anchoring equipment meets Pt 1 Ch 11 Sec 3 3 (not held), ja: CSR による揚錨設備}
    type: boolean
  winch_supports_by_csr:
    description:
      en: The supports of the mooring winches meet Pt 1 Ch 11 Sec 4 3 (not held)
      ja: CSR によるムアリングウインチの支持構造
    type: boolean
  fitting_supports_by_csr:
    description:
      en: The supports of bollards, bitts, fairleads, rollers, chocks and capstans meet Pt 1 Ch 11 Sec 4 5 (not held)
      ja: CSR によるボラード等の支持構造
    type: boolean
  anchoring_by_society_rules:
    description: {en: The anchoring equipment meets the Society's own rules, ja: 本会の関連規則による錨泊設備}
    type: boolean
  supports_by_society_rules:
    description:
      en: The supports and foundations of deck equipment meet the Society's own rules
      ja: 本会の関連規則による甲板機器の支持構造
    type: boolean
  supports_approved:
    description: {en: The documents on the supports of deck equipment are approved, ja: 甲板機器の支持構造に関する資料の承認}
    type: boolean
  support_loads_assessed:
    description: {en: Each support is assessed for each of its loads, ja: 各荷重に対する支持構造の強度評価}
    type: boolean
