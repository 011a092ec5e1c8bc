// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The periodicities of SPS and configured grants, TS 38.331 6.3.2. */

#include "core/spec/periodicity.h"

/* clang-format off */
static const u16 sps_ms[] = { 10, 20, 32, 40, 64, 80, 128, 160, 320, 640, 0 };

/* The n of sym{n}x14 that each mu adds to those of the one before. */
static const u16 cg_slots[][17] = {
	{ 1, 2, 4, 5, 8, 10, 16, 20, 32, 40, 64, 80, 128, 160, 320, 640 },
	{ 256, 1280 },
	{ 512, 2560 },
	{ 1024, 5120 },
};

/* clang-format on */

static bool is_cg_length(unsigned int length, unsigned int mu)
{
	unsigned int i;

	for (i = 0; i <= mu && i < ARRAY_SIZE(cg_slots); i++)
		if (tdra_is_among(cg_slots[i], length))
			return true;
	return false;
}

/* The period in symbols; 0 if this direction and grid do not have it. */
u32 tdra_period_symbols(const struct nr_tdra_period *p, bool uplink, struct nr_tdra_numerology grid)
{
	u32 slots = p->length;
	bool valid;

	switch (p->unit) {
	case NR_TDRA_PERIOD_MS:
		valid = !uplink && tdra_is_among(sps_ms, p->length);
		slots <<= grid.mu;
		break;
	case NR_TDRA_PERIOD_SLOTS:
		valid = slots <= 640U << grid.mu;
		break;
	case NR_TDRA_PERIOD_SYMBOLS:
		valid = uplink && grid.mu < 5 && (p->length == 2 || 2 * p->length == grid.symbols);
		return valid ? p->length : 0;
	default:
		valid = uplink && is_cg_length(p->length, grid.mu) &&
			(p->unit == NR_TDRA_PERIOD_X12) == (grid.symbols == TDRA_SYMBOLS_EXTENDED);
	}
	return valid ? slots * grid.symbols : 0;
}

/* The first rule set that has all of a period's settings. */
enum nr_tdra_rules tdra_period_rules(const struct nr_tdra_period *p, bool uplink)
{
	if (p->harq_processes > (uplink ? 16 : 8) || p->harq_offset > 15 || p->offset > 5119)
		return NR_TDRA_RULES_REL17;
	if (p->unit == NR_TDRA_PERIOD_SLOTS || p->harq_offset || (p->flags & NR_TDRA_PERIOD_SFN512))
		return NR_TDRA_RULES_REL16;
	return NR_TDRA_RULES_REL15_DRAFT;
}
