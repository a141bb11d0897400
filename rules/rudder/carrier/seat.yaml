id: rudder.carrier_seat
title: {en: Recommended seating of the carrier, ja: ラダーキャリアのすえ付け}
clause: {C-former: "C3.10.1-5"}
# The Guidance says this of ships over 80 m, which all ships under Part C are.
check:
  holds: carrier_on_deck_seat
  requirement: The carrier stands directly on a seat that lies on the deck and is not let into it.
  advice: true
revisions:
  - effective: {before: 2016-07-01}
    applies: true
  - amendment: 2016-guidance-34-3
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: Renumbered.
    clause: {C-former: "C3.11.1-5"}
examples:
  - title: on the deck
    contract: 2016-06-30
    inputs: {carrier_on_deck_seat: true}
    expect: {status: pass}
  - title: let in
    contract: 2016-07-01
    inputs: {carrier_on_deck_seat: false}
    expect: {status: advice}
