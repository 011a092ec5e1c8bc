#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-only OR MIT
"""Prints a file of shared cases, with the answers put right that contradict the specification."""

import json
import sys
from pathlib import Path

ERRATA = [
    # The cell sends SSB 7, which in case C takes symbols 8 to 11 of slot 3 (TS 38.213 4.1), and a
    # PUSCH gives way to it (11.1). The SIB1 that this cell signalled has the same SSB.
    ("oai_two_patterns.conf", {"dci": "0_1", "slot": "10.3", "m": 10}, {"omitted": True}),
]

source = Path(sys.argv[1]).resolve()
for line in source.read_text().splitlines():
    entry = json.loads(line)
    entry["files"] = [str(source.parent / name) for name in entry["files"]]
    for case in entry["cases"]:
        for name, grant, right in ERRATA:
            if (name, grant) == (entry["name"], case["grant"]):
                case["expect"]["occasions"][0].update(right)
    print(json.dumps(entry))
