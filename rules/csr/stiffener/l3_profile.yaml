id: stiffener.l3_profile
title: {en: Use of an L3 profile, ja: L3 材の使用}
origin: hullrules
books: [CSR]
applies_to:
  - {if: profile == "l3", otherwise: The stiffener is not an L3 profile.}
check:
  answer: l3_accepted
  requirement: The Society accepts this L3 profile, for which the rules no longer have limits or formulas.
note: The text only removes the profile. We ask for the Society's word so that an unchecked stiffener does not pass.
revisions:
  - amendment: 2022-csr-30-2
    effective: {from: 2022-07-01}
    applies: contract_date >= date("2022-07-01")
    change: The L3 profile is removed.
example_inputs: {profile: l3}
examples:
  - {title: still covered, contract: 2022-06-30, expect: {status: not-applicable}}
  - {title: no longer covered, contract: 2022-07-01, expect: {status: manual}}
  - {title: accepted, contract: 2022-07-01, inputs: {l3_accepted: true}, expect: {status: pass}}
  - {title: angle, contract: 2022-07-01, inputs: {profile: angle}, expect: {status: not-applicable}}
