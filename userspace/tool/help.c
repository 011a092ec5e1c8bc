// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* tdra --help */

#include <stdio.h>
#include <string.h>

#include "tool.h"

static const char overview[] =
	"usage: tdra COMMAND [FILE...] [OPTION...]\n"
	"       tdra FILE...   the pattern, the tables and the findings\n"
	"\n"
	"5G NR time-domain resource allocation, by 3GPP TS 38.214.\n"
	"\n"
	"  resolve  the slots and symbols of a grant, or of a batch of grants\n"
	"  fit      which rows, or which K1 indexes, work in a slot\n"
	"  table    the table that applies to a kind of grant\n"
	"  config   what was read, from which line, and what was assumed\n"
	"  tdd      the TDD pattern\n"
	"  check    what would break the cell\n"
	"  plan     PDSCH, PUSCH and K1 lists for a TDD pattern\n"
	"  prach    the PRACH occasions, and which of them are valid\n"
	"  clock    from a radio's counter to a symbol, or the reverse\n"
	"  windows  when a TDD radio switches between TX and RX\n"
	"  sliv     a SLIV from S and L, or the reverse\n"
	"\n"
	"Examples:\n"
	"  tdra resolve -c gnb.log --dci 1_1 --slot 100.2 -m 0\n"
	"  tdra resolve -c cell.json --batch grants.jsonl\n"
	"  tdra check -c sib1.txt -c rrc_setup.txt\n"
	"  tdra plan --tdd DDDSU\n"
	"  tdra sliv 40\n"
	"\n"
	"'tdra COMMAND --help' lists a command's options; 'tdra --version' its version.\n"
	"Exit status: 0 done, 1 a grant was refused or a check found errors,\n"
	"2 bad usage, configuration or device.\n";

static const char configuration[] =
	"\n"
	"Configuration:\n"
	"  -c, --config FILE    an RRC dump, log, capture, gNB's file or short-form JSON;\n"
	"                       - is stdin. The -c may be left out. Later files update\n"
	"                       earlier ones.\n"
	"  --tdd PATTERN        a cell with no file: DDDSU, or with the DL, guard and UL\n"
	"                       symbols of S, DDDSU:10:2:2\n"
	"  --set KEY=VALUE      override a top-level key; null removes it\n"
	"  --hex-as TYPE        what bare hex is: bcch-dl-sch, dl-ccch, dl-dcch, mcch,\n"
	"                       rrc-reconfiguration, cell-group-config or bcch-bch\n"
	"  --bwp ID             a BWP other than the first active\n"
	"  --cell ID            a servCellIndex, or one of several cells in a log\n"
	"  --ue ID              one of several UEs in a log\n"
	"  --allow-partial      go on without what tshark cannot decode or tdra lacks\n"
	"  --engine NAME        device or builtin; by default the device, if it opens\n"
	"  --json               output for programs\n";

static const char kind[] =
	"\n"
	"Grant:\n"
	"  --dci FORMAT         1_0 to 1_3, 0_0 to 0_3, or 4_0 to 4_2; rar for a RAR UL\n"
	"                       grant; cg1 for a Type 1 configured grant; msga for MsgA\n"
	"  --rnti RNTI          c (default), mcs-c, cs, tc, ra, msgb, p, si, sp-csi; with\n"
	"                       DCI 4_0 to 4_2, g, g-cs, mcch or multicast-mcch\n"
	"  --search-space TYPE  ue, type0, type0a, type0b, type1, type2 or type3; the\n"
	"                       RNTI's own by default\n"
	"  --msga-group a|b     the preamble group; by default a\n"
	"  --coreset ID         by default 1 for ue, else 0\n";

