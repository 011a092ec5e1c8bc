// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * Whether an occasion is dropped, where more than the TDD pattern has a say. The rules
 * that are semi-static come first, since their reasons also decide on HARQ processes.
 */

#include "core/resolve/schemes/msga.h"
#include "core/resolve/occasions/omit.h"
#include "core/resolve/schemes/repetitions.h"
#include "core/resolve/occasions/slot_formats.h"
#include "core/spec/cell_dtx.h"

static void examine_slot(struct tdra_job *job)
{
	if (job->omission_rules & TDRA_BY_CELL_DTX)
		job->inactive = tdra_inactive_symbols(&job->t->extras->cell_dtx, job->t->ca_eighths,
						      job->link->numerology, job->at.sfn,
						      job->at.slot);
	if (job->omission_rules & TDRA_BY_SLOT_FORMAT)
		job->against_format = tdra_against_format(job);
}

/* Repetition type B has many occasions in a slot, so what holds for the slot is kept. */
static void look_at_slot(struct tdra_job *job)
{
	u32 slot = job->at.sfn * job->link->slots + job->at.slot + 1;

	if (job->examined_slot != slot)
		examine_slot(job);
	job->examined_slot = slot;
}

/* Whether cell DTX or DRX stops the job on these symbols of its slot, whatever else does. */
bool tdra_is_inactive(struct tdra_job *job, u16 symbols)
{
	look_at_slot(job);
	return job->inactive & symbols;
}

static enum nr_tdra_omission by_pattern(struct tdra_job *job, const struct tdra_symbols *slot,
					u16 symbols)
{
	struct tdra_symbols seen;
	enum nr_tdra_omission of_type;

	if (!(job->omission_rules & TDRA_BY_SBFD))
		return tdra_collision(slot, job->uplink, symbols);
	seen = tdra_with_sbfd(slot);
	of_type = tdra_type_omission(job, slot, symbols);
	return tdra_collision(&seen, job->uplink, symbols) ?: of_type;
}

enum nr_tdra_omission tdra_apply_omission_rules(struct tdra_job *job,
						const struct tdra_symbols *slot,
						const struct nr_tdra_occasion *o, u16 symbols)
{
	enum nr_tdra_omission why = by_pattern(job, slot, symbols);

	if (why)
		return why;
	if ((job->omission_rules & TDRA_BY_HALF_DUPLEX) &&
	    tdra_half_duplex_drops(job, job->at, symbols))
		return NR_TDRA_OMIT_HALF_DUPLEX;
	if ((job->omission_rules & TDRA_BY_MSGA) && !tdra_msga_is_valid(job, o))
		return NR_TDRA_OMIT_MSGA_INVALID;
	/* TS 38.214 6.1.2.1: the second repetition is the one on the set that does not lead. */
	if ((job->omission_rules & TDRA_BY_NO_CSI) &&
	    o->trp != (job->srs_resource_set & TDRA_SRS_SET_2_LEADS))
		return NR_TDRA_OMIT_NO_CSI;
	look_at_slot(job);
	if (job->inactive & symbols)
		return job->uplink ? NR_TDRA_OMIT_CELL_DRX : NR_TDRA_OMIT_CELL_DTX;
	return job->against_format & symbols ? NR_TDRA_OMIT_SLOT_FORMAT : NR_TDRA_KEPT;
}
