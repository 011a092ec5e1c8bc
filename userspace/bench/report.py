#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-only OR MIT
"""Runs the benchmarks, prints each figure beside its target, and writes build/bench.json."""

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


def own_figure(case: str, n: int = 0) -> float:
    return float(output(BUILD / "library-bench", case, n))


def counted(function: str, profile: Path, *command: str | int | Path) -> tuple[int, str]:
    """The instructions in a function of a program, by callgrind, and the program's output."""
    # The dynamic linker's first look-up is no part of a call's cost.
    printed = output("env", "LD_BIND_NOW=1", "valgrind", "-q", "--tool=callgrind",
                     f"--toggle-collect={function}", f"--callgrind-out-file={profile}", *command)
    return int(re.findall(r"^totals: (\d+)", profile.read_text(), re.MULTILINE)[0]), printed


def instructions(case: str, n: int = 0) -> float:
    """Those of the case's measured function, for each thing that it counts."""
    total, count = counted("measured_*", BUILD / f"callgrind.{case}.{n}",
                           BUILD / "library-bench", case, n)
    return total / float(count)


def questions() -> Iterator[Figure]:
    yield "which of 8 rows fit, PDSCH, instructions", instructions("fit", 0), 110
    yield "which of 8 rows fit, PUSCH, instructions", instructions("fit", 1), 110
    yield "the same, strict and within symbols, instructions", instructions("fit", 2), None
    yield "the same, in a given slot, instructions", instructions("fit", 3), None
    yield "which of 8 K1 indexes fit, instructions", instructions("fit", 4), None
    yield "a slot's directions, instructions", instructions("slots", 0), 30
    yield "the next UL slot, instructions", instructions("slots", 1), 60
    yield "a PDSCH with DM-RS and ACK slot, instructions", instructions("timeline", 0), 160
    yield "the same with marks and margin, instructions", instructions("timeline", 1), None
    yield "costliest type B, DM-RS and marks, instructions", instructions("type-b-timeline"), None
    slots = 20000
    for ues in (16, 160):
        total, _ = counted("schedule_slot*", BUILD / f"callgrind.scheduler.{ues}",
                           BUILD / "scheduler", "7ds2u", ues, slots, "quiet")
        yield f"example scheduler, {ues} UEs, instructions a slot", total / slots, None


def library() -> Iterator[Figure]:
    yield "one occasion, PDSCH, instructions", instructions("one", 0), 108
    yield "one occasion, PUSCH, instructions", instructions("one", 1), 122
    yield "four aggregated slots, PDSCH, instructions", instructions("aggregated", 0), 216
    yield "four aggregated slots, PUSCH, instructions", instructions("aggregated", 1), 216
    yield "an SPS activation (general path), instructions", instructions("activation", 0), None
    yield "a Type 2 activation (general path), instructions", instructions("activation", 1), None
    yield "builtin engine, one grant, instructions", instructions("builtin", 1), 300
    yield "builtin engine, a grant of 64, instructions", instructions("builtin", 64), 160
    yield "costliest repetition type B, instructions", instructions("type-b"), 40000
    yield "costliest slot search at 30 kHz, instructions", instructions("search", 1), 40000
    yield "costliest slot search at 960 kHz, instructions", instructions("search", 6), 40000
    yield "that type B under SBFD and cell DRX, instructions", instructions("judged", 0), 40000
    yield "that search at 960 kHz likewise, instructions", instructions("judged", 6), 40000
    yield "stack of the costliest grants, bytes", own_figure("stack"), None
    yield "a typical context, bytes", own_figure("bytes"), 2048
    yield "compiling it, instructions", instructions("compile", 1000), 40000
    yield "one occasion, PDSCH, ns", own_figure("ns", 1), None
    yield "two threads against one, on one context", own_figure("threads"), -1.8


def device() -> Iterator[Figure]:
    lines = output("scripts/vm", "--icount", BUILD / "device-bench").splitlines()
    got = {name: float(value) for name, value in map(str.split, lines)}
    yield "empty ioctl, instructions", got["empty"], None
    yield "ioctl of one grant, instructions", got["one"], None
    yield "ioctl of one grant against an empty ioctl", got["one"] / got["empty"], 2.3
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
    for group in (library, questions, device, tool):
        for name, value, target in group():
            over = target is not None and (value > target if target > 0 else value < -target)
            target = target and abs(target)
            missed += over
            value = round(value, 2 if value < 10 else 1)
            print(f"{name:<54}{value:>10g}{target or '':>9}{' MISSED' if over else ''}", flush=True)
            figures.append({"name": name, "value": value, "target": target})
    Path("build/bench.json").write_text(json.dumps({"figures": figures}, indent=1) + "\n")
    print(f"{missed} missed; wrote build/bench.json, and the profiles to {BUILD}")
    return 0


if __name__ == "__main__":
    sys.exit(main())
