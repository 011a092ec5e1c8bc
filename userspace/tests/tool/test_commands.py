# SPDX-License-Identifier: GPL-2.0-only OR MIT
"""The commands, for people and for programs."""

import json
import os
import pty
import subprocess

from notations import dl_rows, ul_rows
from support import CELL, TDRA, ToolTest

GRANT = ["--dci", "1_1", "--slot", "100.2", "-m", "0"]
LINE = '{"dci": "1_1", "slot": "100.2", "m": 0}\n'


def tdd(dl_slots, dl_symbols, ul_slots, ul_symbols, **more):
    return {"subcarrierSpacing": "kHz30", **more, "tdd-UL-DL-ConfigurationCommon": {
        "referenceSubcarrierSpacing": "kHz30", "pattern1": {
            "dl-UL-TransmissionPeriodicity": "ms2p5", "nrofDownlinkSlots": dl_slots,
            "nrofDownlinkSymbols": dl_symbols, "nrofUplinkSlots": ul_slots,
            "nrofUplinkSymbols": ul_symbols}}}


def common_pusch(rows):
    return {"pusch-ConfigCommon": {"pusch-TimeDomainAllocationList": rows}}


class Resolve(ToolTest):
    def test_json(self):
        answer = json.loads(self.tdra("resolve", "-c", CELL, *GRANT, "--json"))
        self.assertEqual((answer["table"], answer["row"]), ("dedicated", 1))
        self.assertEqual([(o["slot"], o["rv"], o["omitted"]) for o in answer["occasions"]],
                         [(2, 0, None), (3, 2, "uplink-symbol"), (4, 3, "uplink-symbol"),
                          (5, 1, None)])

    def test_explain(self):
        words = ["resolve", "-c", CELL, "--dci", "rar", "--slot", "100.17", "-m", "0", "--explain"]
        steps = json.loads(self.tdra(*words, "--json"))["explain"]
        self.assertEqual([step["clause"] for step in steps][:3],
                         ["TS 38.214 Table 6.1.2.1.1-1", "TS 38.214 6.1.2.1", "TS 38.213 8.3"])
        self.assertIn("n = 17 plus K2 = 4 plus Delta = 3", steps[2]["step"])
        self.assertIn("slot 101.4", steps[2]["step"])
        self.assertIn("TS 38.213 8.3", self.tdra(*words))

    def test_refusal(self):
        self.assertEqual(self.tdra("resolve", "-c", CELL, *GRANT[:-1], "3", status=1), "")
        self.assertIn("m = 3, but the list in pdsch-Config has 2 rows", self.stderr)

    def test_prbs(self):
        config = {"subcarrierSpacing": "kHz30", "bwpStart": 1, "pdsch-Config": {
            "repetitionSchemeConfig": {"fdm-TDM": {"repetitionScheme": "fdmSchemeA"}}}}
        grant = {**json.loads(LINE), "tci-states": 2}
        answers = self.batch(config, [{**grant, "prbs": "0:4,4:6", "prg": "wideband"},
                                      {**grant, "prbs": "0:6"},
                                      {**grant, "prbs": "0:2,3:2", "prg": "wideband"}], status=1)
        self.assertEqual([a.get("prbs", a.get("error")) for a in answers],
                         [{"first": "0:5", "second": "5:5"},
                          {"first": "0:1,3:2", "second": "1:2,5:1"}, "prb-gap"])

    def test_a_bad_line_does_not_stop_a_batch(self):
        bad = ["nonsense", "[]", '{"dci": "1_1", "slot": 100.2, "m": 0}', '{"dci": "1_1"}',
               LINE.replace('"m"', '"\\u001b"'), LINE.replace("0}", "256}"),
               LINE.replace("0}", '0, "layers": 0}'), LINE.replace("1_1", "2_0")]
        out = self.tdra("resolve", "-c", CELL, "--batch", "-", status=1,
                        stdin="".join(line.strip() + "\n" for line in bad) + LINE)
        self.assertEqual([json.loads(line).get("error") for line in out.splitlines()],
                         ["bad-grant"] * len(bad) + [None])

    def test_form_of_a_batch_changes_nothing(self):
        due = self.tdra("resolve", "-c", CELL, "--batch", self.file(LINE * 2))
        self.assertEqual(len(due.splitlines()), 2)
        for content in [(LINE * 2).encode("utf-8-sig"), (LINE * 2).encode("utf-16"),
                        f"```\n# two grants\r\n{LINE}\r\n \r\n{LINE.upper().strip()}"]:
            self.assertEqual(self.tdra("resolve", "-c", CELL, "--batch", self.file(content)), due)

    def test_a_pipe_is_answered_line_by_line(self):
        with subprocess.Popen(["timeout", "20", TDRA, "resolve", "-c", CELL, "--batch", "-"],
                              text=True, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as tool:
            for _ in range(2):
                tool.stdin.write(LINE)
                tool.stdin.flush()
                self.assertIn("occasions", tool.stdout.readline())


class Check(ToolTest):
    def findings(self, config, status):
        out = json.loads(self.tdra("check", "--json", "-c", self.file(config), status=status))
        return {finding["finding"]: finding["message"] for finding in out["findings"]}

    def test_a_sound_cell(self):
        self.assertEqual(self.findings(tdd(3, 10, 1, 2), 0), {})

    def test_invalid_row(self):
        rows = ul_rows(4) + [{"mappingType": "typeA", "startSymbolAndLength": 66}]
        self.assertEqual(self.findings(tdd(3, 10, 1, 2, **common_pusch(rows)), 1), {
            "invalid-row":
            "row 2 of pusch-ConfigCommon: S = 3, but mapping type A starts at symbol 0"})

    def test_row_that_never_fits(self):
        rows = {"pdsch-ConfigCommon": {"pdsch-TimeDomainAllocationList":
                                       dl_rows(57) + [{"k0": 1, **dl_rows(40)[0]}]}}
        found = self.findings(tdd(1, 10, 3, 2, **rows), 0)
        self.assertIn("row 2 of pdsch-ConfigCommon (K0 = 1", found["row-never-fits"])

    def test_unreachable_slots(self):
        found = self.findings(tdd(1, 10, 3, 2, **common_pusch(ul_rows(1))), 0)
        self.assertIn("uplink slots 3, 4 of", found["unreachable-slot"])

    def test_no_msg3_row(self):
        # K2 = 2 and Delta = 3 lead from each DL slot to the same slot of the next period.
        self.assertEqual(list(self.findings(tdd(3, 10, 1, 2, **common_pusch(ul_rows(2))), 1)),
                         ["no-msg3-row"])

    def test_clashing_slot(self):
        self.assertIn("clash in slot 3", self.findings(tdd(3, 10, 1, 5), 1)["tdd-overlap"])


class Others(ToolTest):
    def test_table(self):
        table = json.loads(self.tdra("table", "-c", CELL, "--dci", "1_1", "--json"))
        self.assertEqual((table["table"], table["field_bits"]), ("dedicated", 1))
        self.assertEqual([(r["start"], r["length"]) for r in table["rows"]], [(1, 13), (1, 9)])

    def test_tdd(self):
        pattern = json.loads(self.tdra("tdd", "-c", CELL, "--json"))
        self.assertEqual((pattern["pattern"], pattern["slots"][3]["symbols"]),
                         ("DDDSU", "DDDDDDDDDDFFUU"))
        self.assertIn("paired", self.tdra("tdd", "--set", "subcarrierSpacing=kHz15"))

    def test_sliv(self):
        for words in (["104"], ["6", "8"], ["6:8"]):
            self.assertEqual(json.loads(self.tdra("sliv", "--json", *words)),
                             {"sliv": 104, "start": 6, "length": 8})
        for words in (["105"], ["7", "8"]):
            self.assertIn("error", json.loads(self.tdra("sliv", "--json", *words, status=1)))

    def test_bad_usage(self):
        for words, message in [(["reslove"], 'did you mean "resolve"'), (["tdd"], "-c"),
                               (["tdd", "--bpw", "1"], "did you mean --bwp"),
                               (["tdd", "--rv", "1"], "tdd takes no --rv"),
                               (["resolve", "-c", CELL], "dci is missing"),
                               (["resolve", "-c", CELL, "--rnti", "x"], "one of c, mcs-c"),
                               (["tdd", "-c", CELL, "--set", "x"], "KEY=VALUE"),
                               (["sliv", "x"], "whole number")]:
            self.tdra(*words, status=2)
            self.assertIn(message, self.stderr)

    def test_no_device(self):
        if os.path.exists("/dev/nr_tdra"):
            self.skipTest("this machine has /dev/nr_tdra")
        self.tdra("tdd", "-c", CELL, "--engine", "device", status=2)
        self.assertIn("cannot open /dev/nr_tdra", self.stderr)

    def test_all_fits_80_columns(self):
        runs = [["--help"], ["resolve", "-c", CELL, *GRANT, "--explain"],
                ["table", "-c", CELL, "--dci", "1_0", "--rnti", "si"]]
        runs += [[name, "-c", CELL] for name in ("config", "tdd", "check")]
        runs += [[name, "--help"] for name in ("resolve", "fit", "table", "tdd", "check")]
        for words in runs:
            self.assertLessEqual(max(map(len, self.tdra(*words).splitlines())), 80, words)

    def test_colour_only_on_a_terminal(self):
        for no_color, coloured in [("", True), ("1", False)]:
            ours, theirs = pty.openpty()
            subprocess.run([TDRA, "tdd", "-c", CELL], stdout=theirs, check=True,
                           env={**os.environ, "TERM": "xterm", "NO_COLOR": no_color})
            self.assertEqual(b"\x1b[" in os.read(ours, 4096), coloured)
            os.close(ours)
            os.close(theirs)
