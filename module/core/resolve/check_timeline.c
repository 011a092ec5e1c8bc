// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Holds a timeline's questions to their ranges and to the kind of grant. */

#include "core/resolve/ack.h"
#include "core/resolve/occasions/annotate.h"
#include "core/resolve/check_timeline.h"
#include "core/resolve/occasions/period.h"
#include "core/resolve/occasions/slot_formats.h"
#include "core/spec/k1.h"

#define KNOWN_QUESTIONS                                                                      \
	(NR_TDRA_ASK_ACK | NR_TDRA_ASK_MARKS | NR_TDRA_ASK_MARGIN | NR_TDRA_ASK_RAR_MARGIN | \
	 NR_TDRA_ASK_PERIOD | NR_TDRA_ASK_SLOT_FORMATS)

static int check_ranges(const struct nr_tdra_timeline *tl, unsigned int symbols,
			struct nr_tdra_refusal *why)
{
	if (tl->ask & ~KNOWN_QUESTIONS)
		return tdra_refuse(why, NR_TDRA_ERR_RESERVED, IN_TIMELINE(ask), 0, 0);
	if (tl->reserved)
		return tdra_refuse(why, NR_TDRA_ERR_RESERVED, IN_TIMELINE(reserved), 0, 0);
	if (tdra_at_most(why, IN_TIMELINE(k1_index), tl->k1_index, NR_TDRA_MAX_K1 - 1) ||
	    tdra_at_most(why, IN_TIMELINE(pucch_length), tl->pucch_length, symbols) ||
	    tdra_at_most(why, IN_TIMELINE(pucch_start), tl->pucch_start,
			 tl->pucch_length ? symbols - tl->pucch_length : 0) ||
	    tdra_at_most(why, IN_TIMELINE(dmrs_length), tl->dmrs_length, 2) ||
	    tdra_at_most(why, IN_TIMELINE(hopping), tl->hopping, 1) ||
	    tdra_at_most(why, IN_TIMELINE(dmrs_only), tl->dmrs_only, 1))
		return -EINVAL;
	return tdra_at_most(why, IN_TIMELINE(rar_end), tl->rar_end, symbols - 1);
}

static int needs(struct tdra_job *job, u32 field, u32 value, unsigned int question)
{
	if (value && !(job->timeline->ask & question))
		return tdra_fail(job, NR_TDRA_ERR_NOT_ASKED, field, value, 0);
	return 0;
}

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

	list = tdra_k1_list(job->t, g);
	if (!list->count)
		return tdra_fail(job, NR_TDRA_ERR_NO_K1_LIST, IN_TIMELINE(k1_index), 0, g->format);
	if (list->usable || job->t->rules >= tdra_k1_rules(list->slots))
		return 0;
	tdra_fail(job, NR_TDRA_ERR_LATER_RULES, NO_FIELD, 0, tdra_k1_rules(list->slots));
	return tdra_refused_at(&job->result->refusal,
			       NR_TDRA_LIST_K1_DCI_1_1 + g->format - NR_TDRA_DCI_1_1, 0, 0);
}

static int check_k1_index(struct tdra_job *job)
{
	const struct tdra_k1_list *list = tdra_k1_list(job->t, job->g);
	unsigned int index = job->timeline->k1_index;

	if (index >= list->count)
		return tdra_fail(job, NR_TDRA_ERR_K1_PAST_LIST, IN_TIMELINE(k1_index), index,
				 list->count);
	/* TS 38.213 10.2 */
	if (job->configured && TDRA_AT(list->slots, index) == NR_TDRA_NO_K1)
		return tdra_fail(job, NR_TDRA_ERR_SPS_K1, IN_TIMELINE(k1_index), index, 0);
	return 0;
}

int tdra_check_timeline(struct tdra_job *job)
{
	const struct nr_tdra_timeline *tl = job->timeline;

	if (check_ranges(tl, job->t->link[TDRA_LINK_UL].numerology.symbols,
			 &job->result->refusal) ||
	    needs(job, IN_TIMELINE(k1_index), tl->k1_index, NR_TDRA_ASK_ACK) ||
	    needs(job, IN_TIMELINE(pucch_length), tl->pucch_length, NR_TDRA_ASK_ACK) ||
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
		return tdra_check_ack(job) ?: check_k1_index(job);
	return 0;
}
