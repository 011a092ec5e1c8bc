/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* * Finds up to @count slots from @at on whose @symbols are neither DL in @map nor SSB. Each goes to @found, counted from the start of the frame of @at. */
#ifndef NR_TDRA_RESOLVE_AVAILABLE_H
#define NR_TDRA_RESOLVE_AVAILABLE_H

#include "core/tables.h"

unsigned int tdra_find_available(const struct tdra_link *link, const struct tdra_symbols *map,
				 struct tdra_slot at, u16 symbols, unsigned int count, u32 *found);

#endif
