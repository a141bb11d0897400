id: rudder.key_contact_area
title: {en: Contact area of the key, ja: キーの当たり部の有効面積}
clause: {C-former: "C3.7.2-2(2), -3", IACS UR S10: "6.3.2"}
printed_in: [2016-rule-34-2]
symbols:
  A_C: rudder.whole_torque_key_contact_area in mm2
  M_Y: rudder.design_yield_moment in N*m
  d_k: key_cone_diameter in mm
let:
  sigma_Y2: Min(key_yield, stock_yield, gudgeon_yield)
  takes_all: coupling == "cone_keyed" and key_takes_all_torque
applies_to:
  - if: coupling == "cone_keyed" or coupling == "cone_hydraulic" and hydraulic_cone_has_key
    otherwise: The coupling has no key.
check: {actual: key_contact_area, at_least: a_k, unit: cm2}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
    let:
      share: 1 if takes_all else 0.5
      a_k: share*A_C/100
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: Where friction carries half, the key is sized by the stock's yield moment instead of half the torque.
    clause: {C-former: "3.8.3-2, C3.8.3-2(2)"}
    applies_to:
      - {if: 'coupling in ("cone_keyed", "cone_hydraulic")', otherwise: The coupling has no key.}
      - if: coupling == "cone_keyed"
        otherwise: Friction carries the whole moment of a hydraulic cone, so any key only locates it.
    let:
      a_k: A_C/100 if takes_all else 5*M_Y/(d_k*sigma_Y2)
example_inputs: {coupling: cone_keyed, key_takes_all_torque: false, A_C: 7125, M_Y: 520000, d_k: 280,
                 key_yield: 320, stock_yield: 290, gudgeon_yield: 250, key_contact_area: 45}
examples:
  - title: all the torque before 2016
    contract: 2016-06-30
    inputs: {key_takes_all_torque: true}
    expect: {status: fail, limit: 71.25}
  - title: half the torque before 2016
    contract: 2016-06-30
    expect: {status: pass, limit: 35.625}
  - title: a hydraulic cone with a key before 2016
    contract: 2016-06-30
    inputs: {coupling: cone_hydraulic, hydraulic_cone_has_key: true}
    expect: {status: pass, limit: 35.625}
  - title: a small key on a hydraulic cone that does not say whether it has one
    contract: 2016-06-30
    inputs: {coupling: cone_hydraulic, key_contact_area: 10}
    expect: {status: missing, missing: [hydraulic_cone_has_key]}
  - title: by the yield moment, exactly at the limit
    contract: 2016-07-01
    inputs: {key_contact_area: 37.1428571429}
    expect: {status: pass, limit: 37.14286}
  - title: all the torque from 2016
    contract: 2016-07-01
    inputs: {key_takes_all_torque: true}
    expect: {status: fail, limit: 71.25}
  - title: a hydraulic cone with a key from 2016
    contract: 2016-07-01
    inputs: {coupling: cone_hydraulic, hydraulic_cone_has_key: true, key_contact_area: 10}
    expect: {status: not-applicable}
  - title: a keyless cone
    contract: 2016-06-30
    inputs: {coupling: cone_hydraulic, hydraulic_cone_has_key: false, key_contact_area: ~}
    expect: {status: not-applicable}
