kind: container_section
scantlings: {vertical_modulus: 10000, horizontal_modulus: 10000}
materials: {material_factor: [1, 0.78, 0.72, 0.68]}
loads: [still_water_hogging, still_water_sagging, wave_hogging, wave_sagging, former_wave_hogging, former_wave_sagging,
  cargo_warping_stress]
