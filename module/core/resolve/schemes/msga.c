// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The PUSCH occasions of MsgA, TS 38.214 6.1.2.1 and TS 38.213 8.1A. */

#include "core/resolve/occasions/emit.h"
#include "core/resolve/schemes/msga.h"
#include "core/resolve/occasions/occasion.h"

int tdra_check_msga(const struct tdra_tables *t, unsigned int group, struct nr_tdra_refusal *why)
{
	const struct nr_tdra_msga *a = &t->extras->msga[group];

	if (!a->offset)
		return tdra_refuse(why, NR_TDRA_ERR_NO_MSGA, NO_FIELD, group, 0);
	if (!a->allocation == !(a->flags & NR_TDRA_MSGA_SLIV))
		return tdra_refuse(why, NR_TDRA_ERR_MSGA_ALLOCATION, NO_FIELD, group, 0);
	return 0;
}

/* msgA-PUSCH-TimeDomainAllocation counts rows from 1. */
int tdra_find_msga_row(struct tdra_job *job)
{
	if (job->g->m)
		return tdra_not_applicable(job, IN_GRANT(m), job->g->m);
	job->m = (tdra_msga_of(job)->allocation ?: 1) - 1;
	return 0;
}

/* A UE uses the one that its preamble maps to. The guard also parts the two hops of each. */
int tdra_msga(struct tdra_job *job)
{
	const struct nr_tdra_msga *a = tdra_msga_of(job);
	unsigned int per_slot = a->per_slot ?: 1;

	if ((a->flags & NR_TDRA_MSGA_HOPPING) && a->guard) {
		if (job->timeline && job->timeline->dmrs_length)
			return tdra_fail(job, NR_TDRA_ERR_DMRS_HOP_GUARD, IN_TIMELINE(dmrs_length),
					 a->guard, 0);
		job->row.length += a->guard;
	}
	/* The plan's offset stands in the place of the row's K2. */
	job->row.k = 0;
	job->at = tdra_scheduled_slot(job->link, job->plan, job->g, 0);
	job->omission_rules |= TDRA_BY_MSGA;
	job->result->scheme = NR_TDRA_SCHEME_MSGA;
	return tdra_emit_in_slots(job, (a->slots ?: 1) * per_slot, per_slot,
				  job->row.length + a->guard,
				  tdra_one_trp(TDRA_SEQUENCE_0000, NR_TDRA_TRP_FIRST));
}

/* N_gap of Table 8.1-2, taken as symbols of the PUSCH */
static unsigned int gap_symbols(const struct nr_tdra_msga *a)
{
	if (!(a->flags & NR_TDRA_MSGA_SHORT))
		return 0;
	return a->preamble_mu < 5 ? 2 : 8 << (a->preamble_mu - 5);
}

/* The common pattern @before slots ahead of the job's. */
static const struct tdra_symbols *common_slot(const struct tdra_job *job, unsigned int before)
{
	const struct tdra_link *link = job->link;
	struct tdra_slot at =
		tdra_slot_at(link, job->at.sfn, TDRA_FRAMES * link->slots + job->at.slot - before);

	return &job->t->common_map[tdra_map_index(link, at)];
}

/* It lies on UL symbols; or after every SSB of its slot, and N_gap after any DL symbol or SSB. */
bool tdra_msga_is_valid(const struct tdra_job *job, const struct nr_tdra_occasion *o)
{
	unsigned int symbols = job->link->numerology.symbols, gap = gap_symbols(tdra_msga_of(job));
	const struct tdra_symbols *slot = common_slot(job, 0);
	u64 taken = 0; /* in its slot and the two before, which N_gap can reach */
	unsigned int i;

	if (!(tdra_mask(o->start, o->length) & ~slot->uplink))
		return true;
	if (slot->ssb >> o->start)
		return false;
	for (i = 0; i < 3; i++)
		taken = taken << symbols | tdra_blocked(common_slot(job, i), true);
	return !(taken >> (2 * symbols + o->start - gap) & tdra_mask(0, gap + o->length));
}
