/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* What repetition type B avoids beside DL symbols and SSBs. */
#ifndef NR_TDRA_COMPILE_GAPS_H
#define NR_TDRA_COMPILE_GAPS_H

#include "core/compile/source.h"

u16 *tdra_lay_gaps(const struct tdra_source *src, struct tdra_arena *arena);
void tdra_map_gaps(const struct tdra_source *src, const struct tdra_link *link,
		   const struct tdra_symbols *map, unsigned int slots, u16 *gaps);

#endif
