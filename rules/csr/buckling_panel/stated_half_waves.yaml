id: buckling_panel.stated_half_waves
title: {en: Number of half waves in your own calculation, ja: 入力された半波数}
origin: hullrules
books: [CSR]
symbols:
  n: buckling_panel.governing_half_waves
applies_to:
  - {if: given(half_waves), otherwise: No number of half waves is stated.}
  - {if: 'stiffening in ("fixed_ends", "other_ends")', otherwise: The panel has no stiffeners.}
  - {if: average_stress > 0 or transverse_load > 0, otherwise: The panel is not in compression.}
check: {actual: half_waves, at_least: n, at_most: n, advice: true}
note: Overall buckling is checked with the number that governs. Rework any figure that you drew from another.
revisions:
  - {effective: {}, applies: true}
example_inputs: {stiffening: fixed_ends, average_stress: 0.5, transverse_load: 0, n: 4, half_waves: 4}
examples:
  - {title: the one that governs, contract: 2022-07-01, expect: {status: pass, limit: 4}}
  - {title: fewer, contract: 2022-06-30, inputs: {half_waves: 3}, expect: {status: advice, limit: 4}}
  - title: more, under load across the stiffeners
    contract: 2022-07-01
    inputs: {half_waves: 5, average_stress: 0, transverse_load: 0.5}
    expect: {status: advice, limit: 4}
  - {title: none stated, contract: 2022-07-01, inputs: {half_waves: ~}, expect: {status: not-applicable}}
  - {title: no compression, contract: 2022-07-01, inputs: {average_stress: 0}, expect: {status: not-applicable}}
  - {title: unstiffened, contract: 2022-07-01, inputs: {stiffening: unstiffened}, expect: {status: not-applicable}}
