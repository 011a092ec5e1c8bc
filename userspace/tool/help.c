// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* tdra --help */

#include <stdio.h>
#include <string.h>

#include "tool.h"

static const char overview[] =
	"usage: tdra COMMAND [OPTION...]\n"
	"\n"
	"5G NR time-domain resource allocation, by 3GPP TS 38.214.\n"
	"\n"
	"  resolve  the slots and symbols of a grant, or of a batch of grants\n"
	"  table    the table that applies to a kind of grant\n"
	"  config   what was read, from which line, and what was assumed\n"
	"  tdd      the TDD pattern\n"
	"  check    what would break the cell\n"
	"  sliv     a SLIV from S and L, or the reverse\n"
	"\n"
	"Examples:\n"
	"  tdra resolve -c gnb.log --dci 1_1 --slot 100.2 -m 0\n"
	"  tdra resolve -c cell.json --batch grants.jsonl\n"
	"  tdra check -c sib1.txt -c rrc_setup.txt\n"
	"  tdra sliv 40\n"
	"\n"
	"'tdra COMMAND --help' lists a command's options; 'tdra --version' its version.\n"
	"Exit status: 0 done, 1 a grant was refused or a check found errors,\n"
	"2 bad usage, configuration or device.\n";

static const char configuration[] =
	"\n"
	"Configuration:\n"
	"  -c, --config FILE    an RRC dump, log, capture or short-form JSON; - is stdin.\n"
	"                       Repeat it: later files update earlier ones.\n"
	"  --set KEY=VALUE      override a top-level key; null removes it\n"
	"  --hex-as TYPE        what bare hex is: bcch-dl-sch, dl-ccch, dl-dcch,\n"
	"                       rrc-reconfiguration, cell-group-config or bcch-bch\n"
	"  --bwp ID             a BWP other than the first active\n"
	"  --cell ID            a servCellIndex, or one of several cells in a log\n"
	"  --ue ID              one of several UEs in a log\n"
	"  --engine NAME        device or builtin; by default the device, if it exists\n"
	"  --json               output for programs\n";

static const char kind[] =
	"\n"
	"Grant:\n"
	"  --dci FORMAT         1_0, 1_1, 1_2, 0_0, 0_1 or 0_2; rar for a RAR UL grant;\n"
	"                       cg1 for a Type 1 configured grant\n"
	"  --rnti RNTI          c (default), mcs-c, cs, tc, ra, msgb, p, si or sp-csi\n"
	"  --search-space TYPE  ue, type0, type0a, type1, type2 or type3; the RNTI's own\n"
	"                       by default\n"
	"  --coreset ID         by default 1 for ue, else 0\n";

static const char grant[] =
	"  --slot SFN.SLOT      of the DCI; for rar, where the RAR PDSCH ends\n"
	"  -m N                 the time domain resource assignment field\n"
	"  --rv RV[,RV...]      0 to 3; a list for a row of several PDSCHs or PUSCHs\n"
	"  --ndi 0|1            matters with cs\n"
	"  --no-pdcch           an SPS or configured-grant period that starts in --slot\n"
	"  --layers N, --tci-states N, --cdm-groups N, --code-blocks N\n"
	"  --pdcch-symbols START:LENGTH   checks the PDSCH against its PDCCH\n"
	"  --csi-only ID[,ID...]          the reports on a PUSCH with no transport block\n"
	"  --prbs START:COUNT[,...], --prg 2|4|wideband   for the FDM schemes\n"
	"  --msg3-repetitions N, --srs-resource-set 0..3, --invalid-symbol-indicator 0|1\n"
	"  --min-offset-indicator 0|1, --recovery-search-space   for K0min and K2min\n"
	"  --sample-rate HZ     adds times in Tc and in samples\n"
	"\n"
	"  --batch FILE         JSON Lines in and out, keyed as these options; - is stdin\n"
	"  --explain            the steps, each with its clause\n";

static const char *const commands[][5] = {
	{ "resolve",
	  "-c FILE --dci FORMAT --slot SFN.SLOT -m N [OPTION...]\n"
	  "       tdra resolve -c FILE --batch FILE\n\n"
	  "Examples:\n"
	  "  tdra resolve -c cell.json --dci 1_1 --slot 100.2 -m 0 --rv 0 --explain\n"
	  "  tdra resolve -c sib1.log --dci rar --slot 100.5 -m 1\n"
	  "  echo '{\"dci\":\"0_1\",\"slot\":\"8.1\",\"m\":0}' | tdra resolve -c cell.json --batch -\n",
	  kind, grant, configuration },
	{ "table",
	  "-c FILE --dci FORMAT [OPTION...]\n\n"
	  "Example:\n  tdra table --set subcarrierSpacing=kHz30 --dci 1_0 --rnti si\n",
	  kind, configuration },
	{ "config",
	  "-c FILE [OPTION...]\n\nWith --json it prints the short form.\n\n"
	  "Example:\n  tdra config -c gnb.log --json > cell.json\n",
	  configuration },
	{ "tdd", "-c FILE [OPTION...]\n\nExample:\n  tdra tdd -c sib1.log\n", configuration },
	{ "check",
	  "-c FILE [OPTION...]\n\n"
	  "Errors: a refused configuration, an invalid row, a table with no usable row, no\n"
	  "usable Msg3 row. Warnings: a row that never fits the pattern, an uplink slot\n"
	  "that no K2 reaches, an SSB on uplink symbols.\n\n"
	  "Example:\n  tdra check -c sib1.log -c rrc_setup.log\n",
	  configuration },
	{ "sliv", "[--json] SLIV\n       tdra sliv [--json] S L\n\n"
		  "Examples:\n  tdra sliv 40\n  tdra sliv 1 13\n" },
};

void print_help(const char *command)
{
	size_t i, part;

	for (i = 0; command && i < ARRAY_SIZE(commands); i++) {
		if (strcmp(command, commands[i][0]))
			continue;
		printf("usage: tdra %s ", command);
		for (part = 1; part < ARRAY_SIZE(commands[i]) && commands[i][part]; part++)
			fputs(commands[i][part], stdout);
		return;
	}
	fputs(overview, stdout);
}
