kind: hatch_cover
groups:
  cover:
    title: {en: Type and material, ja: 形式及び材料}
    starts_at: [type]
  loads:
    title: {en: Place and loads, ja: 位置及び荷重}
    starts_at: [position]
  plating:
    title: {en: Plating, ja: 板部材}
    starts_at: [top_plate_thickness]
  stiffeners:
    title: {en: Stiffeners, ja: 防撓材}
    starts_at: [stiffener_profile]
  analysis:
    title: {en: Analysis, ja: 強度解析}
    starts_at: [analysis]
  answers:
    title: {en: Declarations, ja: 確認事項}
    starts_at: [u_beam_reading]
