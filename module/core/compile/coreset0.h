/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The symbols of CORESET 0. */
#ifndef NR_TDRA_COMPILE_CORESET0_H
#define NR_TDRA_COMPILE_CORESET0_H

#include "core/compile/source.h"

tdra_item_check tdra_check_coreset0_item;

void tdra_map_coreset0(const struct nr_tdra_config *c, const struct nr_tdra_coreset0 *coreset,
		       u16 *gaps);

#endif
