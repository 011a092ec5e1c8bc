# SPDX-License-Identifier: GPL-2.0-only OR MIT
"""What repetition type B avoids, from the MIB and the band, against TS 38.213 4.1 and 13."""

import random
from types import SimpleNamespace

from support import ToolTest

# Band, SSB case, mu of the SSB and of the PDCCH; then by controlResourceSetZero, the
# symbols of CORESET 0 and its multiplexing pattern where that is not 1.
CARRIERS = [
    (41, "A", 0, 0, "222333112233123", ""), (41, "A", 0, 1, "22223333112233", ""),
    (78, "C", 1, 0, "112233123", ""), (66, "B", 1, 1, "2222233333111222", ""),
    (79, "C", 1, 0, "123112233", ""), (104, "C", 1, 1, "2233112233", ""),
    (46, "C", 1, 1, "11112222", ""), (46, "A", 0, 0, "11112222", ""),
    (257, "D", 3, 2, "112233121111", "111111112222"), (258, "D", 3, 3, "22122222", "11113333"),
    (260, "E", 4, 2, "1122", ""), (261, "E", 4, 3, "11221111", "11112222"),
    *((263, case, mu, mu, "2211122211222222", "1111111111113333")
      for case, mu in zip("DFG", (3, 5, 6)))]
# O, M and the first symbol. "h" is a half, and "C" the length of the CORESET.
FR1 = ("0/1/0 0/h/C 2/1/0 2/h/C 5/1/0 5/h/C 7/1/0 7/h/C 0/2/0 5/2/0 0/1/1 0/1/2 2/1/1 2/1/2 "
       "5/1/1 5/1/2").split()
FR2 = ("0/1/0 0/h/7 X/1/0 X/h/7 5/1/0 5/h/7 0/h/C X/h/C 5/h/C 5+X/1/0 5+X/h/7 5+X/h/C 0/2/0 "
       "5/2/0").split()
FIRST_SYMBOLS = {
    **dict.fromkeys("AC", [s + 14 * n for n in range(10) for s in (2, 8)]),
    "B": [s + 28 * n for n in range(2) for s in (4, 8, 16, 20)],
    "D": [s + 28 * n for n in range(19) if n % 5 < 4 for s in (4, 8, 16, 20)],
    "E": [s + 56 * n for n in range(9) if n != 4 for s in (8, 12, 16, 20, 32, 36, 40, 44)],
    **dict.fromkeys("FG", [s + 14 * n for n in range(32) for s in (2, 9)])}
PATTERN2 = {"D": [0, 1, 6, 7] * 2, "E": [0, 1, 2, 3, -2, -1, 0, 1]}
FRAMES = 16


def random_cell(dice, carrier):
    band, case, ssb_mu, pdcch_mu, lengths, patterns = carrier
    index, fr2 = dice.randrange(len(lengths)), ssb_mu > 2
    pattern = int(patterns[index]) if patterns else 1
    return SimpleNamespace(
        band=band, case=case, ssb_mu=ssb_mu, pdcch_mu=pdcch_mu, index=index, fr2=fr2,
        length=int(lengths[index]), pattern=pattern,
        space=dice.randrange(len(FR2 if fr2 else FR1)) if pattern == 1 else 0,
        mu=dice.choice([3, 5] if ssb_mu > 4 else [2, 3] if fr2 else [0, 1, 2]),
        period=dice.choice([5, 10, 20, 40]), half=dice.randrange(2),
        ssbs=dice.sample(range(64 if fr2 else 8), 3),
        q=dice.choice([1, 2, 4, 8]) if band == 46 else None)


def short_form(c):
    bits = "".join("01"[i in c.ssbs] for i in range(64 if c.fr2 else 8))
    return {
        "subcarrierSpacing": 15 << c.mu, "ssbSubcarrierSpacing": 15 << c.ssb_mu,
        "freqBandIndicatorNR": c.band, "ssb-PositionQCL": c.q and f"n{c.q}",
        "discoveryBurstWindowLength": c.q and "ms3",
        "subCarrierSpacingCommon": ["scs15or60", "scs30or120"][c.pdcch_mu % 2],
        "pdcch-ConfigSIB1": {"controlResourceSetZero": c.index, "searchSpaceZero": c.space},
        "ssb-PositionsInBurst": {"longBitmap" if c.fr2 else "mediumBitmap": bits},
        "ssb-periodicityServingCell": f"ms{c.period}", "ssbHalfFrame": c.half,
        "tdd-UL-DL-ConfigurationCommon": {"referenceSubcarrierSpacing": 15, "pattern1": {
            "dl-UL-TransmissionPeriodicity": "ms5", "nrofDownlinkSlots": 0,
            "nrofDownlinkSymbols": 0, "nrofUplinkSlots": 0, "nrofUplinkSymbols": 0}},
        "pusch-Config": {
            "pusch-RepTypeIndicatorDCI-0-1": "pusch-RepTypeB",
            "pusch-TimeDomainAllocationListDCI-0-1": [
                {"k2": 0, "puschAllocationList": [{"startSymbol": 0, "length": 14}]}]}}


def pattern1(c, ssb):
    """The first symbols of its two slots, from the start of an even frame."""
    offset, step, first = (FR2 if c.fr2 else FR1)[c.space].split("/")
    x = {5: 1.25, 6: 0.625}.get(c.pdcch_mu, 2.5)
    slot = int(sum(x if term == "X" else int(term) for term in offset.split("+")) * 2**c.pdcch_mu)
    slot += ssb // 2 if step == "h" else ssb * int(step)
    first = 0 if step == "h" and ssb % 2 == 0 else c.length if first == "C" else int(first)
    return [14 * (slot + later) + first for later in (0, {5: 4, 6: 8}.get(c.pdcch_mu, 1))]


def runs(c):
    """Each SSB and CORESET as its first symbol from SFN 0, its length and its mu."""
    starts = FIRST_SYMBOLS[c.case]
    candidates = [i for i, start in enumerate(starts) if i % c.q in c.ssbs and
                  start < 3 * 14 << c.ssb_mu] if c.q else c.ssbs
    for ssb in candidates:
        for half in range(c.half if c.period > 5 else 0, 2 * FRAMES, c.period // 5):
            yield (70 * half << c.ssb_mu) + starts[ssb], 4, c.ssb_mu
            if c.pattern == 2:
                first = starts[ssb] // 28 * 14 + PATTERN2[c.case][ssb % 8]
                yield (70 * half << c.pdcch_mu) + first, c.length, c.pdcch_mu
        for frame in range(0, FRAMES if c.pattern == 1 else 0, 2):
            for first in pattern1(c, ssb):
                yield (140 * frame << c.pdcch_mu) + first, c.length, c.pdcch_mu


class Coreset0(ToolTest):
    def test_random_cells(self):
        dice = random.Random(38213)
        for c in (random_cell(dice, carrier) for carrier in CARRIERS * 5):
            slots = 10 << c.mu
            invalid = {symbol % (FRAMES * slots * 14) for first, length, mu in runs(c) for symbol in
                       range(first << c.mu >> mu, -(-(first + length) << c.mu >> mu))}
            answers = self.batch(short_form(c), [
                {"dci": "0_1", "slot": "%d.%d" % divmod(slot, slots), "m": 0}
                for slot in range(3 * slots)])
            used = {14 * slot + o["start"] + i for slot, answer in enumerate(answers)
                    for o in answer["occasions"] for i in range(o["length"])}
            self.assertEqual(used, set(range(3 * slots * 14)) - invalid, c)
