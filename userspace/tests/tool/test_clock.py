# SPDX-License-Identifier: GPL-2.0-only OR MIT
"""tdra clock and tdra windows. At 30 kHz and 30.72 MHz a slot has 15360 samples."""

import re
from pathlib import Path

import notations as n
from support import CELL, ToolTest
from test_gnb import conf
from test_ue_state import sib1

DDDSU = Path(CELL).read_text()
RATE = ("--sample-rate", "30720000")


class Clock(ToolTest):
    def ul_start(self, content):
        options = (*RATE, "--uplink", "--slot", "0.0")
        return self.json_of("clock", content, options=options)["sample"]

    def test_the_timing_offset_is_read(self):
        self.assertEqual(self.ul_start(DDDSU), -400)
        self.assertEqual(self.ul_start(conf(n_TimingAdvanceOffset=0)), 0)
        self.assertEqual(self.ul_start(
            n.PRINTERS["xer"](sib1(78, **{"n-TimingAdvanceOffset": "n39936"}))), -624)

    def test_the_band_says_that_60_khz_is_fr2(self):
        saved = self.config(conf(dl_frequencyBand=257, subcarrierSpacing=3,
                                 initialDLBWPsubcarrierSpacing=2, initialULBWPsubcarrierSpacing=2))
        self.assertEqual(self.ul_start(saved), -216)

    def test_tai(self):
        answer = self.json_of("clock", DDDSU, options=(
            "--sample-rate", "1e9", "--origin", "tai", "--at", "1700000000000000001"))
        self.assertEqual((answer["sample"], answer["sfn"]), (17 * 10 ** 17, 138403518100 % 1024))

    def test_bad_options_are_named(self):
        for words, said in ((("--sample-rate", "999999"), "rate"), ((), "--sample-rate"),
                            ((*RATE, "--at", str(2 ** 62 + 1)), "--at"),
                            ((*RATE, "--advance", "1"), "uplink"), ((*RATE, "--lag", "1"), "--lag"),
                            ((*RATE, "--symbols", "0:2"), "--slot")):
            self.tdra("clock", CELL, *words, status=2)
            self.assertIn(said, self.stderr)

    def test_windows_with_a_lead_and_a_lag(self):
        self.assertEqual(self.json_of("windows", DDDSU, options=(
            *RATE, "--at", "57060", "--lead", "320", "--lag", "5", "--count", "2")),
            {"repeat": 76800,
             "windows": [{"on": -320, "off": 57061}, {"on": 76480, "off": 133861}]})

    def test_windows_go_on_past_the_last_count(self):
        windows = self.json_of("windows", DDDSU, options=(
            *RATE, "--origin", str(2 ** 62), "--at", str(2 ** 62), "--count", "2"))["windows"]
        self.assertEqual([w["on"] - 2 ** 62 for w in windows], [0, 76800])

    def test_windows_for_people(self):
        out = self.tdra("windows", CELL, *RATE)
        self.assertRegex(out, r"TX +#{52}\.{18}\nRX +\.{54}#{16}\n")
        self.assertEqual(re.findall(r"(.X) +(\d+) +(\d+)", out),
                         [("TX", "0", "57056"), ("RX", "58848", "76400")])
        self.assertRegex(" ".join(out.split()), r"is 71\.35 us.* range of 6\.79 km")
