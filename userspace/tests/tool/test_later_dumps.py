# SPDX-License-Identifier: GPL-2.0-only OR MIT
"""MBS, MsgA, DCI 2_0, Rel-18 and Rel-19, from the messages that carry them to the answers."""

import copy
import json
import sys
from pathlib import Path

import notations as n
from support import ToolTest, occasions
from test_dumps import dedicated, log
from test_ue_state import LIST, common, entry, in_dl, in_ul, sib1


def rows(*slivs):
    return [{"mappingType-r16": "typeA", "startSymbolAndLength-r16": sliv} for sliv in slivs]


def broadcast(sliv, *factors):
    configs = [{"pdsch-AggregationFactor-r17": factor} for factor in factors]
    return {"pdschConfigList-r17": configs or [{"dmrs-ScramblingID0-r17": 7}],
            LIST + "-r17": rows(sliv)}


def with_uplink_common(**fields):
    message = copy.deepcopy(n.sib1())
    config = message[1]["message"].value.value["servingCellConfigCommon"]
    config["uplinkConfigCommon"]["initialUplinkBWP"].update(fields)
    return message


def mib(spacing="scs30or120", offset=0, coreset=10, space=2):
    return "BCCH-BCH-Message", {"message": n.Choice("mib", {
        "subCarrierSpacingCommon": spacing, "ssb-SubcarrierOffset": offset,
        "dmrs-TypeA-Position": "pos2",
        "pdcch-ConfigSIB1": {"controlResourceSetZero": coreset, "searchSpaceZero": space}})}


def flexible(band):
    return sib1(band, **{"tdd-UL-DL-ConfigurationCommon": {
        "referenceSubcarrierSpacing": "kHz30", "pattern1": {
            "dl-UL-TransmissionPeriodicity": "ms5", "nrofDownlinkSlots": 0,
            "nrofDownlinkSymbols": 0, "nrofUplinkSlots": 0, "nrofUplinkSymbols": 0}}})


SIB20 = "SystemInformation", {"sib20-v1700": {
    "mcch-Config-r17": {"mcch-WindowStartSlot-r17": 0},
    "cfr-ConfigMCCH-MTCH-r17": {"pdsch-ConfigMCCH-r17": broadcast(53)}}}
MCCH = "MCCH-Message", {"mbsBroadcastConfiguration-r17": {
    "mbs-SessionInfoList-r17": [{"pdsch-ConfigIndex-r17": 1}],
    "pdsch-ConfigMTCH-r17": broadcast(54, "n4", "n2")}}
SIB24 = "SystemInformation", {"sib24-v1800": {
    "multicastMCCH-Config-r18": {"mcch-WindowStartSlot-r17": 0},
    "cfr-ConfigMCCH-MTCH-r18": {"pdsch-ConfigMCCH-r17": broadcast(96)}}}
G_RNTIS = {"mac-CellGroupConfig": {"g-RNTI-ConfigToAddModList-r17": [
    {"mbs-RNTI-SpecificConfigId-r17": 3, "pdsch-AggregationFactor-r17": "n8"},
    {"mbs-RNTI-SpecificConfigId-r17": 5, "pdsch-AggregationFactor-r17": "n2"}]}}
MULTICAST = n.group({"initialDownlinkBWP": {"cfr-ConfigMulticast-r17": n.setup({
    "pdsch-ConfigMulticast-r17": {LIST: n.setup(n.dl_rows(81))}})}}, **G_RNTIS)
MSGA = with_uplink_common(**{
    "rach-ConfigCommon": n.setup({"msg1-SubcarrierSpacing": "kHz30"}),
    "msgA-ConfigCommon-r16": n.setup({"msgA-PUSCH-Config-r16": {"msgA-PUSCH-ResourceGroupA-r16": {
        "nrofSlotsMsgA-PUSCH-r16": 1, "nrofMsgA-PO-PerSlot-r16": "two",
        "msgA-PUSCH-TimeDomainOffset-r16": 1, "startSymbolAndLengthMsgA-PO-r16": 35,
        "mappingTypeMsgA-PUSCH-r16": "typeB"}}})})
SETS = {"mc-DCI-SetOfCellsToAddModList-r18": [{
    "setOfCellsId-r18": 0, "scheduledCellListDCI-1-3-r18": [0, 2],
    "tdra-FieldIndexListDCI-1-3-r18": [[0, 1], [1, 0]]}]}
