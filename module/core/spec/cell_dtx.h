/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The active periods of cell DTX and DRX. */
#ifndef NR_TDRA_SPEC_CELL_DTX_H
#define NR_TDRA_SPEC_CELL_DTX_H

#include "core/spec/grid.h"

bool tdra_is_dtx_cycle(unsigned int ms);
bool tdra_is_on_duration(unsigned int duration);
u16 tdra_inactive_symbols(const struct nr_tdra_cell_dtx *c, int ca_eighths,
			  struct nr_tdra_numerology grid, unsigned int sfn, unsigned int slot);

#endif
