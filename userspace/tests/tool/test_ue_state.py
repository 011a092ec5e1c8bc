# SPDX-License-Identifier: GPL-2.0-only OR MIT
"""Sequences of messages leave what they leave in a UE, by TS 38.331."""

import copy

import notations as n
from support import ToolTest
from test_dumps import dedicated, slivs

LIST = "pdsch-TimeDomainAllocationList"


def entry(message, ue="0001", cell="01"):
    return n.amarisoft_entry(message, ue, cell)


def qcat(message, pci):
    return ("2031 Apr  5  06:07:08.091  [00]  0xB821  NR5G RRC OTA Packet\n"
            f"Radio Bearer ID = 1, Physical Cell ID = {pci}\n" + n.PRINTERS["qcat"](message))


def dcch(name, content):
    return "DL-DCCH-Message", {"message": n.Choice("c1", n.Choice(name, {
        "criticalExtensions": n.Choice(name, content)}))}


def reconfiguration(group, **more):
    return dcch("rrcReconfiguration", {"nonCriticalExtension": {"masterCellGroup": group, **more}})


def setup(*rows):
    return n.rrc_setup(n.cell_group(dedicated(*rows)))


def common(pci, sliv=None, spacing="kHz30", band=78, **more):
    bwp = {"genericParameters": n.grid(spacing)}
    if sliv:
        bwp["pdsch-ConfigCommon"] = n.setup({LIST: n.dl_rows(sliv)})
    return {"physCellId": pci, "dmrs-TypeA-Position": "pos2", "downlinkConfigCommon": {
        "frequencyInfoDL": {"frequencyBandList": [band]}, "initialDownlinkBWP": bwp}, **more}


def handover(config, own=None, **more):
    return {"cellGroupId": 0, "spCellConfig": {
        "reconfigurationWithSync": {"spCellConfigCommon": config},
        "spCellConfigDedicated": own or {"tag-Id": 0}}, **more}


def en_dc(group, **more):
    nr = n.setup({
        "endc-ReleaseAndAdd-r15": more.pop("again", "FALSE"),
        "nr-SecondaryCellGroupConfig-r15": {"secondaryCellGroup": {**group, "cellGroupId": 1}}})
    return "DL-DCCH-Message", {"rrcConnectionReconfiguration-r8": {**more, "nr-Config-r15": nr}}


def sib1(band, spacing="kHz30", **changes):
    message = copy.deepcopy(n.sib1())
    config = message[1]["message"].value.value["servingCellConfigCommon"]
    downlink = config["downlinkConfigCommon"]
    downlink["frequencyInfoDL"]["frequencyBandList"] = [{"freqBandIndicatorNR": band}]
    downlink["initialDownlinkBWP"]["genericParameters"] = n.grid(spacing)
    config.update(changes)
    return message


def sib19(offset, **more):
    return "SI", {"sib19-v1700": {"ntn-Config-r17": {"cellSpecificKoffset-r17": offset}, **more}}


def in_dl(**fields):
    return n.group({"initialDownlinkBWP": fields})


def in_ul(**fields):
    return n.group({"uplinkConfig": {"initialUplinkBWP": fields}})


class State(ToolTest):
    def after(self, *messages, options=()):
        return self.config("".join(m if isinstance(m, str) else entry(m) for m in messages),
                           options=options)