TWO_CELLS = n.group({**dedicated(53, 54), **SETS}, sCellToAddModList=[
    {"sCellIndex": 2, "sCellConfigCommon": common(9), "sCellConfigDedicated": dedicated(96, 81)}])
SFI = n.group({"pdcch-ServingCellConfig": n.setup({"slotFormatIndicator": n.setup({
    "sfi-RNTI": 9, "slotFormatCombToAddModList": [
        {"servingCellId": 0, "subcarrierSpacing": "kHz15"}]})})})
DTX = n.group({"cellDTX-DRX-Config-r18": n.setup({
    "cellDTX-DRX-onDurationTimer-r18": n.Choice("subMilliSeconds", 16),
    "cellDTX-DRX-CycleStartOffset-r18": n.Choice("ms20", 3), "cellDTX-DRX-SlotOffset-r18": 0,
    "cellDTX-DRX-ConfigType-r18": "dtx", "cellDTX-DRX-ActivationStatus-r18": "activated"})})
SBFD = sib1(78, **{"tdd-UL-DL-ConfigurationCommon": {**n.TDD, "pattern2": {
    **n.TDD["pattern2"], "sbfd-StartingSlotIndex-r19": 1, "sbfd-EndingSlotIndex-r19": 1}}})
TYPE_B = in_ul(**{"pusch-Config": n.setup({
    "pusch-RepTypeIndicatorDCI-0-1-r16": "pusch-RepTypeB",
    "pusch-TimeDomainAllocationListDCI-0-1-r16": n.setup([{"k2-r16": 0, "puschAllocationList-r16": [
        {"startSymbol-r16": 0, "length-r16": 14}]}])})})
OCC = in_ul(**{"pusch-Config": n.setup({
    "pusch-AggregationFactor": "n2",
    "pusch-TimeDomainAllocationListDCI-0-1-r16": n.setup([{"k2-r16": 4, "puschAllocationList-r16": [
        {"mappingType-r16": "typeA", "startSymbolAndLength-r16": 27, "occ-Length-r19": "n2"}]}])})})

G, SPS = {"rnti": "g"}, {"dci": "1_1", "no-pdcch": True}
# The messages, the grant and its occasions.
CASES = {
    "MCCH": ([n.sib1(), SIB20], {"dci": "4_0", "rnti": "mcch"}, "0:2+12r0"),
    "MTCH": ([n.sib1(), SIB20, MCCH], {"dci": "4_0", **G, "mbs-index": 1}, "0:1+12r0 1:1+12r2"),
    "a later SIB1 leaves SIB20": ([n.sib1(), SIB20, n.sib1()], {"dci": "4_0", **G}, "0:2+12r0"),
    "RRC_INACTIVE": ([n.sib1(), SIB20, SIB24], {"dci": "4_1", **G, "search-space": "type0b"},
                     "0:1+9r0"),
    "multicast": ([n.sib1(), MULTICAST], {"dci": "4_2", **G, "mbs-index": 1}, "0:2+10r0 1:2+10r2"),
    "MsgA": ([MSGA], {"dci": "msga", "slot": "0.2", "m": None}, "3:7+3r0! 3:10+3r0"),
    "DCI 1_3": ([n.sib1(), TWO_CELLS], {"dci": "1_3", "m": 1}, "0:1+12r0"),
    "DCI 2_0": ([n.sib1(), SFI], {**SPS, "slot": "0.9", "slot-formats": [54]}, "9:1+13r0"),
    "cell DTX, active": ([n.sib1(), DTX], {**SPS, "slot": "0.6"}, "6:1+13r0"),
    "cell DTX": ([n.sib1(), DTX], {**SPS, "slot": "0.7"}, "7:1+13r0!"),
    "SBFD": ([SBFD], {"dci": "0_0", "slot": "0.3"}, "7:0+14r0"),
    "OCC": ([n.sib1(), OCC], {"dci": "0_1"}, "4:0+14r0 5:0+14r0"),
    "CORESET 0": ([mib(), flexible(78), TYPE_B], {"dci": "0_1", "slot": "0.4"}, "4:1+13r0"),
    "Q by the MIB": ([mib(offset=0, coreset=0), sib1(46, **{
        "tdd-UL-DL-ConfigurationCommon": n.TDD, "channelAccessMode-r16": n.Choice("dynamic")})],
        {"dci": "0_0", "slot": "0.4"}, "8:0+14r0!"),
}
# A notation that leaves out the name of an alternative, or has no way to nest lists.
LOSES = {"cell DTX": "asn1c", "cell DTX, active": "asn1c", "DCI 1_3": "dotted"}


