# The made-up series design: the semi-spade ship, with a slender section near the foot of her horn.
# That section meets S10 Rev.7, but not Rev.8, which takes a smaller area in torsion.
design: semi_spade_bulker.yaml
components:
  horn_foot:
    kind: rudder_horn_section
    height: 0.7
    torsion_lever: 1.2
    section_modulus: 17000
    shear_area: 42000
    plate_thickness: 40
    outer_area: 330000
    inner_area: 245000
