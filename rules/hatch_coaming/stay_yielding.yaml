id: hatch_coaming.stay_yielding
title: {en: Stated stress of a stay against its yield stress, ja: ステイの入力応力と降伏点との比較}
origin: hullrules
books: [C]
applies_to:
  - {if: given(stay_equivalent_stress), otherwise: No stress is stated for the stays.}
check:
  holds: stay_equivalent_stress <= yield_stress
  requirement: The stated stress of the stays is no more than their yield stress.
revisions:
  - {effective: {}, applies: true}
example_inputs: {yield_stress: 235}
examples:
  - {title: at yield, contract: 2016-07-01, inputs: {stay_equivalent_stress: 235}, expect: {status: pass}}
  - {title: above it, contract: 2016-06-30, inputs: {stay_equivalent_stress: 236}, expect: {status: manual}}
  - {title: no stress stated, contract: 2016-07-01, expect: {status: not-applicable}}
