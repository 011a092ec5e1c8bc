/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The slot formats of DCI 2_0. */
#ifndef NR_TDRA_SPEC_SLOT_FORMATS_H
#define NR_TDRA_SPEC_SLOT_FORMATS_H

#include "core/spec/grid.h"

#define TDRA_SLOT_FORMATS 56
/* The format that leaves a slot to the semi-static configuration and to other DCIs */
#define TDRA_FORMAT_SEMI_STATIC 255

/* The rest is flexible. */
struct tdra_directions {
	u16 downlink;
	u16 uplink;
};

struct tdra_directions tdra_slot_format(unsigned int format, struct nr_tdra_numerology grid,
					unsigned int reference_mu, unsigned int slot);

#endif
