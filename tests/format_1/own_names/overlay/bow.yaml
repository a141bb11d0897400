kind: bow
inputs:
  design_pressure: {description: {en: Pressure designed for, ja: 計画圧力}, unit: MPa}
