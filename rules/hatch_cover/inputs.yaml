kind: hatch_cover
title: {en: Hatch cover, ja: 鋼製倉口蓋}
instead: csr_hatch_cover
symbols:
  type_of_ship: ship.ship_type
applies_to:
  - if: not under_CSR or type_of_ship != "bulk_carrier"
    otherwise: >-
      The hatches of a bulk carrier under Part CSR-B&T are taken to follow that book (20.2.1-1 and -2 are not held).
      Describe the cover as a csr_hatch_cover.
inputs:
  type:
    description: {en: "Weathertight cover or steel plate cover, or else pontoon cover", ja: 倉口蓋の種類}
    choices: [weathertight, pontoon]
    tried: true
  construction: {description: {en: Single or double skin, ja: 構造様式}, choices: [single_skin, double_skin]}
  yield_stress: {description: {en: Yield stress σ_F, ja: 降伏点又は耐力}, unit: N/mm2, at_least: 100, at_most: 1500}
  high_yield_accepted:
    description:
      en: The Society accepts this yield stress above 355 N/mm²
      ja: 355 N/mm² を超える降伏点の本会による承認
    type: boolean
  mass: {description: {en: Mass of the cover, ja: 倉口蓋の質量}, unit: t, above: 0, at_most: 2000}
  # Place and loads
  position:
    description: {en: "Position I or II of 20.1.2, or another exposed place", ja: 倉口の位置}
    choices: ["1", "2", other]
    at_best: '"2"'
  x:
    description:
      en: Distance of the cover's mid-length from the aft end of the ship's length
      ja: 船の長さの後端から倉口蓋の長さ中央までの距離
    unit: m
    at_least: 0
    at_most: 600
    at_best: 0
  raised:
    description:
      en: At least a standard superstructure height above the freeboard deck (position I) or above the lowest deck of
        position II
      ja: 標準船楼高さ以上上方に位置する倉口
    type: boolean
    default: false
    cautious: true
    default_means: the wave load is not reduced for the height of the deck
  increased_freeboard:
    description:
      en: On the actual freeboard deck of a ship whose freeboard would suffice with a deck one standard superstructure
        height lower
      ja: 乾舷を増した船舶の実際の乾舷甲板上の倉口
    type: boolean
    default: false
    cautious: true
    default_means: the wave load is not reduced for increased freeboard
  accepted_wave_pressure:
    description:
      en: Vertical wave load that the Society has accepted in place of Table C20.2
      ja: 本会が認めた垂直波浪荷重
    unit: kN/m2
    above: 0
    at_most: 500
  large_freeboard:
    description:
      en: "The freeboard is so large that the Society sets the wave load, which may then be below Table C20.2"
      ja: 特に大きい乾舷を有する船舶
    type: boolean
  cargo_pressure:
    description: {en: Static uniform cargo load P_C; 0 if none, ja: 一様に分布する静的貨物荷重}
    unit: kN/m2
    at_least: 0
    at_most: 1000
  cargo_point_load:
    description: {en: Static point load F_S of cargo other than containers; 0 if none, ja: 貨物による静的集中荷重}
    unit: kN
    at_least: 0
    at_most: 50000
  design_point_load:
    description:
      en: Point load of that cargo in the cover's strength calculation
      ja: 倉口蓋の強度計算に用いた貨物による集中荷重
    unit: kN
    at_least: 0
    at_most: 100000
  carries_containers: {description: {en: Containers are stowed on the cover, ja: 倉口蓋上のコンテナ積載}, type: boolean}
  project_cargo:
    description:
      en: "Very large cargo with an uneven load, such as crane parts or turbines, is carried on the cover"
      ja: せん断座屈を引き起こす可能性のある貨物の積載
    type: boolean
  cargo_mass:
    description: {en: Greatest mass of cargo on the cover; 0 if none, ja: 倉口蓋上の貨物の質量}
    unit: t
    at_least: 0
    at_most: 20000
  stacks_borne_in_part:
    description:
      en: "The cover does not bear all its stacks in full: some stand partly on stanchions or on another cover, or are
        alternative stowages"
      ja: 一部のスタックを支柱若しくは他の倉口蓋でも支持する，又は択一の積付である
    type: boolean
  top_above_supports:
    description: {en: Height of the top plate above the cover's supports, ja: 支持部材から頂板までの高さ}
    unit: m
    at_least: 0
    at_most: 5
  # Plating
  top_plate_thickness:
    description: {en: "Thickness of the top plate, as built", ja: 頂板の建造時の板厚}
    unit: mm
    above: 1
    at_most: 100
  top_plate_stress:
    description:
      en: "Greatest normal stress σ in the top plate, taken S from the web of a girder across the stiffeners or S/2 from
        one along them"
      ja: 頂板の直応力の最大値
    unit: N/mm2
    at_least: 0
    at_most: 2000
  lower_plate_thickness:
    description: {en: "Thickness of the lower plate of a double skin, as built", ja: 底板の建造時の板厚}
    unit: mm
    above: 1
    at_most: 100
  lower_plate_carries_load:
    description: {en: The lower plate is counted as a strength member, ja: 底板を強度部材として考慮する}
    type: boolean
  # Secondary stiffeners of the top plate
  stiffener_profile:
    description: {en: Section of the stiffeners, ja: 二次防撓材の断面形状}
    choices: [flat_bar, bulb, angle, tee, u_beam]
  stiffener_spacing:
    description: {en: Spacing of the stiffeners S, ja: 二次防撓材の心距}
    unit: m
    above: 0
    at_most: 5
  stiffener_span:
    description: {en: Span of the stiffeners between girders l, ja: 二次防撓材の支点間距離}
    unit: m
    above: 0
    at_most: 40
  stiffener_net_section_modulus:
    description: {en: "Net section modulus, with plating as wide as the spacing", ja: 二次防撓材のネット断面係数}
    unit: cm3
    above: 0
    safe_side: below
  stiffener_net_shear_area:
    description: {en: Net area of the stiffener's web, ja: 二次防撓材ウェブのネット断面積}
    unit: cm2
    above: 0
  stiffener_web_height:
    description: {en: Height of the stiffener's web h_w, ja: 二次防撓材のウェブの高さ}
    unit: mm
    at_least: 10
    at_most: 2000
  stiffener_web_thickness:
    description: {en: "Thickness of the stiffener's web, as built", ja: 二次防撓材ウェブの建造時の板厚}
    unit: mm
    above: 1
    at_most: 100
  stiffener_flange_breadth:
    description: {en: "Breadth of the flange b_f, or of a bulb's equivalent flange", ja: 二次防撓材の面材の幅}
    unit: mm
    at_least: 5
    at_most: 1000
  stiffener_flange_thickness:
    description: {en: "Thickness of that flange, as built", ja: 二次防撓材の面材の建造時の板厚}
    unit: mm
    above: 1
    at_most: 100
  stiffener_welded_one_side:
    description: {en: The stiffeners are welded from one side only, ja: 二次防撓材の片側溶接}
    type: boolean
  buckling_stiffener_height:
    description: {en: "Height of flat-bar buckling stiffeners, if there are any", ja: 座屈防止用防撓材の高さ}
    unit: mm
    at_least: 10
    at_most: 2000
  buckling_stiffener_thickness:
    description: {en: "Thickness of those buckling stiffeners, as built", ja: 座屈防止用防撓材の建造時の板厚}
    unit: mm
    above: 1
    at_most: 100
  # The designer's analysis, on net scantlings. "The other loads" are those of 20.2.4 but the vertical wave load.
  analysis:
    description: {en: Method of the strength calculation, ja: 強度計算の方法}
    choices: [beam, grillage, finite_element]
  box_girders: {description: {en: The cover has box girders, ja: ボックスガーダの有無}, type: boolean}
  element_width:
    description: {en: Greatest width of the finite elements, ja: 要素の幅の最大値}
    unit: m
    above: 0
    at_most: 10
  element_aspect_ratio:
    description: {en: Greatest ratio of an element's long side to its short side, ja: 要素のアスペクト比の最大値}
    at_least: 1
    at_most: 100
  web_elements:
    description: {en: Least number of elements over the depth of a girder's web, ja: 桁部材ウェブの深さ方向の分割数}
    type: integer
    at_least: 1
    at_most: 1000
  girder_span:
    description: {en: Greatest span of the girders, ja: 桁部材の最大支点間距離}
    unit: m
    above: 0
    at_most: 60
  girder_deflection:
    description: {en: Deflection of the girders under the vertical wave load, ja: 垂直波浪荷重による桁部材の撓み量}
    unit: mm
    at_least: 0
    at_most: 2000
  normal_stress_x_wave:
    description:
      en: "Normal stress σ, or σ_x of an element, at the worst point under the vertical wave load"
      ja: 垂直波浪荷重による直応力 σ_x
    unit: N/mm2
    at_least: -2000
    at_most: 2000
    at_best: 0
  normal_stress_y_wave:
    description:
      en: Normal stress σ_y of the same element under the vertical wave load
      ja: 垂直波浪荷重による直応力 σ_y
    unit: N/mm2
    at_least: -2000
    at_most: 2000
    at_best: normal_stress_x_wave/2
  shear_stress_wave:
    description: {en: Shear stress τ at the same point under the vertical wave load, ja: 垂直波浪荷重によるせん断応力}
    unit: N/mm2
    at_least: -2000
    at_most: 2000
    at_best: 0
  equivalent_stress_wave:
    description:
      en: "Greatest equivalent stress under the vertical wave load, in place of its parts"
      ja: 垂直波浪荷重による等価応力
    unit: N/mm2
    at_least: 0
    at_most: 2000
  normal_stress_x_other:
    description:
      en: "Normal stress σ, or σ_x of an element, at the worst point under the other loads"
      ja: その他の荷重による直応力 σ_x
    unit: N/mm2
    at_least: -2000
    at_most: 2000
    at_best: 0
  normal_stress_y_other:
    description: {en: Normal stress σ_y of the same element under the other loads, ja: その他の荷重による直応力 σ_y}
    unit: N/mm2
    at_least: -2000
    at_most: 2000
    at_best: normal_stress_x_other/2
  shear_stress_other:
    description: {en: Shear stress τ at the same point under the other loads, ja: その他の荷重によるせん断応力}
    unit: N/mm2
    at_least: -2000
    at_most: 2000
    at_best: 0
  equivalent_stress_other:
    description:
      en: "Greatest equivalent stress under the other loads, in place of its parts"
      ja: その他の荷重による等価応力
    unit: N/mm2
    at_least: 0
    at_most: 2000
  plate_buckling_ratio_wave:
    description:
      en: "Left side of the panel criterion of 20.2.5-6(1) for the worst panel under the vertical wave load, with C_sf =
        1.25"
      ja: 垂直波浪荷重に対するパネルの座屈評価値
    at_least: 0
    at_most: 100
  stiffener_compression_wave:
    description:
      en: Axial compressive stress in the stiffener under the vertical wave load; 0 if none
      ja: 垂直波浪荷重による防撓材の軸圧縮応力
    unit: N/mm2
    at_least: 0
    at_most: 2000
  stiffener_moment_wave:
    description:
      en: M_0 + M_1 of 20.2.5-6(3)(d) under the vertical wave load
      ja: 垂直波浪荷重による防撓材の曲げモーメント
    unit: N*m
    at_least: 0
  plate_buckling_ratio_other:
    description:
      en: "Left side of the panel criterion of 20.2.5-6(1) for the worst panel under the other loads, with C_sf = 1.10"
      ja: その他の荷重に対するパネルの座屈評価値
    at_least: 0
    at_most: 100
  stiffener_compression_other:
    description:
      en: Axial compressive stress in the stiffener under the other loads; 0 if none
      ja: その他の荷重による防撓材の軸圧縮応力
    unit: N/mm2
    at_least: 0
    at_most: 2000
  stiffener_moment_other:
    description: {en: M_0 + M_1 of 20.2.5-6(3)(d) under the other loads, ja: その他の荷重による防撓材の曲げモーメント}
    unit: N*m
    at_least: 0
  stiffener_buckling_modulus:
    description:
      en: "Net section modulus Z_st of 20.2.5-6(3)(d), with the effective plating"
      ja: 座屈評価に用いる防撓材のネット断面係数
    unit: cm3
    above: 0
    safe_side: below
  # Answers
  u_beam_reading:
    description:
      en: Whether the text before 2016 already exempted U-beams from torsional buckling
      ja: 2016 年改正前の規定における U 型防撓材の捩れ座屈評価の省略可否
    choices: [exempt, not_exempt]
    reading: true
  stacks_left_out:
    description: {en: The container stacks are left out of this file on purpose, ja: コンテナスタックの記述を意図的に省略}
    type: boolean
  anti_lifting_devices:
    description: {en: Devices against lifting of a loaded cover, ja: 浮き上がり防止のための締付装置}
    choices: [fitted, omission_accepted, none]
  securing_devices_left_out:
    description:
      en: The devices against lifting are left out of this file on purpose
      ja: 浮き上がり防止のための締付装置の記述を意図的に省略
    type: boolean
  part_c_governs:
    description: {en: 20.2.1 leaves these hatches under Part C, ja: 20.2 の適用の確認}
    type: boolean
  renewal_thickness_on_drawings:
    description: {en: The drawings show the renewal thicknesses, ja: 図面への切替え板厚の記載}
    type: boolean
  lower_plate_accepted:
    description:
      en: The Society accepts the lower plate that is no strength member
      ja: 強度部材としない底板の本会による承認
    type: boolean
  analysis_confirmed:
    description: {en: The model and its loads are as 20.2.3 to 20.2.5 ask, ja: 構造モデル及び荷重の確認}
    type: boolean
  container_loading_confirmed:
    description:
      en: Partial and mixed container stowage have been assessed
      ja: コンテナの部分積付及び多様な積付の確認
    type: boolean
  unheld_clauses_met:
    description: {en: The cover meets the parts of 20.2 that are not held, ja: 収録されていない規定への適合}
    type: boolean
constraints:
  - {if: cargo_mass > 0 or not carries_containers, otherwise: containers on the cover must count in its cargo mass}
  - {if: stiffener_web_thickness < stiffener_web_height, otherwise: a web must be higher than it is thick}
needs:
  - {kind: container_stack, if: carries_containers, what: container stack, left_out: stacks_left_out}
  - kind: hatch_cover_securing_device
    if: >-
      anti_lifting_devices == "fitted"
      and (carries_containers or project_cargo or cargo_pressure > 0 or cargo_point_load > 0)
    what: {en: device against lifting, ja: 浮き上がり防止のための締付装置}
    left_out: securing_devices_left_out
