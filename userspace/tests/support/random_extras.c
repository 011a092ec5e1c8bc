// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The random settings that few real cells have. */

#include "kernel_compat.h"
#include "support/random.h"

static void random_coreset0(struct dice *dice, struct cell *cell)
{
	/* By SSB case and multiplexing pattern: a spacing that suits them, or -1. */
	static const s8 spacings[8][4] = {
		{ 0, 0, 0, 0 }, { 0, 1, -1, -1 }, { 1, 0, -1, -1 }, { 1, 1, -1, -1 },
		{ 2, 3, 2, 3 }, { 3, 2, 3, -1 },  { 5, 5, -1, 5 },  { 6, 6, -1, 6 },
	};
	const struct nr_tdra_config *c = &cell->config;
	int mu = spacings[c->ssb.ssb_case][c->multiplexing_pattern];

	if (mu >= 0)
		add_item(cell, NR_TDRA_LIST_CORESET0, 0)->coreset0 = (struct nr_tdra_coreset0){
			mu, 1 + roll(dice, 3), c->multiplexing_pattern > 1 ? 0 : roll(dice, 14)
		};
}

static void random_shared_ssbs(struct dice *dice, struct nr_tdra_config *c)
{
	if (c->ssb.ssb_case == NR_TDRA_SSB_B || c->ssb.ssb_case == NR_TDRA_SSB_E)
		return;
	c->shared_spectrum = 1;
	c->ssb.qcl = 1 << roll(dice, 4);
	c->ssb.window = PICK(0, 4, 8, 24);
}

static struct nr_tdra_msga random_msga(struct dice *dice)
{
	struct nr_tdra_msga a = { .flags = roll(dice, 8), .offset = 1 + roll(dice, 32) };

	a.slots = roll(dice, 5);
	a.per_slot = PICK(0, 1, 2, 3, 6);
	a.guard = PICK(0, 0, 1, 3);
	a.mapping = 1 + !ONE_IN(4);
	if (a.flags & NR_TDRA_MSGA_SLIV)
		a.sliv = roll(dice, PICK(30, 107));
	else
		a.allocation = roll(dice, PICK(3, 17));
	if (a.flags & NR_TDRA_MSGA_SHORT)
		a.preamble_mu = PICK(0, 1, 3);
	a.dmrs = random_dmrs(dice);
	return a;
}

/* A list of rows, and the list of aggregation factors that goes with it. */
static void random_mbs(struct dice *dice, struct cell *cell, unsigned int rows,
		       unsigned int factors)
{
	unsigned int count = roll(dice, 4), i;

	if (ONE_IN(2))
		random_list(dice, cell, rows, false);
	for (i = 0; i < count; i++)
		add_item(cell, factors, i)->ptm.aggregation = PICK(0, 0, 2, 8);
}

static void random_rel17(struct dice *dice, struct cell *cell)
{
	unsigned int count = roll(dice, 3), i;

	random_mbs(dice, cell, NR_TDRA_LIST_PDSCH_MCCH, NR_TDRA_LIST_PTM_MCCH);
	random_mbs(dice, cell, NR_TDRA_LIST_PDSCH_MTCH, NR_TDRA_LIST_PTM_MTCH);
	random_mbs(dice, cell, NR_TDRA_LIST_PDSCH_MULTICAST, NR_TDRA_LIST_G_RNTI);
	for (i = 0; i < count; i++)
		add_item(cell, NR_TDRA_LIST_SPS_MULTICAST, i)->sps =
			(struct nr_tdra_sps){ random_period(dice, false), PICK(0, 1, 4) };
}

static void random_field_indexes(struct dice *dice, struct cell *cell, unsigned int list,
				 unsigned int most)
{
	unsigned int count = ONE_IN(8) ? most : roll(dice, 9), i;

	for (i = 0; i < count; i++)
		add_item(cell, list, i)->field_index.index = roll(dice, PICK(2, 16));
}

static struct nr_tdra_cell_dtx random_cell_dtx(struct dice *dice)
{
	struct nr_tdra_cell_dtx d = { .cycle_ms = PICK(10, 10, 32, 70) };

	d.start_ms = roll(dice, d.cycle_ms);
	d.on_duration = PICK(1, 19, 32, 160, 256, 640);
	d.slot_offset = ONE_IN(2) ? roll(dice, 32) : 0;
	d.active = roll(dice, 4);
	return d;
}

