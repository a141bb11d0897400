id: stiffener.u_type_profile
title: {en: Proportions of a U-type stiffener, ja: U 型防撓材の細長比}
clause: {CSR: "Pt 1 Ch 8 Sec 2 3.1.1, Table 1"}
printed_in: [2022-csr-30-2]
applies_to:
  - {if: profile == "u_type", otherwise: The stiffener is not a U-type.}
check:
  answer: u_type_accepted
  requirement: >-
    The Society accepts the slenderness of this trough's webs and flange, for which Table 1 has no coefficient, and
    each of them has been assessed for buckling as a plate.
note: We ask for the Society's word so that an unchecked stiffener does not pass.
revisions:
  - {effective: {}, applies: true}
example_inputs: {profile: u_type}
examples:
  - {title: not answered, contract: 2022-07-01, expect: {status: manual, missing: [u_type_accepted]}}
  - {title: accepted, contract: 2022-06-30, inputs: {u_type_accepted: true}, expect: {status: pass}}
  - {title: refused, contract: 2022-07-01, inputs: {u_type_accepted: false}, expect: {status: fail}}
  - {title: angle, contract: 2022-07-01, inputs: {profile: angle}, expect: {status: not-applicable}}
