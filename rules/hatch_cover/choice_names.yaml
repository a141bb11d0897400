choice_names:
  hatch_cover.u_beam_reading: {exempt: [省略可], not_exempt: [省略不可]}
