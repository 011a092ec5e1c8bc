// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* What a timeline asks of each occasion: its marks and its DM-RS symbols. */

#include "core/resolve/occasions/annotate.h"

/* TS 38.214 6.3.1. Msg3 hops between slots if it is repeated, and within one if not. */
static bool hops_within_slot(const struct tdra_job *job)
{
	if (tdra_is_msga(job->plan->kind))
		return tdra_msga_of(job)->flags & NR_TDRA_MSGA_HOPPING;
	if (!job->timeline->hopping || job->plan->type_b)
		return false;
	if (tdra_is_msg3(job->plan->kind))
		return job->g->msg3_repetitions <= 1;
	if (job->configured)
		return tdra_cg_of(job->t, job->g)->settings.intra_slot_hopping;
	return job->t->pusch.intra_slot_hopping[job->plan->kind == TDRA_0_2];
}

/*
 * TS 38.214 5.1.6.2 and 6.2.2. A configured grant, or MsgA, has one configuration
 * for both mapping types.
 */
void tdra_choose_dmrs(struct tdra_job *job)
{
	unsigned int use = job->g->format == NR_TDRA_DCI_4_2 ? NR_TDRA_DMRS_PDSCH_A_DCI_4_2 :
							       job->plan->dmrs;
	const struct nr_tdra_dmrs *own;

	memcpy(job->dmrs, &job->t->dmrs[use], sizeof(job->dmrs));
	job->dmrs_len2 = job->t->dmrs_len2 >> use;
	job->hopping = hops_within_slot(job);
	if (tdra_is_msga(job->plan->kind))
		own = &tdra_msga_of(job)->dmrs;
	else if (job->uplink && job->configured)
		own = &tdra_cg_of(job->t, job->g)->settings.dmrs;
	else
		return;
	job->dmrs[0].position = own->position;
	job->dmrs[1].position = own->position;
	job->dmrs_len2 = own->len2 && job->g->format != NR_TDRA_DCI_0_0 ? 3 : 0;
}

static int place_dmrs(struct tdra_job *job, struct nr_tdra_occasion *o)
{
	bool type_b = o->mapping != NR_TDRA_MAPPING_A;
	struct tdra_dmrs_column column = job->dmrs[type_b];
	unsigned int length = job->timeline->dmrs_length;
	const u32 field = IN_TIMELINE(dmrs_length);

	if (length == 2 && !(job->dmrs_len2 & BIT(type_b)))
		return tdra_fail(job, NR_TDRA_ERR_DMRS_MAX_LENGTH, field, 0, 0);
	/* TS 38.211 6.4.1.1.3 */
	if (length == 1 && job->dmrs_len2 && tdra_is_msga(job->plan->kind))
		return tdra_fail(job, NR_TDRA_ERR_DMRS_MSGA_LEN2, field, 0, 0);
	if (tdra_place_dmrs(column, length, job->hopping, o, &job->result->refusal))
		return -EINVAL;
	if (length == 1 && !job->uplink && job->t->carrier.lte_crs_ports)
		o->dmrs =
			tdra_dmrs_beside_lte(&job->t->carrier, job->link->numerology.mu, column, o);
	return 0;
}

static u8 marks(const struct tdra_job *job, const struct tdra_symbols *slot, u16 symbols)
{
	const struct tdra_link *link = job->link;
	u8 flexible = tdra_is_flexible(link, slot, symbols) ? NR_TDRA_MARK_FLEXIBLE : 0;

	if (job->uplink)
		return flexible;
	if (link->burst && !(job->at.sfn & link->burst_mask))
		slot = &link->burst[array_index_nospec(job->at.slot, link->slots)];
	return symbols & slot->ssb ? flexible | NR_TDRA_MARK_SSB : flexible;
}

/*
 * For an occasion on @symbols of the job's slot, whose entry in the map is @slot. If an
 * occasion can have no DM-RS, the grant is refused; the first such occasion gives the reason.
 */
void tdra_annotate(struct tdra_job *job, struct nr_tdra_occasion *o,
		   const struct tdra_symbols *slot, u16 symbols)
{
	if (job->timeline->ask & NR_TDRA_ASK_MARKS)
		o->marks = marks(job, slot, symbols);
	if (job->timeline->dmrs_length && !job->result->refusal.reason)
		place_dmrs(job, o);
}
