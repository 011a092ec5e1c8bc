/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The cell that has the PUCCH. */
#ifndef NR_TDRA_COMPILE_PUCCH_CELL_H
#define NR_TDRA_COMPILE_PUCCH_CELL_H

#include "core/compile/source.h"

int tdra_check_pucch_cell(const struct tdra_source *src, struct nr_tdra_refusal *why);
void tdra_lay_pucch_cell(const struct tdra_source *src, struct tdra_tables *t,
			 struct tdra_arena *arena);

#endif
