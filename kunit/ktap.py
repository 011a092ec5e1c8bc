#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-only OR MIT
"""Checks the KTAP in a kernel log on stdin. The arguments are the suites that must report."""

import re
import sys
from collections.abc import Iterable


def read_results(log: Iterable[str], suites: list[str]) -> tuple[int, list[str]]:
    """Returns the number of cases that passed, and all that is wrong."""
    passed, wrong, reported = 0, [], set()
    planned: dict[int, int] = {}
    seen: dict[int, int] = {}
    for raw in log:
        line = re.sub(r"^\[ *[\d.]+\] ", "", raw.rstrip())
        depth = len(line) - len(line.lstrip())
        if plan := re.fullmatch(r" +1\.\.(\d+)", line):
            planned[depth] = int(plan[1])
        # Parameters have no plan, but a summary before their case's result.
        elif summary := re.fullmatch(r" +# \w+: pass:.* total:(\d+)", line):
            planned[depth + 4] = int(summary[1])
        elif result := re.match(r" *(ok|not ok) \d+ (?:- )?(.*)", line):
            seen[depth] = seen.get(depth, 0) + 1
            inside = seen.pop(depth + 4, 0)
            if inside != planned.pop(depth + 4, inside):
                wrong.append(f"{result[2]}: results are missing")
            if result[1] != "ok" or "# SKIP" in line:
                wrong.append(line.strip())
            elif not inside:
                passed += 1
            if not depth:
                reported.add(result[2])
        elif planned and re.search(r"FAILED|Expected|==", line):
            print(line)
    return passed, wrong + [f"suite {name} did not report" for name in suites
                            if name not in reported]


def main() -> int:
    passed, wrong = read_results(sys.stdin, sys.argv[1:])
    print(*wrong, f"{passed} passed, {len(wrong)} failed", sep="\n")
    return int(bool(wrong) or not passed)


if __name__ == "__main__":
    sys.exit(main())
