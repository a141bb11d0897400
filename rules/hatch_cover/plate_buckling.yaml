id: hatch_cover.plate_buckling
title: {en: Buckling of top and lower plate panels, ja: 頂板及び底板のパネルの座屈強度}
clause: {C-former: "20.2.5-6(1)"}
cases:
  wave: {ratio: plate_buckling_ratio_wave}
  other: {ratio: plate_buckling_ratio_other}
check: {actual: ratio, at_most: "1.0"}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
    note: The buckling ratio of hatch cover panels is an input, with C_sf = 1.10 for the loads of 20.2.4(2) to (5).
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: The factor 1.10 no longer names the horizontal wave load.
    note: The buckling ratio of hatch cover panels is an input, with C_sf = 1.10 for the loads of 20.2.4(3) to (5).
example_inputs: {plate_buckling_ratio_wave: 1, plate_buckling_ratio_other: 0.5}
examples:
  - {title: at the limit, contract: 2016-06-30, expect: {status: pass, limit: 1, actual: 1}}
  - title: other loads
    contract: 2016-07-01
    inputs: {plate_buckling_ratio_other: 1.05}
    expect: {status: fail, limit: 1, actual: 1.05}
