// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The sets of rows from which query/fit.c answers without trying each row. */

#include "core/compile/sets.h"
#include "core/spec/pdcch.h"

/* For tables that have their links. */
void tdra_lay_sets(const struct tdra_source *src, struct tdra_tables *t, struct tdra_arena *arena)
{
	unsigned int i;

	for (i = 0; i < TDRA_LINKS; i++) {
		struct tdra_link *link = &t->link[i];

		link->set_bytes = src->set_bytes[i];
		link->sets = tdra_take(arena, (TDRA_SET_SLOTS + 2 * link->cycle) * link->set_bytes);
	}
	/* A set is read as a whole word. */
	tdra_take(arena, sizeof(u64));
}

/*
 * Whether an SSB lies on these symbols in a slot where no DL symbol does. The map
 * opens with a whole pattern, and with every frame that has a burst.
 */
static bool meets_ssb(const struct tdra_link *link, u16 symbols)
{
	const struct tdra_symbols *slot = link->map;
	const struct tdra_symbols *end = slot + (link->slots % link->cycle ? 2 : 1) * link->slots;

	for (; slot < end; slot++)
		if ((slot->ssb & symbols) && !(slot->downlink & symbols))
			return true;
	return false;
}

static __always_inline void add_slots(const struct tdra_link *link, bool uplink,
				      struct tdra_row row, u8 *byte, u8 bit)
{
	const struct tdra_symbols *first = link->map, *end = first + link->cycle;
	const struct tdra_symbols *lands = first + row.k % link->cycle;
	const size_t step = link->set_bytes;
	u16 firm = link->period ? row.mask : 0;
	unsigned int left;

	for (left = link->cycle; left; left--, byte += 2 * step) {
		/* The pattern alone: most frames have no burst. */
		const struct tdra_symbols slot = { .downlink = lands->downlink,
						   .uplink = lands->uplink };

		if (++lands == end)
			lands = first;
		if (tdra_blocked(&slot, uplink) & row.mask)
			continue;
		byte[0] |= bit;
		if (!(firm & ~tdra_directed(&slot)))
			byte[step] |= bit;
	}
}

/* @byte is the row's in the first set, and @bit its bit there. */
static void add_row(const struct tdra_link *link, bool uplink, const struct tdra_row *row, u8 *byte,
		    u8 bit)
{
	const size_t step = link->set_bytes;
	unsigned int i;

	if (!uplink || !meets_ssb(link, row->mask))
		byte[TDRA_SET_DECIDED * step] |= bit;
	for (i = 1; i < TDRA_PDCCH_SYMBOLS; i++)
		if (row->k || tdra_pdcch_is_early_enough(row, i, TDRA_PDCCH_SYMBOLS, 1))
			byte[(TDRA_SET_PDCCH + i - 1) * step] |= bit;
	byte[(TDRA_SET_FROM + row->start) * step] |= bit;
	byte[(TDRA_SET_UNTIL + row->start + row->length - 1) * step] |= bit;
	if (uplink)
		add_slots(link, true, *row, byte + TDRA_SET_SLOTS * step, bit);
	else
		add_slots(link, false, *row, byte + TDRA_SET_SLOTS * step, bit);
}

/* A row was entered at its own first and last symbol; it is in all that lie beyond too. */
static void spread(u8 *byte, size_t step)
{
	u8 *from = byte + (TDRA_SET_FROM + TDRA_SYMBOLS - 1) * step,
	   *until = byte + TDRA_SET_UNTIL * step;
	unsigned int i;

	for (i = 1; i < TDRA_SYMBOLS; i++, from -= step, until += step) {
		*(from - step) |= *from;
		*(until + step) |= *until;
	}
}

/* Enters the rows of a plan's table, which have been checked. */
void tdra_fill_sets(struct tdra_tables *t, const struct tdra_plan *plan)
{
	const struct tdra_link *link = &t->link[plan->link];
	u8 *column = (u8 *)link->sets + plan->set_column;
	const struct tdra_row *row = tdra_row_of(t, plan, 0);
	unsigned int m;

	for (m = 0; m < plan->rows; m++, row++)
		if (row->usable && row->form == TDRA_FORM_SLIV)
			add_row(link, plan->uplink, row, column + m / 8, BIT(m % 8));
	for (m = 0; m < plan->rows; m += 8)
		spread(column + m / 8, link->set_bytes);
}
