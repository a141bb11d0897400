kind: rudder_bearing
groups:
  bearing:
    title: {en: Bearing, ja: ベアリング}
    starts_at: [position]
  gudgeon:
    title: {en: Gudgeon, ja: ガジョン}
    starts_at: [gudgeon_depth]
