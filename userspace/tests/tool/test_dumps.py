# SPDX-License-Identifier: GPL-2.0-only OR MIT
"""Reading RRC dumps: the notations, what the messages mean, and what is wrong with a file."""

import gzip
import re
import resource
import shutil
import struct
import time
import unittest

import notations as n
from support import ToolTest

COMMON = {
    "subcarrierSpacing": "kHz30",
    "bwpStart": 9,
    "dmrs-TypeA-Position": "pos3",
    "tdd-UL-DL-ConfigurationCommon": n.TDD,
    "ssb-PositionsInBurst": {"inOneGroup": "10100000"},
    "ssb-periodicityServingCell": "ms20",
    "ssbCase": "C",
    "pdsch-ConfigCommon": {"pdsch-TimeDomainAllocationList": n.dl_rows(40, 57)},
    "pusch-ConfigCommon": {"pusch-TimeDomainAllocationList": n.ul_rows(4, 2)},
}
WHOLE = {
    **COMMON,
    "tdd-UL-DL-ConfigurationDedicated": {"slotSpecificConfigurationsToAddModList": [
        {"slotIndex": 8, "symbols": {"explicit": {"nrofUplinkSymbols": 3}}}]},
    "pdsch-Config": {"pdsch-TimeDomainAllocationList": n.dl_rows(53, 54, 96),
                     "pdsch-AggregationFactor": "n4"},
    "csi-ReportConfigToAddModList": [
        {"reportConfigId": 5, "reportConfigType": {"aperiodic": {"reportSlotOffsetList": [7, 9]}}}],
}


def log(printer, *messages):
    return "".join(map(n.PRINTERS[printer], messages or [n.mib(), n.sib1(), n.group()]))


def dedicated(*slivs):
    return n.with_pdsch(n.setup({"pdsch-TimeDomainAllocationList": n.setup(n.dl_rows(*slivs))}))


def slivs(config, key="pdsch-Config"):
    return [row["startSymbolAndLength"]
            for row in config.get(key, {}).get("pdsch-TimeDomainAllocationList", [])]


class Notations(ToolTest):
    def test_each_notation(self):
        for printer in n.PRINTERS:
            with self.subTest(printer):
                self.assertEqual(self.config(log(printer)), WHOLE)

    def test_form_of_the_file_changes_nothing(self):
        forms = {
            "byte-order mark": lambda text: text.encode("utf-8-sig"),
            "UTF-16": lambda text: text.encode("utf-16"),
            "UTF-16BE with no mark": lambda text: text.encode("utf-16-be"),
            "gzip": lambda text: gzip.compress(text.encode()),
            "CRLF": lambda text: text.replace("\r", "").replace("\n", "\r\n"),
            "CR": lambda text: text.replace("\r", "").replace("\n", "\r"),
            "blank lines": lambda text: text.replace("\n", "\n\n"),
            "capitals": lambda text: text.upper().replace("[0M", "[0m"),
            "lower case": str.lower,
            "tabs": lambda text: text.replace("    ", "\t"),
            "quoted": lambda text: re.sub("(?m)^", "> ", text),
            "from a container": lambda text: re.sub("(?m)^", "gnb-1  | [ 12.345] ", text),
            "text around": lambda text: f"Hi, it's the {{cell}} from <the lab>:\n{text}Regards\n",
        }
        for printer in n.PRINTERS:
            for name, form in forms.items():
                with self.subTest(printer=printer, form=name):
                    self.assertEqual(self.config(form(log(printer))), WHOLE)

    def test_notations_in_one_file(self):
        self.assertEqual(self.config(log("xer", n.mib()) + log("wireshark", n.sib1())
                                     + log("qcat", n.group())), WHOLE)

    def test_release_in_each_notation(self):
        for printer in n.PRINTERS:
            with self.subTest(printer):
                config = self.config(log(printer), log(printer, n.group(n.with_pdsch(n.RELEASE))))
                self.assertNotIn("pdsch-Config", config)
                self.assertEqual(slivs(config, "pdsch-ConfigCommon"), [40, 57])

    def test_json_reads_back(self):
        self.assertEqual(self.config(WHOLE), WHOLE)

    def test_lines_and_assumptions_are_shown(self):
        text = log("xer", n.sib1())
        line = text[:text.index("<pusch-TimeDomainAllocationList>")].count("\n") + 1
        shown = self.tdra("config", "-c", self.file(text))
        self.assertRegex(shown, rf"pusch-TimeDomainAllocationList +input0:{line}\n")
        self.assertIn("assumed dmrs-TypeA-Position = pos2", shown)
        self.assertIn("assumed ssbCase = C", shown)

    def test_set_overrides(self):
        config = self.config(log("xer", n.sib1()), options=[
            "--set", "dmrs-TypeA-Position=pos3", "--set", "ssbCase=null", "--set", "bwpStart=3"])
        self.assertEqual((config["dmrs-TypeA-Position"], config["bwpStart"]), ("pos3", 3))
        self.assertNotIn("ssbCase", config)
        self.assertNotIn("assumed", self.stderr)

    def test_fragment(self):
        text = log("xer", n.sib1())
        config = self.config(text[text.index("<pdsch-ConfigCommon>"):])
        self.assertEqual(slivs(config, "pdsch-ConfigCommon"), [40, 57])
        self.assertIn("assumed subcarrierSpacing = kHz30", self.stderr)

    def test_list_by_itself(self):
        config = self.config(n.xer("pdsch-TimeDomainAllocationList", n.dl_rows(40)),
                             options=["--set", "subcarrierSpacing=kHz15"])
        self.assertEqual(slivs(config, "pdsch-ConfigCommon"), [40])
        self.assertIn("assumed that this list", self.stderr)

    def test_large_log(self):
        noise = "2031-04-05T06:07:08.091011 [PHY     ] [I] [ 1.2] PDSCH: prb=[0, 4) {x}\n" * 2000
        began = time.monotonic()
        with open(self.file(""), "w", encoding="ascii") as out:
            for _ in range(200):
                out.write(noise + log("srsran"))
        before = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss
        self.assertIn("DDDSUUDDSF", self.tdra("tdd", "-c", out.name))
        self.assertLess(time.monotonic() - began, 60)
        self.assertLess(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss, before + 400_000)


