// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The PUSCH resources of MsgA: their ranges in TS 38.331, and their rows. */

#include "core/compile/check_timeline.h"
#include "core/compile/msga.h"
#include "core/compile/rows.h"
#include "core/refuse.h"

int tdra_check_msga_item(const struct nr_tdra_config *c __maybe_unused,
			 const struct nr_tdra_item *item, struct nr_tdra_refusal *why)
{
	const struct nr_tdra_msga *a = &item->msga;

	if (!a->offset)
		return tdra_refuse(why, NR_TDRA_ERR_MISSING, IN_ITEM(msga.offset), 0, 0);
	if (tdra_at_most(why, IN_ITEM(msga.flags), a->flags,
			 NR_TDRA_MSGA_SLIV | NR_TDRA_MSGA_HOPPING | NR_TDRA_MSGA_SHORT) ||
	    tdra_at_most(why, IN_ITEM(msga.offset), a->offset, 32) ||
	    tdra_at_most(why, IN_ITEM(msga.slots), a->slots, 4) ||
	    tdra_one_of(why, IN_ITEM(msga.per_slot), a->per_slot, GENMASK(3, 0) | BIT(6)) ||
	    tdra_at_most(why, IN_ITEM(msga.guard), a->guard, 3) ||
	    tdra_at_most(why, IN_ITEM(msga.allocation), a->allocation, TDRA_DEFAULT_ROWS) ||
	    tdra_at_most(why, IN_ITEM(msga.sliv), a->sliv,
			 a->flags & NR_TDRA_MSGA_SLIV ? 127 : 0) ||
	    tdra_at_most(why, IN_ITEM(msga.mapping), a->mapping, NR_TDRA_MAPPING_B) ||
	    tdra_one_of(why, IN_ITEM(msga.preamble_mu), a->preamble_mu,
			a->flags & NR_TDRA_MSGA_SHORT ? TDRA_SPACINGS : 1))
		return -EINVAL;
	return tdra_check_dmrs(&a->dmrs, IN_ITEM(msga.dmrs), why);
}

/* TS 38.214 6.1.2.1: else it takes one of the common list, or of Default A. */
bool tdra_msga_has_own_row(const struct tdra_source *src, unsigned int group)
{
	const struct nr_tdra_item *item = tdra_item_at(src, NR_TDRA_LIST_MSGA, group);

	return item && (item->msga.flags & NR_TDRA_MSGA_SLIV);
}

void tdra_msga_row(const struct nr_tdra_msga *msga, struct tdra_row *row)
{
	const struct nr_tdra_alloc alloc = { .flags = NR_TDRA_ALLOC_SLIV,
					     .mapping = msga->mapping,
					     .sliv = msga->sliv };

	tdra_read_symbols(&alloc, false, row);
}
