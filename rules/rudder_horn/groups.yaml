kind: rudder_horn
groups:
  supports:
    title: {en: Supports and material, ja: 支持及び材料}
    starts_at: [supports]
  section:
    title: {en: Section at the root, ja: 付根の断面}
    starts_at: [height]
  stiffness:
    title: {en: Stiffness, ja: 剛性}
    starts_at: [mid_torsion_lever]
  details:
    title: {en: Connection to the hull, ja: 船体との取合い}
    starts_at: [continuity_confirmed]
