/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The slot of a HARQ-ACK, TS 38.213 9.2.3 and 8.2A. */
#ifndef NR_TDRA_RESOLVE_ACK_H
#define NR_TDRA_RESOLVE_ACK_H

#include "core/resolve/occasions/occasion.h"
#include "core/resolve/occasions/sbfd.h"
#include "core/spec/defaults.h"

/* For a PDSCH. */
static inline const struct tdra_k1_list *tdra_k1_list(const struct tdra_tables *t,
						      const struct nr_tdra_grant *g)
{
	return t->k1 + array_index_nospec(g->format, ARRAY_SIZE(t->k1));
}

/* The slots on top of K1. In random access the UE has only the cell's K_offset. */
static inline unsigned int tdra_ack_offset(const struct tdra_tables *t,
					   const struct nr_tdra_grant *g)
{
	unsigned int mu = t->link[TDRA_LINK_UL].numerology.mu;

	if (g->rnti == NR_TDRA_RNTI_MSGB)
		return (t->cell_k_offset << mu) + tdra_delta(mu);
	return g->rnti == NR_TDRA_RNTI_TC ? (u32)t->cell_k_offset << mu : t->ack_offset;
}

/* The last UL slot that overlaps a DL slot, in the same frame. */
static __always_inline unsigned int tdra_last_ul_slot(const struct tdra_tables *t,
						      unsigned int slot)
{
	unsigned int ul = t->link[TDRA_LINK_UL].numerology.mu,
		     dl = t->link[TDRA_LINK_DL].numerology.mu;

	return likely(ul == dl) ? slot : (((slot + 1) << ul) - 1) >> dl;
}

/* A PUCCH is dropped as a PUSCH is. One that is not placed needs a slot that is not all DL. */
static __always_inline enum nr_tdra_omission tdra_judge_pucch(const struct tdra_link *ul,
							      const struct tdra_symbols *slot,
							      unsigned int start,
							      unsigned int length)
{
	if (length)
		return tdra_judge(slot, true, tdra_mask(start, length));
	return slot->downlink == ul->all_symbols ? NR_TDRA_OMIT_DOWNLINK_SYMBOL : NR_TDRA_KEPT;
}

/* The same in any cell. It too may lie on SBFD symbols, but not on both types. */
static inline enum nr_tdra_omission tdra_judge_ack(const struct tdra_tables *t, struct tdra_slot at,
						   unsigned int start, unsigned int length)
{
	const struct tdra_link *ul = &t->link[TDRA_LINK_UL];
	const struct tdra_symbols seen = tdra_with_sbfd(tdra_symbols_at(ul, at));
	enum nr_tdra_omission why = tdra_judge_pucch(ul, &seen, start, length);

	if (!why && seen.sbfd && tdra_type_of(&seen, tdra_mask(start, length)) == TDRA_BOTH_TYPES)
		return NR_TDRA_OMIT_SBFD_MIXED;
	return why;
}

/* Fills in the slot of the HARQ-ACK of a PDSCH that ends in slot @last, and returns it. */
static __always_inline struct tdra_slot tdra_place_ack(const struct tdra_tables *t,
						       struct nr_tdra_timeline *timeline,
						       struct tdra_slot last, unsigned int k1,
						       unsigned int offset)
{
	struct tdra_slot at = tdra_slot_at(&t->link[TDRA_LINK_UL], last.sfn,
					   tdra_last_ul_slot(t, last.slot) + k1 + offset);

	timeline->has = NR_TDRA_HAS_ACK;
	timeline->ack.sfn = at.sfn;
	timeline->ack.slot = at.slot;
	timeline->ack.k1 = k1;
	return at;
}

#endif
