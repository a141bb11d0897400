kind: csr_hatch_cover
groups:
  cover:
    title: {en: Material and method, ja: 材料及び評価方法}
    starts_at: [yield_stress]
  loads:
    title: {en: Pressures, ja: 圧力}
    starts_at: [pressure_sea]
  members:
    title: {en: Stiffeners and girders, ja: 防撓材及び桁}
    starts_at: [stiffener_spacing]
  analysis:
    title: {en: Analysis, ja: 強度解析}
    starts_at: [element_width, girder_stress_sea]
  answers:
    title: {en: Declarations, ja: 確認事項}
    starts_at: [figures_left_out, csr_text_met]
