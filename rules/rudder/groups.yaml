kind: rudder
groups:
  blade:
    title: {en: Blade, ja: 舵板の形状}
    starts_at: [type, blade_outline]
  loads:
    title: {en: Loads and supports, ja: 荷重及び支持}
    starts_at: [force_increase, flap_centre_reading, load_method, blade_inertia]
  stock:
    title: {en: Stock, ja: 舵頭材}
    starts_at: [stock_yield, stock_upper_diameter]
  coupling:
    title: {en: Coupling, ja: カップリング}
    starts_at: [coupling]
  plating:
    title: {en: Plating and webs, ja: 舵板及び舵骨}
    starts_at: [web_spacing_short]
  main_piece:
    title: {en: Main piece, ja: 舵心材}
    starts_at: [main_piece_section_modulus, arm_spacing]
  housing:
    title: {en: Housing of the stock's cone, ja: 舵頭材コーン部のハウジング}
    starts_at: [housing_opening]
  trunk:
    title: {en: Trunk, ja: ラダートランク}
    starts_at: [trunk_fitted]
  carrier:
    title: {en: "Carrier, seals and stopper", ja: ラダーキャリア、シール及びストッパ}
    starts_at: [trunk_open_to_sea]
  welding:
    title: {en: Welding, ja: 溶接}
    starts_at: [slot_welds]
  nozzle:
    title: {en: For a nozzle rudder only, ja: ノズル型舵の場合のみ}
    starts_at: [nozzle_height]
  general:
    title: {en: Special designs and scope, ja: 特殊な設計及び適用範囲}
    starts_at: [max_angle, horn_left_out]
