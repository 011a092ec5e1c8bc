/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The valid symbol type of a grant in a cell with subband full duplex. */
#ifndef NR_TDRA_OCCASIONS_SBFD_H
#define NR_TDRA_OCCASIONS_SBFD_H

#include "core/resolve/job.h"

/* One of enum nr_tdra_symbol_type, or TDRA_BOTH_TYPES. */
static inline unsigned int tdra_type_of(const struct tdra_symbols *slot, u16 symbols)
{
	return (symbols & slot->sbfd ? NR_TDRA_SYMBOLS_SBFD : 0) |
	       (symbols & ~slot->sbfd ? NR_TDRA_SYMBOLS_NON_SBFD : 0);
}

/* Lets an occasion settle the valid type, if that is open and the occasion has just one. */
static inline void tdra_note_type(struct tdra_job *job, const struct tdra_symbols *slot,
				  u16 symbols)
{
	if (likely(!job->type_is_open))
		return;
	job->valid_types = tdra_type_of(slot, symbols);
	job->type_is_open = job->valid_types == TDRA_BOTH_TYPES;
	job->first_is_mixed |= job->type_is_open;
}

static inline enum nr_tdra_omission tdra_type_omission(struct tdra_job *job,
						       const struct tdra_symbols *slot, u16 symbols)
{
	unsigned int type = tdra_type_of(slot, symbols);

	tdra_note_type(job, slot, symbols);
	if (type == TDRA_BOTH_TYPES)
		return NR_TDRA_OMIT_SBFD_MIXED;
	return type & job->valid_types ? NR_TDRA_KEPT : NR_TDRA_OMIT_SBFD_TYPE;
}

int tdra_start_sbfd(struct tdra_job *job);
void tdra_start_sbfd_row(struct tdra_job *job);
int tdra_end_sbfd_row(struct tdra_job *job);

#endif
