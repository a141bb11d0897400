id: buckling_panel.utilisation_limit
title: {en: Allowable buckling utilisation of a panel, ja: パネルの許容座屈使用係数}
clause: {CSR: "Pt 2 Ch 1 Sec 5 1.5.1, Table 3"}
symbols:
  profile: stiffener.profile
let:
  # U-type stiffeners are those of a hatch cover, which no load case lets pass the greatest entry of Table 3.
  eta_all:
    - if: allowable_utilisation > eta_most and stiffening in ("fixed_ends", "other_ends") and profile == "u_type"
      then: eta_most
    - else: allowable_utilisation
value: {symbol: eta_all}
revisions:
  - effective: {before: 2022-07-01}
    applies: true
    let: {eta_most: 0.80}
  - amendment: 2022-csr-30-2
    effective: {from: 2022-07-01}
    applies: contract_date >= date("2022-07-01")
    change: The greatest utilisation that a hatch cover is allowed is 0.90 instead of 0.80.
    let: {eta_most: 0.90}
example_inputs: {stiffening: fixed_ends, profile: u_type, allowable_utilisation: 1}
examples:
  - {title: troughs, contract: 2022-06-30, expect: {value: 0.8}}
  - {title: "troughs, later", contract: 2022-07-01, inputs: {stiffening: other_ends}, expect: {value: 0.9}}
  - title: at the table's figure, whatever the profile
    contract: 2022-07-01
    inputs: {allowable_utilisation: 0.9, profile: ~}
    expect: {value: 0.9}
  - {title: a lower figure stands, contract: 2022-07-01, inputs: {allowable_utilisation: 0.72}, expect: {value: 0.72}}
  - {title: angle, contract: 2022-07-01, inputs: {profile: angle}, expect: {value: 1}}
  - {title: unstiffened, contract: 2022-07-01, inputs: {stiffening: unstiffened}, expect: {value: 1}}