static const char grant[] =
	"  --slot SFN.SLOT      of the DCI; for rar, where the RAR PDSCH ends; for\n"
	"                       msga, where the PRACH slot starts\n"
	"  -m N                 the time domain resource assignment field\n"
	"  --rv RV[,RV...]      0 to 3; a list for a row of several PDSCHs or PUSCHs\n"
	"  --ndi 0|1            matters with cs\n"
	"  --no-pdcch           an SPS or configured-grant period that starts in --slot\n"
	"  --layers N, --tci-states N, --cdm-groups N, --code-blocks N\n"
	"  --pdcch-symbols START:LENGTH   checks a PDSCH against it; adds margins\n"
	"  --csi-only ID[,ID...]          the reports on a PUSCH with no transport block\n"
	"  --prbs START:COUNT[,...], --prg 2|4|wideband   for the FDM schemes\n"
	"  --msg3-repetitions N, --srs-resource-set 0..3, --invalid-symbol-indicator 0|1\n"
	"  --min-offset-indicator 0|1, --recovery-search-space   for K0min and K2min\n"
	"  --config-index N     which of several SPS or configured-grant configurations\n"
	"  --mbs-index N        which G-RNTI, or which multicast SPS configuration\n"
	"  --tci-selection 0..2 with two unified TCI states: the first, second or both\n"
	"  --csi-first-only     of two repetitions of CSI, the second has no report\n"
	"  --symbol-type sbfd|non-sbfd    with --no-pdcch: valid since the activation\n"
	"  --second-prach       Msg3 follows a PRACH occasion that SBFD adds\n"
	"  --msg4-repetition, --sib1-repetition   the UE or the PBCH has asked for it\n"
	"  --sample-rate HZ     adds times in Tc and in samples\n"
	"\n"
	"Timeline:\n"
	"  --k1-index 0..7      adds the slot of the HARQ-ACK\n"
	"  --pucch-symbols START:LENGTH   places its PUCCH, and adds the UE's margin\n"
	"  --pucch-repetitions 1|2|4|8    adds the slots of that PUCCH\n"
	"  --harq-process 0..31 of the PDSCH, where some have disabled feedback\n"
	"  --dmrs-length 1|2    adds the DM-RS symbols; --hopping 0|1 is the PUSCH's flag\n"
	"  --period N           period N of SPS or a configured grant; its HARQ process\n"
	"  --slot-formats N[,N...]        of DCI 2_0, from --slot on; - if none was found\n"
	"  --dmrs-only          for a PUSCH's margin: its first symbol has no data\n"
	"  --rar-end SYMBOL     where the RAR PDSCH ends; adds the margin of Msg3\n"
	"  --marks              adds to JSON whether an occasion is on flexible symbols\n"
	"                       or an SSB\n"
	"\n"
	"  --batch FILE         JSON Lines in and out, keyed as these options; - is stdin\n";

static const char explaining[] = "  --explain            the steps, each with its clause\n";

static const char conditions[] =
	"\n"
	"Conditions on a row's first occasion:\n"
	"  --to SFN.SLOT        it lies in this slot; with -m, the HARQ-ACK does\n"
	"  --within START:LENGTH   it lies among these symbols\n"
	"  --length L           it has this many symbols\n"
	"  --strict             none of its symbols is flexible\n";

static const char counter[] =
	"\n"
	"Counter:\n"
	"  --sample-rate HZ     its counts in a second; 1000000000 for nanoseconds\n"
	"  --origin COUNT|tai   what it reads when DL frame 0 starts; by default 0. With\n"
	"                       tai, it counts TAI from 1970, as PTP and CLOCK_TAI do.\n"
	"  --at COUNT           the count in question; by default 0\n"
	"  --uplink             UL timing, which is early by N_TA,offset\n"
	"  --advance TC         with --uplink: a further advance, such as a UE's N_TA\n";

