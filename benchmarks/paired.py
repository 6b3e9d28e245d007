"""Timing rivals side by side, so that a machine's changing speed hits them all alike."""

import math
import timeit

ROUNDS = 40
ROUND_SECONDS = 0.002


def best_times(calls, rounds=ROUNDS):
    """Run some callables in turn for many short rounds; return each one's best seconds a call."""
    timers = {name: timeit.Timer(call) for name, call in calls.items()}
    repeats = {name: math.ceil(ROUND_SECONDS / min(t.repeat(2, 1))) for name, t in timers.items()}
    best = dict.fromkeys(calls, math.inf)
    for _ in range(rounds):
        for name, timer in timers.items():
            best[name] = min(best[name], timer.timeit(repeats[name]) / repeats[name])
    return best


def print_table(header, rows):
    """Print a Markdown table."""
    print("| " + " | ".join(header) + " |")
    print("|---|" + "--:|" * (len(header) - 1))
    for row in rows:
        print("| " + " | ".join(row) + " |", flush=True)
    print()
