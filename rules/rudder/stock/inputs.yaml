kind: rudder
inputs:
  stock_upper_diameter:
    description: {en: Diameter of the stock above the carrier bearing, ja: 上部舵頭材の径}
    unit: mm
    above: 0
    at_most: 3000
  stock_lower_diameter:
    description: {en: Diameter of the stock where it is bent most, ja: 下部舵頭材の径}
    unit: mm
    above: 0
    at_most: 3000
  tiller_seat_tapered:
    description: {en: "The stock is tapered where the tiller is fitted", ja: チラー取付け部がテーパ形状である}
    type: boolean
    default: false
    default_means: the tiller's seat is taken to be parallel
    unless: given(tiller_seat_taper)
  tiller_seat_taper:
    description: {en: "Taper of the tiller's seat on the diameter, such as 1:15", ja: チラー取付け部のテーパ}
    type: ratio
    above: 0
    at_most: 1
  stock_keyways_confirmed:
    description: {en: "Any keyway in the stock has well rounded corners", ja: 舵頭材のキーみぞのすみに十分な丸みがある}
    type: boolean
