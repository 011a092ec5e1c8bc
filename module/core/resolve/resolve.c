// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * The short path. It answers a plain grant, on a row that compile/short_rows.c found to
 * need no further rule. It never refuses: any other grant goes to the general path. The
 * property tests hold the two paths to the same bytes.
 */

#include "core/resolve/general.h"
#include "core/resolve/occasions/occasion.h"
#include "core/resolve/pdcch.h"
#include "core/resolve/resolve.h"
#include "core/spec/rv.h"

/* .short_rows has a bit for each row. */
static_assert(BITS_PER_TYPE(u64) == NR_TDRA_MAX_ROWS);
/* The RNTIs with rules of their own come last. */
static_assert(NR_TDRA_RNTI_SP_CSI > NR_TDRA_RNTI_CS && NR_TDRA_RNTI_MSGB > NR_TDRA_RNTI_CS);
/* Four words hold all of a grant from .format on. A field added to it must join the test. */
static_assert(offsetof(struct nr_tdra_grant, flags) == offsetof(struct nr_tdra_grant, format) + 8);
static_assert(sizeof(struct nr_tdra_grant) == offsetof(struct nr_tdra_grant, flags) + 3 * 8);
/* The bits that a plain grant may have keep a look-up inside tdra_kinds. */
static_assert(ARRAY_SIZE(tdra_kinds) == 16 && ARRAY_SIZE(tdra_kinds[0]) == 8 &&
	      ARRAY_SIZE(tdra_kinds[0][0]) == 8 && TDRA_MAX_CORESET == 15);

/* The eight bytes of a grant from a member on. */
#define WORD(g, member) tdra_word((const u8 *)(g) + offsetof(struct nr_tdra_grant, member))

/* A plain grant has a PDCCH, one TCI state, one SRS resource set, one RV and a transport block. */
static bool has_plain_fields(const struct nr_tdra_grant *g)
{
	const struct nr_tdra_grant allowed = {
		.format = 7,
		.rnti = 15,
		.search_space = 7,
		.coreset = TDRA_MAX_CORESET,
		.m = NR_TDRA_MAX_ROWS - 1,
		.rv = 3,
		.layers = 255,
		.code_blocks = 255,
		.flags = NR_TDRA_GRANT_NDI | NR_TDRA_GRANT_INVALID_SYMBOLS |
			 NR_TDRA_GRANT_MIN_OFFSET | NR_TDRA_GRANT_RECOVERY,
		.tci_states = 1,
		.cdm_groups = 3,
		.pdcch_start = 15,
		.pdcch_length = 3,
		.msg3_repetitions = 1,
	};

	return !(WORD(g, format) & ~WORD(&allowed, format)) &&
	       !((WORD(g, flags) & ~WORD(&allowed, flags)) | g->csi_reports | WORD(g, rv_list));
}

/* A retransmission with CS-RNTI is like one with C-RNTI, and MSGB-RNTI is like RA-RNTI. */
static bool has_plain_rnti(const struct tdra_tables *t, const struct nr_tdra_grant *g)
{
	if (likely(g->rnti < NR_TDRA_RNTI_CS))
		return true;
	if (g->rnti == NR_TDRA_RNTI_CS)
		return (g->flags & NR_TDRA_GRANT_NDI) && t->rules > NR_TDRA_RULES_REL15_DRAFT;
	return g->rnti == NR_TDRA_RNTI_MSGB && t->rules >= NR_TDRA_RULES_REL16;
}

/* Across spacings this holds the PDCCH to the channel's symbols, which may be fewer. */
static bool pdcch_is_in_slot(const struct tdra_plan *plan, const struct nr_tdra_grant *g)
{
	return !g->pdcch_start ||
	       (g->pdcch_length && g->pdcch_start + g->pdcch_length <= plan->numerology.symbols);
}

/* Returns NULL unless the grant is valid and plain, and so is its row. */
static const struct tdra_plan *short_plan(const struct tdra_tables *t,
					  const struct nr_tdra_grant *g)
{
	const struct tdra_plan *plan;

	if (unlikely(!has_plain_fields(g) || g->sfn >= TDRA_FRAMES || !has_plain_rnti(t, g)))
		return NULL;
	plan = t->plan + tdra_kind_of(g);
	if (unlikely(g->slot >= plan->grant_slots || g->layers >= plan->long_layers ||
		     ((u8)g->flags & plan->long_flags) || !pdcch_is_in_slot(plan, g)))
		return NULL;
	return plan->short_rows >> g->m & 1 ? plan : NULL;
}

