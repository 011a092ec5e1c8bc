// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * The occasions that the slot formats of DCI 2_0 omit, TS 38.213 11.1.1. A format speaks
 * only for flexible symbols. It moves no occasion, RV or HARQ process.
 */

#include "core/resolve/occasions/slot_formats.h"
#include "core/spec/slot_formats.h"

static int check_formats(struct tdra_job *job)
{
	const u16 *formats = job->formats;
	unsigned int count = job->timeline->n_slot_formats, i;

	if (tdra_at_most(&job->result->refusal, IN_TIMELINE(n_slot_formats), count,
			 NR_TDRA_MAX_SLOT_FORMATS))
		return -EINVAL;
	if (count && !formats)
		return tdra_fail(job, NR_TDRA_ERR_MISSING, IN_TIMELINE(slot_formats), 0, 0);
	for (i = 0; i < count; i++)
		if (formats[i] >= TDRA_SLOT_FORMATS && formats[i] != TDRA_FORMAT_SEMI_STATIC &&
		    formats[i] != NR_TDRA_NO_SLOT_FORMAT)
			return tdra_fail(job, NR_TDRA_ERR_SLOT_FORMAT, IN_TIMELINE(slot_formats),
					 formats[i], 0);
	return 0;
}

static unsigned int reference_mu(const struct tdra_job *job)
{
	const struct nr_tdra_sfi *sfi = &job->t->extras->sfi;

	if (job->uplink && !job->link->period && (sfi->flags & NR_TDRA_SFI_MU2))
		return sfi->mu2;
	return sfi->flags & NR_TDRA_SFI_MU ? sfi->mu : job->link->numerology.mu;
}

int tdra_start_slot_formats(struct tdra_job *job)
{
	unsigned int mu = job->link->numerology.mu;

	if (check_formats(job))
		return -EINVAL;
	if (job->t->sbfd)
		return tdra_fail(job, NR_TDRA_ERR_SBFD_SLOT_FORMATS, IN_TIMELINE(slot_formats), 0,
				 0);
	job->format_mu = reference_mu(job);
	if (job->format_mu > mu)
		return tdra_fail(job, NR_TDRA_ERR_SLOT_FORMAT_SPACING, IN_TIMELINE(slot_formats),
				 job->format_mu, mu);
	job->judges |= TDRA_BY_SLOT_FORMAT;
	tdra_formats_start_at(job, (struct tdra_slot){ job->g->sfn, job->g->slot },
			      job->placed ? mu : tdra_grant_mu(job->plan));
	return 0;
}

static unsigned int format_of_slot(const struct tdra_job *job)
{
	unsigned int count = job->timeline->n_slot_formats;
	u32 all = TDRA_FRAMES * tdra_frame_slots(job->format_mu);
	u32 slot = (job->at.sfn * job->link->slots + job->at.slot) >>
		   (job->link->numerology.mu - job->format_mu);
	u32 index = (all + slot - job->first_format) % all;

	return index < count ? job->formats[array_index_nospec(index, count)] :
			       NR_TDRA_NO_SLOT_FORMAT;
}

/*
 * What a DCI schedules needs only that the format is not the opposite. What is configured
 * needs its own direction, and so a format at all; an activation of the uplink lies between.
 */
static u16 ruled_out(const struct tdra_job *job, unsigned int format)
{
	struct tdra_directions d;

	if (format == TDRA_FORMAT_SEMI_STATIC)
		return 0;
	if (format >= TDRA_SLOT_FORMATS) {
		bool enabled = job->uplink &&
			       (job->t->extras->sfi.flags & NR_TDRA_SFI_CONFIGURED_UL);

		return job->no_pdcch && !enabled ? job->link->all_symbols : 0;
	}
	d = tdra_slot_format(format, job->link->numerology, job->format_mu, job->at.slot);
	if (job->uplink)
		return job->no_pdcch || job->configured ? ~d.uplink : d.downlink;
	return job->no_pdcch ? ~d.downlink : d.uplink;
}

/* The symbols of the job's slot on which its occasions are lost. */
u16 tdra_against_format(const struct tdra_job *job)
{
	u16 flexible = job->link->all_symbols & ~tdra_directed(tdra_symbols_at(job->link, job->at));

	return flexible ? flexible & ruled_out(job, format_of_slot(job)) : 0;
}
