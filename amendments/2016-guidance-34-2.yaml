amendment: 2016-guidance-34-2
title: {en: Design pressure of front windows, ja: 前端壁の窓の設計圧力}
document: Notice No.34 of 2016-06-30, part 2
edition: "2016"
books: [C]
in_force: 2016-06-30
# keel_laid is also the day on which 50 t, or 1 % of the structure if that is less, stood assembled.
binds: keel_laid
earlier_ships: may_keep
