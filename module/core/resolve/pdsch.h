/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The same symbols in @factor consecutive slots; a factor of 1 is an ordinary PDSCH. */
#ifndef NR_TDRA_RESOLVE_PDSCH_H
#define NR_TDRA_RESOLVE_PDSCH_H

#include "core/resolve/job.h"

int tdra_pdsch(struct tdra_job *job);

#endif
