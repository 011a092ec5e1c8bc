#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-only OR MIT
"""RRC messages of a made-up cell, and printers that write them as each stack does.

Run with a directory, it writes every message in every notation there, as fuzzing seeds.
"""

import json
import pprint
import sys
from pathlib import Path

ENUMS = [["kHz15", "kHz30", "kHz60"], ["typeA", "typeB"], ["pos2", "pos3"], ["n2", "n4", "n8"],
         ["ms0p5", "ms0p625", "ms1", "ms1p25", "ms2", "ms2p5", "ms5"], ["ms3", "ms4"],
         ["scs15or60", "scs30or120"], ["sf5", "sf10", "ms20"], ["enabled"], ["n1"], ["ms0dot5"],
         ["one", "two", "three", "six"], ["dtx", "drx", "dtxdrx"], ["activated", "deactivated"],
         ["sbfd", "non-sbfd"], ["pusch-RepTypeA", "pusch-RepTypeB"]]


class Bits(str):
    pass


class Choice:
    def __init__(self, name, value=None):
        self.name, self.value = name, value


def setup(value):
    return Choice("setup", value)


RELEASE = Choice("release")


def index(name):
    return next(names.index(name) for names in ENUMS if name in names)


def octets(bits):
    return int(bits.ljust(-(-len(bits) // 8) * 8, "0"), 2).to_bytes(-(-len(bits) // 8), "big")


def dl_rows(*slivs):
    return [{"mappingType": "typeA", "startSymbolAndLength": sliv} for sliv in slivs]


def ul_rows(*k2s):
    return [{"k2": k2, "mappingType": "typeA", "startSymbolAndLength": 27} for k2 in k2s]


def grid(spacing="kHz30"):
    return {"locationAndBandwidth": 275 * 49 + 7, "subcarrierSpacing": spacing}


TDD = {"referenceSubcarrierSpacing": "kHz30",
       "pattern1": {"dl-UL-TransmissionPeriodicity": "ms0p5", "nrofDownlinkSlots": 3,
                    "nrofDownlinkSymbols": 6, "nrofUplinkSlots": 2, "nrofUplinkSymbols": 4,
                    "dl-UL-TransmissionPeriodicity-v1530": "ms3"},
       "pattern2": {"dl-UL-TransmissionPeriodicity": "ms2", "nrofDownlinkSlots": 2,
                    "nrofDownlinkSymbols": 0, "nrofUplinkSlots": 0, "nrofUplinkSymbols": 0}}


def mib(position="pos3"):
    return "BCCH-BCH-Message", {"message": Choice("mib", {
        "systemFrameNumber": Bits("000101"), "subCarrierSpacingCommon": "scs30or120",
        "dmrs-TypeA-Position": position})}


def sib1(identity=1, slivs=(40, 57)):
    return "BCCH-DL-SCH-Message", {"message": Choice("c1", Choice("systemInformationBlockType1", {
        "cellAccessRelatedInfo": {"plmn-IdentityInfoList": [
            {"cellIdentity": Bits(f"{identity:036b}")}]},
        "servingCellConfigCommon": {
            "downlinkConfigCommon": {
                "frequencyInfoDL": {"scs-SpecificCarrierList": [
                    {"offsetToCarrier": 2, "subcarrierSpacing": "kHz30"}]},
                "initialDownlinkBWP": {
                    "genericParameters": grid(),
                    "pdsch-ConfigCommon": setup(
                        {"pdsch-TimeDomainAllocationList": dl_rows(*slivs)})}},
            "uplinkConfigCommon": {"initialUplinkBWP": {
                "genericParameters": grid(),
                "pusch-ConfigCommon": setup({"pusch-TimeDomainAllocationList": ul_rows(4, 2)})}},
            "ssb-PositionsInBurst": {"inOneGroup": Bits("10100000")},
            "ssb-PeriodicityServingCell": "ms20",
            "tdd-UL-DL-ConfigurationCommon": TDD,
            "ss-PBCH-BlockPower": -7}}))}


def cell_group(dedicated, **more):
    return {"cellGroupId": 0, "spCellConfig": {"spCellConfigDedicated": dedicated}, **more}


def with_pdsch(config):
    return {"initialDownlinkBWP": {"pdsch-Config": config}}


DEDICATED = {
    "tdd-UL-DL-ConfigurationDedicated": {"slotSpecificConfigurationsToAddModList": [
        {"slotIndex": 8, "symbols": Choice("explicit", {"nrofUplinkSymbols": 3})}]},
    **with_pdsch(setup({"pdsch-TimeDomainAllocationList": setup(dl_rows(53, 54, 96)),
                        "pdsch-AggregationFactor": "n4"})),
    "csi-MeasConfig": setup({"csi-ReportConfigToAddModList": [
        {"reportConfigId": 5,
         "reportConfigType": Choice("aperiodic", {"reportSlotOffsetList": [7, 9]})}]})}


def group(dedicated=DEDICATED, **more):
    return "CellGroupConfig", cell_group(dedicated, **more)


def rrc_setup(content):
    return "DL-CCCH-Message", {"message": Choice("c1", Choice("rrcSetup", {
        "criticalExtensions": Choice("rrcSetup", {"masterCellGroup": content})}))}


def srsran(value):
    """srsRAN leaves the key "setup" out, so this is not always JSON."""
    if isinstance(value, Choice):
        key = "" if value.name == "setup" else f'"{value.name}": '
        return "{\n}" if value.value is None else "{\n" + key + srsran(value.value) + "\n}"
    if isinstance(value, dict):
        return "{\n" + ",\n".join(f'"{k}": {srsran(v)}' for k, v in value.items()) + "\n}"
    if isinstance(value, list):
        return "[\n" + ",\n".join(map(srsran, value)) + "\n]"
    return json.dumps(value)


def xer(name, value, pad=""):
    if isinstance(value, Choice):
        value = {value.name: value.value}
    if isinstance(value, (dict, list)):
        members = value.items() if isinstance(value, dict) else [("Item", v) for v in value]
        body = "".join(xer("ext1", {k: v}, pad + "    ") if "-v15" in k and name != "ext1"
                       else xer(k, v, pad + "    ") for k, v in members)
        return f"{pad}<{name}>\n{body}{pad}</{name}>\n"
    if isinstance(value, Bits):
        return f"{pad}<{name}>\n{pad}    {value}\n{pad}</{name}>\n"
    if isinstance(value, str) and value[0].isalpha():
        value = f"<{value}/>"
    return f"{pad}<{name}>{'' if value is None else value}</{name}>\n"


def notation(value, colon, brace):
    if isinstance(value, Choice):
        return value.name + colon + notation(value.value, colon, brace)
    if isinstance(value, (dict, list)):
        members = ([f"{k} {notation(v, colon, brace)}" for k, v in value.items()]
                   if isinstance(value, dict) else [notation(v, colon, brace) for v in value])
        return brace + "\n" + ",\n".join(members) + "\n}"
    if isinstance(value, Bits):
        return f"'{octets(value).hex()}'H" if len(value) == 8 and brace == "{" else f"'{value}'B"
    return "NULL" if value is None else str(value)


def asn1c(value, kind):
    if isinstance(value, Choice):
        return asn1c(value.value, value.name if value.name in ("aperiodic", "explicit") else kind)
    if isinstance(value, (dict, list)):
        members = ([f"{k}: {asn1c(v, k[0].upper() + k[1:])}" for k, v in value.items()]
                   if isinstance(value, dict) else [asn1c(v, "Item") for v in value])
        return f"{kind} ::= {{\n" + "".join(m + "\n" for m in members) + "}"
    if isinstance(value, Bits):
        unused = f" ({-len(value) % 8} bits unused)" if len(value) % 8 else ""
        return octets(value).hex(" ").upper() + unused
    if isinstance(value, str):
        return f"{index(value)} ({value})"
    return "<present>" if value is None else str(value)


def wireshark(name, value, pad=""):
    inner = pad + "    "
    if isinstance(value, Choice):
        return f"{pad}{name}: {value.name} (1)\n" + wireshark(value.name, value.value, inner)
    if isinstance(value, dict):
        return f"{pad}{name}\n" + "".join(wireshark(k, v, inner) for k, v in value.items())
    if isinstance(value, list):
        return f"{pad}{name}: {len(value)} items\n" + "".join(
            f"{inner}Item {i}\n" + wireshark("Type", v, inner + "    ")
            for i, v in enumerate(value))
    if isinstance(value, Bits):
        value = f"{octets(value).hex()} [bit length {len(value)}, decimal value {int(value, 2)}]"
    elif isinstance(value, str):
        value = f"{value} ({index(value)})"
    return f"{pad}{name}: {'NULL' if value is None else value}\n"


def wireshark_json(name, value):
    key = "nr-rrc." + name.replace("-", "_")
    if isinstance(value, Choice):
        return {key: "1", key + "_tree": wireshark_json(value.name, value.value)}
    if isinstance(value, dict):
        return {key + "_element": {"per.optional_field_bit": ["0", "1"], **{
            k: v for member in value.items() for k, v in wireshark_json(*member).items()}}}
    if isinstance(value, list):
        return {key: str(len(value)), key + "_tree": {
            "nr-rrc.Type_raw": ["00", 1]} | {
            f"Item {i}": wireshark_json("Type", v) for i, v in enumerate(value)}}
    if isinstance(value, Bits):
        return {key: octets(value).hex(":")}
    if value is None:
        return {key + "_element": ""}
    return {key: str(index(value) if isinstance(value, str) else value)}


def pdml(name, value):
    """The lines of the packet details, as nested fields."""
    out, depth = ["<packet>"], 0
    for line in wireshark(name, value).splitlines() + [""]:
        level = (len(line) - len(line.lstrip())) // 4
        out += ["</field>"] * (depth - level)
        out.append(f'<field name="per.x" showname="k2: 9" hide="yes"/>\n'
                   f'<field name="nr-rrc.x" showname="{line.strip()}" size="1">' if line else "")
        depth = level + 1
    return "\n".join(out) + "</packet>\n"


def python(value):
    if isinstance(value, Choice):
        return value.name, python(value.value)
    if isinstance(value, dict):
        return {k: python(v) for k, v in value.items()}
    if isinstance(value, list):
        return list(map(python, value))
    if isinstance(value, Bits):
        return int(value, 2), len(value)
    return 0 if value is None else value


def dotted(name, value, pad="-   ."):
    inner = pad + "   ."
    if isinstance(value, list):
        return "".join(dotted(f"{name} [ {i} ]", v, pad) for i, v in enumerate(value))
    if isinstance(value, Choice) and isinstance(value.value, (list, Choice)):
        return f"{pad}{name}\n" + dotted(value.name, value.value, inner)
    if isinstance(value, Choice):
        return dotted(f"{name}:- {value.name}", {} if value.value is None else value.value, pad)
    if isinstance(value, dict):
        return f"{pad}{name}\n" + "".join(dotted(k, v, inner) for k, v in value.items())
    if isinstance(value, Bits):
        value = int(value, 2)
    elif isinstance(value, str):
        value = f"{index(value)} ( {value})"
    return f"{pad}{name}: {value}\n"


def indented(name, value, pad, step, equals):
    if isinstance(value, Choice):
        value = {value.name: value.value}
    if isinstance(value, list):
        value = {f"[{i}]": v for i, v in enumerate(value)}
    if isinstance(value, dict):
        return f"{pad}{name}:\n" + "".join(indented(k, v, step + (pad or "+- "), step, equals)
                                           for k, v in value.items())
    return f"{pad}{name}{equals}{'NULL' if value is None else value}\n"


def srsran_entry(message, about=""):
    return f"2031-04-05T06:07:08.091011 [RRC     ] [D] {about}{message[0]}: {srsran(message[1])}\n"


def amarisoft_entry(message, ue="-", cell="01"):
    return (f"06:07:08.091 [RRC] DL {ue:>4} {cell} DCCH-NR: a message\n"
            f"        0000:  01 02 03                  ...\n{notation(message[1], ': ', '{')}\n\n")


PRINTERS = {
    "srsran": srsran_entry,
    "xer": lambda m: xer(*m),
    "xer-in-a-journal": lambda m: "".join(f"Apr  5 06:07:08 ran gnb[31]: \x1b[0m{line}\r\n"
                                          for line in xer(*m).splitlines()),
    "amarisoft": amarisoft_entry,
    "qcat": lambda m: f"value {m[0]} ::= " + notation(m[1], " : ", "\n{") + "\n",
    "asn1c": lambda m: asn1c(m[1], m[0]) + "\n",
    "wireshark": lambda m: "Frame 1: 99 bytes\n" + wireshark(*m),
    "wireshark-json": lambda m: json.dumps([{"_source": {"layers": wireshark_json(*m)}}],
                                           indent=2) + "\n",
    "pdml": lambda m: pdml(*m),
    "pycrate": lambda m: repr(python(m[1])) + "\n",
    "pycrate-pprint": lambda m: pprint.pformat(python(m[1]), width=200) + "\n",
    "dotted": lambda m: dotted(*m),
    "indexed": lambda m: indented(*m, "", "  ", " : ").replace("+- ", ""),
    "drawn": lambda m: indented(*m, "", "|  ", " = "),
}


def uper_cell_group(unknown_extension=False):
    """By TS 38.331: a pdsch-Config with SLIVs 53 and 96, aggregated 4 times."""
    return octets("".join([
        "0", "0000100", "00",                  # CellGroupConfig: spCellConfig; cellGroupId 0
        "0", "00001",                          # SpCellConfig: spCellConfigDedicated
        "0", "01" + "0" * 15,                  # ServingCellConfig: initialDownlinkBWP
        "0", "0100", "1",                      # BWP-DownlinkDedicated: pdsch-Config, setup
        "01"[unknown_extension],
        "00000011" + "0" * 13, "01",           # PDSCH-Config: list, factor; resourceAllocationType1
        "1", "0001",                           # setup, two rows
        "0", "0", f"{53:07b}", "0", "0", f"{96:07b}",
        "01", "0", "00",                       # n4; rbg-Size; staticBundling
        # Of 20 extensions the last, with one byte
        f"0{19:06b}{1:020b}{1:08b}{0:08b}" * unknown_extension,
        "00"]))                                # tag-Id


UPER_CELL_GROUP = uper_cell_group()


def octet_string(content):
    return "".join(f"{b:08b}" for b in bytes([len(content)]) + content)


def uper_rrc_setup(content=UPER_CELL_GROUP):
    """DL-CCCH-Message: c1, rrcSetup, transaction 0, an empty radioBearerConfig, the cell group."""
    return octets("0" "01" "00" "0" "00" "000000" + octet_string(content))


def uper_reconfiguration():
    """RRCReconfiguration: transaction 0, with a secondaryCellGroup alone."""
    return octets("00" "0" "01000" + octet_string(UPER_CELL_GROUP))


if __name__ == "__main__":
    for title, printer in PRINTERS.items():
        Path(sys.argv[1], title).write_text("".join(map(printer, [mib(), sib1(), group()])))
    Path(sys.argv[1], "hex").write_text(f"0000:  {uper_rrc_setup()[:16].hex(' ')}  ....\n")
