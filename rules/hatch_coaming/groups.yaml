kind: hatch_coaming
groups:
  wall:
    title: {en: Wall, ja: 縁材}
    starts_at: [wall]
  stays:
    title: {en: Stays, ja: ステイ}
    starts_at: [stay_design]
  answers:
    title: {en: Declarations, ja: 確認事項}
    starts_at: [renewal_thickness_on_drawings]
