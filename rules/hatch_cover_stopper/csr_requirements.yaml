id: hatch_cover_stopper.csr_requirements
also_for: [hatch_cover_support, hatch_cover_securing_device, hatch_beam, container_stack]
title: {en: Hatch fittings and loads under Part CSR-B&T, ja: CSR-B&T 編適用船の倉口の付属物及び荷重}
clause: {C-former: "20.2.1"}
printed_in: [2016-rule-34-2]
symbols:
  ship_type: ship.ship_type
applies_to:
  - {if: under_CSR and ship_type == "bulk_carrier", otherwise: The ship is no bulk carrier under Part CSR-B&T.}
check:
  answer: csr_requirements_met
  requirement: This part meets Part CSR-B&T, whose text on it is not held.
revisions:
  - {effective: {}, applies: true}
example_inputs: {ship_type: bulk_carrier}
examples:
  - {title: unanswered, contract: 2016-07-01, expect: {status: manual}}
  - {title: confirmed, contract: 2016-07-01, inputs: {csr_requirements_met: true}, expect: {status: pass}}
  - title: a support that does not
    kind: hatch_cover_support
    contract: 2016-07-01
    inputs: {csr_requirements_met: false}
    expect: {status: fail}
  - {title: before CSR, contract: 2015-06-30, expect: {status: not-applicable}}
  - {title: a tanker, contract: 2016-07-01, inputs: {ship_type: oil_tanker}, expect: {status: not-applicable}}
