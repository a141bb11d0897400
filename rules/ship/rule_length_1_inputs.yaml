kind: ship
inputs:
  length_governs:
    description:
      en: L is at most 97 % of the waterline length; read only where waterline_length is absent
      ja: 船の長さが計画最大満載喫水線上の全長の 97 % 以下である
    type: boolean
    default: false
    default_means: L_1 is not taken to be L
