# SPDX-License-Identifier: GPL-2.0-only OR MIT
"""Input as people really have it: wrapped, templated, cut down, or pasted into a report."""

import gzip
import json
import re
import textwrap

import notations as n
from support import ToolTest
from test_dumps import dedicated
from test_gnb import SRSRAN, conf
from test_ue_state import in_ul, sib1

DDDSU = ("dl_ul_tx_period: 5\nnof_dl_slots: 3\nnof_dl_symbols: 10\nnof_ul_slots: 1\n"
         "nof_ul_symbols: 2\n")
XER = n.PRINTERS["xer"]
BAND_78 = "cell_cfg:\n  band: 78\n  common_scs: 30\n"


def under(head, text, depth):
    return head + textwrap.indent(text, " " * depth)


class Pasted(ToolTest):
    def pattern(self, *contents):
        return self.json_of("tdd", *contents)["pattern"]

    def test_a_report_gives_its_dump(self):
        for printer in "wireshark", "xer", "qcat":
            for settings in conf(), SRSRAN:
                report = f"It fails (here).\n{n.PRINTERS[printer](n.sib1())}\nMine:\n{settings}"
                self.assertEqual(self.pattern(report), "DDDSUUDDFF")
                self.assertIn("ignored the gNB's settings", self.stderr)

    def test_wrapped_files(self):
        for inner, due in (SRSRAN, "DDDDDDDSUU"), (conf(), "DDDSU"):
            self.assertEqual(self.pattern(under(
                "apiVersion: v1\nkind: ConfigMap\ndata:\n  gnb.conf: |\n", inner, 4)), due)
        self.assertEqual(self.pattern(under("image: gnb\nconfig:\n", SRSRAN, 2)), "DDDDDDDSUU")

    def test_a_placeholder_costs_only_what_needs_its_key(self):
        self.assertEqual(self.pattern(conf("    physCellId = @PCI@;\n")), "DDDSU")
        template = SRSRAN + "  pci: {{ .Values.pci }}\n  prach:\n    prach_config_index: ${PRACH}\n"
        self.assertEqual(self.pattern(template), "DDDDDDDSUU")
        self.assertIn("PRACH", self.json_of("check", template)["not_checked"])
        self.refused("nof_dl_slots", SRSRAN.replace("nof_dl_slots: 7", "nof_dl_slots: ${DL}"))

    def test_the_tdd_keys_alone(self):
        self.assertEqual(self.pattern(under("tdd_ul_dl_cfg:\n", DDDSU, 2)), "DDDSU")
        self.assertEqual(self.pattern(
            "dl_UL_TransmissionPeriodicity = 5;\nnrofDownlinkSlots = 3;\nnrofDownlinkSymbols = 6;\n"
            "nrofUplinkSlots = 1;\nnrofUplinkSymbols = 4;\n"), "DDDSU")

    def test_yaml_habits(self):
        self.assertEqual(self.pattern(SRSRAN.replace("scs: 30", "scs: 30kHz")), "DDDDDDDSUU")
        self.assertEqual(self.pattern(SRSRAN + "# End of input configuration\nlog:\n  a: 1\n"),
                         "DDDDDDDSUU")
        merged = ("a: &a {nof_dl_slots: 3, nof_ul_slots: 1}\n"
                  "b: &b {nof_dl_slots: 1, dl_ul_tx_period: 5}\n"
                  + BAND_78 + "  tdd_ul_dl_cfg:\n    <<: [*a, *b]\n")
        self.assertEqual(self.pattern(merged), "DDDSU")

    def test_the_band_of_an_arfcn_is_on_its_raster(self):
        for arfcn, band in (525999, 41), (526000, 7), (437000, 65), (632628, 77):
            self.config(f"cell_cfg:\n  dl_arfcn: {arfcn}\n")
            self.assertIn(f"band = {band},", self.stderr)

    def test_dmrs_keys(self):
        config = self.config(SRSRAN + "  pdsch:\n    dmrs_additional_position: 1\n")
        answer, = self.batch({**config, "pdsch-ConfigCommon": {
            "pdsch-TimeDomainAllocationList": n.dl_rows(53)}},
            [{"dci": "1_1", "slot": "0.1", "m": 0, "dmrs-length": 1}])
        self.assertEqual(answer["occasions"][0]["dmrs"], [2, 11])

    def test_an_arrow_for_a_choice(self):
        text = n.PRINTERS["indexed"](n.sib1())
        arrows, count = re.subn(r":\n *setup:", " -> setup", text)
        self.assertEqual((count, self.config(arrows)), (2, self.config(text)))

    def test_a_tdd_band_with_no_pattern(self):
        message = sib1(78)
        del message[1]["message"].value.value["servingCellConfigCommon"][
            "tdd-UL-DL-ConfigurationCommon"]
        answer, = self.batch(self.config(XER(message)), [{"dci": "0_0", "slot": "1.16", "m": 0}])
        self.assertEqual(answer["occasions"][0]["omitted"], "ssb")

    def test_a_cell_group_with_no_sib1(self):
        self.config(XER(n.group(dedicated(40))), options=("--set", "subcarrierSpacing=kHz30"))
        self.assertRegex(self.stderr, r"common lists and the TDD pattern are\s+unknown")

    def test_a_bad_value_refuses_only_its_grants(self):
        grants = [{"dci": "0_1", "slot": "0.0", "m": 0, **more} for more in ({}, {"rnti": "cs"})]
        for field, value, refused in (("cg-nrofSlots-r17", 320, False),
                                      ("cg-nrofSlots-r17", 321, True),
                                      ("cg-nrofPUSCH-InSlot-r16", 9, True)):
            text = XER(n.sib1()) + XER(in_ul(configuredGrantConfig=n.setup({field: value})))
            plain, configured = self.batch(text, grants, status=int(refused))
            self.assertEqual(("error" in plain, "error" in configured), (False, refused))

    def test_a_replaced_resource_takes_its_repetition_with_it(self):
        def resource(*extension):
            return XER(in_ul(**{"pucch-Config": n.setup({
                "resourceToAddModList": [{"pucch-ResourceId": 3}],
                **({"resourceToAddModListExt-v1610": list(extension)} if extension else {})})}))

        repeated = XER(n.sib1()) + resource({"pucch-RepetitionNrofSlots-r17": "n4"})
        grant = [{"dci": "1_0", "slot": "0.0", "m": 0, "k1-index": 3}]
        self.assertIn("pucch-repetitions", self.batch(repeated, grant, status=1)[0]["message"])
        self.assertIn("ack", self.batch(repeated + resource(), grant)[0])


class Limits(ToolTest):
    def test_aliases_of_a_long_value(self):
        self.refused("once its aliases are expanded", BAND_78 + f"v: &v {'x' * 100000}\n"
                     + "w: [" + ", ".join(["*v"] * 20000) + "]\n")

    def test_unpacking_honours_tmpdir(self):
        packed = gzip.compress(SRSRAN.encode())
        self.tdra("tdd", "-c", self.file(packed), TMPDIR=str(self.folder))
        self.refused("nowhere", packed, TMPDIR=str(self.folder / "nowhere"))

    def test_an_item_of_a_list_is_one_value(self):
        for item in "1,2", "0" * 30 + "1":
            answer, = self.batch({"subcarrierSpacing": "kHz30"}, [
                {"dci": "1_1", "slot": "0.0", "m": 0, "slot-formats": [item]}], status=1)
            self.assertIn("one value in each item", json.dumps(answer))
