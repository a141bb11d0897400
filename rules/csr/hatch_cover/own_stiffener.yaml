id: csr_hatch_cover.own_stiffener
title: {en: Stiffener that is linked with the cover, ja: ハッチカバーに関連付けられた防撓材}
origin: hullrules
books: [CSR]
symbols:
  impact_loaded: stiffener.impact_loaded
applies_to:
  - {if: given(impact_loaded) and impact_loaded, otherwise: The stiffener carries no impact load.}
check:
  holds: not impact_loaded
  requirement: A stiffener under slamming or bow impact is no hatch cover's. Name the cover's own.
revisions:
  - {effective: {}, applies: true}
examples:
  - {title: of the bow, contract: 2022-06-30, inputs: {impact_loaded: true}, expect: {status: manual}}
  - {title: said to take no impact, contract: 2022-07-01, inputs: {impact_loaded: false}, expect: {status: not-applicable}}
  - {title: nothing is said, contract: 2022-07-01, expect: {status: not-applicable}}
