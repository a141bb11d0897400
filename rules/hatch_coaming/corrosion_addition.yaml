id: hatch_coaming.corrosion_addition
title: {en: Corrosion additions of a coaming, ja: 倉口縁材の腐食予備厚}
clause: {C-former: "20.2.3-4"}
printed_in: [2016-rule-34-2]
symbols:
  ship_type: ship.ship_type
let:
  t_c: 1.5
  is_left_to_society: ship_type in ("container_ship", "car_carrier")
  t_c_stay:
    - if: is_left_to_society
      then: >-
        manual("Table C20.1 leaves the stays of container ships and car carriers to the Society.",
        "accepted_stay_corrosion_addition")
    - {else: 1.5}
value: {symbol: t_c, unit: mm}
values:
  hatch_coaming.stay_corrosion_addition: {symbol: t_c_stay, unit: mm, given: accepted_stay_corrosion_addition}
revisions:
  - {effective: {}, applies: true}
examples:
  - title: general cargo ship
    contract: 2016-07-01
    expect: {value: 1.5, values: {hatch_coaming.stay_corrosion_addition: 1.5}}
  - title: container ship
    contract: 2016-07-01
    inputs: {ship_type: container_ship}
    expect: {value: 1.5, values: {hatch_coaming.stay_corrosion_addition: none}}
  - title: car carrier with an accepted addition
    contract: 2016-07-01
    inputs: {ship_type: car_carrier, accepted_stay_corrosion_addition: 1}
    expect: {value: 1.5, values: {hatch_coaming.stay_corrosion_addition: 1}}
  - title: the table is the least for other ships
    contract: 2016-07-01
    inputs: {accepted_stay_corrosion_addition: 0}
    expect: {values: {hatch_coaming.stay_corrosion_addition: 1.5}}
  - title: a greater addition stands
    contract: 2016-07-01
    inputs: {accepted_stay_corrosion_addition: 2}
    expect: {values: {hatch_coaming.stay_corrosion_addition: 2}}
