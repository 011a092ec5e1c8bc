// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Places PRACH occasions by TS 38.211 5.3.2, and finds the valid ones by TS 38.213 8.1. */

#include <stdlib.h>

#include "prach/occasions.h"
#include "util/report.h"

/*
 * The cell with its common pattern alone, at a spacing on which both the preamble's symbols
 * and the UL BWP's begin. Symbols count from the start of SFN 0.
 */
struct grid {
	struct nrtdra_context *context;
	unsigned int mu, ul_mu;
	bool unpaired;
};

struct directions {
	bool downlink, ssb, all_uplink;
};

static int open_grid(const struct nr_tdra_config *c, unsigned int mu, struct grid *grid)
{
	struct nr_tdra_config common = { .rules = NR_TDRA_RULES_REL19,
					 .shared_spectrum = c->shared_spectrum,
					 .tdd_mu = c->tdd_mu,
					 .tdd = { c->tdd[0], c->tdd[1] },
					 .ssb = c->ssb,
					 .carrier.unpaired = c->carrier.unpaired };
	struct nr_tdra_refusal why;
	char text[300];

	*grid = (struct grid){ .mu = mu > c->ul_mu ? mu : c->ul_mu,
			       .ul_mu = c->ul_mu,
			       .unpaired = is_unpaired(c) };
	common.dl_mu = grid->mu;
	common.ul_mu = grid->mu;
	common.pdcch_mu = grid->mu;
	if (!nrtdra_compile(&common, NULL, 0, &why, &grid->context))
		return 0;
	nrtdra_describe(&why, text, sizeof(text));
	return fail("%s", text);
}

/* @from may lie in the frame before SFN 0. */
static struct directions directions_in(const struct grid *grid, int from, int to)
{
	const int slots = 10 << grid->mu, wrap = 1024 * slots * SLOT_SYMBOLS;
	struct directions found = { .all_uplink = true };

	for (; from < to; from++) {
		int at = (from + wrap) % wrap;
		struct nr_tdra_slot slot = { .sfn = at / SLOT_SYMBOLS / slots,
					     .slot = at / SLOT_SYMBOLS % slots };

		nrtdra_context_slot(grid->context, &slot);
		found.downlink |= slot.downlink >> at % SLOT_SYMBOLS & 1;
		found.ssb |= slot.ssb >> at % SLOT_SYMBOLS & 1;
		found.all_uplink &= slot.uplink >> at % SLOT_SYMBOLS & 1;
	}
	return found;
}

/* N_gap of TS 38.213 Table 8.1-2, in the preamble's symbols. */
static int gap_of(const struct prach *p)
{
	if (prach_is_long(p->row) || p->row->format == PRACH_B4)
		return 0;
	return p->mu < 5 ? 2 : 8 << (p->mu - 5);
}

static unsigned int omission_of(const struct grid *grid, const struct prach *p, int start, int end)
{
	const int scale = 1 << (grid->mu - p->mu), slot = SLOT_SYMBOLS * scale;
	const int from = start - gap_of(p) * scale, slot_end = (end + slot - 1) / slot * slot;

	if (!grid->unpaired || directions_in(grid, start, end).all_uplink)
		return NR_TDRA_KEPT;
	if (directions_in(grid, from, end).downlink)
		return NR_TDRA_OMIT_DOWNLINK_SYMBOL;
	return directions_in(grid, from, slot_end).ssb ? NR_TDRA_OMIT_SSB : NR_TDRA_KEPT;
}

/* @slot counts the preamble's slots from the start of SFN 0. */
static void add_slot(const struct grid *grid, struct prach *p, unsigned int slot)
{
	const unsigned int up = grid->mu - p->mu, down = grid->mu - grid->ul_mu;
	const unsigned int slots = 10 << grid->ul_mu;
	const unsigned int length = prach_is_long(p->row) ? prach_symbols(p->row, grid->mu) :
							    prach_symbols(p->row, p->mu) << up;
	unsigned int start = (slot * SLOT_SYMBOLS + p->row->start) << up, n;

	for (n = 0; n < p->row->occasions; n++, start += length) {
		unsigned int first = start >> down, last = (start + length - 1) >> down;
		struct prach_occasion *o = &p->occasions[p->count++];

		*o = (struct prach_occasion){ .sfn = first / SLOT_SYMBOLS / slots,
					      .slot = first / SLOT_SYMBOLS % slots,
					      .start = first % SLOT_SYMBOLS,
					      .length = last - first + 1,
					      .prach_slot = (slot << up >> down) % slots,
					      .omitted =
						      omission_of(grid, p, start, start + length) };
		p->valid += !o->omitted;
	}
}

static void add_frame(const struct grid *grid, struct prach *p, unsigned int sfn)
{
	/* The table counts subframes, or in FR2 slots of 60 kHz. Each has this many PRACH slots. */
	const unsigned int table_mu = p->table == &prach_fr2 ? 2 : 0,
			   each = 1 << (p->mu - table_mu);
	unsigned int n, first;

	for (n = 0; n < 10U << table_mu; n++) {
		if (!(p->row->subframes >> n & 1))
			continue;
		/* One PRACH slot is the last of them. A second ends their first half. */
		first = ((sfn * 10 << table_mu) + n) * each;
		if (p->row->slots == 2 && each > 1)
			add_slot(grid, p, first + each / 2 - 1);
		add_slot(grid, p, first + each - 1);
	}
}

static unsigned int frames_of(const struct nr_tdra_config *c, const struct prach_row *row)
{
	unsigned int us = tdd_us(c), frames = row->x;

	if (us && 10000 % us && frames < 2)
		frames = 2;
	if (is_unpaired(c) && c->ssb.period_ms / 10U > frames)
		frames = c->ssb.period_ms / 10;
	return frames;
}

int find_prach(const struct nr_tdra_config *config, const struct prach_config *wanted,
	       struct prach *p)
{
	struct grid grid;
	unsigned int sfn;

	*p = (struct prach){ .table = prach_table_of(config, wanted->mu) };
	p->row = prach_row(p->table, wanted->index);
	if (!p->row)
		return fail("prach-ConfigurationIndex = %d, but Table %s of TS 38.211 ends at %d",
			    wanted->index, p->table->name, p->table->count - 1);
	p->mu = prach_is_long(p->row) ? 0 : preamble_mu(config, wanted);
	if (p->table == &prach_fr2 ? p->mu < 2 || p->mu == 4 : p->mu > 1)
		return fail("%s has no preamble of %d kHz; give msg1-SubcarrierSpacing as %s",
			    p->table == &prach_fr2 ? "FR2" : "FR1", 15 << p->mu,
			    p->table == &prach_fr2 ? "kHz60, kHz120, kHz480 or kHz960" :
						     "kHz15 or kHz30");
	if (open_grid(config, p->mu, &grid))
		return -1;
	p->frames = frames_of(config, p->row);
	p->occasions = must(calloc(PRACH_FRAMES * __builtin_popcountll(p->row->subframes) *
					   p->row->slots * p->row->occasions,
				   sizeof(*p->occasions)));
	for (sfn = 0; sfn < PRACH_FRAMES; sfn++)
		if (p->row->y >> sfn % p->row->x & 1)
			add_frame(&grid, p, sfn);
	nrtdra_free(grid.context);
	return 0;
}
