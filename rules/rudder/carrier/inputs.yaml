kind: rudder
inputs:
  trunk_open_to_sea:
    description: {en: "The trunk is open to the water outside", ja: ラダートランクが海水に通じる}
    type: boolean
  seal_height:
    description: {en: "Height of the (upper) seal or stuffing box above the base line", ja: シール又はスタッフィングボックスの基線からの高さ}
    unit: m
    at_least: 0
    at_most: 60
  seal_count:
    description: {en: "Number of separate watertight seals or stuffing boxes", ja: 隔離した水密シール又はスタッフィングボックスの数}
    type: integer
    at_least: 0
    at_most: 10
  trunk_top_height:
    description: {en: "Height of the trunk's top above the base line", ja: ラダートランク頂部の基線からの高さ}
    unit: m
    above: 0
    at_most: 60
  deepest_waterline:
    description: {en: "Height of the deepest waterline at the trunk, with trim, above the base line", ja: トリムを考慮したその位置の最上位の喫水線}
    unit: m
    above: 0
    at_most: 60
    safe_side: above
  gland_position:
    description: {en: "The bearing at which the stuffing box sits; none for seals with no packing gland", ja: スタッフィングボックスの位置}
    choices: [neck, intermediate, upper, none]
  gland_clearance:
    description: {en: "Gap between the packing gland and the stock", ja: パッキングランドと舵頭材の間隙}
    unit: mm
    at_least: 0
    at_most: 50
  steering_gear:
    description: {en: "Kind of steering gear", ja: 操舵装置の種類}
    choices: [electro_hydraulic, other_power, hand]
  steering_gear_balanced:
    description: {en: "The steering gear puts no horizontal force on the stock, as with two arms driven together", ja: 舵頭材に水平方向の力が作用しない}
    type: boolean
    default: false
    cautious: true
    default_means: the steering gear is taken to push the stock sideways
  carrier_confirmed:
    description: {en: "The carrier suits the rudder's form and weight, and is well lubricated", ja: ラダーキャリアの適合の確認}
    type: boolean
  carrier_details_confirmed:
    description: {en: "The carrier's materials, thrust bearing and fastening are as the Guidance asks", ja: ラダーキャリアの詳細の確認}
    type: boolean
  carrier_on_deck_seat:
    description: {en: "The carrier stands directly on a seat that lies on the deck and is not let into it", ja: 甲板上の座金に直接据え付け}
    type: boolean
  carrier_load:
    description: {en: "Weight that the carrier bears, with no allowance for buoyancy", ja: 浮力を控除しない舵の重量}
    unit: kN
    above: 0
    at_most: 20000
  carrier_bearing_area:
    description: {en: "Area of the carrier's thrust bearing", ja: スラストベアリングの面積}
    unit: mm2
    above: 0
    at_most: 1e8
  carrier_bolt_count:
    description: {en: "Number of bolts that hold the carrier to the deck", ja: ラダーキャリアの取付けボルトの本数}
    type: integer
    at_least: 1
    at_most: 200
  carrier_reamer_bolt_count:
    description: {en: "How many of those are reamer bolts", ja: うちリーマボルトの本数}
    type: integer
    at_least: 0
    at_most: 200
  carrier_bolt_area:
    description: {en: "Total section of the bolts that hold the carrier to the deck", ja: 取付けボルトの総断面積}
    unit: mm2
    above: 0
    at_most: 1e7
  carrier_chocked:
    description: {en: "Stoppers on the deck keep the carrier from shifting, with wedges not all driven one way", ja: 甲板取付け部にストッパーを設ける}
    type: boolean
    default: false
    cautious: true
    default_means: the carrier is taken to be held by its bolts alone
  jumping_stopper:
    description: {en: "A device keeps the rudder from being lifted by waves", ja: 跳ね上がり防止装置を備える}
    type: boolean
  jumping_clearance:
    description: {en: "Gap between the jumping stopper and the face that it meets", ja: ジャンピングストッパのすき間}
    unit: mm
    at_least: 0
    at_most: 100
constraints:
  - {if: carrier_reamer_bolt_count <= carrier_bolt_count, otherwise: there cannot be more reamer bolts than bolts}
derived:
  - symbols: {d: ship.draught}
    at_least: {deepest_waterline: d}
