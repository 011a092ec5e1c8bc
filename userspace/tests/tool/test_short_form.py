# SPDX-License-Identifier: GPL-2.0-only OR MIT
"""The short form: each key reaches the resolver, and a slip is named."""

from notations import dl_rows, ul_rows
from support import ToolTest, occasions

BASE = {"subcarrierSpacing": "kHz30"}
FLEXIBLE = {"tdd-UL-DL-ConfigurationCommon": {"referenceSubcarrierSpacing": "kHz30", "pattern1": {
    "dl-UL-TransmissionPeriodicity": "ms4", "nrofDownlinkSlots": 0, "nrofDownlinkSymbols": 0,
    "nrofUplinkSlots": 0, "nrofUplinkSymbols": 0}}}
DL, UL = {"dci": "1_1"}, {"dci": "0_1"}
TYPE_B = {"pusch-RepTypeIndicatorDCI-0-1": "pusch-RepTypeB",
          "pusch-TimeDomainAllocationListDCI-0-1": [
              {"k2": 0, "puschAllocationList": [{"startSymbol": 0, "length": 14}]}]}


def r16_rows(**allocation):
    return {"pusch-TimeDomainAllocationListDCI-0-1-r16": {"setup": [{"puschAllocationList-r16": [
        {"mappingType-r16": "typeA", "startSymbolAndLength-r16": 27, **allocation}]}]}}


# What is added to BASE, a grant in slot 0.0 for m = 0, and its occasions or its error.
KEYS = [
    ({"dmrs-TypeA-Position": "pos3"}, DL, "0:3+11r0"),
    ({"subcarrierSpacing": "kHz60", "cyclicPrefix": "extended"}, UL, "2:0+8r0"),
    ({"subcarrierSpacing": "kHz60", "cyclicPrefix": "extended", "uplinkCyclicPrefix": "normal"},
     UL, "2:0+14r0"),
    ({"sharedSpectrum": True}, {**DL, "m": 8}, "0:6+7r0"),
    ({"cellSpecificKoffset": 5, "differentialKoffset": 2}, UL, "7:0+14r0"),
    ({"ca-SlotOffset": {"refSCS30KHz": -3}, "pdcch-ca-SlotOffset": {"refSCS15kHz": 1}},
     DL, "5:2+12r0"),
    ({"pdsch-Config": {"minimumSchedulingOffsetK0": [0, 1]}}, {**DL, "min-offset-indicator": 1},
     "minimum-offset"),
    ({"pusch-Config": {"minimumSchedulingOffsetK2-r17": {"setup": [2]}}}, UL, "minimum-offset"),
    ({"pdsch-Config": {"pdsch-TimeDomainAllocationList-r16": [
        {"k0-v1710": 39, "k0-r16": 1, **dl_rows(40)[0]}]}}, DL, "19:1+13r0"),
    ({"sps-Config": {"periodicity": "ms10", "pdsch-AggregationFactor-r16": "n2"}},
     {**DL, "no-pdcch": True, "rv": 3}, "0:2+12r0 1:2+12r2"),
    ({"configuredGrantConfig": {"repK": "n2", "repK-RV": "s2-0303", "startingFromRV0": "on",
                                "rrc-ConfiguredUplinkGrant": {"timeDomainAllocation": 3}}},
     {"dci": "cg1", "m": None}, "0:2+10r0 1:2+10r3"),
    ({"pusch-Config": r16_rows(**{"numberOfSlotsTBoMS-r17": "n2"})}, UL, "1:0+14r0 2:0+14r0"),
    ({"pusch-Config": {**r16_rows(numberOfRepetitions="n2"), "mappingPattern": "cyclicMapping",
                       "sequenceOffsetForRV": 3}}, {**UL, "srs-resource-set": 2},
     "1:0+14r0 2:0+14r3"),
    ({"pusch-Config": {**TYPE_B, "invalidSymbolPattern": {
        "symbols": {"twoSlots": "11" + "0" * 26}, "periodicityAndPattern": {"n2": "10"}}}},
     UL, "0:2+12r0"),
    ({**FLEXIBLE, "ssbCase": "C", "ssb-PositionsInBurst": {"shortBitmap": "0100"},
      "pusch-Config": TYPE_B}, UL, "0:0+8r0 0:12+2r2"),
    ({**FLEXIBLE, "ssbCase": "D", "pusch-Config": TYPE_B,
      "ssb-PositionsInBurst": {"inOneGroup": "10000000", "groupPresence": "01000000"}},
     {**UL, "slot": "0.1"}, "1:0+1r0! 1:2+12r2"),  # SSB 8 is symbols 60 to 63 at 120 kHz
    ({**FLEXIBLE, "tdd-UL-DL-ConfigurationDedicated": {"slotSpecificConfigurationsToAddModList": [
        {"slotIndex": 0, "symbols": "allUplink"}]}}, DL, "0:2+12r0!"),
    ({"csi-ReportConfigToAddModList": [
        {"reportConfigId": 1, "reportConfigType": {"aperiodic": {"reportSlotOffsetList": [3]}},
         "aperiodic-v1610": {"reportSlotOffsetListDCI-0-1-r16": [6]}},
        {"reportConfigId": 2, "reportSlotOffsetList": [5]}]},
     {**UL, "csi-only": [2, 1]}, "6:0+14r0"),
    ({"rules": "rel15"}, {"dci": "1_2"}, "later-rules"),
]

