/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* * TS 38.214 6.1.2.1: the numberOfInvalidSymbolsForDL-UL-Switching reference symbols after each run of DL symbols, in a map of normal-CP symbols. */
#ifndef NR_TDRA_COMPILE_TDD_H
#define NR_TDRA_COMPILE_TDD_H

#include "core/compile/source.h"

unsigned int tdra_tdd_us(const struct nr_tdra_config *c);
int tdra_check_tdd(const struct tdra_source *src, struct nr_tdra_refusal *why);
void tdra_map_tdd(const struct tdra_source *src, unsigned int mu, bool dedicated,
		  struct tdra_symbols *map, unsigned int slots);
void tdra_map_switching(const struct nr_tdra_config *c, unsigned int mu, struct tdra_symbols *map,
			unsigned int slots);

#endif
