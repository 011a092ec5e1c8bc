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

Figure = tuple[str, float, float | None]
BUILD = Path("build/bench")


def output(*command: str | int | Path) -> str:
    return subprocess.run([str(word) for word in command], check=True, text=True,
                          stdin=subprocess.DEVNULL, stdout=subprocess.PIPE).stdout


def instructions(case: str, n: int = 0) -> float:
    """Instructions a call of the case's measured function, by callgrind."""
    function = "measured_compile" if case == "compile" else "measured_resolve"
    profile = BUILD / f"callgrind.{case}.{n}"
    calls = output("valgrind", "-q", "--tool=callgrind", f"--toggle-collect={function}",
                   f"--callgrind-out-file={profile}", BUILD / "core-bench", case, n)
    return int(re.findall(r"^totals: (\d+)", profile.read_text(), re.MULTILINE)[0]) / int(calls)


def core() -> Iterator[Figure]:
    yield "PDSCH grant in the core, instructions", instructions("pdsch"), 78
    yield "PUSCH grant in the core, instructions", instructions("pusch"), 92
    yield "PDSCH grant that places its PDCCH, instructions", instructions("pdsch", 1), None
    for case, name in [("pdsch-aggregation", "PDSCH aggregation"),
                       ("pusch-aggregation", "PUSCH aggregation"),
                       ("inter-slot", "inter-slot, 2 TRPs")]:
        two = instructions(case, 2)
        yield f"{name}: 2 occasions, instructions", two, None
        yield f"{name}: each further one, instructions", (instructions(case, 8) - two) / 6, 25
    yield "compiling a typical context, instructions", instructions("compile"), 20000
    yield "costliest repetition type B, instructions", instructions("type-b"), None
    yield "costliest slot search at 30 kHz, instructions", instructions("search", 1), None
    yield "costliest slot search at 960 kHz, instructions", instructions("search", 6), None
    yield "stack of the costliest grants, bytes", int(output(BUILD / "core-bench", "stack")), None
    for size, name in [(1, "single"), (64, "batches of 64")]:
        yield (f"builtin engine, {name}, ns a grant",
               float(output(BUILD / "core-bench", "ns", size)), None)


def device() -> Iterator[Figure]:
    lines = output("scripts/vm", "--icount", BUILD / "device-bench").splitlines()
    got = {name: float(value) for name, value in map(str.split, lines)}
    yield "empty ioctl, instructions", got["empty"], None
    yield "ioctl of one grant, instructions", got["one"], None
    yield "ioctl of one grant against an empty ioctl", got["one"] / got["empty"], 1.6
    yield "ioctl of 64 grants, instructions a grant", got["batch"], 200
    yield "10,000 contexts against 1,000", got["10000"] / got["1000"], 1.2
    yield "kernel memory of a typical context, bytes", got["context"], 1024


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
    for group in (core, device, tool):
        for name, value, target in group():
            over = target is not None and value > target
            missed += over
            value = round(value, 2 if value < 10 else 1)
            print(f"{name:<54}{value:>10g}{target or '':>9}{' MISSED' if over else ''}", flush=True)
            figures.append({"name": name, "value": value, "target": target})
    Path("build/bench.json").write_text(json.dumps({"figures": figures}, indent=1) + "\n")
    print(f"{missed} missed; wrote build/bench.json, and the profiles to {BUILD}")
    return 0


if __name__ == "__main__":
    sys.exit(main())
