/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The symbols that SS/PBCH blocks take. */
#ifndef NR_TDRA_COMPILE_SSB_H
#define NR_TDRA_COMPILE_SSB_H

#include "core/compile/source.h"

/* From one frame with a burst to the next; 0 for no SSBs. */
static inline unsigned int tdra_ssb_frames(const struct nr_tdra_config *c)
{
	return c->ssb.ssb_case && c->ssb.positions ? max(c->ssb.period_ms / 10, 1) : 0;
}

int tdra_check_ssb(const struct nr_tdra_config *c, struct nr_tdra_refusal *why);
void tdra_map_ssb(const struct nr_tdra_ssb_config *ssb, unsigned int mu,
		  struct tdra_symbols *frame);
void tdra_map_turnaround(const struct nr_tdra_config *c, const struct tdra_link *link,
			 struct tdra_symbols *frame);

#endif
