# SPDX-License-Identifier: GPL-2.0-only OR MIT
"""A grant's timeline and tdra fit: their keys, their pictures, and what dumps give them."""

import json
from pathlib import Path

from support import CELL, ToolTest

BASE = {"subcarrierSpacing": "kHz30"}
PDSCH = {"dci": "1_1", "slot": "8.0", "m": 0}
K1 = {"pucch-Config": {"dl-DataToUL-ACK": [4, 7]}}


def dedicated(downlink="", uplink="", more=""):
    return ("CellGroupConfig ::= { spCellConfig { spCellConfigDedicated {\n"
            f"initialDownlinkBWP {{ {downlink} }},\n"
            f"uplinkConfig {{ initialUplinkBWP {{ {uplink} }} }} {more} }} }} }}\n")


class Keys(ToolTest):
    def test_a_grant_with_no_new_key_keeps_its_answer(self):
        answer, = self.batch({**BASE, **K1}, [PDSCH])
        self.assertEqual(list(answer), ["table", "row", "scheme", "occasions"])
        self.assertEqual(list(answer["occasions"][0]), [
            "sfn", "slot", "start", "length", "rv", "trp", "omitted", "mapping", "k"])

    def test_a_suffixed_list_overrides_the_plain_one(self):
        config = {**BASE, "pucch-Config": {"dl-DataToUL-ACK-r16": [-1, 9], "dl-DataToUL-ACK": [4]}}
        self.assertEqual([a["ack"] for a in self.batch(config, [
            {**PDSCH, "k1-index": 0}, {**PDSCH, "k1-index": 1}])],
            [None, {"sfn": 8, "slot": 9, "k1": 9, "omitted": None}])

    def test_what_moves_an_ack_is_refused_by_name(self):
        for more, name in [
                ({"pucch-Config": {"subslotLengthForPUCCH": {"normalCP": "n7"}}}, "subslotLength"),
                ({"pucch-Config": {"format1": {"setup": {"nrofSlots": "n2"}}}}, "repetition"),
                ({"pucch-ConfigurationList": [{}, {}]}, "second PUCCH-Config"),
                ({"pucch-sSCell": 1}, "another cell"),
                ({"pdsch-ServingCellConfig": {"downlinkHARQ-FeedbackDisabled": True}}, "Disab"),
                ({"pdsch-ServingCellConfig": {"pucch-Cell": True}}, "pucchCell"),
                ({"sps-Config": {"sps-HARQ-Deferral": 4}}, "Deferral")]:
            grant = {**PDSCH, "dci": "1_0", "rnti": "cs"}
            plain, asked = self.batch({**BASE, **more}, [grant, {**grant, "k1-index": 0}], status=1)
            self.assertIn("occasions", plain)
            self.assertEqual(asked["error"], "unsupported-ack")
            self.assertIn(name, asked["message"])

    def test_marks(self):
        config = {**json.loads(Path(CELL).read_text()), "ssbCase": "C",
                  "ssb-PositionsInBurst": {"mediumBitmap": "10000000"}}
        grants = [{"dci": "1_0", "rnti": "si", "slot": slot, "m": 2, "marks": True}
                  for slot in ("0.0", "0.1", "0.3")]
        self.assertEqual([(a["occasions"][0]["flexible"], a["occasions"][0]["ssb"])
                          for a in self.batch(config, grants)],
                         [(False, True), (False, False), (True, False)])

    def test_several_configurations(self):
        config = {**BASE, "sps-ConfigToAddModList": [
            {"sps-ConfigIndex": 3, "periodicity": "ms10", "nrofHARQ-Processes": 4},
            {"sps-ConfigIndex": 5, "periodicityExt": 3, "pdsch-AggregationFactor": "n2"}]}
        grant = {**PDSCH, "rnti": "cs", "period": 1}
        first, second, none = self.batch(config, [
            grant, {**grant, "config-index": 5}, {**grant, "config-index": 4}], status=1)
        self.assertEqual((first["occasions"][0]["sfn"], first["harq_process"]), (9, 1))
        self.assertEqual([o["slot"] for o in second["occasions"]], [3, 4])
        self.assertEqual((second["harq_process"], none["error"]), (None, "no-such-configuration"))

    def test_values_that_release_1_0_passed_over_still_load(self):
        config = {**BASE, "sps-Config": {"periodicity": 20, "nrofHARQ-Processes": "many"}}
        for form in config, self.config(config):
            plain, asked = self.batch(form, [PDSCH, {**PDSCH, "rnti": "cs", "period": 0}], status=1)
            self.assertIn("occasions", plain)
            self.assertIn("could not be read", asked["message"])

    def test_keys_that_do_not_go_together(self):
        answers = self.batch(BASE, [{**PDSCH, "pucch-symbols": "0:2"}, {**PDSCH, "to": "8.0"},
                                    {**PDSCH, "period": 2 ** 32}, {**PDSCH, "rar-end": 0}],
                             status=1)
        self.assertEqual([a["error"] for a in answers], ["bad-grant"] * 3 + ["not-applicable"])


