// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The HARQ-ACK of a PDSCH, TS 38.213 9.2.3 and 8.2A. */

#include "core/resolve/ack.h"
#include "core/resolve/occasions/occasion.h"
#include "core/resolve/occasions/sbfd.h"
#include "core/spec/defaults.h"

/* Whether the grant has a HARQ-ACK that can be computed, whatever its K1 index. */
int tdra_check_ack(struct tdra_job *job)
{
	const struct nr_tdra_grant *g = job->g;
	unsigned int unsupported = job->t->pdsch.ack_unsupported;
	const struct tdra_k1_list *list;

	if (job->uplink || g->rnti == NR_TDRA_RNTI_SI || g->rnti == NR_TDRA_RNTI_P ||
	    g->rnti == NR_TDRA_RNTI_RA || g->format == NR_TDRA_DCI_4_0)
		return tdra_fail(job, NR_TDRA_ERR_NO_ACK, IN_GRANT(rnti), g->rnti, g->format);
	/*
	 * That of DCI 1_3 follows the last PDSCH of any cell; multicast has its
	 * own PUCCH-Config.
	 */
	if (g->format > NR_TDRA_DCI_1_2)
		unsupported = g->format == NR_TDRA_DCI_1_3 ? NR_TDRA_ACK_MULTI_CELL :
							     NR_TDRA_ACK_MULTICAST;
	else if (job->configured && tdra_sps_of(job)->harq_deferral)
		unsupported |= NR_TDRA_ACK_DEFERRAL;
	if (unsupported)
		return tdra_fail(job, NR_TDRA_ERR_UNSUPPORTED_ACK, IN_CONFIG(pdsch.ack_unsupported),
				 unsupported & -unsupported, 0);

	list = tdra_k1_list(job);
	if (!list->count)
		return tdra_fail(job, NR_TDRA_ERR_NO_K1_LIST, IN_TIMELINE(k1_index), 0, g->format);
	if (job->t->rules >= list->rules)
		return 0;
	tdra_fail(job, NR_TDRA_ERR_LATER_RULES, NO_FIELD, 0, list->rules);
	return tdra_refused_at(&job->result->refusal,
			       NR_TDRA_LIST_K1_DCI_1_1 + g->format - NR_TDRA_DCI_1_1, 0, 0);
}

int tdra_check_k1_index(struct tdra_job *job)
{
	const struct tdra_k1_list *list = tdra_k1_list(job);
	unsigned int index = job->timeline->k1_index;

	if (index >= list->count)
		return tdra_fail(job, NR_TDRA_ERR_K1_PAST_LIST, IN_TIMELINE(k1_index), index,
				 list->count);
	/* TS 38.213 10.2 */
	if (job->configured && TDRA_AT(list->slots, index) == NR_TDRA_NO_K1)
		return tdra_fail(job, NR_TDRA_ERR_SPS_K1, IN_TIMELINE(k1_index), index, 0);
	return 0;
}

/* The slots on top of K1. In random access the UE has only the cell's K_offset. */
static unsigned int extra_slots(const struct tdra_tables *t, const struct nr_tdra_grant *g)
{
	unsigned int mu = t->link[TDRA_LINK_UL].numerology.mu;

	if (g->rnti == NR_TDRA_RNTI_MSGB)
		return (t->cell_k_offset << mu) + tdra_delta(mu);
	return g->rnti == NR_TDRA_RNTI_TC ? (u32)t->cell_k_offset << mu : t->ack_offset;
}

/*
 * A PUCCH is dropped as a PUSCH is. It too may lie on SBFD symbols, but not on both
 * types. One that is not placed needs a slot that is not all DL.
 */
static enum nr_tdra_omission pucch_omission(const struct tdra_job *job, struct tdra_slot at)
{
	u16 symbols = tdra_mask(job->timeline->pucch_start, job->timeline->pucch_length);
	const struct tdra_link *ul = &job->t->link[TDRA_LINK_UL];
	const struct tdra_symbols seen = tdra_with_sbfd(tdra_symbols_at(ul, at));
	enum nr_tdra_omission why = tdra_judge(&seen, true, symbols);

	if (seen.downlink == ul->all_symbols)
		return NR_TDRA_OMIT_DOWNLINK_SYMBOL;
	if (!why && tdra_type_of(&seen, symbols) == TDRA_BOTH_TYPES)
		return NR_TDRA_OMIT_SBFD_MIXED;
	return why;
}

/*
 * For a job that has all its occasions. The HARQ-ACK follows the last, even one that is
 * omitted. Returns false if the index selects the inapplicable K1.
 */
bool tdra_find_ack(const struct tdra_job *job, unsigned int k1_index, struct nr_tdra_ack *ack)
{
	const struct nr_tdra_occasion *last = tdra_last_occasion(job);
	const struct tdra_link *ul = &job->t->link[TDRA_LINK_UL];
	int k1 = TDRA_AT(tdra_k1_list(job)->slots, k1_index);
	/* The last UL slot that overlaps the PDSCH's. */
	unsigned int n = (((last->slot + 1) << ul->numerology.mu) - 1) >> job->link->numerology.mu;
	struct tdra_slot at;

	if (k1 == NR_TDRA_NO_K1)
		return false;
	at = tdra_slot_at(ul, last->sfn, n + k1 + extra_slots(job->t, job->g));
	*ack = (struct nr_tdra_ack){
		.sfn = at.sfn, .slot = at.slot, .k1 = k1, .omitted = pucch_omission(job, at)
	};
	return true;
}
