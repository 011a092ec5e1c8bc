# SPDX-License-Identifier: GPL-2.0-only OR MIT
"""What tdra config --format c prints compiles, and gives a program the tool's own answers."""

import json
import subprocess

import notations as n
from support import CELL, ROOT, SHARED, ToolTest, occasions

FORMATS = {"1_0": "DCI_1_0", "1_1": "DCI_1_1", "0_0": "DCI_0_0", "0_1": "DCI_0_1", "rar": "RAR"}
GRANTS = [{"dci": dci, "slot": f"8.{slot}", "m": m, **({"k1-index": 0} if dci == "1_0" else {})}
          for dci in FORMATS for slot in range(5) for m in range(3)]
PROGRAM = """
#include <nrtdra.h>
#include <stdio.h>
#include "cell.h"

static const struct nr_tdra_grant grants[] = { %s };

int main(void)
{
    static struct nr_tdra_occasion o[NR_TDRA_MAX_OCCASIONS];
    unsigned int n_items = sizeof(cell_items) / sizeof(*cell_items);
    struct nrtdra_context *context;
    struct nr_tdra_result r;

    if (nrtdra_compile(&cell_config, cell_items, n_items, NULL, &context))
        return 1;
    for (size_t g = 0; g < sizeof(grants) / sizeof(*grants); g++) {
        struct nr_tdra_timeline t = { .ask = grants[g].format ? 0 : NR_TDRA_ASK_ACK };

        if (nrtdra_resolve_timeline(context, &grants[g], &t, &r, o, NR_TDRA_MAX_OCCASIONS))
            printf("%%s", nrtdra_name(NRTDRA_REASON, r.refusal.reason));
        for (unsigned int i = 0; i < r.count; i++)
            printf("%%s%%u:%%u+%%ur%%u%%s", i ? " " : "", o[i].slot, o[i].start, o[i].length,
                   o[i].rv, o[i].omitted ? "!" : "");
        printf(" %%u\\n", t.ack.slot);
    }
}
""" % ", ".join(f"{{ .sfn = 8, .slot = {g['slot'][2:]}, .format = NR_TDRA_{FORMATS[g['dci']]}, "
                f".m = {g['m']}, .coreset = 1 }}" for g in GRANTS)


class COutput(ToolTest):
    def compare(self, *files):
        (self.folder / "cell.h").write_text(self.tdra("config", "--format", "c", *files))
        (self.folder / "main.c").write_text(PROGRAM)
        subprocess.run(["cc", "-Wall", "-Wextra", "-Werror", f"-I{ROOT}/uapi",
                        f"-I{ROOT}/userspace/lib", "main.c", ROOT / "build/libnrtdra.a"],
                       cwd=self.folder, check=True)
        got = subprocess.run([self.folder / "a.out"], capture_output=True, text=True, check=True)
        saved = json.loads(self.tdra("config", "--json", *files))
        self.assertEqual(got.stdout.splitlines(), [
            f"{occasions(answer)} {(answer.get('ack') or {}).get('slot', 0)}"
            for answer in self.batch(saved, GRANTS, status=None)], files)

    def test_each_example(self):
        for path in ROOT.glob("examples/*.json"):
            self.compare(CELL, str(path))
        self.compare(str(ROOT / "examples/gnb.yml"))
        self.compare(self.file(n.PRINTERS["xer"](n.sib1()) + n.PRINTERS["xer"](n.group())))

    def test_every_field_has_a_name(self):
        """The tool fails where one has none. The shared cases have every kind of list."""
        paths = [*SHARED.glob("conformance/pucch/*.jsonl"),
                 *SHARED.glob("conformance/rel19/*.jsonl")]
        if not paths:
            self.skipTest("there is no ../shared")
        configs = [json.loads(line).get("config") for path in paths
                   for line in path.read_text().splitlines()]
        by_keys = {frozenset(config): config for config in configs if config}
        for config in by_keys.values():
            self.assertIn("cell_items", self.tdra("config", "--format", "c", self.file(config)))

    def test_gaps_are_named(self):
        self.assertIn("lists are not known", self.tdra("config", "--format", "c",
                                                       str(ROOT / "examples/gnb.yml")))
        self.tdra("config", "--format", "go", CELL, status=2)
