id: ship.short_ship_rudder_covered
title: {en: Whether the rudder chapter covers a ship under 24 m, ja: 長さ 24 m 未満の船舶への適用}
clause: {CS: "3.1.1", IACS UR S10: "1.1.2"}
value: {symbol: covered}
revisions:
  - effective: {before: 2024-07-01}
    applies: true
    let: {covered: "1"}
  - amendment: s10-rev7
    effective: {from: 2024-07-01}
    applies: contract_date >= date("2024-07-01")
    change: The chapter is limited to ships of 24 m and over.
    let: {covered: "0"}
examples:
  - {title: before Rev.7, contract: 2024-06-30, book: CS, expect: {value: 1}}
  - {title: from Rev.7, contract: 2024-07-01, book: CS, expect: {value: 0}}
