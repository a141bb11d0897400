kind: rudder_pintle
groups:
  pintle:
    title: {en: Pintle, ja: ピントル}
    starts_at: [position]
  cone:
    title: {en: Cone and nut, ja: コーン部及びナット}
    starts_at: [cone_mean_diameter]
  housing:
    title: {en: Housing, ja: ハウジング}
    starts_at: [housing_horizontal_web_spacing]
