// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Counts the slots that are available to a PUSCH, TS 38.214 6.1.2.1. */

#include "core/resolve/available.h"

/*
 * The TDD pattern repeats within 20 ms, and a burst either does so too or spares
 * one of any two such periods. So a slot not found in four frames is never found.
 */
#define SEARCH_FRAMES 4

/* What a whole frame has added to the slots found. */
struct harvest {
	bool known;
	u8 first;
	u8 count;
};

/*
 * Finds up to @count slots from @at on whose @symbols are neither DL in @map nor
 * SSB. Each goes to @found, counted from the start of the frame of @at. Returns
 * how many there are.
 *
 * A sparse pattern at 960 kHz would have this walk 80,000 slots. But only three
 * frames differ, so each is walked once and then recalled.
 */
unsigned int tdra_find_available(const struct tdra_link *link, const struct tdra_symbols *map,
				 struct tdra_slot at, u16 symbols, unsigned int count, u32 *found)
{
	struct harvest seen[TDRA_DISTINCT_FRAMES] = {};
	unsigned int n = 0, frames, empty = 0, slot, i;

	for (frames = 0; n < count && empty <= SEARCH_FRAMES; frames++, at.slot = 0) {
		unsigned int start = link->frame[(at.sfn + frames) % TDRA_MAP_FRAMES];
		struct harvest *harvest = &seen[start / link->slots];
		unsigned int base = frames * link->slots, before = n;

		if (harvest->known) {
			for (i = 0; i < harvest->count && n < count; i++)
				found[n++] = base + found[harvest->first + i] % link->slots;
		} else {
			slot = array_index_nospec(at.slot, link->slots);
			for (; slot < link->slots; slot++) {
				if (tdra_blocked(&map[start + slot], true) & symbols)
					continue;
				found[n++] = base + slot;
				if (n == count)
					break;
			}
			*harvest = (struct harvest){ !at.slot, before, n - before };
		}
		empty = n > before ? 0 : empty + 1;
	}
	return n;
}
