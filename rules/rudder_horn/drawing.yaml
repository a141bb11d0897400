drawings_of: rudder_horn
drawings:
  mean_section:
    title: {en: Mean section of the horn, ja: ラダーホーンの平均断面}
    unit: mm
    least: {x_1: [mean_outline, x], y_1: [mean_outline, y]}
    greatest: {x_2: [mean_outline, x], y_2: [mean_outline, y]}
    shapes:
      - {walls: mean_outline, style: solid}
      - {dimension: [[x_1, y_1], [x_2, y_1]], text: x}
      - {dimension: [[x_1, y_1], [x_1, y_2]], text: y}
