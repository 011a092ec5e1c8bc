/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The checks of a grant's fields. */
#ifndef NR_TDRA_RESOLVE_CHECK_GRANT_H
#define NR_TDRA_RESOLVE_CHECK_GRANT_H

#include "core/resolve/job.h"

int tdra_check_grant(struct tdra_job *job);

#endif
