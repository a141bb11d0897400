bow.impact_pressure:
  "let.f_FB.0.if: x/L_CSR <<<= to <>> 0.9": f_FB is continuous there.
  "let.f_FB.1.if: x/L_CSR <<<= to <>> 0.9875": f_FB is continuous there.
  "let.f_FB.2.if: x/L_CSR <<<= to <>> 1": f_FB is continuous there.
  "let.c_FB.1.else: cos(pi/2*(h_fb <<- to +>> 2*h_0)/h_fb)**2": The squared cosine is symmetric about 90°.
buckling_panel.transverse_correction:
  "let.F_tran0: )*(t_w/t_p)**3, <<6 to 7>>)": F_tran is held at 2.25 for every F_tran0 from 3 to 9.
buckling_panel.warping_stress:
  "let.sigma_w.1.if: r_ET <<< to <=>> 1": At equality the formula divides by zero and has no value either.
buckling_panel.overall_buckling:
  "let.fall: *q_2 - k_2*q_0, <<0 to 1>>)/k_4": Beside k_4 it is nothing, and n_1 is held at 1 either way.
  "let.n: n_2 if ratio_2 <<< to <=>> ratio_1 else n_": Where the two multipliers are equal, either number governs.
buckling_panel.stiffener_buckling:
  "let.gamma.0.if: sigma_a <<>= to >>> 0": With no axial stress the multiplier has nothing to multiply.
buckling_panel.greatest_inertia:
  'let.S_f: <<0 to 1>> if profile == "': One mm3 is nothing beside the first moment of any section.
  'let.I_f: <<0 to 1>> if profile == "': One mm4 is nothing beside the inertia of any section.
buckling_panel.utilisation_limit:
  "let.eta_all.0.if: ble_utilisation <<<= to <>> eta_sea or not": At 0.80 every branch gives 0.80.
csr_hatch_cover.axial_stress:
  "let.sigma_a.1.if: (R_eH_S <<< to <=>> R_eH or R_eH_S": Equal steels have the same limit.
  "let.sigma_a.1.if: R_eH or R_eH_S <<> to >=>> R_eH and not ot": Equal steels have the same limit.
csr_hatch_cover.von_mises_stress:
  "let.sigma_a.1.if: ers and (R_eH_S <<< to <=>> R_eH or R_eH_S": Equal steels have the same limit.
  "let.sigma_a.1.if: R_eH or R_eH_S <<> to >=>> R_eH and not ot": Equal steels have the same limit.
