/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The TCI states of a PDSCH and the SRS resource sets of a PUSCH. */
#ifndef NR_TDRA_RESOLVE_UNIFIED_TCI_H
#define NR_TDRA_RESOLVE_UNIFIED_TCI_H

#include "core/resolve/job.h"

int tdra_choose_tci_states(struct tdra_job *job);
int tdra_choose_srs_sets(struct tdra_job *job);

#endif
