kind: corrugated_bulkhead
title: {en: Strake of a corrugated bulkhead (CSR), ja: 波形隔壁の条板（CSR）}
inputs:
  vertical_seams:
    description:
      en: The corrugations are vertical and so are the seams between their plates
      ja: 垂直方向に板継ぎのある立て式波形隔壁
    type: boolean
  table_addition_upper:
    description:
      en: Corrosion addition within 3 m of the tank top, from Pt 1 Ch 3 Sec 3 Table 1 (not held)
      ja: タンク頂板から下方 3 m の線より上の腐食予備厚
    unit: mm
    at_least: 0
    at_most: 15
  table_addition_lower:
    description:
      en: Corrosion addition further down, from Pt 1 Ch 3 Sec 3 Table 1 (not held)
      ja: タンク頂板から下方 3 m の線より下の腐食予備厚
    unit: mm
    at_least: 0
    at_most: 15
  addition_upper:
    description: {en: Corrosion addition that the design has within 3 m of the tank top, ja: 設計上の腐食予備厚（上部）}
    unit: mm
    at_least: 0
    at_most: 15
  addition_lower:
    description: {en: Corrosion addition that the design has further down, ja: 設計上の腐食予備厚（下部）}
    unit: mm
    at_least: 0
    at_most: 15
