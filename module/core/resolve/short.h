/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The short path: a usual grant, on a row that compiling found to need no further rule. */
#ifndef NR_TDRA_RESOLVE_SHORT_H
#define NR_TDRA_RESOLVE_SHORT_H

#include "core/resolve/occasions/occasion.h"
#include "core/resolve/pdcch.h"
#include "core/resolve/words.h"

/*
 * Nothing here refuses: what is not surely right goes to the general path. The
 * property tests hold the two to the same bytes.
 */

/* .short_rows has a bit for each row. */
static_assert(BITS_PER_TYPE(u64) == NR_TDRA_MAX_ROWS);
/* The RNTIs with rules of their own come last. */
static_assert(NR_TDRA_RNTI_SP_CSI > NR_TDRA_RNTI_CS && NR_TDRA_RNTI_MSGB > NR_TDRA_RNTI_CS);

/* Of those, a retransmission with CS-RNTI is as one with C-RNTI, and MSGB- as RA-RNTI. */
static __always_inline bool tdra_rnti_is_short(const struct tdra_tables *t,
					       const struct nr_tdra_grant *g)
{
	if (likely(g->rnti < NR_TDRA_RNTI_CS))
		return true;
	if (g->rnti == NR_TDRA_RNTI_CS)
		return (g->flags & NR_TDRA_GRANT_NDI) && t->rules > NR_TDRA_RULES_REL15_DRAFT;
	return g->rnti == NR_TDRA_RNTI_MSGB && t->rules >= NR_TDRA_RULES_REL16;
}

/*
 * Whether a short grant's PDCCH lies within its slot. Across spacings this holds it
 * to the channel's symbols, which may be fewer.
 */
static __always_inline bool tdra_short_pdcch_is_valid(const struct tdra_plan *plan,
						      const struct nr_tdra_grant *g)
{
	return !g->pdcch_start ||
	       (g->pdcch_length && g->pdcch_start + g->pdcch_length <= plan->numerology.symbols);
}

/*
 * The plan of a short grant: one that is valid but perhaps for its row, and whose
 * fields bring no rule into play. Else NULL.
 */
static __always_inline const struct tdra_plan *tdra_short_plan(const struct tdra_tables *t,
							       const struct nr_tdra_grant *g)
{
	const struct nr_tdra_grant bounds = {
		TDRA_KIND_BOUNDS, .m = NR_TDRA_MAX_ROWS - 1, .rv = 3,
		.layers = 255,	  .code_blocks = 255,
	};
	const struct tdra_plan *plan;

	if (unlikely(TDRA_BITS_BEYOND(g, &bounds, format) || !tdra_has_usual_options(g) ||
		     g->sfn >= TDRA_FRAMES || !tdra_rnti_is_short(t, g)))
		return NULL;
	plan = t->plan + tdra_kind_of(g);
	if (unlikely(g->slot >= plan->grant_slots || g->layers >= plan->long_layers ||
		     ((u8)g->flags & plan->long_flags) || !tdra_short_pdcch_is_valid(plan, g)))
		return NULL;
	return plan;
}

static __always_inline bool tdra_has_short_row(const struct tdra_plan *plan,
					       const struct nr_tdra_grant *g)
{
	return plan && (plan->short_rows >> g->m & 1);
}

/* On TDRA_ROUTE_PDSCH. A PDCCH from symbol 0 suits every row. */
static __always_inline bool tdra_short_pdcch_suits(const struct tdra_tables *t,
						   const struct tdra_plan *plan,
						   const struct nr_tdra_grant *g)
{
	return !g->pdcch_start || tdra_pdcch_suits_on_carrier(g, tdra_row_of(t, plan, g->m));
}

/* The result and the one occasion of TDRA_ROUTE_PDSCH or _PUSCH. Returns its slot. */
static __always_inline struct tdra_slot tdra_place_short(const struct tdra_tables *t,
							 const struct nr_tdra_grant *g,
							 struct nr_tdra_result *result,
							 struct nr_tdra_occasion *out,
							 const struct tdra_plan *plan, bool uplink)
{
	const struct tdra_link *link = &t->link[uplink ? TDRA_LINK_UL : TDRA_LINK_DL];
	const struct tdra_row *row = tdra_row_of(t, plan, g->m);
	struct tdra_slot at;

	tdra_start_result(result, plan);
	at = tdra_scheduled_slot(link, plan, g, row->k);
	/* TS 38.213 8.3: Msg3 starts from RV 0. */
	tdra_place(out, at, tdra_symbols_at(link, at), uplink, row,
		   uplink && g->format == NR_TDRA_RAR ? 0 : g->rv);
	return at;
}

#endif
