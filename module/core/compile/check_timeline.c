// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * Holds the items of K1, DM-RS, SPS and configured grants to the ranges of
 * TS 38.331. What depends on the BWP or the rule set waits until a grant asks for
 * it, since a grant that does not must still get its answer.
 */

#include "core/compile/check_config.h"
#include "core/compile/check_timeline.h"
#include "core/refuse.h"

int tdra_check_k1_item(const struct nr_tdra_config *c __maybe_unused,
		       const struct nr_tdra_item *item, struct nr_tdra_refusal *why)
{
	int least = item->list == NR_TDRA_LIST_K1_DCI_1_1 ? NR_TDRA_NO_K1 : 0;

	if (item->k1.slots < least)
		return tdra_refuse(why, NR_TDRA_ERR_RANGE, IN_ITEM(k1.slots), item->k1.slots,
				   TDRA_A_SET);
	return 0;
}

/* @field is that of the structure's first member. */
int tdra_check_dmrs(const struct nr_tdra_dmrs *dmrs, u32 field, struct nr_tdra_refusal *why)
{
	if (tdra_at_most(why, field, dmrs->position, NR_TDRA_DMRS_POS3))
		return -EINVAL;
	return tdra_at_most(why, field + offsetof(struct nr_tdra_dmrs, len2), dmrs->len2, 1);
}

int tdra_check_dmrs_item(const struct nr_tdra_config *c __maybe_unused,
			 const struct nr_tdra_item *item, struct nr_tdra_refusal *why)
{
	return tdra_check_dmrs(&item->dmrs, IN_ITEM(dmrs), why);
}

/* A period opens the item in each list that has one. */
int tdra_check_period_item(const struct nr_tdra_config *c __maybe_unused,
			   const struct nr_tdra_item *item, struct nr_tdra_refusal *why)
{
	const struct nr_tdra_period *p = &item->period;
	bool cg = item->list == NR_TDRA_LIST_CG_PERIOD;

	if (p->length && !p->unit)
		return tdra_refuse(why, NR_TDRA_ERR_MISSING, IN_ITEM(period.unit), 0, 0);
	if (tdra_at_most(why, IN_ITEM(period.unit), p->unit, NR_TDRA_PERIOD_X12) ||
	    tdra_at_most(why, IN_ITEM(period.flags), p->flags,
			 cg ? NR_TDRA_PERIOD_TYPE1 | NR_TDRA_PERIOD_SFN512 : 0) ||
	    tdra_at_most(why, IN_ITEM(period.offset), p->offset,
			 p->flags & NR_TDRA_PERIOD_TYPE1 ? 40959 : 0) ||
	    tdra_at_most(why, IN_ITEM(period.harq_processes), p->harq_processes, 32))
		return -EINVAL;
	return tdra_at_most(why, IN_ITEM(period.harq_offset), p->harq_offset, 31);
}

/* What an item shares with the configuration itself is checked in its place there. */
static int check_shared_fields(const struct nr_tdra_config *c, const struct nr_tdra_item *item,
			       struct nr_tdra_refusal *why)
{
	struct nr_tdra_config copy = *c;

	if (item->list != NR_TDRA_LIST_CG)
		copy.pdsch.sps_aggregation = item->sps.aggregation;
	else
		copy.cg = item->cg.config;
	return tdra_check_config(&copy, why);
}

int tdra_check_sps_item(const struct nr_tdra_config *c, const struct nr_tdra_item *item,
			struct nr_tdra_refusal *why)
{
	if (tdra_check_period_item(c, item, why) || check_shared_fields(c, item, why))
		return -EINVAL;
	return tdra_at_most(why, IN_ITEM(sps.harq_deferral), item->sps.harq_deferral, 1);
}

int tdra_check_cg_item(const struct nr_tdra_config *c, const struct nr_tdra_item *item,
		       struct nr_tdra_refusal *why)
{
	if (check_shared_fields(c, item, why) ||
	    tdra_check_dmrs(&item->cg.dmrs, IN_ITEM(cg.dmrs), why))
		return -EINVAL;
	return tdra_at_most(why, IN_ITEM(cg.intra_slot_hopping), item->cg.intra_slot_hopping, 1);
}
