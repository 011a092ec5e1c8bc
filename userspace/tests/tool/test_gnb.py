# SPDX-License-Identifier: GPL-2.0-only OR MIT
"""A gNB's own configuration files, and people's habits on the command line."""

import json

import notations as n
from support import CELL, ROOT, ToolTest

SRSRAN = (ROOT / "examples/gnb.yml").read_text()
OAI = {"dl_frequencyBand": 78, "initialDLBWPsubcarrierSpacing": 1,
       "initialULBWPsubcarrierSpacing": 1, "subcarrierSpacing": 1, "dmrs_TypeA_Position": 1,
       "ssb_PositionsInBurst_Bitmap": 6, "ssb_periodicityServingCell": 2,
       "referenceSubcarrierSpacing": 1, "dl_UL_TransmissionPeriodicity": 5,
       "nrofDownlinkSlots": 3, "nrofDownlinkSymbols": 10, "nrofUplinkSlots": 1,
       "nrofUplinkSymbols": 2}


def conf(more="", **changes):
    cell = "".join(f"    {k} = {v};\n" for k, v in {**OAI, **changes}.items())
    return ('Active_gNBs = ( "g" );\n@include "neighbours.conf"\ngNBs = ({\n  min_rxtxtime = 6;\n'
            f"  servingCellConfigCommon = ({{\n{cell}{more}  }});\n}});\n")


def yaml():
    return ("gNBs:\n  - min_rxtxtime: 6\n    servingCellConfigCommon:\n      - physCellId: 0\n"
            + "".join(f"        {k}: {v}\n" for k, v in OAI.items()))


class Files(ToolTest):
    def pattern(self, *contents, options=()):
        return json.loads(self.tdra("tdd", "--json", *self.sources(contents), *options))["pattern"]

    def finding(self, *contents):
        findings = json.loads(self.tdra("check", "--json", *self.sources(contents), status=1))
        return findings["findings"][0]["message"]

    def test_oai(self):
        for text in conf(), yaml(), conf().encode("utf-16"):
            config = self.config(text)
            self.assertEqual((config["dmrs-TypeA-Position"], config["ssbCase"],
                              config["ssb-PositionsInBurst"], config["ssb-periodicityServingCell"]),
                             ("pos3", "C", {"mediumBitmap": "01100000"}, "ms20"))
            self.assertNotIn("assumed ssbCase", self.stderr)
            self.assertEqual(self.pattern(text), "DDDSU")

    def test_oai_second_pattern(self):
        keys = ("dl_UL_TransmissionPeriodicity2 = 4; nrofDownlinkSlots2 = 4;\n"
                "nrofDownlinkSymbols2 = 0; nrofUplinkSlots2 = 0; nrofUplinkSymbols2 = 0;\n")
        for more in keys, f"pattern2: {{ {keys} }};":
            text = conf(more, dl_UL_TransmissionPeriodicity=8, nrofUplinkSlots=2)
            self.assertEqual(self.pattern(text), "DDDSUUDDDD")

    def test_tdd_keys_in_an_fdd_band(self):
        text = conf(dl_frequencyBand=256, cellSpecificKoffset_r17=478)
        config = self.config(text)
        self.assertIn("the TDD keys are ignored", self.stderr)
        self.assertEqual(config["cellSpecificKoffset-r17"], 478)
        self.assertNotIn("tdd-UL-DL-ConfigurationCommon", config)

    def test_oai_lists(self):
        rows = dict(initialDLBWPk0_0=0, initialDLBWPmappingType_0=0,
                    initialDLBWPstartSymbolAndLength_0=40, initialULBWPk2_0=2,
                    initialULBWPmappingType_0=0, initialULBWPstartSymbolAndLength_0=41)
        self.assertEqual(self.config(conf(**rows))["pdsch-ConfigCommon"],
                         {"pdsch-TimeDomainAllocationList": [{"k0": 0, **n.dl_rows(40)[0]}]})
        self.assertIn("initialULBWPstartSymbolAndLength_0 = 40 (input",
                      self.finding(conf(**{**rows, "initialULBWPstartSymbolAndLength_0": 40})))

    def test_srsran_defaults_are_noted(self):
        self.assertEqual(self.pattern("cell_cfg:\n  dl_arfcn: 632628\n  common_scs: 30\n"),
                         "DDDDDDSUUU")
        for note in "band = 77", "nof_dl_slots = 6, the stack's default":
            self.assertIn(note, self.stderr)

    def test_overlays_and_cells(self):
        cells = ("base: &own\n  tdd_ul_dl_cfg: {nof_dl_slots: 5, nof_ul_slots: 4}\n"
                 "cells:\n  - pci: 7\n  - <<: *own\n    pci: 9\n")
        self.assertEqual(self.pattern(SRSRAN, cells), "DDDDDDDSUU")
        for cell in "1", "9":
            self.assertEqual(self.pattern(SRSRAN, cells, options=["--cell", cell]), "DDDDDSUUUU")
        self.refused("there is no cell 3", SRSRAN, cells, options=["--cell", "3"])
        self.refused("different stacks", SRSRAN, conf())

    def test_settings_at_the_top_of_a_log(self):
        log = ("2031-04-05T06:07:08.1 [GNB     ] [I] Built in Release mode\n"
               "2031-04-05T06:07:08.2 [CONFIG  ] [I] Input configuration (all values):\n" + SRSRAN
               + "  ntn:\n    cell_specific_koffset: 150\n"
               "2031-04-05T06:07:08.3 [DU      ] [I] up: {\n")
        self.assertEqual(self.pattern(log), "DDDDDDDSUU")
        log += n.srsran_entry(n.sib1())
        self.assertEqual(self.pattern(log), "DDDSUUDDFF")
        self.assertEqual(self.config(log)["cellSpecificKoffset-r17"], 150)
        self.tdra("table", self.file(log), "--dci", "1_0")

    def test_lists_are_not_guessed(self):
        gnb = self.file(SRSRAN)
        for words in [["table"], ["fit", "--slot", "0.0"], ["resolve", "--slot", "0.0", "-m", "0"]]:
            self.tdra(*words, gnb, "--dci", "1_0", status=2)
            self.assertIn("from its log or from 'tdra plan'", " ".join(self.stderr.split()))
        answer, = self.batch(SRSRAN, [{"dci": "rar", "slot": "0.0", "m": 0}], status=1)
        self.assertEqual(answer["error"], "no-lists")
        self.assertIn("0 errors, 0 warnings", self.tdra("check", gnb))
        lists = self.file(self.tdra("plan", gnb, "--json"))
        self.assertIn("pdsch-ConfigCommon", self.tdra("table", gnb, lists, "--dci", "1_1"))

    def test_check_speaks_the_files_language(self):
        for text, words in [
                (SRSRAN.replace("dl_slots: 7", "dl_slots: 8"),
                 ["nof_dl_slots = 8 (input0:14)", "Lower nof_dl_slots to 7"]),
                (SRSRAN.replace("dl_symbols: 6", "dl_symbols: 12"), ["nof_dl_symbols to 10"]),
                (SRSRAN.replace("tx_period: 10", "tx_period: 11"),
                 [":13: dl_ul_tx_period = 11", "one of 1, 2, 4, 5, 8, 10, 20"]),
                (SRSRAN.replace("ul_symbols: 4", "ul_symbols: 14"), [":17:", "from 0 to 13"]),
                (SRSRAN + "    pattern2: {dl_ul_tx_period: 4, nof_dl_slots: 1, nof_ul_slots: 1}\n",
                 ["lasts 7 ms", "Make the second one of 10"]),
                (SRSRAN + "    nof_ul_slots: 1\n", ["given twice"]),
                (conf(dl_UL_TransmissionPeriodicity=3), ["= 3 (input", "5 (2.5 ms)"]),
                (conf(nrofUplinkSlots=0, nrofUplinkSymbols=0), ["Msg3", "nrofUplinkSlots = 0"])]:
            with self.subTest(words):
                message = self.finding(text)
                for word in words:
                    self.assertIn(word, message)

    def test_files_that_do_not_parse(self):
        self.refused("input0:2: not valid YAML", "cell_cfg:\n  band: 78: 3\n")
        self.refused("input1:1: syntax error", "gNBs = ( = );\n")
        self.refused("no servingCellConfigCommon", 'Active_gNBs = ("cu");\n')
        self.refused("too many settings", "cell_cfg: &a {b: *a, <<: *a}\n")


