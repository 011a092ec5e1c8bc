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

/* For a list of the values that RRC allows, which ends with 0. */
static inline bool tdra_is_among(const u16 *list, unsigned int value)
{
	while (*list && *list != value)
		list++;
	return *list;
}

struct tdra_span {
	unsigned int first, last;
};

/* The symbols at spacing @to_mu that overlap these at @mu. All have normal CP. */
static inline struct tdra_span tdra_overlap(unsigned int first, unsigned int count, unsigned int mu,
					    unsigned int to_mu)
{
	return (struct tdra_span){ first << to_mu >> mu, (((first + count) << to_mu) - 1) >> mu };
}

/*
 * TS 38.213 11.1: the reference symbol over a symbol, where a reference slot is 1
 * << @shift slots.
 */
static inline unsigned int tdra_reference_symbol(unsigned int shift, unsigned int slot,
						 unsigned int symbol)
{
	return ((slot & ((1U << shift) - 1)) * TDRA_SYMBOLS + symbol) >> shift;
}

/*
 * TS 38.213 11.1.1: extended-CP symbol e overlaps normal-CP symbols e and e + 1
 * in the first half of a slot, e + 1 and e + 2 in the second.
 */
static inline u16 tdra_drop_symbols_6_and_13(u16 mask)
{
	return (mask & GENMASK(5, 0)) | (mask >> 1 & GENMASK(11, 6));
}

/* The extended-CP symbols that overlap two of these normal-CP ones; and those that overlap any. */
static inline u16 tdra_extended_within(u16 mask)
{
	return tdra_drop_symbols_6_and_13(mask & (mask >> 1));
}

static inline u16 tdra_extended_touching(u16 mask)
{
	return tdra_drop_symbols_6_and_13(mask | mask >> 1);
}

#endif