class Dumps(ToolTest):
    def read(self, *messages):
        return self.config(*messages, options=["--set", "subcarrierSpacing=kHz30"])

    def test_the_new_fields(self):
        form = self.read(dedicated(
            "pdsch-Config setup : { dmrs-DownlinkForPDSCH-MappingTypeA setup : "
            "{ dmrs-AdditionalPosition pos1, scramblingID0 7 } }, "
            "sps-Config setup : { periodicity ms20, nrofHARQ-Processes 2 }",
            "pucch-Config setup : { resourceToAddModList { { pucch-ResourceId 0 } }, "
            "format1 setup : { }, dl-DataToUL-ACK { 8, 7 } }, "
            "pusch-Config setup : { frequencyHopping intraSlot }",
            ", pdsch-ServingCellConfig setup : { processingType2Enabled TRUE }"))
        self.assertEqual(form["pucch-Config"], {"dl-DataToUL-ACK": [8, 7]})
        self.assertEqual(form["pdsch-Config"], {
            "dmrs-DownlinkForPDSCH-MappingTypeA": {"dmrs-AdditionalPosition": "pos1"}})
        self.assertEqual(form["sps-Config"], {"periodicity": "ms20", "nrofHARQ-Processes": 2})
        self.assertEqual(form["pusch-Config"], {"frequencyHopping": "intraSlot"})
        self.assertEqual(form["pdsch-ServingCellConfig"], {"processingType2Enabled": True})

    def test_a_fault_in_one_refuses_timelines_alone(self):
        form = self.read(dedicated(uplink="pucch-Config setup : { dl-DataToUL-ACK { 99 } }"))
        self.assertIn("99 is out of range", self.stderr)
        plain, asked = self.batch(form, [PDSCH, {**PDSCH, "k1-index": 0}], status=1)
        self.assertEqual(("error" in plain, "error" in asked), (False, True))


class ForPeople(ToolTest):
    def test_the_ack_and_dmrs_are_drawn_and_explained(self):
        out = self.tdra("resolve", "-c", CELL, "--dci", "1_0", "--slot", "100.2", "-m", "0",
                        "--k1-index", "1", "--pucch-symbols", "12:2", "--dmrs-length", "1",
                        "--explain")
        self.assertIn("100.2  D [D==*==D==D==D==D==*==D==D==D==*==D==D] RV 0", out)
        self.assertRegex(out, r"100\.4 .* U \[U==U\] ACK, K1 = 2")
        for clause in "TS 38.211 7.4.1.1.2", "TS 38.213 9.2.3", "TS 38.214 5.3":
            self.assertIn(clause, out)

    def test_fit_says_why_not(self):
        out = self.tdra("fit", "-c", CELL, "--dci", "1_0", "--rnti", "si", "--slot", "100.3",
                        "--strict", "--within", "2:12")
        for m, verdict in (0, r"omitted \(UL\)"), (1, "flexible"), (3, "fits"), (12, "other sym"):
            self.assertRegex(out, rf"\n *{m} .*{verdict}")
        out = self.tdra("fit", "-c", CELL, "--dci", "1_0", "--slot", "100.2", "-m", "0",
                        "--to", "100.4")
        self.assertRegex(out, r"100\.3  no: another slot\n.*100\.4  fits\n.*100\.5  no: omitted")

    def test_what_refuses_every_choice_is_an_error(self):
        self.tdra("fit", "-c", CELL, "--dci", "1_1", "--slot", "100.2", "-m", "0", status=1)
        self.assertIn("no dl-DataToUL-ACK", self.stderr)
        self.assertEqual(json.loads(self.tdra("fit", "-c", CELL, "--dci", "1_1", "--slot", "100.4",
                                              "--json")), {"rows": []})

    def test_check_finds_a_slot_that_no_k1_serves(self):
        config = json.loads(Path(CELL).read_text())
        del config["pdsch-Config"]["pdsch-AggregationFactor"]
        config["pucch-Config"] = {"dl-DataToUL-ACK": [4, 5]}
        findings = json.loads(self.tdra("check", "--json", "-c", self.file(config)))["findings"]
        self.assertEqual([f["finding"] for f in findings], ["no-k1"])
        self.assertIn("slots 1, 2 of", findings[0]["message"])
