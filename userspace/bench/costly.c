// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The costliest grants that we could construct. Each function returns their occasions. */

#include "costly.h"

/* 32 nominal repetitions, each cut into 8 by the invalid symbols and a slot's end. */
unsigned int costly_type_b(struct cell *cell, struct nr_tdra_grant *grant)
{
	struct nr_tdra_config *c;

	workload_cell(cell, false);
	cell->n_items = 0;
	c = &cell->config;
	c->tdd[0] = (struct nr_tdra_tdd_pattern){ .period_us = 5000, .ul_slots = 10 };
	c->ssb.period_ms = 160;
	c->pusch = (struct nr_tdra_pusch_config){ .invalid_symbols = { 0x152a },
						  .invalid_slots = 1,
						  .type_b = { 1 },
						  .switching_symbols = 1 };
	c->cg = (struct nr_tdra_cg_config){ .rep_k = 32, .rv_offset = 1 };
	add_row(cell, NR_TDRA_LIST_PUSCH_DCI_0_1, 0, 0, 0)->alloc =
		(struct nr_tdra_alloc){ .start = 7, .length = 14 };
	*grant = (struct nr_tdra_grant){
		.sfn = 1, .format = NR_TDRA_DCI_0_1, .rnti = NR_TDRA_RNTI_CS, .srs_resource_set = 2
	};
	return NR_TDRA_MAX_OCCASIONS;
}

/* 32 repetitions, with a usable slot every 20 ms, of which an SSB takes every other. */
unsigned int costly_search(struct cell *cell, struct nr_tdra_grant *grant, unsigned int mu)
{
	unsigned int reference = mu < 5 ? mu : 5, slots = 10 << reference;
	struct nr_tdra_config *c;

	workload_cell(cell, false);
	cell->n_items = 0;
	c = &cell->config;
	c->dl_mu = mu;
	c->ul_mu = mu;
	c->pdcch_mu = mu;
	c->tdd_mu = reference;
	/* No DL in pattern1, whose slots the dedicated list can reach; then only DL. */
	c->tdd[0] = (struct nr_tdra_tdd_pattern){ .period_us = 10000, .dl_slots = slots / 2 };
	c->tdd[1] = (struct nr_tdra_tdd_pattern){ .period_us = 10000, .dl_slots = slots };
	c->ssb = (struct nr_tdra_ssb_config){ .positions = 1, .period_ms = 40, .half_frame = 1 };
	c->ssb.ssb_case = mu == 6 ? NR_TDRA_SSB_F : NR_TDRA_SSB_C;
	c->pusch.available_slots = 1;
	add_row(cell, NR_TDRA_LIST_PUSCH_DCI_0_1, 0, 0, 27)->alloc.repetitions = 32;
	while (cell->n_items < slots / 2) {
		cell->items[cell->n_items] =
			(struct nr_tdra_item){ .list = NR_TDRA_LIST_TDD_SLOTS,
					       .row = slots / 2 + cell->n_items,
					       .slot.dl_symbols = 14 };
		cell->n_items++;
	}
	/* At 960 kHz that reference slot is two slots; its DL symbols close the first. */
	if (mu == 6) {
		c->tdd[0].dl_symbols = 1;
		c->ssb.positions = 2;
	}
	*grant = (struct nr_tdra_grant){ .format = NR_TDRA_DCI_0_1, .srs_resource_set = 2 };
	return 32;
}

static struct nr_tdra_item *add_item(struct cell *cell, unsigned int list)
{
	cell->items[cell->n_items] = (struct nr_tdra_item){ .list = list };
	return &cell->items[cell->n_items++];
}

/* 32 nominal repetitions, each cut into 5 that are too long to be omitted for their length. */
unsigned int costly_type_b_under_rules(struct cell *cell, struct nr_tdra_grant *grant)
{
	costly_type_b(cell, grant);
	cell->config.pusch.invalid_symbols[0] = 0x0924;
	cell->items[0].alloc.start = 0;
	return 5 * 32;
}

/*
 * Has every occasion of a configured grant checked against cell DRX, and SBFD too. The SBFD
 * symbols are 0 and 1 of the first slot, and each active period ends within a subframe.
 */
void add_costly_rules(struct cell *cell, struct nr_tdra_grant *grant, bool sbfd)
{
	struct nr_tdra_tdd_pattern *p = cell->config.tdd;

	cell->config.rules = NR_TDRA_RULES_REL19;
	cell->config.pusch.sbfd_config2 = 1;
	p->ul_slots = 0;
	if (sbfd)
		add_item(cell, NR_TDRA_LIST_SBFD)->sbfd.end_symbol = 1;
	add_item(cell, NR_TDRA_LIST_CELL_DTX)->cell_dtx = (struct nr_tdra_cell_dtx){
		.cycle_ms = 10, .on_duration = 8 * 32, .slot_offset = 7, .active = NR_TDRA_CELL_DRX
	};
	grant->rnti = NR_TDRA_RNTI_CS;
}

/*
 * Asks all that a timeline can of a configured grant's second period. In a cell with SBFD
 * that runs the row twice; any other cell gets slot formats, which SBFD rules out.
 */
struct nr_tdra_timeline costly_timeline(struct cell *cell, bool sbfd)
{
	static const uint16_t formats[NR_TDRA_MAX_SLOT_FORMATS] = { [0 ... 255] = 46 };
	struct nr_tdra_timeline t = { .ask = NR_TDRA_ASK_MARKS | NR_TDRA_ASK_PERIOD,
				      .period = 1,
				      .dmrs_length = 1 };

	add_item(cell, NR_TDRA_LIST_CG_PERIOD)->period =
		(struct nr_tdra_period){ .length = 40, .unit = NR_TDRA_PERIOD_X14 };
	cell->config.pusch.sbfd_config2 = 0;
	if (sbfd)
		return t;
	t.ask |= NR_TDRA_ASK_SLOT_FORMATS;
	t.n_slot_formats = NR_TDRA_MAX_SLOT_FORMATS;
	t.slot_formats = (uintptr_t)formats;
	return t;
}

/* Fills the list of the cell's first item with copies of it. */
void fill_list(struct cell *cell)
{
	unsigned int more = NR_TDRA_MAX_ROWS - 1, row;

	memmove(cell->items + more, cell->items, cell->n_items * sizeof(*cell->items));
	cell->n_items += more;
	for (row = 0; row < NR_TDRA_MAX_ROWS; row++) {
		cell->items[row] = cell->items[more];
		cell->items[row].row = row;
	}
}
