# Scopes are from the published rules; the amendment documents do not state them.
books:
  C:
    title: {en: Part C, ja: 鋼船規則 C 編}
    scope: service == "seagoing" and length >= 90
    scope_text: seagoing ships of 90 m and over
    renumbered_by: 2022-rule-61
    former_id: C-former
    sample_ship: {ship_type: general_cargo, length: 190}
  CS:
    title: {en: Part CS, ja: 鋼船規則 CS 編}
    scope: service == "seagoing" and length < 90
    scope_text: seagoing ships under 90 m
    first_held: s10-rev7
    sample_ship: {ship_type: general_cargo, length: 60}
  CSR:
    title: {en: Part CSR-B&T, ja: 鋼船規則 CSR-B&T 編}
    supplement: true
    scope: >-
      service == "seagoing" and contract_date >= date("2015-07-01")
      and (ship_type == "bulk_carrier" and length >= 90 or ship_type == "oil_tanker" and length >= 150)
    scope_text: bulk carriers from 90 m and oil tankers from 150 m, contracted from 2015-07-01
    sample_ship: {ship_type: bulk_carrier, length: 190}
  inland:
    title: {en: the inland waterway rules, ja: 内陸水路航行船規則}
    scope: service == "inland"
    scope_text: tugs and pushers on inland waterways, under a flag other than Japan's
    first_held: s10-rev8
    sample_ship: {ship_type: tug, service: inland, length: 30}
references:
  IACS UR S10:
    title: {en: IACS UR S10 Rev.8, ja: IACS UR S10 Rev.8}
    shows: 2027-01-01
    current: true
