# A made-up ship with a whole spade rudder; its design file has the dimensions.
#   hullrules check examples/spade_rudder.yaml
#   hullrules diff examples/spade_rudder.yaml --from 2016 --to 2027
hull: SPADE-1
contract_signed: 2026-05-18
design: designs/spade_feeder.yaml
