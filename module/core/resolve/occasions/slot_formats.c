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

/*
 * The first format is that of the reference slot in which @at begins. That is a slot of
 * spacing @mu, in a cell whose frames begin @eighths of a ms after this one's.
 */
void tdra_formats_start_at(struct tdra_job *job, struct tdra_slot at, unsigned int mu, int eighths)
{
	const u32 all = TDRA_FRAMES * tdra_frame_slots(TDRA_MAX_MU);
	u32 finest = ((at.sfn * tdra_frame_slots(mu) + at.slot) << (TDRA_MAX_MU - mu)) +
		     eighths * (1 << TDRA_MAX_MU) / 8;

	job->first_format = (all + finest) % all >> (TDRA_MAX_MU - job->format_mu);
	job->examined_slot = 0;
}

int tdra_start_slot_formats(struct tdra_job *job)
{
	bool has_dci = !job->placed && job->g->format != NR_TDRA_RAR &&
		       job->g->format != NR_TDRA_MSGA;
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
	job->omission_rules |= TDRA_BY_SLOT_FORMAT;
	tdra_formats_start_at(job, (struct tdra_slot){ job->g->sfn, job->g->slot },
			      job->placed ? mu : tdra_grant_mu(job->plan),
			      has_dci ? job->t->pdcch_eighths : 0);
	return 0;
}

/* A slot of the PDSCH, the PUSCH or the PUCCH. */
struct place {
	const struct tdra_link *link;
	struct tdra_slot at;
	bool uplink;
	bool needs_direction; /* a format that leaves its symbols flexible is not enough */
};

static unsigned int format_of_slot(const struct tdra_job *job, const struct place *p)
{
	unsigned int count = job->timeline->n_slot_formats;
	u32 all = TDRA_FRAMES * tdra_frame_slots(job->format_mu);
	u32 slot = (p->at.sfn * p->link->slots + p->at.slot) >>
		   (p->link->numerology.mu - job->format_mu);
	u32 index = (all + slot - job->first_format) % all;

	return index < count ? job->formats[array_index_nospec(index, count)] :
			       NR_TDRA_NO_SLOT_FORMAT;
}

static u16 ruled_out(const struct tdra_job *job, const struct place *p)
{
	unsigned int format = format_of_slot(job, p);
	struct tdra_directions d;

	if (format == TDRA_FORMAT_SEMI_STATIC)
		return 0;
	if (format >= TDRA_SLOT_FORMATS) {
		bool enabled = p->uplink && (job->t->extras->sfi.flags & NR_TDRA_SFI_CONFIGURED_UL);

		return job->no_pdcch && !enabled ? p->link->all_symbols : 0;
	}
	d = tdra_slot_format(format, p->link->numerology, job->format_mu, p->at.slot);
	if (p->uplink)
		return p->needs_direction ? ~d.uplink : d.downlink;
	return p->needs_direction ? ~d.downlink : d.uplink;
}

static u16 lost_symbols(const struct tdra_job *job, const struct place *p)
{
	u16 flexible = p->link->all_symbols & ~tdra_directed(tdra_symbols_at(p->link, p->at));

	return flexible ? flexible & ruled_out(job, p) : 0;
}

/*
 * The symbols of the job's slot on which its occasions are lost. What a DCI schedules needs
 * only that the format is not the opposite. What is configured needs its own direction, and
 * so a format at all; an activation of the uplink lies between.
 */
u16 tdra_against_format(const struct tdra_job *job)
{
	return lost_symbols(job,
			    &(struct place){ job->link, job->at, job->uplink,
					     job->no_pdcch || (job->uplink && job->configured) });
}

/* The same for the PUCCH of the job's PDSCH, TS 38.213 9.2.3. */
u16 tdra_pucch_against_format(const struct tdra_job *job, struct tdra_slot at)
{
	return lost_symbols(job, &(struct place){ &job->t->link[TDRA_LINK_PUCCH], at, true,
						  job->no_pdcch });
}
