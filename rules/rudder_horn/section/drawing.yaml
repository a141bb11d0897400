drawings_of: [rudder_horn, rudder_horn_section]
drawings:
  section:
    title: {en: Section of the horn, ja: ラダーホーンの断面}
    unit: mm
    least: {x_1: [outline, x], y_1: [outline, y]}
    greatest: {x_2: [outline, x], y_2: [outline, y]}
    shapes:
      - {walls: outline, style: solid}
      - {dimension: [[x_1, y_1], [x_2, y_1]], text: x}
      - {dimension: [[x_1, y_1], [x_1, y_2]], text: y}
