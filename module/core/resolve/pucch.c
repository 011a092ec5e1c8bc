// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The PUCCH that carries a HARQ-ACK: its repetitions, TS 38.213 9.2.6, and which are dropped. */

#include "core/resolve/occasions/omit.h"
#include "core/resolve/occasions/slot_formats.h"
#include "core/resolve/pucch.h"
#include "core/resolve/schemes/available.h"

static const struct tdra_link *link_of(const struct tdra_job *job)
{
	return &job->t->link[TDRA_LINK_PUCCH];
}

/* 0 for a PUCCH that is not placed. */
static u16 symbols_of(const struct tdra_job *job)
{
	return tdra_mask(job->timeline->pucch_start, job->timeline->pucch_length);
}

/* TS 38.213 11.1: after a preamble in a first PRACH occasion, random access ignores SBFD. */
static bool knows_sbfd(const struct tdra_job *job)
{
	return !tdra_grant_is_msg4(job->g) || (job->g->flags & NR_TDRA_GRANT_SECOND_PRACH);
}

/* A timeline has the formats of its PDSCH's carrier, which in paired spectrum has no uplink. */
static bool slot_formats_apply(const struct tdra_job *job)
{
	return (job->timeline->ask & NR_TDRA_ASK_SLOT_FORMATS) && link_of(job)->period &&
	       !job->t->other_pucch_cell;
}

/* One repetition is sent in its slot or not at all. More skip the slots that block them. */
static bool skips_slots(const struct tdra_job *job)
{
	return job->timeline->pucch_repetitions > 1 && link_of(job)->period;
}

static struct tdra_search search_from(const struct tdra_job *job, struct tdra_slot from)
{
	return (struct tdra_search){ link_of(job), link_of(job)->map, from, symbols_of(job),
				     knows_sbfd(job) ? TDRA_BOTH_TYPES : 0 };
}

int tdra_check_pucch(struct tdra_job *job)
{
	const struct tdra_search search = search_from(job, (struct tdra_slot){ 0, 0 });
	unsigned int count = job->timeline->pucch_repetitions, mu = link_of(job)->numerology.mu;
	const u32 field = IN_TIMELINE(pucch_repetitions);
	u32 slot;

	if (count && !search.symbols)
		return tdra_fail(job, NR_TDRA_ERR_PUCCH_NOT_PLACED, field, count, 0);
	/* A slot that serves once comes round again, so later searches cannot fail. */
	if (skips_slots(job) && !tdra_find_slots(&search, 1, &slot))
		return tdra_fail(job, NR_TDRA_ERR_NO_PUCCH_SLOT, field, count, 0);
	if (slot_formats_apply(job) && job->format_mu > mu)
		return tdra_fail(job, NR_TDRA_ERR_SLOT_FORMAT_SPACING, IN_TIMELINE(slot_formats),
				 job->format_mu, mu);
	return 0;
}

/*
 * A PUCCH is dropped as a PUSCH is. It too may lie on SBFD symbols, but not on both types.
 * One that is not placed needs a slot with a symbol that could carry it.
 */
static enum nr_tdra_omission omission(const struct tdra_job *job, struct tdra_slot at)
{
	const struct tdra_symbols *slot = tdra_symbols_at(link_of(job), at);
	const struct tdra_symbols seen = knows_sbfd(job) ? tdra_with_sbfd(slot) : *slot;
	u16 symbols = symbols_of(job), all = link_of(job)->all_symbols, against;
	enum nr_tdra_omission why = tdra_collision(&seen, true, symbols);

	if (why || seen.downlink == all)
		return why ?: NR_TDRA_OMIT_DOWNLINK_SYMBOL;
	if (knows_sbfd(job) && tdra_type_of(slot, symbols) == TDRA_BOTH_TYPES)
		return NR_TDRA_OMIT_SBFD_MIXED;
	if (job->t->half_duplex && !job->t->other_pucch_cell &&
	    tdra_half_duplex_drops(job, at, symbols))
		return NR_TDRA_OMIT_HALF_DUPLEX;
	if (!slot_formats_apply(job))
		return NR_TDRA_KEPT;
	against = tdra_pucch_against_format(job, at);
	return (against & symbols) || (against | seen.downlink) == all ? NR_TDRA_OMIT_SLOT_FORMAT :
									 NR_TDRA_KEPT;
}

/* Fills in @slots, counted from the start of the frame of @from. */
static void find_slots(const struct tdra_job *job, struct tdra_slot from, unsigned int count,
		       u32 *slots)
{
	struct tdra_search search = search_from(job, from);
	unsigned int n;

	for (n = 0; n < count; n++)
		slots[n] = from.slot + n;
	if (!skips_slots(job))
		return;
	/* Under Configuration 1 of SBFD, which random access always has, the first sets the type. */
	if (search.types && (!job->t->pucch_sbfd_config2 || tdra_grant_is_msg4(job->g))) {
		tdra_find_slots(&search, 1, slots);
		search.types = tdra_type_of(
			tdra_symbols_at(search.link, tdra_slot_at(search.link, from.sfn, *slots)),
			search.symbols);
	}
	tdra_find_slots(&search, count, slots);
}

/* For a timeline whose .ack has its slot. That is omitted only if every repetition is. */
void tdra_place_pucch(const struct tdra_job *job, struct nr_tdra_timeline *timeline)
{
	const struct tdra_slot from = { timeline->ack.sfn, timeline->ack.slot };
	unsigned int count = array_index_nospec(job->timeline->pucch_repetitions,
						NR_TDRA_MAX_PUCCH_REPETITIONS + 1);
	u32 slots[NR_TDRA_MAX_PUCCH_REPETITIONS];
	unsigned int n;

	if (!count) {
		timeline->ack.omitted = omission(job, from);
		return;
	}
	find_slots(job, from, count, slots);
	for (n = 0; n < count; n++) {
		struct tdra_slot at = tdra_slot_at(link_of(job), from.sfn, slots[n]);
		enum nr_tdra_omission why = omission(job, at);

		timeline->pucch[n] = (struct nr_tdra_ack){
			.sfn = at.sfn, .slot = at.slot, .k1 = timeline->ack.k1, .omitted = why
		};
		if (!n || !why)
			timeline->ack.omitted = why;
	}
	timeline->n_pucch = count;
}
