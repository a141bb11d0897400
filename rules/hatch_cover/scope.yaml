id: hatch_cover.scope
title: {en: Whether Part C governs the hatches, ja: 適用}
clause: {C-former: "20.2.1"}
printed_in: [2016-rule-34-2]
symbols:
  ship_type: ship.ship_type
applies_to:
  - if: ship_type in ("bulk_carrier", "ore_carrier") or under_CSR
    otherwise: Asked only of bulk and ore carriers, and of oil tankers under Part CSR-B&T.
check:
  answer: part_c_governs
  requirement: >-
    The omitted 20.2.1-1 and -2 leave these hatches under Part C. Where they call for Part CSR-B&T instead, 20.2.1-3
    sets the corrosion addition of coamings, stays and their stiffeners at 1.5 mm.
revisions:
  - {effective: {}, applies: true}
example_inputs: {ship_type: ore_carrier}
examples:
  - {title: unanswered, contract: 2016-07-01, expect: {status: manual}}
  - {title: confirmed, contract: 2016-07-01, inputs: {part_c_governs: true}, expect: {status: pass}}
  - {title: denied before 2016, contract: 2016-06-30, inputs: {part_c_governs: false}, expect: {status: fail}}
  - title: a bulk carrier before CSR
    contract: 2015-06-30
    inputs: {ship_type: bulk_carrier}
    expect: {status: manual}
  - title: a container ship
    contract: 2016-07-01
    inputs: {ship_type: container_ship}
    expect: {status: not-applicable}
  - {title: a tanker under CSR, contract: 2016-07-01, inputs: {ship_type: oil_tanker}, expect: {status: manual}}
  - {title: an earlier tanker, contract: 2015-06-30, inputs: {ship_type: oil_tanker}, expect: {status: not-applicable}}
