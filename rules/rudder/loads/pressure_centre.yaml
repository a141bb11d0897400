id: rudder.pressure_centre
title: {en: Centre of pressure, ja: 係数 α}
clause: {C-former: "3.3", C: "13.2.3", CS: "3.3", IACS UR S10: "2.1.2, 2.2"}
printed_in: [s10-rev7]
cases:
  ahead: {alpha: 0.33, alpha_sheltered: 0.25}
  astern: {alpha: 0.66, alpha_sheltered: 0.55}
value: {symbol: alpha, given: {ahead: pressure_centre_ahead, astern: pressure_centre_astern}}
values:
  rudder.sheltered_pressure_centre:
    symbol: alpha_sheltered
    given: {ahead: sheltered_pressure_centre_ahead, astern: sheltered_pressure_centre_astern}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
    valid_for:
      - if: profile not in ("high_lift", "fish_tail")
        otherwise: The Guidance's table for flap and fish-tail rudders is not held.
  - amendment: 2016-guidance-34-3
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: The table for flap and fish-tail rudders may have been struck out.
    valid_for:
      - if: profile not in ("high_lift", "fish_tail") or flap_centre_reading == "ordinary"
        otherwise: The Guidance's table for flap and fish-tail rudders may still stand, and is not held.
example_inputs: {profile: fish_tail}
examples:
  - title: from 2016, with their table struck out
    contract: 2016-07-01
    inputs: {flap_centre_reading: ordinary}
    expect: {values: {rudder.pressure_centre_ahead: 0.33, rudder.pressure_centre_astern: 0.66,
      rudder.sheltered_pressure_centre_ahead: 0.25, rudder.sheltered_pressure_centre_astern: 0.55}}
  - {title: a fish tail before 2016, contract: 2016-06-30, expect: {value: none}}
  - {title: a flap before 2016, contract: 2016-06-30, inputs: {profile: high_lift}, expect: {value: none}}
  - {title: an ordinary profile before 2016, contract: 2016-06-30, inputs: {profile: naca}, expect: {value: 0.66}}
  - title: given
    contract: 2016-06-30
    inputs: {pressure_centre_ahead: 0.45, pressure_centre_astern: 0.7}
    expect: {values: {rudder.pressure_centre_ahead: 0.45, rudder.pressure_centre_astern: 0.7}}
  - title: with their table standing
    contract: 2016-07-01
    inputs: {flap_centre_reading: own_table}
    expect: {value: none}
  - {title: an ordinary profile needs no reading, contract: 2016-07-01, inputs: {profile: naca}, expect: {value: 0.66}}
  - title: a fish tail's given values stand where its own table does
    contract: 2016-07-01
    inputs: {flap_centre_reading: own_table, pressure_centre_ahead: 0.3, sheltered_pressure_centre_ahead: 0.2}
    expect: {values: {rudder.pressure_centre_ahead: 0.3, rudder.sheltered_pressure_centre_ahead: 0.2}}
  - title: an ordinary profile's count only above the rule's
    contract: 2016-07-01
    inputs: {profile: naca, pressure_centre_ahead: 0.3, pressure_centre_astern: 0.7,
      sheltered_pressure_centre_ahead: 0.2,
      sheltered_pressure_centre_astern: 0.6}
    expect: {values: {rudder.pressure_centre_ahead: 0.33, rudder.pressure_centre_astern: 0.7,
      rudder.sheltered_pressure_centre_ahead: 0.25, rudder.sheltered_pressure_centre_astern: 0.6}}
  - title: so do those of a blade with no profile
    contract: 2016-07-01
    inputs: {profile: ~, pressure_centre_ahead: 0.1}
    expect: {values: {rudder.pressure_centre_ahead: 0.33}}
