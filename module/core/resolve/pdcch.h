/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* A grant's PDCCH against its slot and its PDSCH. */
#ifndef NR_TDRA_RESOLVE_PDCCH_H
#define NR_TDRA_RESOLVE_PDCCH_H

#include "core/spec/pdcch.h"
#include "core/tables.h"

/* A PDCCH on the BWP's own spacing has its CP. */
static inline unsigned int tdra_pdcch_slot_symbols(const struct tdra_plan *plan)
{
	return plan->scale == TDRA_SAME_SPACING ? plan->numerology.symbols : TDRA_SYMBOLS;
}

static inline unsigned int tdra_last_pdcch_start(const struct tdra_plan *plan,
						 const struct nr_tdra_grant *g)
{
	return g->pdcch_length ? tdra_pdcch_slot_symbols(plan) - g->pdcch_length : 0;
}

/* On one spacing. The PDCCH of an earlier slot suits any row. */
static inline bool tdra_pdcch_suits_on_carrier(const struct nr_tdra_grant *g,
					       const struct tdra_row *row)
{
	return row->k ||
	       tdra_pdcch_is_early_enough(row, g->pdcch_start, g->pdcch_start + g->pdcch_length, 1);
}

/* A PDCCH, from the start of its PDSCH's slot, in a unit that divides every symbol of both. */
struct tdra_pdcch_span {
	int start, end;
	int symbol; /* of the PDSCH */
};

static inline struct tdra_pdcch_span tdra_pdcch_span(const struct tdra_plan *plan,
						     const struct nr_tdra_grant *g,
						     const struct tdra_row *row)
{
	const int pdsch_slot = TDRA_SYMBOLS * TDRA_SYMBOLS_EXTENDED * TDRA_SAME_SPACING;
	int pdcch_symbol = TDRA_SYMBOLS_EXTENDED * plan->scale;
	int start = (g->slot * TDRA_SYMBOLS + g->pdcch_start) * pdcch_symbol -
		    (g->slot * plan->scale / TDRA_SAME_SPACING + row->k) * pdsch_slot;

	return (struct tdra_pdcch_span){ start, start + g->pdcch_length * pdcch_symbol,
					 pdsch_slot / plan->numerology.symbols };
}

static inline bool tdra_pdcch_suits_across(const struct tdra_plan *plan,
					   const struct nr_tdra_grant *g,
					   const struct tdra_row *row)
{
	struct tdra_pdcch_span span = tdra_pdcch_span(plan, g, row);

	return tdra_pdcch_is_early_enough(row, span.start, span.end, span.symbol);
}

/* For a grant that places its PDCCH. */
static inline bool tdra_pdcch_suits(const struct tdra_plan *plan, const struct nr_tdra_grant *g,
				    const struct tdra_row *row)
{
	if (likely(plan->scale == TDRA_SAME_SPACING))
		return tdra_pdcch_suits_on_carrier(g, row);
	return tdra_pdcch_suits_across(plan, g, row);
}

#endif
