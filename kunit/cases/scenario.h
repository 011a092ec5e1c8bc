/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/*
 * A configuration, a grant and what the specification makes of them. KUnit runs
 * these through the driver API, and userspace/tests through both engines.
 */
#ifndef NR_TDRA_CASES_SCENARIO_H
#define NR_TDRA_CASES_SCENARIO_H

#include <linux/nr_tdra.h>
#ifndef __KERNEL__
#include <stddef.h>
#endif

#define SCENARIO_ITEMS 10
#define SCENARIO_TEXT 1024

struct scenario {
	const char *name;
	struct nr_tdra_config config; /* .rules of 0 stands for Rel-17 */
	struct nr_tdra_item items[SCENARIO_ITEMS]; /* up to one with no list */
	struct nr_tdra_grant grant;
	/*
	 * Each occasion as "SFN.slot:S+Lr<RV>", then "t2" or "t12" for the second or
	 * both TRPs, "h<n>" for a HARQ offset, and "!<why>" if it is omitted. A
	 * timeline adds "f" and "s" for the marks and "d<mask>" before that "!"; then
	 * "ack SFN.slot k<K1>", "p<SFN.slot>" for each PUCCH, "m<its margin>", "margin <Tc>"
	 * and "process <id>". A row that the configuration names is "row <n>", and a fit's
	 * choices "fit <mask>".
	 */
	const char *occasions;
	unsigned int warnings;
	/* The refusal that is expected instead. Of the parts after .value, a 0 is not compared. */
	unsigned int reason;
	int value, limit;
	unsigned int list, row, entry, field;
	int of_config; /* it refuses the configuration, not the grant */
	struct nr_tdra_timeline timeline; /* used unless it is all zero */
	__u16 slot_formats[4]; /* what the timeline is made to point to */
	struct nr_tdra_fit fit;
	int asks_fit;
};

/* What the API made of a scenario. */
struct outcome {
	struct nr_tdra_refusal of_config;
	struct nr_tdra_result result;
	struct nr_tdra_timeline timeline;
	struct nr_tdra_fit fit;
	const struct nr_tdra_occasion *occasions;
};

/* The families. Each ends with a scenario that has no name. */
extern const struct scenario slot_scenarios[], omission_scenarios[], pdsch_scenarios[],
	pusch_scenarios[], bad_config_scenarios[], bad_grant_scenarios[], ack_scenarios[],
	dmrs_scenarios[], period_scenarios[], margin_scenarios[], fit_scenarios[], mbs_scenarios[],
	msga_scenarios[], multi_cell_scenarios[], cg_occasion_scenarios[], unified_tci_scenarios[],
	cell_dtx_scenarios[], sbfd_scenarios[], occ_scenarios[], common_pdsch_scenarios[],
	slot_format_scenarios[], coreset0_scenarios[], shared_ssb_scenarios[], pucch_scenarios[],
	carrier_scenarios[], refusal_scenarios[];
/* All of them, and then NULL. */
extern const struct scenario *const scenario_families[];

/* Copies the scenario's questions. Returns its timeline there, or NULL if it has none. */
struct nr_tdra_timeline *scenario_start(const struct scenario *s, struct outcome *outcome);
/* Fills in @config and returns the number of items. */
unsigned int scenario_config(const struct scenario *s, struct nr_tdra_config *config);
/* Both write SCENARIO_TEXT bytes at most. The scenario passes if the two are equal. */
void scenario_expected(const struct scenario *s, char *text);
void scenario_outcome(const struct scenario *s, const struct outcome *outcome, char *text);

/* clang-format off */
#define MU(mu)		.dl_mu = (mu), .ul_mu = (mu), .pdcch_mu = (mu)
#define EXTENDED_CP	MU(2), .dl_extended_cp = 1, .ul_extended_cp = 1
#define RULES(set)	.rules = NR_TDRA_RULES_##set

