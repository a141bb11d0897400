id: rudder.blade_details
title: {en: Construction of the blade, ja: 舵の構造詳細}
clause: {C-former: "3.6.2-1; 3.6.3-1, -4, -5; 3.6.4; 3.6.5"}
printed_in: [2016-rule-34-2]
applies_to:
  - {if: not given(profile) or profile != "single_plate", otherwise: The blade is a single plate.}
check:
  answer: blade_details_confirmed
  requirement: >-
    Horizontal and vertical webs make the blade a girder. The main piece is one web on the stock's axis, or two either
    side of it about the blade's thickness apart, and its top has no discontinuity. Openings and cut-outs have rounded
    corners, the plating is soundly joined to the webs, the trailing edge normally has an edge bar, the inside is coated
    and the bottom has a drain. With a cut-out, the main piece's section counts no more plating than Fig. C3.6.3-1 allows.
revisions:
  - effective: {}
    applies: true
examples:
  - title: not yet answered
    contract: 2016-06-30
    expect: {status: manual}
  - title: confirmed
    contract: 2024-07-01
    inputs: {blade_details_confirmed: true}
    expect: {status: pass}
  - {title: a single plate, contract: 2027-01-01, inputs: {profile: single_plate}, expect: {status: not-applicable}}
