# A made-up ship with a whole semi-spade rudder; its design file has the dimensions.
#   hullrules check examples/semi_spade_rudder.yaml
#   hullrules diff examples/semi_spade_rudder.yaml --from 2016 --to 2027
hull: SEMI-1
contract_signed: 2026-09-07
design: designs/semi_spade_bulker.yaml
