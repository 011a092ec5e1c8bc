#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-only OR MIT
"""Runs the benchmarks, prints each figure beside its target, and writes build/bench.json.

Arguments name the groups to run; the default is all.
"""

import json
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

# A name, a value and its target, which is the most unless it is negative: then minus the least.
Figure = tuple[str, float, float | None]
BUILD = Path("build/bench")


def output(*command: str | int | Path) -> str:
    return subprocess.run([str(word) for word in command], check=True, text=True,
                          stdin=subprocess.DEVNULL, stdout=subprocess.PIPE).stdout


def own_figure(case: str, n: int = 0, program: str = "library-bench") -> float:
    return float(output(BUILD / program, case, n))


def counted(function: str, profile: Path, *command: str | int | Path,
            libraries: Path = BUILD) -> tuple[int, str]:
    """The instructions in a function of a program, by callgrind, and the program's output."""
    # The dynamic linker's first look-up is no part of a call's cost.
    printed = output("env", "LD_BIND_NOW=1", f"LD_LIBRARY_PATH={libraries}", "valgrind", "-q",
                     "--tool=callgrind", f"--toggle-collect={function}",
                     f"--callgrind-out-file={profile}", *command)
    return int(re.findall(r"^totals: (\d+)", profile.read_text(), re.MULTILINE)[0]), printed


def instructions(case: str, n: int = 0, program: str = "library-bench",
                 function: str = "measured_*", libraries: Path = BUILD) -> float:
    """Those of the case's measured function, for each thing that it counts."""
    total, count = counted(function, libraries / f"callgrind.{case}.{n}", BUILD / program, case, n,
                           libraries=libraries)
    return total / float(count)


def timetables() -> Iterator[Figure]:
    program = "timetable-bench"
    for compiler, libraries in ("gcc", BUILD), ("clang", BUILD / "clang"):
        for name, case, n, target in (("a DL decision", "decide", 0, 120),
                                      ("a UL decision", "decide", 1, 90),
                                      ("preparing a DL timetable", "prepare", 0, 2_000_000),
                                      ("preparing a UL timetable", "prepare", 1, 2_000_000)):
            yield (f"{name}, {compiler}, instructions",
                   instructions(case, n, program, f"measured_{case}", libraries), target)
    yield "a DL timetable, bytes", own_figure("bytes", 0, program), 2048
    yield "a UL timetable, bytes", own_figure("bytes", 1, program), 2048
    yield "a decision, 10,000 UEs with a timetable each, ns", own_figure("ns", 10000, program), None
    yield "the same with three shared, ns", own_figure("ns", 3, program), None
    slots = 20000
    for ues in (16, 160):
        total, _ = counted("schedule_slot*", BUILD / f"callgrind.scheduler.{ues}",
                           BUILD / "scheduler", "7ds2u", ues, slots, "quiet")
        yield f"example scheduler, {ues} UEs, instructions a slot", total / slots, None


def clock() -> Iterator[Figure]:
    for compiler, libraries in ("gcc", BUILD), ("clang", BUILD / "clang"):
        for name, case in (("the symbol of a count", "locate"),
                           ("the counts of an occasion", "place"),
                           ("the next window", "window")):
            yield (f"{name}, {compiler}, instructions",
                   instructions(case, 0, "clock-bench", libraries=libraries), 250)


def questions() -> Iterator[Figure]:
    yield "which of 8 rows fit, PDSCH, instructions", instructions("fit", 0), None
    yield "which of 8 rows fit, PUSCH, instructions", instructions("fit", 1), None
    yield "which of 8 K1 indexes fit, instructions", instructions("fit", 2), None
    yield "a slot's directions, instructions", instructions("slots", 0), 30
    yield "the next UL slot, instructions", instructions("slots", 1), 60
    yield "a PDSCH with DM-RS and ACK slot, instructions", instructions("timeline", 0), None
    yield "the same with marks and margin, instructions", instructions("timeline", 1), None


