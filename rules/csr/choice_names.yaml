choice_names:
  buckling_panel.tension_reading: {design_load: [設計荷重から], no_load: [無荷重から]}
