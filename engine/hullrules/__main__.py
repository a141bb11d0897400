from hullrules.cli import main

main()