class NeedCodes(State):
    def test_need_r_goes_with_any_update_of_the_serving_cell(self):
        self.assertIn("tdd-UL-DL-ConfigurationDedicated", self.after(n.sib1(), n.group()))
        config = self.after(n.sib1(), n.group(), n.group({"tag-Id": 0}))
        self.assertNotIn("tdd-UL-DL-ConfigurationDedicated", config)
        self.assertEqual(config["pdsch-Config"]["pdsch-AggregationFactor"], "n4")

    def test_handover_keeps_need_m_and_drops_need_r(self):
        config = self.after(n.sib1(), setup(53), sib19(40),
                            reconfiguration(handover(common(7, 96))))
        self.assertEqual((slivs(config), slivs(config, "pdsch-ConfigCommon")), ([53], [96]))
        self.assertIn("pusch-ConfigCommon", config)
        for key in "tdd-UL-DL-ConfigurationCommon", "cellSpecificKoffset-r17":
            self.assertNotIn(key, config)

    def test_twins_are_separate_fields(self):
        def update(**lists):
            return n.group(n.with_pdsch(n.setup({LIST + k[1:].replace("_", "-"): v
                                                 for k, v in lists.items()})))

        start = n.sib1(), setup(53)
        later = update(x_r16=n.setup(n.dl_rows(96)))
        self.assertEqual(slivs(self.after(*start, update(x_r16=n.RELEASE))), [53])
        self.assertEqual(slivs(self.after(*start, later)), [96])
        self.assertEqual(slivs(self.after(*start, later, update(x=n.RELEASE))), [96])
        self.assertEqual(slivs(self.after(*start, later, update(x_r16=n.RELEASE))), [53])

    def test_an_item_is_modified_by_its_index(self):
        def grant(index, **type1):
            return {"repK": "n2", "configuredGrantConfigIndex-r16": index,
                    "rrc-ConfiguredUplinkGrant": {"timeDomainAllocation": 0, **type1}}

        name, kind = "configuredGrantConfigToAddModList-r16", "pusch-RepTypeIndicator-r16"
        first = in_ul(**{name: [grant(1), grant(4, **{kind: "pusch-RepTypeA"})]})
        again = in_ul(**{name: [grant(4)], "configuredGrantConfigToReleaseList-r16": [1]})
        self.assertEqual(self.after(n.sib1(), first, again)[name],
                         [grant(4, **{kind: "pusch-RepTypeA"})])

    def test_release_comes_before_addition(self):
        both = in_dl(**{"sps-ConfigToAddModList-r16": [{"sps-ConfigIndex-r16": 2}],
                        "sps-ConfigToReleaseList-r16": [2]})
        self.assertEqual(len(self.after(n.sib1(), both)["sps-ConfigToAddModList-r16"]), 1)

    def test_what_is_not_implemented_is_refused_while_it_is_configured(self):
        name = "tdd-UL-DL-ConfigurationDedicated-IAB-MT-r16"
        iab = n.group({name: {"slotSpecificConfigurationsToReleaseList-IAB-MT-r16": [1]}})
        self.refused(name, entry(n.sib1()) + entry(iab))
        self.after(n.sib1(), iab, options=["--allow-partial"])
        self.assertIn("warning: the answers leave out " + name, self.stderr)
        self.after(n.sib1(), iab, n.group({"tag-Id": 0}))

    def test_no_empty_report_type(self):
        reports = [{"reportConfigId": 0, "reportConfigType": n.Choice("periodic", {"x": 1})}]
        config = self.after(n.sib1(), n.group({"csi-MeasConfig": n.setup({
            "csi-ReportConfigToAddModList": reports})}))
        self.assertEqual(config["csi-ReportConfigToAddModList"], [{"reportConfigId": 0}])


class FreshStarts(State):
    EMPTY = n.cell_group({"tag-Id": 0})

    def test_full_config_wherever_it_stands(self):
        full = {"fullConfig": "true"}
        for message in [reconfiguration(self.EMPTY, **full),
                        dcch("rrcResume", {"masterCellGroup": self.EMPTY, **full}),
                        reconfiguration(self.EMPTY, nonCriticalExtension=full)]:
            self.assertEqual(slivs(self.after(n.sib1(), setup(53), message)), [])
        message = reconfiguration(n.cell_group(dedicated(96)), nonCriticalExtension=full)
        self.assertEqual(slivs(self.after(n.sib1(), setup(53), message)), [96])

    def test_full_config_with_sync_drops_the_common_part(self):
        message = reconfiguration(handover(common(7)), fullConfig="true")
        self.assertNotIn("pusch-ConfigCommon", self.after(n.sib1(), setup(53), message))

    def test_resume_keeps_the_dedicated_part(self):
        message = dcch("rrcResume", {"masterCellGroup": self.EMPTY})
        self.assertEqual(slivs(self.after(n.sib1(), setup(53), message)), [53])

    def test_en_dc(self):
        first, second = en_dc(handover(common(7, 96), dedicated(53))), handover(common(8))
        release = "DL-DCCH-Message", {"nr-Config-r15": n.RELEASE}
        self.assertEqual(slivs(self.after(first, en_dc(second))), [53])
        for messages in [[en_dc(second, again="TRUE")], [release, en_dc(second)],
                         [en_dc(second, **{"fullConfig-r9": "true"})]]:
            config = self.after(first, *messages)
            self.assertEqual((slivs(config), slivs(config, "pdsch-ConfigCommon")), ([], []))
        self.assertEqual(slivs(self.after(first, release)), [53])
        self.assertIn("the cell is released", self.stderr)

    def test_reestablishment_goes_back_to_sib1(self):
        config = self.after(n.sib1(), setup(53), reconfiguration(handover(common(7, 96))),
                            dcch("rrcReestablishment", {"nextHopChainingCount": 0}))
        self.assertEqual((slivs(config), slivs(config, "pdsch-ConfigCommon")), ([], [40, 57]))

    def test_scell_that_is_released_and_added(self):
        def scell(own, **more):
            return n.group({"tag-Id": 0}, **more, sCellToAddModList=[
                {"sCellIndex": 2, "sCellConfigCommon": common(9), "sCellConfigDedicated": own}])

        start, cell = [n.sib1(), scell(dedicated(53))], ["--cell", "2"]
        self.assertEqual(slivs(self.after(*start, scell({"tag-Id": 0}), options=cell)), [53])
        self.assertEqual(slivs(self.after(*start, scell({"tag-Id": 0}, sCellToReleaseList=[2]),
                                          options=cell)), [])


