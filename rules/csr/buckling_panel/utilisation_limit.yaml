id: buckling_panel.utilisation_limit
title: {en: Allowable buckling utilisation of a panel, ja: パネルの許容座屈使用係数}
clause: {CSR: "Pt 2 Ch 1 Sec 5 1.5.1, Table 3"}
symbols:
  profile: stiffener.profile
  load_cases: stiffener.cover_load_case_count
let:
  is_stiffened: stiffening in ("fixed_ends", "other_ends")
  # The panel's load case is not known, so the table only limits its figure. Only a cover has U-type stiffeners.
  eta_all:
    - {if: allowable_utilisation <= eta_sea or not is_stiffened, then: allowable_utilisation}
    - {if: given(load_cases) and load_cases == 1, then: eta_sea}
    - {if: given(load_cases) or given(profile) and profile == "u_type", then: "Min(allowable_utilisation, eta_most)"}
    - {else: allowable_utilisation}
  eta_sea: 0.80
value: {symbol: eta_all, given: allowable_utilisation}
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
  - {title: under the table's figure, contract: 2022-07-01, inputs: {allowable_utilisation: 0.85}, expect: {value: 0.85}}
  - title: static loads
    contract: 2022-07-01
    inputs: {allowable_utilisation: 0.72, load_cases: 1}
    expect: {value: 0.72}
  - {title: an angle of the hull, contract: 2022-07-01, inputs: {profile: angle}, expect: {value: 1}}
  - {title: an angle of a cover, contract: 2022-06-30, inputs: {profile: angle, load_cases: 3}, expect: {value: 0.8}}
  - title: an angle of a later cover
    contract: 2022-07-01
    inputs: {profile: angle, load_cases: 3}
    expect: {value: 0.9}
  - title: a cover under external pressure alone
    contract: 2022-07-01
    inputs: {profile: angle, load_cases: 1}
    expect: {value: 0.8}
  - {title: unstiffened, contract: 2022-07-01, inputs: {stiffening: unstiffened}, expect: {value: 1}}
