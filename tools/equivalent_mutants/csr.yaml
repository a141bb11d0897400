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
csr_hatch_cover.von_mises_stress:
  "let.sigma_a.1.if: ners and R_eH_S <<< to <=>> R_eH and worst_": Equal steels have the same limit.
