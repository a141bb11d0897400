id: girder.thickness
title: {en: "=1+1 </td><script>window.hacked = 1</script>", ja: 板厚 σ×²}
clause: {C-former: "3.10"}
printed_in: [2016-rule-34-2]
check: {actual: thickness, at_least: t, unit: mm}
revisions:
  - {effective: {before: 2027-01-01}, applies: true, let: {t: required}}
  - {amendment: s10-rev8, change: Twice as <b>thick</b>., let: {t: 2*required}}
