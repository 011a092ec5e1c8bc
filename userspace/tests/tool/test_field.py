# SPDX-License-Identifier: GPL-2.0-only OR MIT
"""What other stacks answer, and a real cell's mistake. Skipped without ../shared."""

import csv
import itertools
import json
import unittest

from support import SHARED, ToolTest

FIELD = SHARED / "field"
SPACINGS = ["kHz15", "kHz30", "kHz60", "kHz120"]
PERIODS = {0.5: "ms0p5", 0.625: "ms0p625", 1.25: "ms1p25", 2.5: "ms2p5"}


def rows(name):
    with open(FIELD / "peers" / name, encoding="ascii") as file:
        return list(csv.DictReader(file))


def groups(name, *keys):
    def key(row):
        return [row[k] for k in keys]
    return itertools.groupby(sorted(rows(name), key=key), key)


def pattern(row, n):
    ms = int(row[f"p{n}_slots"]) / 2 ** int(row["mu"])
    return {"dl-UL-TransmissionPeriodicity": PERIODS.get(ms, f"ms{ms:.0f}"),
            "nrofDownlinkSlots": int(row[f"p{n}_dl_slots"]),
            "nrofDownlinkSymbols": int(row[f"p{n}_dl_sym"]),
            "nrofUplinkSlots": int(row[f"p{n}_ul_slots"]),
            "nrofUplinkSymbols": int(row[f"p{n}_ul_sym"])}


@unittest.skipUnless(FIELD.is_dir(), "../shared/field is not there")
class Field(ToolTest):
    def ask(self, command, config, *words):
        return json.loads(self.tdra(command, "--json", "-c", self.file(config), *words))

    def assert_row(self, ours, theirs, k):
        self.assertNotIn("error", ours, theirs)
        self.assertEqual([ours["mapping"][-1], ours["k"], ours["start"], ours["length"]],
                         [theirs["mapping"], *(int(theirs[key]) for key in (k, "S", "L"))], theirs)

    def test_slivs(self):
        for row in rows("ocudu_sliv.csv")[:105]:
            self.assertEqual(json.loads(self.tdra("sliv", "--json", row["sliv"])),
                             {"sliv": int(row["reencoded"]), "start": int(row["S"]),
                              "length": int(row["L"])})

    def test_default_pdsch_tables(self):
        for name in ("ocudu_pdsch_default.csv", "oai_pdsch_default.csv"):
            for (table, cp, position), theirs in groups(name, "table", "cp", "dmrs_pos"):
                if table != "A" and cp == "extended":
                    continue
                ours = self.ask("table", {
                    "subcarrierSpacing": "kHz60", "cyclicPrefix": cp,
                    "dmrs-TypeA-Position": f"pos{position}",
                    "multiplexingPattern": "ABC".index(table) + 1}, "--dci", "1_0", "--rnti", "p")
                for row in theirs:
                    if row["status"] == "ok" and row["L"] != "0":
                        self.assert_row(ours["rows"][int(row["row"]) - 1], row, "k0")

    def test_default_pusch_tables(self):
        for (cp, mu), group in groups("ocudu_pusch_default.csv", "cp", "mu"):
            if cp == "extended" and mu != "2":
                continue
            config = {"subcarrierSpacing": SPACINGS[int(mu)], "cyclicPrefix": cp}
            theirs = list(group)
            ours = self.ask("table", config, "--dci", "0_0")
            msg3 = self.batch(config, [{"dci": "rar", "slot": "0.0", "m": int(row["row"]) - 1}
                                       for row in theirs])
            for row, answer in zip(theirs, msg3):
                self.assert_row(ours["rows"][int(row["row"]) - 1], row, "k2")
                self.assertEqual(answer["occasions"][0]["slot"], int(row["msg3_k"]), row)

    def test_tdd_patterns(self):
        for _, group in groups("ocudu_tdd_symbols.csv", "name"):
            theirs = list(group)
            spacing = SPACINGS[int(theirs[0]["mu"])]
            patterns = {f"pattern{n}": pattern(theirs[0], n) for n in (1, 2)
                        if theirs[0][f"p{n}_slots"] != "0"}
            ours = self.ask("tdd", {
                "subcarrierSpacing": spacing, "cyclicPrefix": theirs[0]["cp"],
                "tdd-UL-DL-ConfigurationCommon":
                {"referenceSubcarrierSpacing": spacing, **patterns}})["slots"]
            for row in theirs:
                if row["cp"] == "normal" or len(set(row["map"])) == 1:
                    self.assertEqual(ours[int(row["slot"]) % len(ours)]["symbols"], row["map"], row)

    def test_check_finds_the_invalid_rows_of_a_real_cell(self):
        out = self.tdra("check", "-c", FIELD / "configs/srsran-json/gnb2024_sib1_fdd_n3.log",
                        "-c", FIELD / "configs/xer/osc_odu_cellgroupconfig.log", status=1)
        for row in (1, 2):
            self.assertIn(f"row {row} of pusch-Config: S = 3", out)