class Meaning(ToolTest):
    def test_update_keeps_lists_and_drops_the_rest(self):
        config = self.config(log("xer"), log("xer", n.group(n.with_pdsch(n.setup({})))))
        self.assertEqual(config["pdsch-Config"],
                         {"pdsch-TimeDomainAllocationList": n.dl_rows(53, 54, 96)})

    def test_release_of_a_list(self):
        update = n.with_pdsch(n.setup({"pdsch-TimeDomainAllocationList": n.RELEASE}))
        self.assertEqual(self.config(log("qcat"), log("qcat", n.group(update)))["pdsch-Config"], {})

    def test_items_are_released(self):
        update = {"tdd-UL-DL-ConfigurationDedicated":
                  {"slotSpecificConfigurationsToReleaseList": [8]},
                  "csi-MeasConfig": n.setup({"csi-ReportConfigToReleaseList": [5]})}
        config = self.config(log("xer"), log("xer", n.group(update)))
        self.assertEqual(config["csi-ReportConfigToAddModList"], [])
        self.assertEqual(list(config["tdd-UL-DL-ConfigurationDedicated"].values()), [[]])

    def test_rrc_setup_starts_afresh(self):
        self.assertEqual(self.config(log("qcat"), log("qcat", n.rrc_setup(n.cell_group({})))),
                         COMMON)

    def test_sib1_again_keeps_the_dedicated_configuration(self):
        self.assertEqual(self.config(log("amarisoft") + log("amarisoft", n.sib1())), WHOLE)

    def test_reconfiguration_with_sync_updates_the_common_configuration(self):
        common = {"physCellId": 7, "dmrs-TypeA-Position": "pos2", "ssbSubcarrierSpacing": "kHz30",
                  "downlinkConfigCommon": {"initialDownlinkBWP": {"genericParameters": n.grid()}},
                  "ssb-PositionsInBurst": n.Choice("shortBitmap", n.Bits("0100")),
                  "tdd-UL-DL-ConfigurationCommon": n.TDD}
        sync = "CellGroupConfig", {
            "spCellConfig": {"reconfigurationWithSync": {"spCellConfigCommon": common}}}
        for printer in n.PRINTERS:
            with self.subTest(printer):
                config = self.config(log(printer, n.mib(), n.sib1(), sync, n.sib1()))
                self.assertIn("moves to PCI 7", self.stderr)
                self.assertEqual(slivs(config, "pdsch-ConfigCommon"), [40, 57])
                self.assertNotIn("ssb-periodicityServingCell", config)
                self.assertEqual([config[key] for key in
                                  ("ssbCase", "ssb-PositionsInBurst", "dmrs-TypeA-Position")],
                                 ["C", {"shortBitmap": "0100"}, "pos2"])

    def test_bwps(self):
        second = {**dedicated(40), "firstActiveDownlinkBWP-Id": 2, "downlinkBWP-ToAddModList": [
            {"bwp-Id": 2, "bwp-Common": {"genericParameters": n.grid("kHz60")},
             "bwp-Dedicated": dedicated(54)["initialDownlinkBWP"]}]}
        text = log("wireshark", n.sib1(), n.group(second))
        config = self.config(text)
        self.assertIn("took DL BWP 2, the first active; there is also BWP 0", self.stderr)
        self.assertEqual((slivs(config), slivs(config, "pdsch-ConfigCommon")), ([54], []))
        self.assertEqual((config["subcarrierSpacing"], config["uplinkSubcarrierSpacing"]),
                         ("kHz60", "kHz30"))
        self.assertEqual(slivs(self.config(text, options=["--bwp", "0"])), [40])
        self.refused("there is no DL BWP 3", text, options=["--bwp", "3"])

    def test_secondary_cell(self):
        common = {"downlinkConfigCommon":
                  {"initialDownlinkBWP": {"genericParameters": n.grid("kHz15")}}}
        text = log("xer", n.sib1(), n.group(dedicated(40), sCellToAddModList=[
            {"sCellIndex": 3, "sCellConfigCommon": common, "sCellConfigDedicated": dedicated(54)}]))
        self.assertEqual(slivs(self.config(text)), [40])
        self.assertIn("also holds serving cell 3", self.stderr)
        config = self.config(text, options=["--cell", "3"])
        self.assertEqual((slivs(config), config["subcarrierSpacing"]), ([54], "kHz15"))
        self.assertNotIn("tdd-UL-DL-ConfigurationCommon", config)
        self.refused("there is no cell 4", text, options=["--cell", "4"])

    def test_two_cells(self):
        first, second = [n.mib("pos2"), n.sib1(1, [40])], [n.mib("pos3"), n.sib1(2, [54])]
        logs = [log("xer", *first, *second, *first),
                "".join(n.amarisoft_entry(m, cell=f"0{i}") for m, i in
                        [(first[0], 0), (second[0], 1), (second[1], 1), (first[1], 0)])]
        for text in logs:
            for options, due in [([], ([40], "pos2")), (["--cell", "1"], ([54], "pos3"))]:
                config = self.config(text, options=options)
                self.assertEqual((slivs(config, "pdsch-ConfigCommon"),
                                  config["dmrs-TypeA-Position"]), due)
                self.assertIn("the file also holds cell", self.stderr)

    def test_another_cell_in_a_later_file(self):
        self.config(log("qcat", n.sib1(1)), log("wireshark-json", n.sib1(1)))
        self.assertNotIn("a different cell", self.stderr)
        self.config(log("qcat", n.sib1(1)), log("asn1c", n.sib1(2)))
        self.assertIn("a different cell", self.stderr)

    def test_two_ues(self):
        entries = [lambda m, ue: n.srsran_entry(m, f"ue={ue} c-rnti=0x460{ue}: "),
                   lambda m, ue: n.amarisoft_entry(m, f"000{ue}"),
                   lambda m, ue: f"Frame 1: 9 bytes\nMAC-NR\n    [RNTI: 0x{ue} ({ue})]\n"
                                 + n.wireshark(*m, "    ")]
        for entry in entries:
            text = entry(n.group(dedicated(40)), 1) + entry(n.group(dedicated(54)), 2)
            self.assertEqual(slivs(self.config(COMMON, text)), [40])
            self.assertIn("also holds UE 2", self.stderr)
            self.assertEqual(slivs(self.config(COMMON, text, options=["--ue", "2"])), [54])
            self.refused("there is no UE 3", COMMON, text, options=["--ue", "3"])

    def test_ues_without_names_are_reported(self):
        self.config(log("xer") + log("xer", n.group()))
        self.assertIn("2 cell groups name no UE", self.stderr)
        self.config(COMMON, n.amarisoft_entry(n.rrc_setup(n.cell_group({})), "0001") * 3)
        self.assertIn("3 RRCSetups", self.stderr)

    def test_other_carriers_and_lte_are_left_alone(self):
        rows = {"pusch-TimeDomainAllocationList": n.setup(n.ul_rows(9))}
        sul = {"supplementaryUplink": {"initialUplinkBWP": {"pusch-Config": n.setup(rows)}}}
        lte = "SIB2", {"radioResourceConfigCommon": {"pdsch-ConfigCommon": {"p-b": 1}}}
        self.assertEqual(self.config(log("qcat", n.mib(), n.sib1(), lte, n.group(sul))), COMMON)

    def test_later_lists_are_refused_by_name(self):
        later = {"pdsch-TimeDomainAllocationListForMultiPDSCH-r18": n.setup(n.dl_rows(40))}
        self.refused("Rel-18", log("xer", n.sib1(), n.group(n.with_pdsch(n.setup(later)))))


