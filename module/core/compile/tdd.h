/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The semi-static slot configuration. */
#ifndef NR_TDRA_COMPILE_TDD_H
#define NR_TDRA_COMPILE_TDD_H

#include "core/compile/source.h"

int tdra_check_tdd(const struct tdra_source *src, struct nr_tdra_refusal *why);
void tdra_map_tdd(const struct tdra_source *src, unsigned int mu, bool dedicated,
		  struct tdra_symbols *map, unsigned int slots);

#endif
