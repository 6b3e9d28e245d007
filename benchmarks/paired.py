"""Timing rivals side by side, so that a machine's changing speed hits them all alike."""

import math
import statistics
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


def print_ratios(results, ours, rivals, cases):
    """Print, for each row of times, our nanoseconds a case and our share of each rival's time."""
    shares = {
        rival: {
            name: times[ours] / times[rival] for name, times in results.items() if rival in times
        }
        for rival in rivals
    }
    rows = [
        [name, f"{times[ours] / cases * 1e9:,.0f}", *[_share(shares[r].get(name)) for r in rivals]]
        for name, times in results.items()
    ]
    means = [
        statistics.geometric_mean(found.values()) if found else None for found in shares.values()
    ]
    print_table(
        ["Operation", "ns", *rivals], [*rows, ["**geometric mean**", "", *map(_share, means)]]
    )


def _share(share):
    return "" if share is None else f"{share:.2f}" if share >= 0.01 else f"{share:.3f}"
