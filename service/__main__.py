from service.command.cli import main

main(prog_name="hearthcalc")
