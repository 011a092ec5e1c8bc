/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The PRACH occasions of a cell, and which of them are valid. */
#ifndef NR_TDRA_PRACH_OCCASIONS_H
#define NR_TDRA_PRACH_OCCASIONS_H

#include "prach/tables.h"

/* The rows, the TDD pattern and the SSBs all come round within this many frames. */
#define PRACH_FRAMES 16

/* In the normal-CP symbols of the UL BWP's spacing. It may run past its slot. */
struct prach_occasion {
	unsigned int sfn, slot, start, length;
	unsigned int prach_slot; /* the slot of that frame in which its PRACH slot starts */
	unsigned int omitted; /* 0, NR_TDRA_OMIT_DOWNLINK_SYMBOL or NR_TDRA_OMIT_SSB */
};

struct prach {
	const struct prach_table *table;
	const struct prach_row *row;
	unsigned int mu; /* of the preamble's slots; 0 for a long format */
	unsigned int frames; /* after which it repeats */
	struct prach_occasion *occasions; /* of PRACH_FRAMES frames, in time order */
	unsigned int count, valid;
};

/* Returns 0, or -1 after fail(). Either way, the caller frees .occasions. */
int find_prach(const struct nr_tdra_config *config, const struct prach_config *wanted,
	       struct prach *prach);

#endif
