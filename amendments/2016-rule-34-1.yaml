amendment: 2016-rule-34-1
title: {en: Ventilator coamings, ja: 通風筒の縁材}
document: Rule No.34 of 2016-06-30, part 1
edition: "2016"
books: [C]
in_force: 2016-06-30
binds: all_ships
