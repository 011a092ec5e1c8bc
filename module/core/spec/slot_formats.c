// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The slot formats of DCI 2_0, TS 38.213 11.1.1. */

#include "core/spec/slot_formats.h"

/* Table 11.1.1-1 */
static const char formats[TDRA_SLOT_FORMATS][TDRA_SYMBOLS + 1] = {
	/* clang-format off */
	/*  0 */ "DDDDDDDDDDDDDD", /*  1 */ "UUUUUUUUUUUUUU",
	/*  2 */ "FFFFFFFFFFFFFF", /*  3 */ "DDDDDDDDDDDDDF",
	/*  4 */ "DDDDDDDDDDDDFF", /*  5 */ "DDDDDDDDDDDFFF",
	/*  6 */ "DDDDDDDDDDFFFF", /*  7 */ "DDDDDDDDDFFFFF",
	/*  8 */ "FFFFFFFFFFFFFU", /*  9 */ "FFFFFFFFFFFFUU",
	/* 10 */ "FUUUUUUUUUUUUU", /* 11 */ "FFUUUUUUUUUUUU",
	/* 12 */ "FFFUUUUUUUUUUU", /* 13 */ "FFFFUUUUUUUUUU",
	/* 14 */ "FFFFFUUUUUUUUU", /* 15 */ "FFFFFFUUUUUUUU",
	/* 16 */ "DFFFFFFFFFFFFF", /* 17 */ "DDFFFFFFFFFFFF",
	/* 18 */ "DDDFFFFFFFFFFF", /* 19 */ "DFFFFFFFFFFFFU",
	/* 20 */ "DDFFFFFFFFFFFU", /* 21 */ "DDDFFFFFFFFFFU",
	/* 22 */ "DFFFFFFFFFFFUU", /* 23 */ "DDFFFFFFFFFFUU",
	/* 24 */ "DDDFFFFFFFFFUU", /* 25 */ "DFFFFFFFFFFUUU",
	/* 26 */ "DDFFFFFFFFFUUU", /* 27 */ "DDDFFFFFFFFUUU",
	/* 28 */ "DDDDDDDDDDDDFU", /* 29 */ "DDDDDDDDDDDFFU",
	/* 30 */ "DDDDDDDDDDFFFU", /* 31 */ "DDDDDDDDDDDFUU",
	/* 32 */ "DDDDDDDDDDFFUU", /* 33 */ "DDDDDDDDDFFFUU",
	/* 34 */ "DFUUUUUUUUUUUU", /* 35 */ "DDFUUUUUUUUUUU",
	/* 36 */ "DDDFUUUUUUUUUU", /* 37 */ "DFFUUUUUUUUUUU",
	/* 38 */ "DDFFUUUUUUUUUU", /* 39 */ "DDDFFUUUUUUUUU",
	/* 40 */ "DFFFUUUUUUUUUU", /* 41 */ "DDFFFUUUUUUUUU",
	/* 42 */ "DDDFFFUUUUUUUU", /* 43 */ "DDDDDDDDDFFFFU",
	/* 44 */ "DDDDDDFFFFFFUU", /* 45 */ "DDDDDDFFUUUUUU",
	/* 46 */ "DDDDDFUDDDDDFU", /* 47 */ "DDFUUUUDDFUUUU",
	/* 48 */ "DFUUUUUDFUUUUU", /* 49 */ "DDDDFFUDDDDFFU",
	/* 50 */ "DDFFUUUDDFFUUU", /* 51 */ "DFFUUUUDFFUUUU",
	/* 52 */ "DFFFFFUDFFFFFU", /* 53 */ "DDFFFFUDDFFFFU",
	/* 54 */ "FFFFFFFDDDDDDD", /* 55 */ "DDFFFUUUDDDDDD",
	/* clang-format on */
};

/* What a format of the table makes of @slot, one of those in its reference slot. */
struct tdra_directions tdra_slot_format(unsigned int format, struct nr_tdra_numerology grid,
					unsigned int reference_mu, unsigned int slot)
{
	const char *letters = TDRA_AT(formats, format);
	struct tdra_directions d = { 0 };
	unsigned int symbol;

	for (symbol = 0; symbol < TDRA_SYMBOLS; symbol++) {
		char letter = letters[tdra_reference_symbol(grid.mu - reference_mu, slot, symbol)];

		d.downlink |= (letter == 'D') << symbol;
		d.uplink |= (letter == 'U') << symbol;
	}
	if (grid.symbols == TDRA_SYMBOLS_EXTENDED) {
		d.downlink = tdra_extended_within(d.downlink);
		d.uplink = tdra_extended_within(d.uplink);
	}
	return d;
}
