# SPDX-License-Identifier: GPL-2.0-only OR MIT
"""The HARQ-ACK on another cell, its repetition, disabled feedback, and RedCap."""

import json
from pathlib import Path

import notations as n
from support import CELL, ToolTest
from test_ue_state import common, entry, handover, qcat, reconfiguration, sib1, sib19

XER = n.PRINTERS["xer"]
DDDSU = json.loads(Path(CELL).read_text())["tdd-UL-DL-ConfigurationCommon"]
GRANT = {"dci": "1_1", "slot": "10.1", "m": 0, "k1-index": 0}
OPTIONS = [word for key, value in GRANT.items() for word in (f"--{key}", str(value))]
ON_TDD = {"subcarrierSpacing": "kHz15", "pucchCell": {
    "subcarrierSpacing": "kHz30", "tdd-UL-DL-ConfigurationCommon": DDDSU,
    "pucch-Config": {"dl-DataToUL-ACK": [1]}}}


def with_k1(*values):
    return {"uplinkConfig": {"initialUplinkBWP": {
        "pucch-Config": n.setup({"dl-DataToUL-ACK": list(values)})}}}


def scell(index, spacing, own):
    return {"sCellIndex": index, "sCellConfigCommon": common(index, 53, spacing, 3),
            "sCellConfigDedicated": own}


class OtherCell(ToolTest):
    def test_a_dump_fills_in_the_cell(self):
        group = handover(common(1, **{"tdd-UL-DL-ConfigurationCommon": n.TDD}), with_k1(1),
                         sCellToAddModList=[
            scell(2, "kHz15", {"tag-Id": 0}), scell(3, "kHz15", with_k1(7)),
            scell(4, "kHz30", {"pdsch-ServingCellConfig": n.setup({"pucch-Cell": 3})})])
        for printer in n.PRINTERS.values():
            text = printer(("CellGroupConfig", group))
            for cell, due in ("2", (1, 4)), ("3", (7, 8)), ("4", (7, 7)):
                saved = self.config(text, options=("--cell", cell))
                self.assertEqual("pucchCell" in saved, cell != "3")
                ack = self.batch(saved, [GRANT])[0]["ack"]
                self.assertEqual((ack["k1"], ack["slot"], ack["omitted"]), (*due, None))

    def test_the_primary_cell_of_a_phone_comes_from_its_sib1(self):
        messages = [n.mib(), sib1(78), n.rrc_setup(n.cell_group(with_k1(1))), reconfiguration(
            {"cellGroupId": 0, "sCellToAddModList": [scell(9, "kHz15", {"tag-Id": 0})]})]
        for show in XER, entry, lambda message: qcat(message, 17):
            other = self.config("".join(map(show, messages)), options=("--cell", "9"))["pucchCell"]
            self.assertEqual((other["tdd-UL-DL-ConfigurationCommon"], other["ssbCase"],
                              other["pucch-Config"]), (n.TDD, "C", {"dl-DataToUL-ACK": [1]}))

    def test_a_fault_in_that_cell_refuses_only_the_ack(self):
        bad = {**n.TDD, "pattern2": {**n.TDD["pattern2"], "nrofDownlinkSlots": 9}}
        text = self.file(XER(("CellGroupConfig", handover(
            common(1, **{"tdd-UL-DL-ConfigurationCommon": bad}), with_k1(1),
            sCellToAddModList=[scell(2, "kHz15", {"tag-Id": 0})]))))
        self.tdra("resolve", text, "--cell", "2", *OPTIONS[:-2])
        self.tdra("resolve", text, "--cell", "2", *OPTIONS, status=2)
        self.assertIn("pucchCell could not be read", self.stderr)

    def test_the_picture_and_the_steps(self):
        out = self.tdra("resolve", self.file(ON_TDD), *OPTIONS, "--pucch-symbols", "12:2",
                        "--pucch-repetitions", "2", "--explain")
        self.assertRegex(out, r"10\.4 ( U ){12}\[U==U\] ACK, K1 = 1\n +10\.8 ( D ){10}")
        self.assertRegex(" ".join(out.split()), "on another cell.* neither DL nor SSB: 10.4, 10.8")

    def test_check_finds_the_slots_that_no_k1_serves(self):
        finding, = self.json_of("check", ON_TDD)["findings"]
        self.assertEqual(finding["finding"], "no-k1")
        self.assertIn("slots 0, 2, 4 ", finding["message"])


class Feedback(ToolTest):
    def test_a_dump_gives_the_processes(self):
        group = n.group({**with_k1(4), "pdsch-ServingCellConfig": n.setup({
            "downlinkHARQ-FeedbackDisabled-r17": n.setup(n.Bits("01" + "0" * 29 + "1"))})})
        for name, printer in n.PRINTERS.items():
            answers = self.batch(printer(n.sib1()) + printer(group), [
                {**GRANT, "slot": "10.0", "harq-process": process} for process in (0, 1, 31)])
            self.assertEqual([answer["ack"]["omitted"] for answer in answers],
                             [None, "feedback-disabled", "feedback-disabled"], name)

    def test_msg4_repetition_is_noted(self):
        self.config(XER(n.sib1()) + XER(sib19(40, **{
            "ntn-CovEnh-r18": {"numberOfMsg4HARQ-ACK-Repetitions-r18": n.Bits("0110")}})))
        self.assertIn("--pucch-repetitions", self.stderr)


class RedCap(ToolTest):
    def dump(self, rows):
        return XER(sib1(78, **{"uplinkConfigCommon-v1700": {"initialUplinkBWP-RedCap-r17": {
            "genericParameters": n.grid("kHz60"),
            "pusch-ConfigCommon": n.setup({"pusch-TimeDomainAllocationList": rows})}}}))

    def test_its_bwp_stands_in_for_the_initial_one(self):
        text = self.dump(n.ul_rows(7))
        plain = self.config(text)
        self.assertIn("--set redCap=true", self.stderr)
        own = self.config(text, options=("--set", "redCap=true"))
        self.assertEqual([config["pusch-ConfigCommon"]["pusch-TimeDomainAllocationList"][0]["k2"]
                          for config in (plain, own)], [4, 7])
        self.assertEqual(own["uplinkSubcarrierSpacing"], "kHz60")
        self.assertEqual(own["pdsch-ConfigCommon"], plain["pdsch-ConfigCommon"])

    def test_a_fault_there_spares_other_ues(self):
        self.config(self.dump(n.ul_rows("x")))
        self.refused("k2", self.dump(n.ul_rows("x")), options=("--set", "redCap=true"))
