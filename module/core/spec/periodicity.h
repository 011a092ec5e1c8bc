/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The periodicities of SPS and configured grants. */
#ifndef NR_TDRA_SPEC_PERIODICITY_H
#define NR_TDRA_SPEC_PERIODICITY_H

#include "core/spec/grid.h"

u32 tdra_period_symbols(const struct nr_tdra_period *p, bool uplink,
			struct nr_tdra_numerology grid);
enum nr_tdra_rules tdra_period_rules(const struct nr_tdra_period *p, bool uplink);

#endif