/* Inlined, so that @uplink is a constant. */
static __always_inline int place_one(const struct tdra_tables *t, const struct nr_tdra_grant *g,
				     struct nr_tdra_result *result, struct nr_tdra_occasion *out,
				     const struct tdra_plan *plan, bool uplink)
{
	const struct tdra_link *link = &t->link[uplink ? TDRA_LINK_UL : TDRA_LINK_DL];
	const struct tdra_row *row = tdra_row_of(t, plan, g->m);
	const struct tdra_symbols *symbols;
	struct tdra_slot at;
	u8 rv;

	tdra_start_result(result, plan);
	at = tdra_scheduled_slot(link, plan, g, row->k);
	symbols = tdra_symbols_at(link, at);
	/* TS 38.213 8.3: Msg3 starts from RV 0. */
	rv = uplink && g->format == NR_TDRA_RAR ? 0 : g->rv;
	tdra_start_occasion(out, at, row);
	out->omitted = tdra_collision(symbols, uplink, row->mask);
	out->rv = rv;
	return 0;
}

/* The row's symbols in each aggregated slot. An occasion that is omitted still takes its RV. */
static __always_inline int place_all(const struct tdra_tables *t, const struct nr_tdra_grant *g,
				     struct nr_tdra_result *result, struct nr_tdra_occasion *out,
				     const struct tdra_plan *plan, bool uplink)
{
	const struct tdra_link *link = &t->link[uplink ? TDRA_LINK_UL : TDRA_LINK_DL];
	const struct tdra_row *first = tdra_row_of(t, plan, g->m);
	const struct tdra_symbols *symbols;
	const struct nr_tdra_occasion *end;
	struct tdra_turns turns;
	struct tdra_slot at;
	struct tdra_row row; /* a copy, which the stores cannot alias */

	tdra_start_result(result, plan);
	result->count = plan->aggregation;
	if (plan->aggregation > 1)
		result->scheme = uplink ? NR_TDRA_SCHEME_REPETITION_A : NR_TDRA_SCHEME_AGGREGATION;
	turns = tdra_one_trp(g->rv, NR_TDRA_TRP_FIRST);
	at = tdra_scheduled_slot(link, plan, g, first->k);
	symbols = tdra_symbols_at(link, at);
	end = out + plan->aggregation;
	row = *first;
	for (;;) {
		tdra_start_occasion(out, at, &row);
		out->omitted = tdra_collision(symbols++, uplink, row.mask);
		out->rv = turns.rv;
		if (++out == end)
			return 0;
		tdra_next_turn(&turns);
		if (unlikely(++at.slot == link->slots)) {
			at = (struct tdra_slot){ (at.sfn + 1) % TDRA_FRAMES, 0 };
			symbols = tdra_symbols_at(link, at);
		}
	}
}

/* Out of line, so that one occasion does not pay for the registers of a loop. */
static noinline int other_route(const struct tdra_tables *t, const struct nr_tdra_grant *g,
				struct nr_tdra_result *result, struct nr_tdra_occasion *out,
				unsigned int room, const struct tdra_plan *plan)
{
	if (room < plan->aggregation)
		return tdra_resolve_general(t, g, result, out, room);
	if (plan->uplink)
		return place_all(t, g, result, out, plan, true);
	if (g->pdcch_length && !tdra_pdcch_suits(plan, g, tdra_row_of(t, plan, g->m)))
		return tdra_resolve_general(t, g, result, out, room);
	return place_all(t, g, result, out, plan, false);
}

/* Returns 0; or, with the reason in @result, -EINVAL, -ENOENT or -ENOSPC. */
int tdra_resolve(const struct tdra_tables *t, const struct nr_tdra_grant *g,
		 struct nr_tdra_result *result, struct nr_tdra_occasion *out, unsigned int room)
{
	const struct tdra_plan *plan = short_plan(t, g);

	if (unlikely(!plan || !room))
		return tdra_resolve_general(t, g, result, out, room);
	if (plan->route == TDRA_ROUTE_PUSCH)
		return place_one(t, g, result, out, plan, true);
	if (plan->route == TDRA_ROUTE_OTHER)
		return other_route(t, g, result, out, room, plan);
	/* A PDCCH from symbol 0 suits every row. */
	if (unlikely(g->pdcch_start && !tdra_pdcch_suits_on_carrier(g, tdra_row_of(t, plan, g->m))))
		return tdra_resolve_general(t, g, result, out, room);
	return place_one(t, g, result, out, plan, false);
}
