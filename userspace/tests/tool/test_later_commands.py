# SPDX-License-Identifier: GPL-2.0-only OR MIT
"""What the commands show of MBS, MsgA, DCI 2_0, Rel-18 and Rel-19."""

import json

from notations import dl_rows
from support import CELL, ROOT, SHARED, ToolTest, occasions

SBFD = ["-c", CELL, "-c", str(ROOT / "examples/sbfd.json")]
INDEXES = {"tdra-FieldIndexListDCI-1-3-r18": [[0, 1], [1, 0], [3, 0]],
           "tdra-FieldIndexPositionDCI-1-3": 0}
MSGA = {"msgA-SubcarrierSpacing-r16": "kHz30", "msgA-PUSCH-Config-r16": {
    "msgA-PUSCH-ResourceGroupA-r16": {
        "msgA-PUSCH-TimeDomainOffset": 4, "nrofSlotsMsgA-PUSCH": 2,
        "startSymbolAndLengthMsgA-PO": 38, "mappingTypeMsgA-PUSCH": "typeB"},
    "msgA-PUSCH-ResourceGroupB-r16": {
        "msgA-PUSCH-TimeDomainOffset": 2, "msgA-PUSCH-TimeDomainAllocation": 1}}}


class LaterCommands(ToolTest):
    def run_json(self, command, more, *words, status=0):
        return json.loads(self.tdra(command, "-c", CELL, "-c", self.file(more), *words, "--json",
                                    status=status))

    def test_tdd_draws_sbfd(self):
        self.assertIn("0.1" + "  X" * 14, self.tdra("tdd", *SBFD))
        out = json.loads(self.tdra("tdd", *SBFD, "--json"))
        self.assertEqual([len(slot["sbfd"]) for slot in out["slots"]], [0, 14, 14, 0, 0])
        self.assertEqual(out["slots"][1]["symbols"], "D" * 14)

    def test_explain_names_the_valid_type(self):
        out = json.loads(self.tdra("resolve", *SBFD, "--dci", "1_1", "--slot", "0.1", "-m", "1",
                                   "--explain", "--json"))
        steps = {step["clause"]: step["step"] for step in out["explain"]}
        self.assertIn("that of the first occasion", steps["TS 38.214 5.1.2.1a"])
        self.assertIn("slot 0.3 is omitted: its symbols are not of the valid type", str(out))

    def test_explain_follows_the_field_index(self):
        grant = ["--dci", "1_3", "--slot", "0.0", "--explain", "-m"]
        steps = self.run_json("resolve", INDEXES, *grant, "1")["explain"]
        self.assertEqual([step["clause"] for step in steps[:2]],
                         ["TS 38.214 Table 5.1.2.1.1-1B", "TS 38.212 7.3.1.2.4"])
        self.assertIn("selects row 2: mapping type A, K0 = 0, S = 1 and L = 9", steps[2]["step"])
        refused = self.run_json("resolve", INDEXES, *grant, "2", status=1)
        self.assertIn("has the index 3", refused["explain"][-1]["step"])

    def test_explain_of_msga(self):
        out = self.run_json("resolve", MSGA, "--dci", "msga", "--slot", "0.4", "--explain")
        self.assertEqual(occasions(out), "8:10+3r0! 9:10+3r0")
        self.assertIn("4 slots after the PRACH slot is slot 0.8", out["explain"][2]["step"])
        self.assertIn("follows an SSB or a DL symbol too closely", out["explain"][-1]["step"])

    def test_every_omission_of_the_case_files_is_explained(self):
        files = list((SHARED / "conformance/rel19").glob("*.jsonl"))
        if not files:
            self.skipTest("there are no case files")
        groups = [json.loads(line) for path in files for line in path.read_text().splitlines()]
        for group in filter(lambda g: "config" in g and "command" not in g, groups):
            grants = "".join(json.dumps(case["grant"]) + "\n" for case in group["cases"])
            out = self.tdra("resolve", "-c", self.file(group["config"]), "--explain", "--batch",
                            "-", stdin=grants, status=None)
            for answer in map(json.loads, out.splitlines()):
                self.assertEqual(sum(bool(o["omitted"]) for o in answer.get("occasions", [])),
                                 str(answer.get("explain")).count("is omitted: "))

    def test_table_and_fit_count_the_values_of_the_field(self):
        table = self.run_json("table", INDEXES, "--dci", "1_3")
        self.assertEqual((table["field_bits"], table["field_rows"]), (2, [1, 2, 4]))
        fit = self.run_json("fit", INDEXES, "--dci", "1_3", "--slot", "0.3")
        self.assertEqual(fit["rows"], [1])

    def test_fit_of_128_values(self):
        long = {"tdra-FieldIndexListDCI-0-3-r19": [[int(m in (3, 127)), 0] for m in range(128)],
                "tdra-FieldIndexPositionDCI-0-3": 0}
        fit = self.run_json("fit", long, "--dci", "0_3", "--slot", "0.2")
        self.assertEqual(fit["rows"], [3, 127])

    def test_check(self):
        mcch = {"pdsch-ConfigMCCH-r17": {"pdsch-TimeDomainAllocationList": dl_rows(40, 5)}}
        out = self.run_json("check", {**INDEXES, **MSGA, **mcch}, status=1)
        self.assertEqual([(f["finding"], f["message"].split(":")[0]) for f in out["findings"]], [
            ("invalid-row", "row 2 of pdsch-ConfigMCCH"),
            ("invalid-row", "entry 3 of tdra-FieldIndexListDCI-1-3"),
            ("no-msga-occasion", "MsgA of group B")])

    def test_the_keys_of_shared_spectrum_need_no_suffix(self):
        cell = {"subcarrierSpacing": "kHz120", "ssbCase": "D", "ssb-PositionQCL": "n32",
                "ssb-PositionsInBurst": {"longBitmap": "001" + "0" * 61},
                "discoveryBurstWindowLength": "ms0dot125", "tdd-UL-DL-ConfigurationCommon": {
                    "referenceSubcarrierSpacing": "kHz120", "pattern1": {
                        "dl-UL-TransmissionPeriodicity": "ms5", "nrofDownlinkSlots": 0,
                        "nrofDownlinkSymbols": 0, "nrofUplinkSlots": 0, "nrofUplinkSymbols": 0}}}
        grant = [{"dci": "cg1", "slot": "0.1", "m": 0}]
        self.assertEqual(occasions(*self.batch(cell, grant)), "1:0+14r0")
        cell["discoveryBurstWindowLength"] = "ms0dot25"
        self.assertEqual(occasions(*self.batch(cell, grant)), "1:0+14r0!")

    def test_slot_formats_on_the_command_line(self):
        words = ["resolve", "--set", "subcarrierSpacing=kHz15", "--dci", "1_1", "--no-pdcch",
                 "--slot", "0.0", "-m", "0", "--json", "--slot-formats"]
        for formats, due in ("0", "0:2+12r0"), ("-,0", "0:2+12r0!"), ("", "0:2+12r0!"):
            self.assertEqual(occasions(json.loads(self.tdra(*words, formats))), due)
        grant = {"dci": "1_1", "slot": "0.0", "m": 0, "slot-formats": ["1", None]}
        self.assertEqual(occasions(*self.batch({"subcarrierSpacing": 15}, [grant])), "0:2+12r0!")
        self.tdra(*words, "0;1", status=2)
        self.assertIn("expected up to 256 format numbers", self.stderr)