class BadFiles(ToolTest):
    def test_cut_off_list(self):
        # An indented tree or a single line has nothing to show that it goes on.
        for printer in n.PRINTERS.keys() - {"pycrate", "dotted", "indexed", "drawn"}:
            with self.subTest(printer):
                text = log(printer, n.sib1(slivs=[40, 57, 96, 54]))
                self.refused("cut off", text[:text.index("\n", text.rindex("96")) + 1])

    def test_list_that_lost_its_start(self):
        for printer in ("xer", "qcat", "srsran"):
            with self.subTest(printer):
                text = log(printer, n.sib1(slivs=[40, 57, 96]))
                self.refused("cut off", text[text.rindex("\n", 0, text.index("57")):])

    def test_item_lost_from_an_indented_list(self):
        for printer, mark in [("dotted", "[ 1 ]"), ("indexed", "[1]")]:
            lines = log(printer, n.sib1(slivs=[40, 57, 96])).splitlines(True)
            at = next(i for i, line in enumerate(lines) if mark in line)
            self.refused("cut off", "".join(lines[:at] + lines[at + 3:]))

    def test_bits_that_could_be_hex_or_decimal(self):
        text = log("indexed", n.sib1())
        self.refused("as 0 and 1", text.replace("10100000", "80"))
        for written in ("160", "A0", "0xa0", "'A0'H", "'10100000'B", "1010 0000"):
            self.assertEqual(self.config(text.replace("10100000", written))["ssb-PositionsInBurst"],
                             {"inOneGroup": "10100000"})

    def test_log_with_no_dump_names_the_setting(self):
        cut = "    0000: 74 81 01 70 10 48 21 26 00 00 02 00 0c d8 00 18\n"
        for line, setting in [("2031-04-05T06:07:08.1 [RRC-NR ] [I] Rx\n" + cut, "rrc_hex_limit"),
                              ("2031-04-05T06:07:08.1 [DU-MNG  ] [I] up\n", "all_level: debug"),
                              ("[NR_MAC]   Frame.Slot 0.0\n", "ASN1_debug"),
                              ("06:07:08.091 [PHY] DL - 01 x PDSCH\n", "rrc.level=debug")]:
            self.refused(setting, line)

    def test_bit_string_is_not_hex(self):
        self.refused("has no NR configuration", '"gNB-ID": "0000000000001000010011"\n')

    def test_gzip_that_is_cut_off(self):
        self.refused("gzip data is damaged", gzip.compress(log("xer").encode())[:-20])

    def test_cut_before_the_tdd_pattern(self):
        text = log("amarisoft", n.sib1())
        self.config(text[:text.index("tdd-UL-DL")])
        self.assertIn("a TDD pattern or list may be missing", self.stderr)

    def test_no_configuration(self):
        for content in ["", "just text\n", '{"name": "x"}', bytes(range(256)) * 9]:
            self.refused("has no NR configuration", content)

    def test_settings_of_another_stack(self):
        self.refused("a gNB's own configuration file", '{\n  nr_cell_list: [{band: 78}],\n}\n')

    def test_deep_nesting(self):
        for opener in ['{"a": ', "a {\n", "<a>"]:
            self.refused("within the limits", opener * 100_000)

    def test_control_characters_stay_out(self):
        text = log("xer", n.sib1()).replace(">40<", ">4\x1b]0;x\x07\x9b0<")
        self.refused("expected a whole number", text)

    def test_missing_file_and_directory(self):
        for path, why in [("/nonexistent", "No such file"), (str(self.folder), "Is a directory")]:
            self.refused(why, options=["-c", path])


