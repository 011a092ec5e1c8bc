# SPDX-License-Identifier: GPL-2.0-only OR MIT
"""Holds each decision of the example scheduler, symbol by symbol, to the cell's pattern."""

import re
import subprocess
import unittest
from collections import Counter
from pathlib import Path

from support import TDRA

D, U = "D" * 14, "U" * 14
S_10_2, S_6_4 = "DDDDDDDDDDFFUU", "DDDDDDFFFFUUUU"
PATTERNS = {"dddsu": [D, D, D, S_10_2, U], "7ds2u": [D] * 7 + [S_6_4, U, U],
            "two-patterns": [D, D, D, S_10_2, U, D, D, S_10_2, U, U], "fdd": None}
UES, SLOTS, ROUND = 16, 21000, 20480
# TS 38.211 Tables 7.4.1.1.2-3 and 6.4.1.1.3-3, type A and pos2, by S + L
DMRS = {6: [2], 10: [2, 6, 9], 12: [2, 6, 9], 14: [2, 7, 11]}
# Symbols at 30 kHz: TS 38.214 5.3 and 6.4; with 0.5 ms, TS 38.213 8.3 and 8.4
N1, N2, HALF_MS = 13, 12, 14


def pdus(cell):
    """Each with its slot counted on through the wrap of the SFN."""
    out = subprocess.run([Path(TDRA).with_name("scheduler"), cell, str(UES), str(SLOTS)],
                         capture_output=True, text=True, check=True).stdout
    now = 0
    for line in out.splitlines():
        sfn, slot, channel = re.match(r"(\d+)\.(\d+) (\w+)", line).groups()
        pdu = {key: int(value, 0) for key, value in re.findall(r"(\w+)=(\w+)", line)}
        at = now + (int(sfn) * 20 + int(slot) - now) % ROUND
        now = at if channel == "PDCCH" else now
        length = pdu.get("NrOfSymbols") or pdu["DurationSymbols"]
        start = 14 * at + pdu["StartSymbolIndex"]
        yield {**pdu, "channel": channel, "start": start, "end": start + length, "line": line,
               "what": line.partition("(")[2][:-1]}


class Scheduler(unittest.TestCase):
    def check_symbols(self, pdu, pattern):
        for symbol in range(pdu["start"], pdu["end"]) if pattern else ():
            self.assertEqual(pattern[symbol // 14 % len(pattern)][symbol % 14],
                             pdu["channel"][1], pdu["line"])
        self.assertEqual(pdu["start"] // 14, (pdu["end"] - 1) // 14)
        if pdu["what"]:
            mask = pdu.get("dlDmrsSymbPos") or pdu["ulDmrsSymbPos"]
            self.assertEqual([s for s in range(14) if mask >> s & 1],
                             DMRS[(pdu["end"] - 1) % 14 + 1], pdu["line"])

    def check_time(self, pdu, before):
        if pdu["channel"] == "PUCCH":
            least = N1 + (HALF_MS if before["what"] == "Msg4" else 0)
        elif pdu["channel"] == "PUSCH":
            least = N1 + N2 + HALF_MS if pdu["what"] == "Msg3" else N2 + 1
        else:
            least = 0
        self.assertGreaterEqual(pdu["start"] - before["end"], least, pdu["line"])

    def check_cell(self, cell):
        seen, last, before = Counter(), {}, None
        for pdu in pdus(cell):
            self.check_symbols(pdu, PATTERNS[cell])
            if pdu["channel"] != "PDCCH":
                self.check_time(pdu, before)
            process = pdu["RNTI"], pdu["channel"]
            if pdu.get("rvIndex"):
                self.assertEqual(pdu["NrOfSymbols"], last[process]["NrOfSymbols"])
            if pdu["what"] in ("Msg4", "data"):
                self.assertTrue(seen[pdu["RNTI"], "PUSCH", "Msg3", False])
            seen[*process, pdu["what"], bool(pdu.get("rvIndex"))] += 1
            last[process] = before = pdu
        for rnti in range(1, UES + 1):
            for channel in "PDSCH", "PUSCH":
                self.assertGreater(seen[rnti, channel, "data", False], 500)
        for channel in "PDSCH", "PUSCH":
            self.assertTrue(any(seen[rnti, channel, "data", True] for rnti in range(1, UES + 1)))

    def test_each_cell(self):
        for cell in PATTERNS:
            with self.subTest(cell):
                self.check_cell(cell)
