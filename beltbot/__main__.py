from beltbot.cli import main

main(prog_name="beltbot")
