/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Marks, in a frame with a burst, every normal-CP symbol that an SSB overlaps. */
#ifndef NR_TDRA_COMPILE_SSB_H
#define NR_TDRA_COMPILE_SSB_H

#include "core/compile/source.h"

int tdra_check_ssb(const struct nr_tdra_config *c, struct nr_tdra_refusal *why);
void tdra_map_ssb(const struct nr_tdra_ssb_config *ssb, unsigned int mu,
		  struct tdra_symbols *frame);

#endif