static void random_rel18(struct dice *dice, struct cell *cell)
{
	unsigned int more = cell->config.rules >= NR_TDRA_RULES_REL19;

	random_mbs(dice, cell, NR_TDRA_LIST_PDSCH_MCCH_INACTIVE, NR_TDRA_LIST_PTM_MCCH_INACTIVE);
	random_mbs(dice, cell, NR_TDRA_LIST_PDSCH_MTCH_INACTIVE, NR_TDRA_LIST_PTM_MTCH_INACTIVE);
	random_field_indexes(dice, cell, NR_TDRA_LIST_FIELD_INDEX_DCI_1_3, 32 << more);
	random_field_indexes(dice, cell, NR_TDRA_LIST_FIELD_INDEX_DCI_0_3, 64 << more);
	cell->config.pusch.multi_panel = PICK(0, 0, 1, 2);
	if (ONE_IN(2))
		add_item(cell, NR_TDRA_LIST_CELL_DTX, 0)->cell_dtx = random_cell_dtx(dice);
}

/* Somewhere before the pattern's UL symbols. */
static void random_sbfd(struct dice *dice, struct cell *cell, unsigned int pattern)
{
	const struct nr_tdra_tdd_pattern *p = &cell->config.tdd[pattern];
	unsigned int slots = (p->period_us << cell->config.tdd_mu) / 1000, first, last;

	if (!slots)
		return;
	last = roll(dice, 14 * (slots - p->ul_slots) - p->ul_symbols);
	first = roll(dice, last + 1);
	add_item(cell, NR_TDRA_LIST_SBFD, pattern)->sbfd =
		(struct nr_tdra_sbfd){ first / 14, last / 14, first % 14, last % 14 };
}

static void random_rel19(struct dice *dice, struct cell *cell)
{
	struct nr_tdra_config *c = &cell->config;
	unsigned int i;

	if (ONE_IN(4))
		random_list(dice, cell, NR_TDRA_LIST_PDSCH_MULTI_DCI_1_3, true);
	if (ONE_IN(4))
		random_list(dice, cell, NR_TDRA_LIST_PUSCH_MULTI_DCI_0_3, true);
	for (i = roll(dice, 3) == 2 ? 2 : ONE_IN(8); i < 2; i++)
		random_sbfd(dice, cell, i);
	c->pdsch.sbfd_config2 = ONE_IN(3);
	c->pusch.sbfd_config2 = ONE_IN(3);
	c->pdsch.msg4_aggregation = PICK(0, 2, 4);
}

static struct nr_tdra_cg_options random_cg_options(struct dice *dice, unsigned int rules)
{
	struct nr_tdra_cg_options o = { 0 };

	if (ONE_IN(3)) {
		o.candidate_slots = PICK(0, 1, 3, 40);
		o.candidates_in_slot = PICK(0, 1, 2, 7);
	}
	if (rules >= NR_TDRA_RULES_REL18) {
		o.multi_slots = PICK(0, 0, 2, 32);
		o.tci_selection = ONE_IN(2) ? roll(dice, 4) : 0;
	}
	if (rules >= NR_TDRA_RULES_REL19) {
		o.symbol_type = roll(dice, 3);
		o.occ_length = PICK(0, 0, 2, 4);
	}
	return o;
}

void random_extras(struct dice *dice, struct cell *cell)
{
	struct nr_tdra_config *c = &cell->config;
	struct nr_tdra_sfi sfi = { .flags = roll(dice, 4) };
	unsigned int i;

	sfi.mu = sfi.flags & NR_TDRA_SFI_MU ? roll(dice, 2) : 0;
	if (c->rules >= NR_TDRA_RULES_REL16 && ONE_IN(2))
		sfi.flags |= NR_TDRA_SFI_CONFIGURED_UL;
	add_item(cell, NR_TDRA_LIST_SFI, 0)->sfi = sfi;
	if (c->rules < NR_TDRA_RULES_REL16)
		return;

	if (ONE_IN(2))
		random_coreset0(dice, cell);
	if (ONE_IN(4))
		random_shared_ssbs(dice, c);
	for (i = roll(dice, 3); i < 2; i++)
		add_item(cell, NR_TDRA_LIST_MSGA, i)->msga = random_msga(dice);
	for (i = roll(dice, 3); i < 2; i++)
		add_item(cell, NR_TDRA_LIST_CG_OPTIONS, i)->cg_options =
			random_cg_options(dice, c->rules);
	if (c->rules >= NR_TDRA_RULES_REL17)
		random_rel17(dice, cell);
	if (c->rules >= NR_TDRA_RULES_REL18)
		random_rel18(dice, cell);
	if (c->rules >= NR_TDRA_RULES_REL19)
		random_rel19(dice, cell);
}
