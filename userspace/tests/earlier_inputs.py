#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-only OR MIT
"""earlier_inputs.py TREE: what the release that is built in TREE read, today's tool still reads.

The inputs are that release's examples, its messages in every notation, and the files of
../shared/field; each also inside a report, with prose and a gNB's settings around it. The short
form that the release saves of an input must open today, with every key that it has.
"""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PROSE = b"The UE does not attach: see the log below.\n\n"
SETTINGS = [b"\nMy file:\ncell_cfg:\n  band: 78\n  common_scs: 30\n",
            b"\nActive_gNBs = ( \"g\" );\ngNBs = ({\n  servingCellConfigCommon = ({\n"
            b"    physCellId = 0;\n  ...\n"]


def saved(tree, path):
    done = subprocess.run([tree / "build/tdra", "config", "--json", "--engine", "builtin",
                           "--set", "subcarrierSpacing=kHz30", "-c", path],
                          capture_output=True, check=False)
    return None if done.returncode else json.loads(done.stdout)


def holds(old, new):
    if isinstance(old, dict):
        # An empty group says nothing, and may be left out.
        return isinstance(new, dict) and all(holds(v, new.get(k, {})) for k, v in old.items())
    if isinstance(old, list):
        return isinstance(new, list) and len(old) == len(new) and all(map(holds, old, new))
    return old == new


def faults(tree, path, scratch):
    """Yields a message, or None, for each check that applies."""
    old = saved(tree, path)
    if old is not None:
        yield None if saved(ROOT, path) is not None else f"{path} is no longer read"
        scratch.write_text(json.dumps(old))
        yield None if holds(old, saved(ROOT, scratch)) else f"what was saved of {path} is not whole"


def main():
    tree = Path(sys.argv[1])
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        subprocess.run([sys.executable, tree / "userspace/tests/tool/notations.py", folder],
                       check=True)
        for i, path in enumerate(sorted(folder.iterdir())):
            (folder / f"report-{path.name}").write_bytes(
                PROSE + path.read_bytes() + SETTINGS[i % 2])
        paths = [*folder.iterdir(), *(tree / "examples").iterdir(),
                 *(path for path in (ROOT.parent / "shared/field/configs").rglob("*")
                   if path.is_file() and "pcap" not in path.suffix)]
        results = [fault for path in paths for fault in faults(tree, path, folder / "saved.json")]
    print(*filter(None, results), f"{tree.name}: {len(results) // 2} inputs", sep="\n")
    return any(results) or len(results) < 30


if __name__ == "__main__":
    sys.exit(main())