class Habits(ToolTest):
    def test_files_without_c_keep_their_order(self):
        first, second = (self.file({"subcarrierSpacing": s}) for s in ("kHz15", "kHz60"))
        for words in [first, second], [first, "-c", second], ["-c", first, "--", second]:
            self.assertIn("kHz60", self.tdra("config", *words))

    def test_summary(self):
        shown = self.tdra(CELL)
        for part in "DDDSU", "PDSCH for DCI 1_1", "PUSCH for DCI 0_1", "0 errors":
            self.assertIn(part, shown)
        self.assertIn("No tables", self.tdra(self.file(SRSRAN)))
        self.tdra("chek", CELL, status=2)
        self.assertIn('did you mean "check"', self.stderr)

    def test_values_as_people_write_them(self):
        for setting in ["subcarrierSpacing=30", " subcarrierSpacing = 30 kHz ",
                        "subcarrierSpacing= kHz30 ", "subcarrierSpacing=30.0"]:
            self.assertEqual(self.config(options=["--set", setting, "--set", "bwpStart=3.0"]),
                             {"subcarrierSpacing": "kHz30", "bwpStart": 3})
        self.refused("is not one of", options=["--set", "subcarrierSpacing=31"])
        self.refused("whole number", {"subcarrierSpacing": 30, "bwpStart": 3.5})
        self.tdra("resolve", CELL, "--dci", " 1_1 ", "--slot", " 1.2 ", "-m", "1.0")
        self.tdra("resolve", CELL, "--dci", "1_1", "--slot", "1.2", "-m", "1.5", status=2)

    def test_batch_as_one_array(self):
        grants = [{"dci": "1_1", "slot": "1.0", "m": m} for m in (0, 1.0)]
        for text in json.dumps(grants), json.dumps(grants, indent=2):
            out = self.tdra("resolve", CELL, "--batch", "-", stdin=text)
            self.assertEqual([json.loads(line)["row"] for line in out.splitlines()], [1, 2])

    def test_pattern_in_letters(self):
        for text, due, special in [("DDDSU", "DDDSU", "D" * 10 + "FFUU"),
                                   ("7DS2U:6:4:4", "DDDDDDDSUU", "D" * 6 + "FFFFUUUU"),
                                   ("dddsuuDDDD:6:4:4", "DDDSUUDDDD", "D" * 6 + "FFFFUUUU")]:
            tdd = json.loads(self.tdra("tdd", "--tdd", text, "--json"))
            self.assertEqual((tdd["pattern"], tdd["slots"][due.index("S")]["symbols"]),
                             (due, special))
        for text, why in [("DDDDDSU", "no period of 7 slots"), ("DDDSU:10:2:3", "add up to 14"),
                          ("DDSSU", "one S"), ("DUDUDU", "once or twice"), ("", "expected")]:
            self.refused(why, options=["--tdd", text])
