"""The tools run against today's engine."""

import subprocess
import sys

from support import ROOT


def test_the_mutation_tool_catches_the_mutants_of_one_rule():
    command = [sys.executable, "-m", "tools.mutate_rules", "--jobs", "1", "stiffener.flange_breadth"]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=False)
    assert (done.returncode, done.stdout.splitlines()[-1:]) == (0, ["100.00% caught; 0 to deal with"]), done.stderr