class Cells(State):
    def test_a_cell_is_what_its_messages_say(self):
        text = (qcat(reconfiguration(handover(common(500, 96), dedicated(53))), 0)
                + qcat(reconfiguration(handover(common(501, 40))), 500)
                + qcat(reconfiguration(n.cell_group(dedicated(54))), 501))
        for options, due in [([], ([54], [40])), (["--cell", "500"], ([53], [96])),
                             (["--cell", "501"], ([54], [40]))]:
            config = self.config(text, options=options)
            self.assertEqual((slivs(config), slivs(config, "pdsch-ConfigCommon")), due)

    def test_a_ue_brings_its_configuration_to_the_next_cell(self):
        text = "".join([entry(n.sib1()), entry(n.sib1(2, [96]), "-", "02"), entry(setup(53)),
                        entry(reconfiguration(handover(common(77, 96)))),
                        entry(in_ul(**{"pusch-Config": n.setup({})}), cell="02")])
        for cell, due in [("1", [40, 57]), ("2", [96])]:
            config = self.config(text, options=["--cell", cell])
            self.assertEqual((slivs(config), slivs(config, "pdsch-ConfigCommon")), ([53], due))

    def test_a_fault_in_another_cell_is_not_ours(self):
        text = entry(n.sib1()) + entry(n.sib1(2, [999]), "-", "02")
        self.assertEqual(slivs(self.config(text), "pdsch-ConfigCommon"), [40, 57])
        self.refused("999 is out of range", text, options=["--cell", "2"])

    def test_k_offset_is_the_serving_cells_own(self):
        others = {"ntn-NeighCellConfigList-r17": [sib19(7)[1]["sib19-v1700"]],
                  "satSwitchWithReSync-r18": {"ntn-Config-r18": {"cellSpecificKoffset-r17": 8}}}
        config = self.after(sib1(256), sib19(40, **others), entry(sib19(9), cell="02"), sib1(256))
        self.assertEqual(config["cellSpecificKoffset-r17"], 40)
        self.assertNotIn("warning", self.stderr)
        self.after(sib1(256))
        self.assertIn("warning: this NTN cell has no K_offset", self.stderr)

    def test_ssbs_follow_the_band(self):
        all_on = {"ssb-PositionsInBurst": {"inOneGroup": n.Bits("11111111")}}
        for band, spacing, case, bits in [(78, "kHz15", "C", "11111111"),
                                          (41, "kHz15", "A", "11110000"),
                                          (41, "kHz30", "C", "11111111"),
                                          (50, "kHz30", "C", "11110000"),
                                          (66, "kHz30", "B", "11110000")]:
            config = self.after(sib1(band, spacing, **all_on), options=[
                "--set", "subcarrierSpacing=kHz30"])
            self.assertEqual((config["ssbCase"], config["ssb-PositionsInBurst"]["inOneGroup"]),
                             (case, bits))
            self.assertEqual("assumed ssbCase" in self.stderr, band in (41, 66))

    def test_multiplexing_pattern_follows_coreset_0(self):
        for spacing, index, due in [("scs30or120", 3, None), ("scs30or120", 4, 3),
                                    ("scs15or60", 4, None), ("scs15or60", 11, 2)]:
            mib = "BCCH-BCH-Message", {
                "subCarrierSpacingCommon": spacing, "dmrs-TypeA-Position": "pos2",
                "pdcch-ConfigSIB1": {"controlResourceSetZero": index}}
            config = self.after(mib, sib1(257, "kHz60"))
            self.assertEqual(config.get("multiplexingPattern"), due)
            self.assertNotIn("multiplexingPattern", self.stderr)

    def test_scell_takes_from_its_scheduler(self):
        other = {"crossCarrierSchedulingConfig": {
            "schedulingCellInfo": n.Choice("other", {"schedulingCellId": 0})}}
        group = n.group({"tag-Id": 0}, sCellToAddModList=[
            {"sCellIndex": 2, "sCellConfigCommon": common(9, spacing="kHz15"),
             "sCellConfigDedicated": other}])
        config = self.after(n.sib1(), group, options=["--cell", "2"])
        self.assertEqual(config["pdcchSubcarrierSpacing"], "kHz30")
        self.assertEqual(config["pdsch-ServingCellConfig"], {"pucch-Cell": True})

    def test_type_1_grant_with_two_srs_resource_sets(self):
        config = {"subcarrierSpacing": "kHz30", "configuredGrantConfig": {
            "repK": "n2", "p0-PUSCH-Alpha2": 1, "timeDomainAllocation": 0}}
        answer, = self.batch(config, [{"dci": "cg1", "slot": "0.0"}])
        self.assertEqual([o["trp"] for o in answer["occasions"]], ["first", "second"])

    def test_two_slots_of_invalid_symbols_with_extended_cp(self):
        config = {"subcarrierSpacing": "kHz60", "cyclicPrefix": "extended", "pusch-Config": {
            "pusch-TimeDomainAllocationListDCI-0-1": [
                {"k2": 1, "puschAllocationList": [{"startSymbol": 0, "length": 12}]}],
            "pusch-RepTypeIndicatorDCI-0-1": "pusch-RepTypeB",
            "invalidSymbolPattern": {"symbols": {"twoSlots": "0" * 12 + "111" + "0" * 13}}}}
        answer, = self.batch(config, [{"dci": "0_1", "slot": "0.0", "m": 0}])
        self.assertEqual([(o["start"], o["length"]) for o in answer["occasions"]], [(3, 9)])
