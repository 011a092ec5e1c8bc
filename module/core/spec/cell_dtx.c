// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The active periods of cell DTX and DRX, TS 38.321 5.34. */

#include "core/spec/cell_dtx.h"
#include "core/spec/times.h"

#define PARTS 32 /* of a ms, in which the timer and the slot offset count */
#define ALL_MS (10 * TDRA_FRAMES)

/* TS 38.331 6.3.2 */
bool tdra_is_dtx_cycle(unsigned int ms)
{
	static const u16 cycles[] = { 10,  20,	32,  40,   60,	 64,   70,   80,   128,	  160, 256,
				      320, 512, 640, 1024, 1280, 2048, 2560, 5120, 10240, 0 };

	return tdra_is_among(cycles, ms);
}

bool tdra_is_on_duration(unsigned int duration)
{
	static const u16 ms[] = { 1,  2,   3,	4,   5,	  6,   8,   10,	 20,   30,   40,   50, 60,
				  80, 100, 200, 300, 400, 500, 600, 800, 1000, 1200, 1600, 0 };

	if (duration < PARTS)
		return duration;
	return !(duration % PARTS) && tdra_is_among(ms, duration / PARTS);
}

/*
 * The last subframe up to @ms in which an active period begins; negative for one before
 * SFN 0. A cycle that does not divide 1024 frames starts anew there.
 */
static int last_start(const struct nr_tdra_cell_dtx *c, int ms)
{
	int wrap = ms < c->start_ms ? ALL_MS : 0, within = wrap ? ALL_MS - 1 : ms;

	return within - (within - c->start_ms) % c->cycle_ms - wrap;
}

/* The latest active period that begins in or before a subframe, in Tc from the subframe's start. */
struct active {
	s64 begin, end;
};

/* Each active period begins @offset parts of a ms into its subframe, which may be outside it. */
static struct active active_period(const struct nr_tdra_cell_dtx *c, int offset, int own_ms)
{
	const s64 part = TDRA_TC_PER_SUBFRAME / PARTS;
	int within = offset & (PARTS - 1);
	int ms = (ALL_MS + own_ms - (offset - within) / PARTS) % ALL_MS;
	int start = last_start(c, ms), begin = (start - ms) * PARTS + within;
	/* A pause between two periods lasts at least 1 ms, so it covers the subframe up to @begin. */
	bool paused = (start - last_start(c, ms - 1)) * PARTS > c->on_duration;

	return (struct active){ paused ? begin * part : 0, (begin + c->on_duration) * part };
}

/*
 * The symbols of a slot that lie, wholly or in part, outside the active periods. Those count
 * in the frames of the SpCell, which begin @ca_eighths of a ms before this cell's.
 */
u16 tdra_inactive_symbols(const struct nr_tdra_cell_dtx *c, int ca_eighths,
			  struct nr_tdra_numerology grid, unsigned int sfn, unsigned int slot)
{
	struct active a = active_period(c, c->slot_offset - ca_eighths * PARTS / 8,
					10 * sfn + (slot >> grid.mu));
	unsigned int first = (slot & ((1U << grid.mu) - 1)) * grid.symbols, symbol;
	s64 from = tdra_symbol_start(grid, first), to;
	u16 inactive = 0;

	if (from >= a.end)
		return tdra_mask(0, grid.symbols);
	if (!a.begin && a.end >= TDRA_TC_PER_SUBFRAME)
		return 0;
	for (symbol = 0; symbol < grid.symbols; symbol++, from = to) {
		to = tdra_symbol_start(grid, first + symbol + 1);
		if (from < a.begin || to > a.end)
			inactive |= BIT(symbol);
	}
	return inactive;
}
