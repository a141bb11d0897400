# A stiffener that has no limit of its own is examined in the buckling checks of its cover.
id: stiffener.with_cover
title: {en: Stiffener that is assessed with its hatch cover, ja: ハッチカバーとともに評価する防撓材}
origin: hullrules
books: [CSR]
applies_to:
  - {if: profile == "u_type", otherwise: The stiffener is not a U-type.}
  - {if: given(cover_load_case_count), otherwise: No hatch cover is described with it.}
check: {holds: true, requirement: The stiffener is assessed for buckling with its hatch cover.}
revisions:
  - {effective: {}, applies: true}
example_inputs: {profile: u_type, cover_load_case_count: 1}
examples:
  - {title: a trough on a cover, contract: 2022-06-30, expect: {status: pass}}
  - {title: alone, contract: 2022-06-30, inputs: {cover_load_case_count: ~}, expect: {status: not-applicable}}
  - {title: angle, contract: 2022-06-30, inputs: {profile: angle}, expect: {status: not-applicable}}
