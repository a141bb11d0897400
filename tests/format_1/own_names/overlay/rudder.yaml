kind: rudder
inputs:
  arm_spacing: {description: {en: Spacing of the arms, ja: アームの間隔}, unit: mm}
