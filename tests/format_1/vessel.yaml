# A made-up ship in vessel file format 1. record.json beside it was made when the horn's plating was 42 mm.
format: 1
hull: "0123"
ship_type: general_cargo
length: 190
contract_signed: 2025-01-10
contract_amended: 2026-03-02
option_exercised: 2026-11-20
keel_laid: 2027-06-01
alterations:
  - {component: horn, affects_class: true, submitted: 2026-12-01}
components:
  horn: {kind: rudder_horn, supports: 1, bearing_force: 1600000, height: 4.2, torsion_lever: 1.1, section_modulus: 62500,
         shear_area: 110000, plate_thickness: 30, outer_area: 830000, inner_area: 660000, material_factor: 1.0}
