// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* From a grant to its occasions: by the short path if it can, else by the general one. */

#include "core/resolve/general.h"
#include "core/resolve/resolve.h"
#include "core/resolve/short.h"

static __always_inline int place_all(const struct tdra_tables *t, const struct nr_tdra_grant *g,
				     struct nr_tdra_result *result, struct nr_tdra_occasion *out,
				     const struct tdra_plan *plan, bool uplink)
{
	const struct tdra_link *link = &t->link[uplink ? TDRA_LINK_UL : TDRA_LINK_DL];
	const struct tdra_row *row = tdra_row_of(t, plan, g->m);

	tdra_start_result(result, plan);
	result->count = plan->aggregation;
	if (plan->aggregation > 1)
		result->scheme = uplink ? NR_TDRA_SCHEME_REPETITION_A : NR_TDRA_SCHEME_AGGREGATION;
	tdra_place_slots(out, link, uplink, tdra_scheduled_slot(link, plan, g, row->k), row,
			 plan->aggregation, tdra_one_trp(g->rv, NR_TDRA_TRP_FIRST));
	return 0;
}

/* Out of line, so that one occasion does not pay for the registers of a loop. */
static noinline int other_route(const struct tdra_tables *t, const struct nr_tdra_grant *g,
				struct nr_tdra_result *result, struct nr_tdra_occasion *out,
				unsigned int room, const struct tdra_plan *plan)
{
	if (room < plan->aggregation)
		return tdra_resolve_general(t, g, result, out, room, plan);
	if (plan->uplink)
		return place_all(t, g, result, out, plan, true);
	if (g->pdcch_length && !tdra_pdcch_suits(plan, g, tdra_row_of(t, plan, g->m)))
		return tdra_resolve_general(t, g, result, out, room, plan);
	return place_all(t, g, result, out, plan, false);
}

/* Returns 0; or, with the reason in @result, -EINVAL, -ENOENT or -ENOSPC. */
int tdra_resolve(const struct tdra_tables *t, const struct nr_tdra_grant *g,
		 struct nr_tdra_result *result, struct nr_tdra_occasion *out, unsigned int room)
{
	const struct tdra_plan *plan = tdra_short_plan(t, g);

	if (unlikely(!tdra_has_short_row(plan, g) || !room))
		return tdra_resolve_general(t, g, result, out, room, plan);
	if (plan->route == TDRA_ROUTE_PUSCH) {
		tdra_place_short(t, g, result, out, plan, true);
		return 0;
	}
	if (plan->route == TDRA_ROUTE_OTHER)
		return other_route(t, g, result, out, room, plan);
	if (unlikely(!tdra_short_pdcch_suits(t, plan, g)))
		return tdra_resolve_general(t, g, result, out, room, plan);
	tdra_place_short(t, g, result, out, plan, false);
	return 0;
}
