# SPDX-License-Identifier: GPL-2.0-only OR MIT
"""tdra prach, and what tdra check finds about random access and the stacks' limits."""

import csv
import re
import unittest

import notations as n
from support import ROOT, SHARED, ToolTest
from test_gnb import SRSRAN, conf
from test_ue_state import sib1

TABLES = SHARED / "spec/prach-tables.csv"


def srsran(period=10, dl=7, dl_symbols=6, ul=2, ul_symbols=4, more=""):
    return ("cell_cfg:\n  band: 78\n  common_scs: 30\n  tdd_ul_dl_cfg:\n"
            f"    dl_ul_tx_period: {period}\n    nof_dl_slots: {dl}\n    nof_ul_slots: {ul}\n"
            f"    nof_dl_symbols: {dl_symbols}\n    nof_ul_symbols: {ul_symbols}\n{more}")


DL_LAST = srsran(6, 3, more="    pattern2: {dl_ul_tx_period: 4, nof_dl_slots: 4, nof_ul_slots: 0,"
                            " nof_dl_symbols: 0}\n")


def with_rach(generic, **more):
    return sib1(78, uplinkConfigCommon={"initialUplinkBWP": {
        "genericParameters": n.grid(),
        "rach-ConfigCommon": n.setup({"rach-ConfigGeneric": generic, **more})}})


class Prach(ToolTest):
    def test_a_dump_in_every_notation(self):
        message = with_rach({"prach-ConfigurationIndex": 98}, **{"msg1-SubcarrierSpacing": "kHz15"})
        for name, printer in n.PRINTERS.items():
            answer = self.json_of("prach", printer(message))
            self.assertEqual((answer["format"], answer["occasions"][1]), ("A2", {
                "sfn": 1, "slot": 18, "start": 8, "length": 8, "omitted": None}), name)

    def test_the_extension_wins(self):
        self.assertEqual(self.config(n.PRINTERS["xer"](with_rach({
            "prach-ConfigurationIndex": 0, "prach-ConfigurationIndex-v1610": 260})))[
                "prach-ConfigurationIndex"], 260)

    def test_the_stacks_defaults(self):
        for text, index in ((conf(), 98), (SRSRAN, 159), ("cell_cfg: {band: 3}\n", 16),
                            ("cell_cfg: {band: 257, common_scs: 120}\n", 112)):
            self.assertEqual(self.config(text)["prach-ConfigurationIndex"], index)

    def test_no_index_or_one_past_the_table(self):
        for more in {}, {"prach-ConfigurationIndex": 256}:
            self.tdra("prach", self.file({"subcarrierSpacing": "kHz15", **more}), status=2)
            self.assertIn("prach-ConfigurationIndex", self.stderr)

    def test_a_long_preamble_is_drawn_over_its_slots(self):
        out = self.tdra("prach", self.file(SRSRAN), "--set", "prach-ConfigurationIndex=7")
        self.assertRegex(out, r"0\.18 \[U(==U){13}\] valid\n +0\.19 \[U(==U){11}\] U  U")

    @unittest.skipUnless(TABLES.exists(), "there is no ../shared")
    def test_every_row_of_the_tables(self):
        def numbers(text):
            kind, values = re.match(r"(\w+)\((.*)\)", text).groups()
            values = [int(value) for value in values.split(",")]
            return " ".join(map(str, values if kind == "AT" else
                                range(values[1], values[2] + 1, values[0])))

        ours = [(i, name.replace("_", "/"), x, numbers(y), numbers(slots), *rest.split(", "))
                for table in ("paired", "unpaired", "fr2") for i, name, x, y, slots, rest in
                re.findall(r"\[(\d+)\] = { PRACH_(\w+), (\d+), (.*?\)), (.*?\)), (.*) }",
                           (ROOT / f"userspace/prach/rows_{table}.c").read_text())]
        with open(TABLES, encoding="ascii") as file:
            self.assertEqual(ours, [tuple(value.replace("-", "1") for value in row[1:9])
                                    for row in list(csv.reader(file))[1:]])


class Check(ToolTest):
    def findings(self, *contents, status=0):
        return [(f["finding"], f["message"])
                for f in self.json_of("check", *contents, status=status)["findings"]]

    def test_no_occasion_names_the_key_and_indexes_that_work(self):
        (name, message), = self.findings(DL_LAST, status=1)
        self.assertEqual(name, "no-prach-occasion")
        self.assertIn("prach_config_index = 159 (the stack's default)", message)
        for index in message.rpartition(": ")[2].split(", "):
            self.assertEqual(self.findings(DL_LAST + f"  prach: {{prach_config_index: {index}}}\n"),
                             [])

    def test_losing_some_occasions_is_no_finding(self):
        text = conf(prach_ConfigurationIndex=152)
        self.assertEqual({o["omitted"] for o in self.json_of("prach", text)["occasions"]},
                         {None, "downlink-symbol"})
        self.assertEqual(self.findings(text), [])

    def test_msga_counts_from_the_prach(self):
        for offset, due in (1, ["no-msga-occasion"]), (9, []):
            found = self.findings(srsran(more=f"  prach: {{two_step: {{td_offset: {offset}}}}}\n"),
                                  status=len(due))
            self.assertEqual([name for name, _ in found], due)

    def test_each_limit_names_its_key_and_release(self):
        for text, key, release in (
                (srsran(more="  prach: {prach_config_index: 163}\n", period=20, dl=17),
                 "prach_config_index", "23.10"),
                (srsran(8, 5, more="  pucch: {sr_period_ms: 40}\n"), "dl_ul_tx_period", "23.10"),
                (srsran(dl=8, dl_symbols=0, ul_symbols=0), "nof_dl_slots", "25.04"),
                (srsran(dl_symbols=9), "nof_dl_symbols", "25.04"),
                (srsran(5, 1, 8, 3), "csi_rs_enabled", "25.04"),
                (srsran(5, 1, 10, 3, 0, "  pdsch: {dmrs_additional_position: 3}\n"),
                 "csi_rs_enabled", "25.04"),
                (srsran(more="  pucch: {min_k1: 5}\n"), "min_k1", "23.10"),
                (srsran(more="  pusch: {min_k2: 0}\n"), "min_k2", "23.10"),
                (srsran(more="  pucch: {min_k1: 3}\n"), "min_k2", "25.04"),
                (srsran(more="  pucch: {sr_period_ms: 8}\n"), "sr_period_ms", "23.10"),
                (srsran(5, 3, ul=1, more="  pucch: {sr_period_ms: 2.5}\n"), "= 2.5", "24.04"),
                (srsran(more="  ssb: {ssb_period: 40}\n"), "ssb_period", "23.10"),
                (conf(prach_ConfigurationIndex=160), "prach_ConfigurationIndex", "2025.w19")):
            self.assertTrue(any(name == "stack-limit" and key in message and release in message
                                for name, message in self.findings(text)), text)

    def test_a_clean_result_says_what_it_leaves_out(self):
        for text in SRSRAN, DL_LAST + "  prach: {prach_config_index: 158}\n", srsran(
                5, 1, 8, 3, more="  csi: {csi_rs_enabled: false}\n"):
            self.assertRegex(self.tdra("check", self.file(text)),
                             r"\A0 errors, 0 warnings.*\nNot checked: frequency domain.*\n\Z")