/* A pattern in the order of TS 38.331. */
#define PATTERN(us, dl, dl_syms, ul, ul_syms) { us, dl, ul, dl_syms, ul_syms }
/* 30 kHz: three DL slots, DDDDDDDDDDFFUU, one UL slot. */
#define DDDSU		MU(1), .tdd_mu = 1, .tdd[0] = PATTERN(2500, 3, 10, 1, 2)
/* 30 kHz and unpaired, with every symbol flexible. */
#define ALL_FLEXIBLE	MU(1), .tdd_mu = 1, .tdd[0] = PATTERN(2500, 0, 0, 0, 0)
#define FLEXIBLE(mu)	MU(mu), .tdd_mu = (mu), .tdd[0] = PATTERN(5000, 0, 0, 0, 0)
#define SSB(which, bits, ...) \
	.ssb = { .ssb_case = NR_TDRA_SSB_##which, .positions = bits, __VA_ARGS__ }

/* TS 38.214 5.1.2.1 */
#define SLIV(s, l)	((l) - 1 <= 7 ? 14 * ((l) - 1) + (s) : 14 * (14 - (l) + 1) + (14 - 1 - (s)))

#define ITEM(id, n, ...)	{ .list = NR_TDRA_LIST_##id, .row = (n), __VA_ARGS__ }
#define ALLOC(id, n, has, type, ...) \
	ITEM(id, n, .alloc = { .flags = NR_TDRA_ALLOC_SLIV | (has), \
			       .mapping = NR_TDRA_MAPPING_##type, __VA_ARGS__ })
#define ROW(id, n, type, offset, s, l, ...) \
	ALLOC(id, n, NR_TDRA_ALLOC_K, type, .k = (offset), .sliv = SLIV(s, l), __VA_ARGS__)
#define ROW_NO_K(id, n, type, s, l) ALLOC(id, n, 0, type, .sliv = SLIV(s, l))
#define EXTENDED_K2(n, offset, s, l) \
	ALLOC(PUSCH_MULTI, n, NR_TDRA_ALLOC_EXTENDED_K2, B, .k = (offset), .sliv = SLIV(s, l))
/* A row for repetition type B. */
#define SYMBOLS(id, offset, s, l, ...) \
	ITEM(id, 0, .alloc = { .flags = NR_TDRA_ALLOC_K, .k = (offset), .start = (s), \
			       .length = (l), __VA_ARGS__ })
#define TDD_SLOT(index, dl, ul) \
	ITEM(TDD_SLOTS, index, .slot = { .dl_symbols = dl, .ul_symbols = ul })
#define K1(dci, n, value)	ITEM(K1_DCI_##dci, n, .k1.slots = (value))
#define REPORT(list, report_id, n, slots) \
	ITEM(list, n, .report = { .id = (report_id), .offset = (slots) })
#define DMRS(use, pos, two) \
	ITEM(DMRS, NR_TDRA_DMRS_##use, .dmrs = { NR_TDRA_DMRS_##pos, two })
#define EVERY(n, in, ...)	{ .length = (n), .unit = NR_TDRA_PERIOD_##in, __VA_ARGS__ }
#define CG_EVERY(index, ...)	ITEM(CG_PERIOD, index, .period = EVERY(__VA_ARGS__))
#define CG_OPTIONS(...)		ITEM(CG_OPTIONS, 0, .cg_options = { __VA_ARGS__ })
/* The one row of the dedicated list: mapping type B, with a K of 0. */
#define DL_B(s, l)		ROW(PDSCH_DEDICATED, 0, B, 0, s, l)
#define UL_B(s, l)		ROW(PUSCH_DEDICATED, 0, B, 0, s, l)
/* One of the PDSCHs of the one row of the multi-PDSCH list. */
#define DL_MULTI(k0, s, l)	ROW(PDSCH_MULTI, 0, B, k0, s, l)

#define AT(f, s)	.sfn = (f), .slot = (s)
#define DCI(id)		.format = NR_TDRA_DCI_##id
#define RAR		.format = NR_TDRA_RAR
#define CG_TYPE1	.format = NR_TDRA_CG_TYPE1
#define RNTI(id)	.rnti = NR_TDRA_RNTI_##id
#define IN(space)	.search_space = NR_TDRA_SS_##space
#define FLAG(name)	NR_TDRA_GRANT_##name
#define CONFIGURED	RNTI(CS), .flags = NR_TDRA_GRANT_NO_PDCCH
#define ASK(what)	NR_TDRA_ASK_##what
#define ACK(index)	.ask = ASK(ACK), .k1_index = (index)
#define PUCCH(s, l)	.pucch_start = (s), .pucch_length = (l)
#define PDCCH(s, l)	.pdcch_start = (s), .pdcch_length = (l)

#define FIELD_OF(type, member)	.field = offsetof(struct nr_tdra_##type, member)
#define GIVES(text)		.occasions = (text)
#define REFUSED(why, named)	.reason = NR_TDRA_ERR_##why, .value = (named)
#define BAD_CONFIG(why, named)	.reason = NR_TDRA_ERR_##why, .value = (named), .of_config = 1
/* clang-format on */

#endif