def library() -> Iterator[Figure]:
    yield "one occasion, PDSCH, instructions", instructions("one", 0), 108
    yield "one occasion, PUSCH, instructions", instructions("one", 1), 122
    yield "four aggregated slots, PDSCH, instructions", instructions("aggregated", 0), 216
    yield "four aggregated slots, PUSCH, instructions", instructions("aggregated", 1), 216
    yield "an SPS activation (general path), instructions", instructions("activation", 0), None
    yield "a Type 2 activation (general path), instructions", instructions("activation", 1), None
    yield "builtin engine, one grant, instructions", instructions("builtin", 1), 420
    yield "builtin engine, a grant of 64, instructions", instructions("builtin", 64), 160
    yield "costliest repetition type B, instructions", instructions("type-b"), 40000
    yield "costliest slot search at 30 kHz, instructions", instructions("search", 1), 40000
    yield "costliest slot search at 960 kHz, instructions", instructions("search", 6), 40000
    yield "that type B under SBFD and cell DRX, instructions", instructions("restricted", 0), 40000
    yield "that search at 960 kHz likewise, instructions", instructions("restricted", 6), 40000
    yield "stack of the costliest grants, bytes", own_figure("stack"), None
    yield "a typical context, bytes", own_figure("bytes"), 2048
    yield "compiling it, instructions", instructions("compile", 1000), 40000
    yield "one occasion, PDSCH, ns", own_figure("ns", 1), None
    yield "two threads against one, on one context", own_figure("threads"), -1.8


def interrupts() -> Iterator[Figure]:
    """The costliest case of each call that a driver may make there, against its published bound."""
    yield "costliest decision, instructions", instructions(
        "costliest", 0, "timetable-bench", "measured_decide"), 2000
    yield "costliest timeline, instructions", max(
        instructions("costliest", n) for n in range(4)), 160_000
    yield "costliest fit, instructions", max(
        instructions("costliest", n) for n in range(4, 8)), 64 * 160_000
    yield "costliest window, instructions", instructions("window", 1, "clock-bench"), 25_000
    yield "costliest table, instructions", instructions("query", 0), 150_000
    yield "costliest PRB split, instructions", instructions("query", 1), 10_000


def device() -> Iterator[Figure]:
    lines = output("scripts/vm", "--icount", BUILD / "device-bench").splitlines()
    got = {name: float(value) for name, value in map(str.split, lines)}
    yield "empty ioctl, instructions", got["empty"], None
    yield "ioctl of one grant, instructions", got["one"], None
    yield "ioctl of one grant against an empty ioctl", got["one"] / got["empty"], 2.8
    yield "ioctl of 64 grants, instructions a grant", got["batch"], 240
    yield "10,000 contexts against 1,000", got["10000"] / got["1000"], 1.2
    yield "kernel memory of a context, with its index, bytes", got["context"], None


def batch_cost(grants: int) -> tuple[float, int]:
    """CPU seconds a grant and peak KiB of one run of the tool."""
    with tempfile.NamedTemporaryFile("w") as batch, tempfile.NamedTemporaryFile("r") as usage:
        for i in range(grants):
            batch.write(f'{{"dci": "1_1", "slot": "{i % 1024}.{i % 20}", "m": {i % 2}}}\n')
        batch.flush()
        subprocess.run(["time", "-f", "%U %S %M", "-o", usage.name, "setarch", "-R", BUILD / "tdra",
                        "resolve", "-c", "examples/cell.json", "--engine", "builtin",
                        "--batch", batch.name], check=True, stdout=subprocess.DEVNULL)
        user, system, peak = usage.read().split()
    return (float(user) + float(system)) / grants, int(peak)


def tool() -> Iterator[Figure]:
    small, large = (min(batch_cost(grants) for _ in range(3)) for grants in (100_000, 1_000_000))
    yield "tdra --batch, 10 times the grants: time a grant", large[0] / small[0], 1.2
    yield "tdra --batch, 10 times the grants: peak memory", large[1] / small[1], 1.1


def main() -> int:
    figures = []
    missed = 0
    print(f"{'figure':<54}{'value':>10}{'target':>9}")
    groups = timetables, clock, library, questions, interrupts, device, tool
    for group in (g for g in groups if g.__name__ in sys.argv[1:] or not sys.argv[1:]):
        for name, value, target in group():
            over = target is not None and (value > target if target > 0 else value < -target)
            target = target and abs(target)
            missed += over
            value = round(value, 2 if value < 10 else 1)
            print(f"{name:<54}{value:>10.9g}{target or '':>9}{' MISSED' * over}", flush=True)
            figures.append({"name": name, "value": value, "target": target})
    Path("build/bench.json").write_text(json.dumps({"figures": figures}, indent=1) + "\n")
    print(f"{missed} missed; wrote build/bench.json, and the profiles to {BUILD}")
    return 0


if __name__ == "__main__":
    sys.exit(main())
