// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * Holds the lists of K1, DM-RS, SPS and configured grants to the ranges of
 * TS 38.331. What depends on the BWP or the rule set waits until a grant asks for
 * it, since a grant that does not must still get its answer.
 */

#include "core/compile/check_config.h"
#include "core/compile/check_timeline.h"
#include "core/refuse.h"

static int check_zeros(const struct nr_tdra_item *item, size_t from, struct nr_tdra_refusal *why)
{
	if (memchr_inv((const u8 *)item + from, 0, sizeof(*item) - from))
		return tdra_refuse(why, NR_TDRA_ERR_RESERVED, NR_TDRA_IN_ITEM << 16 | from, 0, 0);
	return 0;
}

#define CHECK_ZEROS_AFTER(item, member, why) \
	check_zeros(item, offsetofend(struct nr_tdra_item, member), why)

static int check_k1(const struct nr_tdra_item *item, unsigned int due, struct nr_tdra_refusal *why)
{
	int least = item->list == NR_TDRA_LIST_K1_DCI_1_1 ? NR_TDRA_NO_K1 : 0;

	if (item->row != due)
		return tdra_refuse(why, NR_TDRA_ERR_LIST_ORDER, IN_ITEM(row), item->row, due);
	if (due >= NR_TDRA_MAX_K1)
		return tdra_refuse(why, NR_TDRA_ERR_LIST_LENGTH, IN_ITEM(row), due + 1,
				   NR_TDRA_MAX_K1);
	if (item->k1.slots < least)
		return tdra_refuse(why, NR_TDRA_ERR_RANGE, IN_ITEM(k1.slots), item->k1.slots,
				   TDRA_A_SET);
	return CHECK_ZEROS_AFTER(item, k1.slots, why);
}

/* @field is that of the structure's first member. */
static int check_dmrs(const struct nr_tdra_dmrs *dmrs, u32 field, struct nr_tdra_refusal *why)
{
	if (tdra_at_most(why, field, dmrs->position, NR_TDRA_DMRS_POS3))
		return -EINVAL;
	return tdra_at_most(why, field + offsetof(struct nr_tdra_dmrs, len2), dmrs->len2, 1);
}

/* It opens the item in both lists that have one. */
static int check_period(const struct nr_tdra_item *item, struct nr_tdra_refusal *why)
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
static noinline int check_shared_fields(const struct nr_tdra_config *c,
					const struct nr_tdra_item *item,
					struct nr_tdra_refusal *why)
{
	struct nr_tdra_config copy = *c;

	if (item->list == NR_TDRA_LIST_SPS)
		copy.pdsch.sps_aggregation = item->sps.aggregation;
	else
		copy.cg = item->cg.config;
	return tdra_check_config(&copy, why);
}

static int check_indexed(const struct nr_tdra_config *c, const struct nr_tdra_item *item,
			 struct nr_tdra_refusal *why)
{
	switch (item->list) {
	case NR_TDRA_LIST_DMRS:
		return tdra_at_most(why, IN_ITEM(row), item->row, NR_TDRA_DMRS_PUSCH_B_DCI_0_2) ||
		       check_dmrs(&item->dmrs, IN_ITEM(dmrs), why) ||
		       CHECK_ZEROS_AFTER(item, dmrs, why);
	case NR_TDRA_LIST_SPS:
		return tdra_at_most(why, IN_ITEM(row), item->row, NR_TDRA_MAX_SPS - 1) ||
		       check_period(item, why) || check_shared_fields(c, item, why) ||
		       tdra_at_most(why, IN_ITEM(sps.harq_deferral), item->sps.harq_deferral, 1) ||
		       CHECK_ZEROS_AFTER(item, sps.harq_deferral, why);
	case NR_TDRA_LIST_CG:
		return tdra_at_most(why, IN_ITEM(row), item->row, NR_TDRA_MAX_CG - 1) ||
		       check_shared_fields(c, item, why) ||
		       check_dmrs(&item->cg.dmrs, IN_ITEM(cg.dmrs), why) ||
		       tdra_at_most(why, IN_ITEM(cg.intra_slot_hopping),
				    item->cg.intra_slot_hopping, 1) ||
		       CHECK_ZEROS_AFTER(item, cg.intra_slot_hopping, why);
	default:
		return tdra_at_most(why, IN_ITEM(row), item->row, NR_TDRA_MAX_CG - 1) ||
		       check_period(item, why) || CHECK_ZEROS_AFTER(item, period, why);
	}
}

static int check_list(struct tdra_source *src, unsigned int id, struct nr_tdra_refusal *why)
{
	const struct nr_tdra_item *item = tdra_items(src, id);
	struct tdra_list *list = &src->lists[id];
	unsigned int i;

	for (i = 0; i < list->items; i++, item++) {
		if (id <= NR_TDRA_LIST_K1_DCI_1_2) {
			if (check_k1(item, i, why))
				return tdra_refused_at(why, id, i + 1, 0);
			continue;
		}
		if (check_indexed(src->config, item, why))
			return tdra_refused_at(why, id, 0, 0);
		if (list->indexes & BIT(item->row)) {
			tdra_refuse(why, NR_TDRA_ERR_INDEX_TWICE, IN_ITEM(row), item->row, 0);
			return tdra_refused_at(why, id, 0, 0);
		}
		list->indexes |= BIT(item->row);
	}
	return 0;
}

int tdra_check_timeline_lists(struct tdra_source *src, struct nr_tdra_refusal *why)
{
	unsigned int id;

	for (id = NR_TDRA_LIST_K1_DCI_1_1; id <= NR_TDRA_LIST_CG_PERIOD; id++)
		if (check_list(src, id, why))
			return -EINVAL;
	return 0;
}
