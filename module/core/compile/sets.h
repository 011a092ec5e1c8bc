/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The sets of rows from which fit answers. */
#ifndef NR_TDRA_COMPILE_SETS_H
#define NR_TDRA_COMPILE_SETS_H

#include "core/compile/source.h"

void tdra_lay_sets(const struct tdra_source *src, struct tdra_tables *t, struct tdra_arena *arena);
void tdra_fill_sets(struct tdra_tables *t, const struct tdra_plan *plan);

#endif