SLIPS = [
    ({"subcarierSpacing": "kHz30"}, 'unknown key; did you mean "subcarrierSpacing"'),
    ({**BASE, "pdsch-Config": {"aggregationFactor": "n2"}}, '"pdsch-AggregationFactor"'),
    ({"subcarrierSpacing": 31}, '"31" is not one of kHz15, kHz30'),
    ({"rules": "rel16"}, "subcarrierSpacing is missing"),
    ({**BASE, "bwpStart": 1.5}, "expected a whole number"),
    ({**BASE, "bwpStart": -1}, "out of range"),
    ({**BASE, "pdsch-Config": []}, "expected an object"),
    ({**BASE, "ssb-PositionsInBurst": {"mediumBitmap": "10"}}, "expected 8 bits"),
    ({**BASE, "pdsch-ConfigCommon": {"pdsch-TimeDomainAllocationList": []}}, "the list is empty"),
    ({**BASE, "pdsch-ConfigCommon": {"pdsch-TimeDomainAllocationList": [{"k0": 0}]}},
     "mappingType is missing"),
    ({**BASE, "pusch-ConfigCommon": {"pusch-TimeDomainAllocationList": ul_rows(1, 33)}},
     "row 2 of pusch-ConfigCommon: k2 = 33, but it must be at most 32"),
    ({**BASE, "rules": "rel16", "cellSpecificKoffset": 9}, "needs rules rel17"),
    ({**BASE, "rules": "rel17", "sbfd-Config2-Reception-r19": "enabled"}, "needs rules rel19"),
    ({**BASE, "msgA-PUSCH-Config": {"msgA-PUSCH-ResourceGroupA": {"nrofSlotsMsgA-PUSCH": 1}}},
     "msgA-PUSCH-TimeDomainOffset-r16 is missing"),
    ({**BASE, "tdra-FieldIndexListDCI-1-3-r18": [0, 1]}, "expected a list of 1 to 16 numbers"),
    ({**BASE, "tdra-FieldIndexListDCI-1-3-r18": [[0, 1]], "tdra-FieldIndexPositionDCI-1-3": 2},
     "has no index at position 2"),
    ({**BASE, "cellDTX-DRX-Config-r18": {"cellDTX-DRX-ActivationStatus": "activated"}},
     "cellDTX-DRX-ConfigType is missing"),
    ({**BASE, "tdd-UL-DL-ConfigurationDedicated-IAB-MT": {}}, "IAB are not supported"),
    ('{"subcarrierSpacing": "kHz30",\n"rules": }', "input0:2: not valid JSON"),
    ('{"subcarrierSpacing": "kHz30"', "not valid JSON"),
    ('{"subcarrierSpacing": "kHz30", "subcarrierSpacing": "kHz15"}', "duplicate"),
]


class ShortForm(ToolTest):
    def test_keys(self):
        for keys, grant, due in KEYS:
            config, grants = {**BASE, **keys}, [{"slot": "0.0", "m": 0, **grant}]
            with self.subTest(keys):
                for form in (config, self.config(config)):
                    answer, = self.batch(form, grants, status=int(":" not in due))
                    self.assertEqual(occasions(answer), due)

    def test_slips(self):
        for content, message in SLIPS:
            with self.subTest(message):
                self.setUp()
                self.refused(message, content)

    def test_later_files_update_earlier_ones(self):
        rows = {"pdsch-TimeDomainAllocationList": dl_rows(40)}
        factor = {"pdsch-AggregationFactor": "n2"}
        self.assertEqual(self.config({**BASE, **FLEXIBLE, "pdsch-Config": rows},
                                     {"pdsch-Config": factor},
                                     {"tdd-UL-DL-ConfigurationCommon": None}),
                         {**BASE, "pdsch-Config": {**rows, **factor}})
