kind: bow
title: {en: Point on the bow (CSR), ja: 船首部（CSR）}
inputs:
  x: {description: {en: Distance of the point from the aft end of L, ja: 考慮する位置の X 座標}, unit: m, at_least: 0, at_most: 650}
  z: {description: {en: Height of the point above the baseline, ja: 考慮する位置の基線からの高さ}, unit: m, at_least: 0, at_most: 80}
  deck_height:
    description: {en: Height of the highest deck at side above the baseline, ja: 船側における最上甲板の基線からの高さ}
    unit: m
    above: 0
    at_most: 80
  waterline_angle: {description: {en: Local waterline angle α_wl, ja: 局部水線角}, unit: deg, at_least: 0, at_most: 90}
  impact_angle:
    description:
      en: Local bow impact angle γ_wl, between the horizontal and the shell, in the plane of the shell's normal
      ja: 局部船首衝突角度
    unit: deg
    at_least: 0
    at_most: 90
  body_plan_angle:
    description:
      en: Angle β_pl between the horizontal and the shell in the body plan, for use where γ_wl is not known
      ja: 正面線図における水平線と外板の接線が成す角度
    unit: deg
    at_least: 0
    at_most: 90
  design_pressure:
    description:
      en: Impact pressure for which the plating, stiffeners and primary members at the point are designed
      ja: 構造の設計に用いた船首衝撃圧
    unit: kN/m2
    at_least: 0
    at_most: 10000
  impact_pressure_accepted:
    description: {en: The Society has accepted the pressure for an impact angle under 50°, ja: 衝突角度 50 度未満の船首衝撃圧の承認}
    type: boolean
own_figures:
  # The clause takes the true angle before its estimate, which raises both of the other angles to 35°.
  - inputs: impact_angle
    stands_if: >-
      Abs(impact_angle - atan(tan(body_plan_angle*pi/180)/cos(waterline_angle*pi/180))*180/pi)
      <= rounding(impact_angle) + rounding(body_plan_angle) + rounding(waterline_angle)
    reason: It is the true angle that goes with the angles of the waterline and the body plan.
