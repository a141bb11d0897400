amends: rudder.plate_thickness
revisions:
  - amendment: yard-2025
    effective: {from: 2025-01-01}
    applies: contract_date >= date("2025-01-01")
    let:
      t: "5.5*S*beta*sqrt((T_SC + F_R/A/10**4)*K_pl) + 3.5"
      draft: "not a formula yet +"