def capture(link, *frames):
    return struct.pack("<IHH4I", 0xa1b2c3d4, 2, 4, 0, 0, 65535, link) + b"".join(
        struct.pack("<4I", 0, 0, len(frame), len(frame)) + frame for frame in frames)


@unittest.skipUnless(shutil.which("tshark"), "tshark is not installed")
class Binary(ToolTest):
    DUE = {"pdsch-TimeDomainAllocationList": n.dl_rows(53, 96), "pdsch-AggregationFactor": "n4"}
    HEX = ["--hex-as", "dl-ccch"]

    def test_hex(self):
        pdu = n.uper_rrc_setup()
        dump = "".join(f"    {at:04x}:  {pdu[at:at + 8].hex(' ')}  {pdu[at + 8:at + 16].hex(' ')}"
                       "   ab cd\n" for at in range(0, len(pdu), 16))
        for text in [pdu.hex(), "It is:\n" + pdu.hex(" ").upper(), dump,
                     f"{pdu[:10].hex()}\n\n{pdu[10:].hex()}\n",
                     ", ".join(f"0x{byte:02x}" for byte in pdu),
                     " ".join(f"{byte:x}" for byte in pdu), pdu, gzip.compress(pdu)]:
            with self.subTest(text):
                self.assertEqual(self.config(COMMON, text, options=self.HEX)["pdsch-Config"],
                                 self.DUE)

    def test_mcch(self):
        # MBSBroadcastConfiguration with only pdsch-ConfigMTCH, whose 8 entries have the factor n4.
        pdu = n.octets("0" "0" "0" "0001000" "00000" "0111" + 8 * "00101")
        config = self.config(COMMON, pdu.hex(), options=["--hex-as", "mcch"])
        self.assertEqual(config["pdsch-ConfigMTCH-r17"],
                         {"pdschConfigList-r17": [{"pdsch-AggregationFactor-r17": "n4"}] * 8})

    def test_container(self):
        message = n.rrc_setup(n.UPER_CELL_GROUP.hex())
        for text in [log("srsran", message), log("xer", message),
                     log("pycrate", n.rrc_setup(n.UPER_CELL_GROUP)),
                     n.xer("scg-CellGroupConfig", n.uper_reconfiguration().hex())]:
            self.assertEqual(self.config(COMMON, text)["pdsch-Config"], self.DUE)

    def test_bare_mib_in_f1ap(self):
        pdu = n.octets("000000" "1" "0000" "1" "00000000" "1" "0" "0")
        config = self.config({"subcarrierSpacing": "kHz30"}, f'{{"mIB-message": "{pdu.hex()}"}}\n'
                             .replace('{"mIB', '{"id": 1, "mIB'))
        self.assertEqual(config["dmrs-TypeA-Position"], "pos3")

    def test_capture(self):
        pdu = n.uper_rrc_setup()
        # MAC-NR over UDP: FDD, downlink, C-RNTI; a CCCH subheader with its length.
        mac = b"mac-nr\x01\x01\x03\x02\x46\x01\x01" + bytes([0, len(pdu)]) + pdu
        in_udp = capture(149, struct.pack(">4H", 1, 2, 8 + len(mac), 0) + mac)
        exported = struct.pack(">HH16sI", 12, 16, b"mac-nr-framed", 0) + mac[6:]
        for content in [in_udp, capture(252, exported), capture(157, mac[6:])]:
            self.assertEqual(self.config(COMMON, content)["pdsch-Config"], self.DUE)
        self.refused("tshark: ", COMMON, in_udp[:-5])
        self.refused("truncated", COMMON, capture(252, exported, exported)[:-5])

    def test_gsmtap_v3(self):
        def frame(pci):
            body = struct.pack(">BB7H", 3, 0, 4, 0x503, 3, 5, 2, pci, 0xfffe) + n.uper_rrc_setup()
            udp = struct.pack(">4H", 9, 4729, 8 + len(body), 0) + body
            return bytes(12) + struct.pack(">HBBH5xB10x", 0x800, 0x45, 0, 20 + len(udp), 17) + udp

        content = capture(1, frame(300), bytes(3), frame(301))
        self.assertEqual(self.config(COMMON, content)["pdsch-Config"], self.DUE)
        self.assertIn("also holds cell 301", self.stderr)

    def test_extension_that_tshark_does_not_know(self):
        pdu = n.uper_rrc_setup(n.uper_cell_group(unknown_extension=True)).hex()
        self.refused("pdsch-Config: it has an extension that tshark ", COMMON, pdu,
                     options=self.HEX)
        self.assertRegex(self.stderr, r"tshark \d+\.\d+.*--allow-partial")
        config = self.config(COMMON, pdu, options=[*self.HEX, "--allow-partial"])
        self.assertEqual(config["pdsch-Config"], self.DUE)
        self.assertIn("warning: pdsch-Config has an extension", self.stderr)

    def test_what_is_missing_is_named(self):
        text = n.uper_rrc_setup().hex()
        self.refused("add --hex-as", text)
        self.refused("apt install tshark", text, options=self.HEX, PATH="/nonexistent")
        self.refused("does not decode as dl-ccch", text[:20], options=self.HEX)
