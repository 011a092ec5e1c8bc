// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * Holds the items of MBS, multi-cell DCI, cell DTX, DCI 2_0 and the options of configured
 * grants to the ranges of TS 38.331. A combination that is forbidden refuses the grants
 * that would use it, and no others.
 */

#include "core/compile/check_extras.h"
#include "core/refuse.h"
#include "core/spec/cell_dtx.h"

int tdra_check_ptm_item(const struct nr_tdra_config *c __maybe_unused,
			const struct nr_tdra_item *item, struct nr_tdra_refusal *why)
{
	return tdra_one_of(why, IN_ITEM(ptm.aggregation), item->ptm.aggregation,
			   BIT(0) | BIT(2) | BIT(4) | BIT(8));
}

/* Rel-19 doubled the entries, and gave DCI 1_3 as many rows as DCI 0_3. */
int tdra_check_field_index_item(const struct nr_tdra_config *c, const struct nr_tdra_item *item,
				struct nr_tdra_refusal *why)
{
	bool uplink = item->list == NR_TDRA_LIST_FIELD_INDEX_DCI_0_3;
	unsigned int index = item->field_index.index;

	if (tdra_at_most(why, IN_ITEM(field_index.index), index, NR_TDRA_MAX_ROWS - 1))
		return -EINVAL;
	if (item->row >= (uplink ? 64 : 32))
		return tdra_needs_rules(why, IN_ITEM(row), item->row + 1, c->rules,
					NR_TDRA_RULES_REL19);
	if (!uplink && index >= TDRA_DEFAULT_ROWS)
		return tdra_needs_rules(why, IN_ITEM(field_index.index), index, c->rules,
					NR_TDRA_RULES_REL19);
	return 0;
}

static int check_option(const struct nr_tdra_config *c, u32 field, unsigned int value, u64 set,
			enum nr_tdra_rules since, struct nr_tdra_refusal *why)
{
	if (!value)
		return 0;
	return tdra_one_of(why, field, value, set) ?:
		       tdra_needs_rules(why, field, value, c->rules, since);
}

int tdra_check_cg_options_item(const struct nr_tdra_config *c, const struct nr_tdra_item *item,
			       struct nr_tdra_refusal *why)
{
	const struct nr_tdra_cg_options *o = &item->cg_options;

	if ((o->candidate_slots > 40 &&
	     tdra_needs_rules(why, IN_ITEM(cg_options.candidate_slots), o->candidate_slots,
			      c->rules, NR_TDRA_RULES_REL17)) ||
	    tdra_at_most(why, IN_ITEM(cg_options.candidates_in_slot), o->candidates_in_slot, 7) ||
	    check_option(c, IN_ITEM(cg_options.multi_slots), o->multi_slots, GENMASK_ULL(32, 2),
			 NR_TDRA_RULES_REL18, why) ||
	    check_option(c, IN_ITEM(cg_options.tci_selection), o->tci_selection,
			 GENMASK(NR_TDRA_TCI_BOTH, 1), NR_TDRA_RULES_REL18, why) ||
	    check_option(c, IN_ITEM(cg_options.symbol_type), o->symbol_type,
			 GENMASK(NR_TDRA_SYMBOLS_NON_SBFD, 1), NR_TDRA_RULES_REL19, why))
		return -EINVAL;
	return check_option(c, IN_ITEM(cg_options.occ_length), o->occ_length, TDRA_OCC_LENGTHS,
			    NR_TDRA_RULES_REL19, why);
}

static int check_length(u32 field, unsigned int value, bool valid, bool needed,
			struct nr_tdra_refusal *why)
{
	if (!value)
		return needed ? tdra_refuse(why, NR_TDRA_ERR_MISSING, field, 0, 0) : 0;
	return valid ? 0 : tdra_refuse(why, NR_TDRA_ERR_RANGE, field, value, TDRA_A_SET);
}

int tdra_check_cell_dtx_item(const struct nr_tdra_config *c __maybe_unused,
			     const struct nr_tdra_item *item, struct nr_tdra_refusal *why)
{
	const struct nr_tdra_cell_dtx *d = &item->cell_dtx;

	if (tdra_at_most(why, IN_ITEM(cell_dtx.active), d->active,
			 NR_TDRA_CELL_DTX | NR_TDRA_CELL_DRX) ||
	    check_length(IN_ITEM(cell_dtx.cycle_ms), d->cycle_ms, tdra_is_dtx_cycle(d->cycle_ms),
			 d->active, why) ||
	    check_length(IN_ITEM(cell_dtx.on_duration), d->on_duration,
			 tdra_is_on_duration(d->on_duration), d->active, why) ||
	    tdra_at_most(why, IN_ITEM(cell_dtx.start_ms), d->start_ms, (d->cycle_ms ?: 1) - 1))
		return -EINVAL;
	return tdra_at_most(why, IN_ITEM(cell_dtx.slot_offset), d->slot_offset, 31);
}

/* Whether the spacings suit the BWP is checked when a grant brings slot formats. */
int tdra_check_sfi_item(const struct nr_tdra_config *c, const struct nr_tdra_item *item,
			struct nr_tdra_refusal *why)
{
	const struct nr_tdra_sfi *s = &item->sfi;

	if (tdra_at_most(why, IN_ITEM(sfi.flags), s->flags,
			 NR_TDRA_SFI_MU | NR_TDRA_SFI_MU2 | NR_TDRA_SFI_CONFIGURED_UL) ||
	    tdra_one_of(why, IN_ITEM(sfi.mu), s->mu,
			s->flags & NR_TDRA_SFI_MU ? TDRA_SPACINGS : 1) ||
	    tdra_one_of(why, IN_ITEM(sfi.mu2), s->mu2,
			s->flags & NR_TDRA_SFI_MU2 ? TDRA_SPACINGS : 1))
		return -EINVAL;
	if (s->flags & NR_TDRA_SFI_CONFIGURED_UL)
		return tdra_needs_rules(why, IN_ITEM(sfi.flags), s->flags, c->rules,
					NR_TDRA_RULES_REL16);
	return 0;
}
