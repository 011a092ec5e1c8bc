# SPDX-License-Identifier: GPL-2.0-only OR MIT
"""A plan keeps its promises, by arithmetic that owes nothing to the library."""

import json
import random
import re
import subprocess

from support import TDRA, ToolTest

DELTA = [2, 3, 4, 6]
PERIODS = {"ms0p5": 500, "ms1": 1000, "ms1p25": 1250, "ms2": 2000, "ms2p5": 2500, "ms5": 5000,
           "ms10": 10000}


def random_cell(dice):
    mu = dice.choice([0, 1, 1, 1, 3])
    name = dice.choice([p for p, us in PERIODS.items() if (us << mu) % 1000 == 0])
    count = (PERIODS[name] << mu) // 1000
    tdd, slots = {"referenceSubcarrierSpacing": f"kHz{15 << mu}"}, []
    for key in ["pattern1", "pattern2"][:dice.choice([1, 1, 2])]:
        dl = dice.randrange(count)
        ul = count - 1 - dl - dice.choice([0, 0, 0, dice.randrange(count - dl)])
        down = dice.randrange(14)
        up = dice.randrange(min(14, 15 - down))
        tdd[key] = {"dl-UL-TransmissionPeriodicity": name, "nrofDownlinkSlots": dl,
                    "nrofDownlinkSymbols": down, "nrofUplinkSlots": ul, "nrofUplinkSymbols": up}
        symbols = ("D" * (14 * dl + down)).ljust(14 * (count - ul) - up, "F").ljust(14 * count, "U")
        slots += re.findall(".{14}", symbols)
    return mu, slots, {"subcarrierSpacing": f"kHz{15 << mu}", "tdd-UL-DL-ConfigurationCommon": tdd}


def rows_of(plan, channel):
    for row in plan[f"{channel}-ConfigCommon"].get(f"{channel}-TimeDomainAllocationList", []):
        length, start = divmod(row["startSymbolAndLength"], 14)
        yield (row.get("k2", 0),
               *((start, length + 1) if start + length < 14 else (13 - start, 15 - length)))


def named(text, words):
    lists = re.findall(words + r" slots? ([\d, ]*\d)( and more)?", " ".join(text.split()))
    return ({int(slot) for found, _ in lists for slot in found.split(",")},
            any(more for _, more in lists))


class Plans(ToolTest):
    def assert_serves(self, options, chosen, limit, said):
        """Each slot has its least delay, unless the list is full; or else it is named."""
        slots, more = said
        for slot, possible in options.items():
            served = sorted(set(possible) & set(chosen))
            self.assertTrue(served or more or slot in slots, slot)
            self.assertFalse(served and slot in slots, slot)
            if possible and len(chosen) < limit:
                self.assertEqual(served[:1], possible[:1], slot)

    def check_one(self, dice):
        mu, slots, cell = random_cell(dice)
        k1_min, k2_min, coreset = dice.randrange(7), dice.randrange(7), dice.randint(1, 3)
        done = subprocess.run([TDRA, "plan", self.file(cell), "--json", f"--min-k1={k1_min}",
                               f"--min-k2={k2_min}", f"--coreset-symbols={coreset}"],
                              capture_output=True, text=True, check=False)
        self.assertEqual(done.returncode, "not reached" in done.stderr, done.stderr)
        plan, size = json.loads(done.stdout), len(slots)
        k1s, pusch = plan["pucch-Config"].get("dl-DataToUL-ACK", []), list(rows_of(plan, "pusch"))

        usable = [i for i in range(size) if slots[i].count("D") >= coreset + 3]
        self.assertEqual({(0, coreset, slots[i].count("D") - coreset) for i in usable},
                         set(rows_of(plan, "pdsch")))
        self.assert_serves({i: [k for k in range(k1_min, 16) if "U" in slots[(i + k) % size]]
                            for i in usable}, k1s, 8, named(done.stderr, "no K1 serves downlink"))
        self.assert_serves({i: [(k, 14 - slot.count("U"), slot.count("U"))
                                for k in range(k2_min, 33)
                                if slots[(i - k) % size].count("D") >= coreset]
                            for i, slot in enumerate(slots) if slot.count("U") >= 4},
                           pusch, 16, named(done.stderr, "no K2 reaches uplink"))
        self.assertEqual(any(slots[(i + k + DELTA[mu]) % size][s:s + length] == "U" * length
                             for i in usable for k, s, length in pusch), "Msg3" not in done.stderr)

        found = subprocess.run([TDRA, "check", self.file(cell), self.file(done.stdout), "--json"],
                               capture_output=True, text=True, check=False)
        for finding in json.loads(found.stdout)["findings"]:
            words = {"no-k1": "downlink", "unreachable-slot": "uplink"}.get(finding["finding"])
            if not words:
                self.assertRegex(done.stderr, "Msg3|no slot has DL", finding)
            elif usable and pusch and k1s and not named(done.stderr, words)[1]:
                self.assertLessEqual(named(finding["message"], words)[0],
                                     named(done.stderr, words)[0], finding)
        return not done.returncode

    def test_random_patterns(self):
        whole = 0
        for seed in range(120):
            with self.subTest(seed=seed):
                whole += self.check_one(random.Random(seed))
        self.assertTrue(30 < whole < 120, whole)

    def test_paired_spectrum(self):
        plan = json.loads(self.tdra("plan", "--set", "subcarrierSpacing=15", "--json"))
        self.assertEqual((list(rows_of(plan, "pdsch")), list(rows_of(plan, "pusch")),
                          plan["pucch-Config"]),
                         ([(0, 2, 12)], [(4, 0, 14)], {"dl-DataToUL-ACK": [4]}))

    def test_a_gnbs_minimums_are_the_defaults(self):
        gnb = "cell_cfg:\n  band: 3\n  pusch: {min_k2: 2}\n  pucch: {min_k1: 3}\n"
        self.assertIn("K1 >= 3, K2 >= 2", self.tdra("plan", self.file(gnb)))
        self.assertIn("K1 >= 3, K2 >= 5", self.tdra("plan", self.file(gnb), "--min-k2", "5"))

    def test_check_names_what_to_add(self):
        lists = {"pusch-ConfigCommon": {"pusch-TimeDomainAllocationList": [
                     {"k2": 1, "mappingType": "typeA", "startSymbolAndLength": 27}]},
                 "pucch-Config": {"dl-DataToUL-ACK": [4]}}
        said = " ".join(self.tdra("check", self.file(lists), "--tdd", "7DS2U:6:4:4").split())
        self.assertIn("add a row with k2 = 4 and SLIV 27 for slot 9", said)
        self.assertIn("add K1 = 7 for slot 0, K1 = 6 for slot 1", said)
