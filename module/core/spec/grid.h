/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Frames, slots and symbols, TS 38.211 4.3. */
#ifndef NR_TDRA_SPEC_GRID_H
#define NR_TDRA_SPEC_GRID_H

#include "core/port.h"

#define TDRA_FRAMES 1024
#define TDRA_MAX_MU 6
#define TDRA_SYMBOLS 14
#define TDRA_SYMBOLS_EXTENDED 12

static inline unsigned int tdra_frame_slots(unsigned int mu)
{
	return 10U << mu;
}

static inline u32 tdra_mask(unsigned int start, unsigned int length)
{
	return ((1U << length) - 1) << start;
}

#endif
