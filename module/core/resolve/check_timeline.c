// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Holds a timeline's questions to their ranges and to the kind of grant. */

#include "core/resolve/ack.h"
#include "core/resolve/occasions/annotate.h"
#include "core/resolve/check_timeline.h"
#include "core/resolve/occasions/period.h"
#include "core/resolve/occasions/slot_formats.h"

#define KNOWN_QUESTIONS                                                                      \
	(NR_TDRA_ASK_ACK | NR_TDRA_ASK_MARKS | NR_TDRA_ASK_MARGIN | NR_TDRA_ASK_RAR_MARGIN | \
	 NR_TDRA_ASK_PERIOD | NR_TDRA_ASK_SLOT_FORMATS | NR_TDRA_ASK_FEEDBACK)

static int check_ranges(const struct nr_tdra_timeline *tl, const struct tdra_tables *t,
			struct nr_tdra_refusal *why)
{
	unsigned int symbols = t->link[TDRA_LINK_PUCCH].numerology.symbols;

	if (tl->ask & ~KNOWN_QUESTIONS)
		return tdra_refuse(why, NR_TDRA_ERR_RESERVED, IN_TIMELINE(ask), 0, 0);
	if (tl->reserved || !TDRA_IS_ZERO(tl->reserved2))
		return tdra_refuse(why, NR_TDRA_ERR_RESERVED, IN_TIMELINE(reserved), 0, 0);
	if (tdra_at_most(why, IN_TIMELINE(k1_index), tl->k1_index, NR_TDRA_MAX_K1 - 1) ||
	    tdra_at_most(why, IN_TIMELINE(pucch_length), tl->pucch_length, symbols) ||
	    tdra_at_most(why, IN_TIMELINE(pucch_start), tl->pucch_start,
			 tl->pucch_length ? symbols - tl->pucch_length : 0) ||
	    tdra_at_most(why, IN_TIMELINE(dmrs_length), tl->dmrs_length, 2) ||
	    tdra_at_most(why, IN_TIMELINE(hopping), tl->hopping, 1) ||
	    tdra_at_most(why, IN_TIMELINE(dmrs_only), tl->dmrs_only, 1) ||
	    tdra_at_most(why, IN_TIMELINE(pdsch_process), tl->pdsch_process, 31) ||
	    tdra_one_of(why, IN_TIMELINE(pucch_repetitions), tl->pucch_repetitions,
			GENMASK(2, 0) | BIT(4) | BIT(8)))
		return -EINVAL;
	return tdra_at_most(why, IN_TIMELINE(rar_end), tl->rar_end,
			    t->link[TDRA_LINK_UL].numerology.symbols - 1);
}

static int needs(struct tdra_job *job, u32 field, u32 value, unsigned int question)
{
	if (value && !(job->timeline->ask & question))
		return tdra_fail(job, NR_TDRA_ERR_NOT_ASKED, field, value, 0);
	return 0;
}

int tdra_check_timeline(struct tdra_job *job)
{
	const struct nr_tdra_timeline *tl = job->timeline;

	if (check_ranges(tl, job->t, &job->result->refusal) ||
	    needs(job, IN_TIMELINE(k1_index), tl->k1_index, NR_TDRA_ASK_ACK) ||
	    needs(job, IN_TIMELINE(pucch_length), tl->pucch_length, NR_TDRA_ASK_ACK) ||
	    needs(job, IN_TIMELINE(pucch_repetitions), tl->pucch_repetitions, NR_TDRA_ASK_ACK) ||
	    needs(job, IN_TIMELINE(pdsch_process), tl->pdsch_process, NR_TDRA_ASK_FEEDBACK) ||
	    needs(job, IN_TIMELINE(rar_end), tl->rar_end, NR_TDRA_ASK_RAR_MARGIN) ||
	    needs(job, IN_TIMELINE(n_slot_formats), tl->n_slot_formats, NR_TDRA_ASK_SLOT_FORMATS) ||
	    needs(job, IN_TIMELINE(period), tl->period, NR_TDRA_ASK_PERIOD))
		return -EINVAL;

	if (!job->uplink && (tl->hopping || tl->dmrs_only))
		return tdra_not_applicable(
			job, tl->hopping ? IN_TIMELINE(hopping) : IN_TIMELINE(dmrs_only), 1);
	if ((tl->ask & NR_TDRA_ASK_RAR_MARGIN) && job->g->format != NR_TDRA_RAR)
		return tdra_not_applicable(job, IN_TIMELINE(rar_end), tl->rar_end);
	if ((tl->ask & NR_TDRA_ASK_MARKS) && !job->uplink && job->t->ssb_unknown)
		return tdra_fail(job, NR_TDRA_ERR_UNSUPPORTED_SHARED_SSB,
				 IN_CONFIG(shared_spectrum), 1, 0);
	if ((tl->ask & NR_TDRA_ASK_PERIOD) && tdra_start_periods(job))
		return -EINVAL;
	if ((tl->ask & NR_TDRA_ASK_SLOT_FORMATS) && tdra_start_slot_formats(job))
		return -EINVAL;
	if (tl->dmrs_length)
		tdra_choose_dmrs(job);
	if ((tl->ask & NR_TDRA_ASK_ACK) && !job->any_k1)
		return tdra_check_ack(job) ?: tdra_check_k1_index(job);
	return 0;
}
