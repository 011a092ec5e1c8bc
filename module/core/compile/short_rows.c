// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * Finds the rows that the short path may answer. Each condition here names a
 * rule of the general path that such a row is sure not to meet.
 */

#include "core/compile/short_rows.h"
#include "core/spec/pdcch.h"

/* @has_s0 is whether referenceOfSLIVDCI-1-2 applies to the plan. */
static bool is_short(const struct tdra_plan *plan, const struct tdra_row *row, bool has_s0)
{
	/* A refusal, several entries, a transport block over several slots, or OCC */
	if (!row->usable || row->more || row->tboms_shift || row->occ_shift)
		return false;
	/* Repetitions of its own; only numberOfRepetitions can be 1 */
	if (unlikely(row->repetitions) && (row->repetitions > 1 || plan->aggregation > 1))
		return false;
	/* NR_TDRA_WARN_SIB1_ROW */
	if (unlikely(row->starred) && tdra_is_sib1(plan->kind))
		return false;
	return likely(!has_s0) || !tdra_counts_from_pdcch(row);
}

void tdra_find_short_rows(const struct tdra_tables *t, struct tdra_plan *plan)
{
	unsigned int second = tdra_least_k(t, plan, NR_TDRA_GRANT_MIN_OFFSET);
	unsigned int first = tdra_least_k(t, plan, 0), m;
	const struct tdra_row *row = tdra_row_of(t, plan, 0);
	bool uplink = plan->uplink, repeats = plan->aggregation > 1;
	bool has_s0 = plan->kind == TDRA_1_2 && t->pdsch.sliv_reference, below_second = false;
	u64 rows = 0;

	/* Symbol types, half duplex, another grid, a warning, or slots that are not consecutive */
	if (t->sbfd || (uplink && t->half_duplex) || plan->link == TDRA_LINK_SIB1 || plan->type_b ||
	    plan->banned_aggregation ||
	    (uplink && repeats && t->pusch.available_slots && t->link[plan->link].period))
		return;

	if (repeats || (!uplink && plan->scale != TDRA_SAME_SPACING))
		plan->route = TDRA_ROUTE_OTHER;
	else
		plan->route = uplink ? TDRA_ROUTE_PUSCH : TDRA_ROUTE_PDSCH;
	plan->long_layers = 1 + (repeats ? 1 : uplink ? TDRA_PUSCH_LAYERS : TDRA_PDSCH_LAYERS);
	if (t->rules < NR_TDRA_RULES_REL16)
		plan->long_flags = NR_TDRA_GRANT_MIN_OFFSET | NR_TDRA_GRANT_INVALID_SYMBOLS;
	if (!uplink)
		plan->long_flags |= NR_TDRA_GRANT_INVALID_SYMBOLS;
	for (m = 0; m < plan->rows; m++, row++) {
		if (row->k < first || !is_short(plan, row, has_s0))
			continue;
		rows |= BIT_ULL(m);
		below_second |= row->k < second;
	}
	plan->short_rows = rows;
	if (below_second)
		plan->long_flags |= NR_TDRA_GRANT_MIN_OFFSET;
}
