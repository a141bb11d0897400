kind: ship
inputs:
  hatch_text_compared:
    description:
      en: The hatch covers and coamings were compared with the text that follows IACS UR S21 Rev.6
      ja: 倉口蓋及び倉口縁材を IACS UR S21 Rev.6 に基づく規定と照合済み
    type: boolean
  csr_text_compared:
    description:
      en: The design was compared with the Common Structural Rules of its own contract date
      ja: 建造契約日に適用される共通構造規則と照合済み
    type: boolean
