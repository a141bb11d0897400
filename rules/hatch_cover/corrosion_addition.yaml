id: hatch_cover.corrosion_addition
title: {en: Corrosion additions of a hatch cover, ja: 鋼製倉口蓋の腐食予備厚}
clause: {C-former: "20.2.3-4"}
printed_in: [2016-rule-34-2]
symbols:
  ship_type: ship.ship_type
let:
  one_for_all: ship_type in ("container_ship", "car_carrier")
  t_c: 1.0 if one_for_all else (2.0 if construction == "single_skin" else 1.5)
  t_c_internal: t_c if one_for_all or construction == "single_skin" else 1.0
value: {symbol: t_c, unit: mm}
values:
  hatch_cover.internal_corrosion_addition: {symbol: t_c_internal, unit: mm}
revisions:
  - {effective: {}, applies: true}
examples:
  - title: container ship
    contract: 2016-07-01
    inputs: {ship_type: container_ship}
    expect: {values: {hatch_cover.corrosion_addition: 1, hatch_cover.internal_corrosion_addition: 1}}
  - title: car carrier
    contract: 2016-07-01
    inputs: {ship_type: car_carrier, construction: single_skin}
    expect: {values: {hatch_cover.corrosion_addition: 1, hatch_cover.internal_corrosion_addition: 1}}
  - title: single skin
    contract: 2016-06-30
    inputs: {construction: single_skin}
    expect: {values: {hatch_cover.corrosion_addition: 2, hatch_cover.internal_corrosion_addition: 2}}
  - title: double skin
    contract: 2016-07-01
    inputs: {construction: double_skin}
    expect: {values: {hatch_cover.corrosion_addition: 1.5, hatch_cover.internal_corrosion_addition: 1}}
