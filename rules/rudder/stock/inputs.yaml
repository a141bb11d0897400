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
