kind: cargo_oil_tank
title: {en: Cargo oil tank, ja: 貨物油タンク}
inputs:
  protected_under_item_2:
    description: {en: Its corrosion protection is that of item (2) of Part C 25.2.3, ja: 防食措置が規則 C 編 25.2.3(2) による}
    type: boolean
  interpretations_followed:
    description: {en: The protection follows the IACS Unified Interpretations that bear on it, ja: 防食措置が関連する IACS 統一解釈による}
    type: boolean
  unheld_clauses_met:
    description:
      en: "A tank that is not protected under item (2) meets the rest of Part C 25.2.3, whose text is not held"
      ja: 25.2.3(2) によらないタンクが規則 C 編 25.2.3 のその他の規定（本文は未入手）を満足する
    type: boolean
