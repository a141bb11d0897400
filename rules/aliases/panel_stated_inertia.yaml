id: buckling_panel.stated_inertia
title: {en: Effective moment of inertia against that of the whole section, ja: 入力された断面二次モーメント}
alias: true
origin: hullrules
books: [CSR]
symbols:
  I_whole: buckling_panel.greatest_inertia in cm4
applies_to:
  - {if: given(effective_inertia), otherwise: No moment of inertia is stated.}
  - {if: 'stiffening in ("fixed_ends", "other_ends")', otherwise: The panel has no stiffeners.}
check: {actual: effective_inertia, at_most: I_whole, unit: cm4, advice: true}
revisions:
  - {effective: {}, applies: true}
examples:
  - title: within it
    contract: 2022-07-01
    inputs: {stiffening: fixed_ends, effective_inertia: 2000, I_whole: 2400}
    expect: {status: pass, limit: 2400}
  - title: at the limit
    contract: 2022-07-01
    inputs: {stiffening: fixed_ends, effective_inertia: 2400, I_whole: 2400}
    expect: {status: pass}
