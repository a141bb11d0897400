hull: W-1
contract_signed: 2026-03-02
ship_type: general_cargo
length: 190
components:
  rudder: {kind: rudder, weld_details_confirmed: true}
