/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Returns 0; or, with the reason in @result, -EINVAL, -ENOENT or -ENOSPC. */
#ifndef NR_TDRA_RESOLVE_RESOLVE_H
#define NR_TDRA_RESOLVE_RESOLVE_H

#include "core/tables.h"

int tdra_resolve(const struct tdra_tables *t, const struct nr_tdra_grant *g,
		 struct nr_tdra_result *result, struct nr_tdra_occasion *out, unsigned int room);

#endif
