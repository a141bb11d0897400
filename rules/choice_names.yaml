# Other names that users may write for a choice. The first is the Japanese one that templates offer.
# They are model-translated. Choices such as A or b1 read the same in both languages.
choice_names:
  ship.ship_type:
    general_cargo: [一般貨物船]
    bulk_carrier: [ばら積貨物船, ばら積み貨物船, ばら積船, ばら積み船, バルクキャリア, バルカー]
    oil_tanker: [油タンカー, 油槽船, オイルタンカー]
    container_ship: [コンテナ運搬船, コンテナ船]
    car_carrier: [自動車運搬船, 自動車専用船]
    ore_carrier: [鉱石運搬船]
    chemical_tanker: [ケミカルタンカー, 危険化学品ばら積船]
    gas_carrier: [液化ガスばら積船, ガス運搬船]
    ro_ro: [ロールオン・ロールオフ船, RORO 船]
    passenger_ship: [旅客船]
    fishing_vessel: [漁船]
    tug: [引船, 曳船, タグボート]
    pusher: [押船]
    other: [その他]
  ship.service: {seagoing: [航洋, 航洋船], inland: [内陸水路, 内陸水路航行船]}
  ship.flag: {JP: [日本, 日本籍, 日本国, Japan, Japanese, JPN]}

  rudder.type: {A: [A 型], B: [B 型], C: [C 型], D: [D 型], E: [E 型]}
  rudder.profile:
    naca: [NACA-00 ゲッチンゲン形, NACA 形]
    flat_side: [フラットサイド形, フラットサイド]
    hollow: [ホロー形, ホロー]
    high_lift: [ハイリフト形, ハイリフト]
    fish_tail: [フィッシュテール形, フィッシュテール]
    mixed: [複合形]
    single_plate: [単板舵, 単板]
  rudder.position:
    behind_propeller: [プロペラ後流中, プロペラ後方]
    outside_jet: [プロペラ後流外]
    behind_nozzle: [固定ノズル後方]
  rudder.housing_opening: {none: [なし], welded_shut: [完全溶込み溶接で閉鎖], open: [その他の開口]}
  rudder.gland_position: {neck: [ネックベアリング], intermediate: [中間ベアリング], upper: [上部ベアリング], none: [なし]}
  rudder.steering_gear: {electro_hydraulic: [電動油圧], other_power: [その他の動力], hand: [人力]}
  rudder.coupling:
    flange_horizontal: [水平フランジカップリング]
    flange_vertical: [垂直フランジカップリング]
    cone_keyed: [キー付きコーンカップリング]
    cone_hydraulic: [油圧式コーンカップリング]
  rudder.blade_form: {ordinary: [普通の流線形複板舵], nozzle: [ノズルラダー], special: [特殊な形状]}
  rudder.behind_fixed_structure: {upper_part: [上部], whole_blade: [全体], no_part: [なし]}
  rudder.slot_welds: {none: [なし], separate: [個別], continuous: [連続], both: [両方]}
  rudder_bearing.position:
    pintle: [ピントルベアリング]
    upper_pintle: [上部ピントルベアリング]
    neck: [ネックベアリング]
    upper: [上部ベアリング]
  rudder_bearing.material:
    synthetic: [合成材料]
    lignum_vitae: [リグナムバイタ, リグナム材]
    white_metal: [ホワイトメタル]
    bronze: [青銅]
    steel: [鋼]
  rudder_pintle.position: {lower: [下部], upper: [上部]}
  rudder_pintle.fitting: {slugging_nut: [スラッギングナット], hydraulic_nut: [油圧ナット], oil_injection: [オイルインジェクション]}

  hatch_cover.type: {weathertight: [風雨密倉口蓋, 鋼板倉口蓋], pontoon: [ポンツーン蓋]}
  hatch_cover.construction: {single_skin: [単板構造], double_skin: [二重構造]}
  hatch_cover.position: &position {"1": [位置 I, I], "2": [位置 II, II], other: [その他]}
  hatch_cover.stiffener_profile: {flat_bar: [平鋼], bulb: [球平形鋼], angle: [山形鋼], tee: [T 形鋼], u_beam: [U 形材]}
  hatch_cover.analysis: &analysis {beam: [梁理論], grillage: [格子構造解析], finite_element: [有限要素法, FEM]}
  hatch_cover.anti_lifting_devices: {fitted: [あり], omission_accepted: [省略承認済み], none: [なし]}
  hatch_cover_girder.ends: {simply_supported: [単純支持], fixed: [固定]}
  hatch_cover_girder.plating: {symmetrical: [対称], unsymmetrical: [非対称], compressed_cross_stiffened: [圧縮・直交防撓]}
  hatch_cover_stopper.direction: {longitudinal: [縦方向], transverse: [横方向]}
  hatch_cover_stopper.analysis: *analysis
  hatch_cover_support.direction: {vertical: [鉛直方向], horizontal: [水平方向]}
  hatch_cover_support.material: {hull_steel: [船体構造用鋼], hardened_steel: [硬化鋼], plastic: [樹脂]}
  hatch_cover_support.analysis: *analysis
  hatch_coaming.wall: {unprotected_front: [保護されない前端], protected_front: [保護された前端], side: [側部], aft: [後端]}
  hatch_coaming.stay_design: {simple_beam: [単純な梁], other: [その他]}
  hatch_coaming.analysis: *analysis

  buckling_panel.stiffening:
    unstiffened: [防撓材なし]
    fixed_ends: [両端固定の防撓材]
    other_ends: [両端固定でない防撓材]
    rigid_girder: [剛性の高い桁]
  buckling_panel.plate_field: {trough: [U 形防撓材自身の板]}
  csr_hatch_cover.analysis: *analysis
  stiffener.profile: {angle: [山形鋼], tee: [T 形鋼], bulb: [球平形鋼], flat_bar: [平鋼], u_type: [U 形防撓材]}
  stiffener.end_bracket:
    continuous_flange: [ブラケットあり・フランジ連続]
    ending_flange: [ブラケットあり・フランジ不連続]
    other: [その他]

  machinery_opening.position: *position
  moist_cargo.cargo: {nickel_ore: [ニッケル鉱], other: [その他]}
  steel_member.member:
    long_hatch_coaming: [0.15L を超える縦通倉口縁材]
    hatch_cover: [倉口蓋]
    hatch_cover_stiffener: [倉口蓋の防撓材]
    stern_frame: [船尾材]
    rudder_horn: [ラダーホーン]
    rudder_trunk: [ラダートランク]
    shaft_bracket: [シャフトブラケット]
    rudder_plate: [舵板]
    row_not_held: [未入手の行]
    unlisted: [その他]
  steel_member.region: {within_0.4L: [中央部 0.4L 間], within_0.6L: [中央部 0.6L 間], ends: [それ以外]}
  vehicle_deck.location: {midship_strength_deck: [中央部の強力甲板], other: [その他]}
  vehicle_deck.framing: {longitudinal: [縦式], transverse: [横式]}
  ventilator.position: *position
  ventilator.serves: {ordinary_space: [一般の区画], emergency_generator_room: [非常用発電機室]}
  ventilator.room_location:
    enclosed_superstructure: [閉囲船楼内]
    no_opening_below: [甲板下に通じる開口なし]
    opening_below: [甲板下に通じる開口あり]
  window.shape: {round: [丸窓], rectangular: [角窓]}
  window.bridge_separation: {weathertight: [風雨密閉鎖装置], two_partitions: [2 枚以上の内部仕切り], neither: [いずれでもない]}
