/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Whether an occasion of the general path is dropped. */
#ifndef NR_TDRA_OCCASIONS_OMIT_H
#define NR_TDRA_OCCASIONS_OMIT_H

#include "core/resolve/job.h"
#include "core/resolve/occasions/occasion.h"
#include "core/resolve/occasions/sbfd.h"

enum nr_tdra_omission tdra_apply_omission_rules(struct tdra_job *job,
						const struct tdra_symbols *slot,
						const struct nr_tdra_occasion *o, u16 symbols);
bool tdra_is_inactive(struct tdra_job *job, u16 symbols);

/* Of an occasion on @symbols of the job's slot, whose entry in the map is @slot. */
static inline enum nr_tdra_omission tdra_omission(struct tdra_job *job,
						  const struct tdra_symbols *slot,
						  const struct nr_tdra_occasion *o, u16 symbols)
{
	if (unlikely(job->omission_rules))
		return tdra_apply_omission_rules(job, slot, o, symbols);
	return tdra_collision(slot, job->uplink, symbols);
}

/* For an occasion that goes because another does. It keeps a reason of its own. */
static inline void tdra_omit_too(struct nr_tdra_occasion *o, enum nr_tdra_omission why)
{
	o->omitted = o->omitted ?: why;
}

/*
 * TS 38.214 5.1 and 6.1, TS 38.321 5.4.1: only the semi-static configuration frees
 * a HARQ process.
 */
#define TDRA_TAKES_NO_PROCESS                                                                 \
	(BIT(NR_TDRA_OMIT_UPLINK_SYMBOL) | BIT(NR_TDRA_OMIT_DOWNLINK_SYMBOL) |                \
	 BIT(NR_TDRA_OMIT_SSB) | BIT(NR_TDRA_OMIT_SBFD_MIXED) | BIT(NR_TDRA_OMIT_SBFD_TYPE) | \
	 BIT(NR_TDRA_OMIT_HALF_DUPLEX))

/*
 * TS 38.213 17.2: whether a half-duplex UE drops what it would send on these symbols. What
 * no DCI scheduled also needs the time to turn round.
 */
static inline bool tdra_half_duplex_drops(const struct tdra_job *job, struct tdra_slot at,
					  u16 symbols)
{
	const struct tdra_symbols *slot = tdra_symbols_at(job->t->half_duplex, at);

	return symbols & (job->no_pdcch ? tdra_blocked(slot, true) : slot->ssb);
}

/*
 * TS 38.214 5.1 and 6.1.2.1: cell DTX stops SPS without a PDCCH, and cell DRX stops
 * configured grants and semi-persistent CSI.
 */
static inline bool tdra_cell_dtx_applies(const struct tdra_job *job)
{
	unsigned int active = job->t->extras->cell_dtx.active;

	if (likely(!active))
		return false;
	if (!job->uplink)
		return (active & NR_TDRA_CELL_DTX) && job->no_pdcch;
	return (active & NR_TDRA_CELL_DRX) &&
	       (job->configured || (job->csi_only && job->g->rnti == NR_TDRA_RNTI_SP_CSI));
}

/* For a grant that has been checked. A check may have added rules of its own. */
static inline int tdra_choose_omission_rules(struct tdra_job *job)
{
	if (tdra_cell_dtx_applies(job))
		job->omission_rules |= TDRA_BY_CELL_DTX;
	/* The UE itself chooses between MsgA and an SSB. */
	if (job->t->half_duplex && job->uplink && job->g->format != NR_TDRA_MSGA)
		job->omission_rules |= TDRA_BY_HALF_DUPLEX;
	if (unlikely(job->t->sbfd || job->g->symbol_type ||
		     (job->g->flags & NR_TDRA_GRANT_SECOND_PRACH)))
		return tdra_start_sbfd(job);
	return 0;
}

#endif