static const char *const commands[][6] = {
	{ "resolve",
	  "-c FILE --dci FORMAT --slot SFN.SLOT -m N [OPTION...]\n"
	  "       tdra resolve -c FILE --batch FILE\n\n"
	  "Examples:\n"
	  "  tdra resolve -c cell.json --dci 1_1 --slot 100.2 -m 0 --rv 0 --explain\n"
	  "  tdra resolve -c sib1.log --dci rar --slot 100.5 -m 1\n"
	  "  echo '{\"dci\":\"0_1\",\"slot\":\"8.1\",\"m\":0}' | tdra resolve -c cell.json --batch -\n",
	  kind, grant, explaining, configuration },
	{ "fit",
	  "-c FILE --dci FORMAT --slot SFN.SLOT [OPTION...]\n\n"
	  "Says which rows work for a grant in this slot; with -m, which K1 indexes work\n"
	  "for that row.\n\n"
	  "Examples:\n"
	  "  tdra fit -c cell.json --dci 0_1 --slot 100.2 --to 100.4\n"
	  "  tdra fit -c cell.json --dci 1_0 --slot 100.2 -m 0\n",
	  kind, grant, conditions, configuration },
	{ "table",
	  "-c FILE --dci FORMAT [OPTION...]\n\n"
	  "Example:\n  tdra table --set subcarrierSpacing=kHz30 --dci 1_0 --rnti si\n",
	  kind, configuration },
	{ "config",
	  "-c FILE [OPTION...]\n\n"
	  "Examples:\n  tdra config -c gnb.log --json > cell.json\n"
	  "  tdra config -c gnb.log --format c > cell.h\n\n"
	  "  --format text|json|c for people; the short form, as with --json; or\n"
	  "                       cell_config and cell_items[], for a program to include\n",
	  configuration },
	{ "tdd", "-c FILE [OPTION...]\n\nExample:\n  tdra tdd -c sib1.log\n", configuration },
	{ "check",
	  "-c FILE [OPTION...]\n\n"
	  "Errors: a refused configuration, an invalid row, a table with no usable row, no\n"
	  "valid PRACH occasion, no usable Msg3 row or MsgA occasion. Warnings: a row that\n"
	  "never fits the pattern, an uplink slot that no K2 reaches, a downlink slot that\n"
	  "no K1 serves, an SSB on uplink symbols, a limit of the gNB's own stack.\n\n"
	  "Example:\n  tdra check -c sib1.log -c rrc_setup.log\n",
	  configuration },
	{ "plan",
	  "-c FILE [OPTION...]\n\n"
	  "Writes PDSCH, PUSCH and K1 lists that reach every usable slot, with the shortest\n"
	  "delays. With --json it prints a short form, to give as a further -c.\n\n"
	  "Example:\n  tdra plan gnb.yml --json > lists.json\n\n"
	  "  --min-k1 N, --min-k2 N   by default those of the gNB's file, or else 4\n"
	  "  --coreset-symbols 1..3   by default 2\n",
	  configuration },
	{ "prach",
	  "-c FILE [OPTION...]\n\n"
	  "Example:\n  tdra prach gnb.yml --set prach-ConfigurationIndex=158\n",
	  configuration },
	{ "clock",
	  "-c FILE --sample-rate HZ [OPTION...]\n\n"
	  "Says which symbol holds a count, or at which count a slot starts.\n\n"
	  "Example:\n  tdra clock -c cell.json --sample-rate 30720000 --at 123456789\n\n"
	  "  --slot SFN.SLOT      gives this slot instead, where it is nearest to --at\n"
	  "  --symbols START:LENGTH   and of that slot, only these symbols\n",
	  counter, configuration },
	{ "windows",
	  "-c FILE --sample-rate HZ [OPTION...]\n\n"
	  "Draws one period of a gNB's TX and RX windows. With --json it lists those of\n"
	  "one direction that end after --at.\n\n"
	  "Example:\n  tdra windows gnb.yml --sample-rate 30720000 --lead 320\n\n"
	  "  --count N            how many to list\n"
	  "  --lead N, --lag N    counts by which a window opens early and closes late\n"
	  "  --flexible           the direction also takes the flexible symbols\n",
	  counter, configuration },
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
