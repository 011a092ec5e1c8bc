// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* From a configuration to its tables: check and measure, then fill. */

#include "core/compile/check_config.h"
#include "core/compile/check_items.h"
#include "core/compile/check_lists.h"
#include "core/compile/compile.h"
#include "core/compile/extras.h"
#include "core/compile/links.h"
#include "core/compile/plans.h"
#include "core/compile/pucch_cell.h"
#include "core/compile/reports.h"
#include "core/compile/ssb.h"
#include "core/compile/tdd.h"
#include "core/compile/timeline.h"

/* Places all that follows the rows; with an empty arena, only measures it. */
static void lay_out(const struct tdra_source *src, struct tdra_tables *t, struct tdra_arena *arena)
{
	tdra_take(arena, sizeof(*t) + src->rows * sizeof(t->rows[0]));
	tdra_lay_links(src, t, arena);
	tdra_lay_pucch_cell(src, t, arena);
	tdra_lay_reports(src, t, arena);
	tdra_lay_periodic(src, t, arena);
	tdra_lay_extras(src, t, arena);
}

/* Out of line, so that the checks do not run below these tables on the stack. */
static noinline size_t measure(const struct tdra_source *src)
{
	struct tdra_arena arena = { 0 };
	struct tdra_tables unused;

	lay_out(src, &unused, &arena);
	return arena.used;
}

/* Returns 0, -E2BIG, or -EINVAL with the reason in @why. */
int tdra_check(struct tdra_source *src, struct nr_tdra_refusal *why)
{
	memset(why, 0, sizeof(*why));
	if (src->n_items > NR_TDRA_MAX_ITEMS)
		return -E2BIG;
	if (tdra_check_config(src->config, why) || tdra_check_ssb(src->config, why) ||
	    tdra_check_lists(src, why) || tdra_check_items(src, why) || tdra_check_tdd(src, why) ||
	    tdra_check_pucch_cell(src, why))
		return -EINVAL;
	tdra_choose_tables(src);
	src->size = measure(src);
	return 0;
}

static void copy_settings(const struct nr_tdra_config *c, struct tdra_tables *t)
{
	unsigned int bits = c->pusch.invalid_pattern_bits, n;

	t->pdsch = c->pdsch;
	t->pusch = c->pusch;
	t->carrier = c->carrier;
	t->feedback = c->feedback;
	t->pdcch_mu = c->pdcch_mu;
	t->bwp_start = c->bwp_start;
	t->rules = c->rules;
	t->dmrs_symbol = 2 + c->dmrs_pos3;
	/* TS 38.213 13: in FR1, which has no spacing above 60 kHz */
	t->sib1_may_repeat = c->multiplexing_pattern <= 1 && !c->shared_spectrum && c->dl_mu <= 2;

	/* Every length of periodicityAndPattern divides 40; without it the map is always on. */
	if (!bits)
		t->pusch.invalid_pattern = ~0ULL;
	for (n = bits; bits && n < 40; n += bits)
		t->pusch.invalid_pattern |= c->pusch.invalid_pattern << n;
}

/* For a source that passed tdra_check(). @t is src->size bytes of zeros. */
void tdra_compile(const struct tdra_source *src, struct tdra_tables *t)
{
	struct tdra_arena arena = { .base = (u8 *)t };

	copy_settings(src->config, t);
	lay_out(src, t, &arena);
	tdra_compile_timeline(src, t);
	tdra_make_plans(src, t);
}
