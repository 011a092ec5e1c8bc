/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The marks and the DM-RS symbols of an occasion. */
#ifndef NR_TDRA_OCCASIONS_ANNOTATE_H
#define NR_TDRA_OCCASIONS_ANNOTATE_H

#include "core/resolve/job.h"

void tdra_choose_dmrs(struct tdra_job *job);
void tdra_annotate(struct tdra_job *job, struct nr_tdra_occasion *o,
		   const struct tdra_symbols *slot, u16 symbols);

#endif