class LaterDumps(ToolTest):
    def answer(self, text, grant, *options, status=0):
        line = json.dumps({"slot": "0.0", "m": 0, **grant})
        return occasions(json.loads(self.tdra("resolve", "-c", self.file(text), *options,
                                              "--batch", "-", stdin=line, status=status)))

    def test_every_notation(self):
        for name, (messages, grant, due) in CASES.items():
            for printer in n.PRINTERS.keys() - {LOSES.get(name)}:
                with self.subTest(name, printer=printer):
                    self.assertEqual(self.answer(log(printer, *messages), grant), due)

    def test_what_a_notation_loses_is_not_guessed(self):
        self.tdra("resolve", "-c", self.file(log("asn1c", n.sib1(), DTX)), "--dci", "1_0",
                  "--no-pdcch", "--slot", "0.0", "-m", "0", status=2)
        self.assertIn("expected one alternative", self.stderr)
        self.tdra("resolve", "-c", self.file(log("dotted", n.sib1(), TWO_CELLS)), "--dci", "1_3",
                  "--slot", "0.0", "-m", "0", status=1)
        self.assertIn("the grants that need it are refused", self.stderr)

    def test_the_short_form_that_is_saved_gives_the_same(self):
        for name, (messages, grant, due) in CASES.items():
            with self.subTest(name):
                self.assertEqual(self.answer(self.config(log("qcat", *messages)), grant), due)

    def test_each_cell_of_a_set_has_its_own_index(self):
        text = log("amarisoft", n.sib1(), TWO_CELLS)
        self.assertEqual(self.answer(text, {"dci": "1_3", "m": 1}, "--cell", "2"), "0:1+9r0")

    def test_a_set_whose_cells_are_not_all_known(self):
        text = log("qcat", n.sib1(), n.group({**dedicated(53, 54), **SETS}))
        self.assertEqual(self.answer(text, {"dci": "1_3"}, status=1), "no-field-index-list")
        self.assertIn("--set tdra-FieldIndexPositionDCI-1-3=N", self.stderr)
        self.assertEqual(self.answer(text, {"dci": "1_3"}, "--set",
                                     "tdra-FieldIndexPositionDCI-1-3=1"), "0:1+12r0")

    def test_releases(self):
        gone = n.group({"cellDTX-DRX-Config-r18": n.RELEASE, "initialDownlinkBWP": {
            "cfr-ConfigMulticast-r17": n.RELEASE}},
            **{"mac-CellGroupConfig": {"g-RNTI-ConfigToReleaseList-r17": [3]}})
        text = "".join(map(entry, [n.sib1(), MULTICAST, DTX, gone]))
        self.assertEqual(self.answer(text, {"dci": "4_2", **G}), "0:1+13r0 1:1+13r2")
        self.assertEqual(self.answer(text, {**SPS, "slot": "0.7"}), "7:1+13r0")

    def test_a_fault_in_mbs_spoils_only_its_own_grants(self):
        bad = in_dl(**{"cfr-ConfigMulticast-r17": n.setup({
            "pdsch-ConfigMulticast-r17": {LIST: n.setup([{"k0": 0}])}})})
        text = log("qcat", n.sib1(), bad)
        self.assertEqual(self.answer(text, {"dci": "1_1"}), "0:1+13r0")
        self.tdra("resolve", "-c", self.file(text), "--dci", "4_2", "--rnti", "g", "--slot", "0.0",
                  "-m", "0", status=2)
        self.assertIn("pdsch-ConfigMulticast-r17 could not be read", self.stderr)

    def test_earlier_rules_pass_over_what_they_have_no_grant_for(self):
        text = log("qcat", MSGA, SIB20, MULTICAST)
        self.assertEqual(self.answer(text, {"dci": "1_1"}, "--set", "rules=rel15"), "0:1+13r0")

    def test_a_log_tag_inside_a_list_is_no_inner_list(self):
        text = log("srsran", n.sib1(slivs=(53, 54)))
        text = text.replace('53\n},', '53\n},\n[12]: \n')
        self.assertIn("[12]", text)
        self.assertEqual(self.answer(text, {"dci": "1_0", "m": 1}), "0:1+12r0")


if __name__ == "__main__":
    # Seeds for the fuzzer of the readers.
    for number, (seed, _, _) in enumerate(CASES.values()):
        for form in "srsran", "qcat":
            Path(sys.argv[1], f"later-{number}-{form}").write_text(log(form, *seed))
