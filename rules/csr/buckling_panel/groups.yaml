kind: buckling_panel
groups:
  panel:
    title: {en: Panel, ja: パネル}
    starts_at: [stiffening]
  stiffener:
    title: {en: Buckling of the stiffener, ja: 防撓材の座屈}
    starts_at: [half_waves]
  breadth:
    title: {en: Effective breadth, ja: 有効幅}
    starts_at: [buckling_factor_y]
