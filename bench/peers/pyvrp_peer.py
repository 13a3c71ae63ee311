"""PyVRP as an external solver, with its start and its reading inside the time limit.

usage: pyvrp_peer.py INSTANCE SOLUTION SECONDS SEED round|trunc|dimacs|exact
"""

import os
import sys
import time

started = time.monotonic()

from pyvrp import read, solve  # noqa: E402
from pyvrp.cli import write_solution  # noqa: E402

instance, solution, seconds, seed, rounding = sys.argv[1:]
deadline = started + float(seconds)

data = read(instance, rounding)
result = solve(data, lambda _: time.monotonic() >= deadline, int(seed), collect_stats=False)
write_solution(solution, data, result)

# An answer is timed when it is seen, so the interpreter's slow shutdown must not come first.
os._exit(0)
