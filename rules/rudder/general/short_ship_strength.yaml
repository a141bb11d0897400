id: rudder.short_ship_strength
title: {en: Strength of the rudder of a ship under 24 m, ja: 長さ 24 m 未満の船舶の舵の強度}
clause: {CS: "3.1.1-2"}
symbols:
  L: ship.length in m
applies_to:
  - {if: book == "CS" and L < 24, otherwise: The ship is not a Part CS ship under 24 m.}
check:
  answer: short_ship_strength_confirmed
  requirement: >-
    Chapter 3 does not cover this ship, so nothing here examines the stock, blade, coupling, pintles or bearings.
    Their strength has been examined otherwise.
revisions:
  - amendment: s10-rev7
    effective: {from: 2024-07-01}
    applies: contract_date >= date("2024-07-01")
    change: The chapter is limited to ships of 24 m and over.
examples:
  - title: under 24 m
    contract: 2024-07-01
    book: CS
    inputs: {L: 23.9}
    expect: {status: manual}
  - title: confirmed
    contract: 2024-07-01
    book: CS
    inputs: {L: 23.9, short_ship_strength_confirmed: true}
    expect: {status: pass}
  - title: at 24 m
    contract: 2024-07-01
    book: CS
    inputs: {L: 24}
    expect: {status: not-applicable}
  - title: before Rev.7
    contract: 2024-06-30
    book: CS
    inputs: {L: 23.9}
    expect: {status: not-applicable}
