/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The lists that a timeline reads. */
#ifndef NR_TDRA_COMPILE_TIMELINE_H
#define NR_TDRA_COMPILE_TIMELINE_H

#include "core/compile/source.h"

void tdra_lay_periodic(const struct tdra_source *src, struct tdra_tables *t,
		       struct tdra_arena *arena);
void tdra_compile_timeline(const struct tdra_source *src, struct tdra_tables *t);

#endif
