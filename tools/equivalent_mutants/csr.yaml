bow.impact_pressure:
  "let.f_FB.0.if: x/L_CSR <<<= to <>> 0.9": f_FB is continuous there.
  "let.f_FB.1.if: x/L_CSR <<<= to <>> 0.9875": f_FB is continuous there.
  "let.f_FB.2.if: x/L_CSR <<<= to <>> 1": f_FB is continuous there.
  "let.c_FB.1.else: cos(pi/2*(h_fb <<- to +>> 2*h_0)/h_fb)**2": The squared cosine is symmetric about 90°.
buckling_panel.transverse_correction:
  "let.F_tran0: )*(t_w/t_p)**3, <<6 to 7>>)": F_tran is held at 2.25 for every F_tran0 from 3 to 9.
buckling_panel.warping_stress:
  "let.twisting.1.if: gamma*sigma_a <<< to <=>> sigma_ET": At equality the formula divides by zero and has no value either.
