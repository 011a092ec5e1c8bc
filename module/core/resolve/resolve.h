/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* From a grant to its occasions. */
#ifndef NR_TDRA_RESOLVE_RESOLVE_H
#define NR_TDRA_RESOLVE_RESOLVE_H

#include "core/tables.h"

int tdra_resolve(const struct tdra_tables *t, const struct nr_tdra_grant *g,
		 struct nr_tdra_result *result, struct nr_tdra_occasion *out, unsigned int room);

#endif
