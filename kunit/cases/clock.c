// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * Worked from TS 38.211 5.3.1. At 30 kHz and 30.72 MHz a slot has 15360 samples: 1112 in its
 * first symbol, with a prefix of 88, and 1096 in each other, with a prefix of 72.
 */

#include "clock.h"

/* clang-format off */
#define DL(...)		{ .rate = 30720000, __VA_ARGS__ }
#define UL(...)		DL(.flags = NR_TDRA_CLOCK_UPLINK, __VA_ARGS__)
#define FLEXIBLE_UL	DL(.flags = NR_TDRA_CLOCK_UPLINK | NR_TDRA_CLOCK_FLEXIBLE)
#define WRAP		(1024 * 307200LL)
#define MOST		NR_TDRA_MAX_COUNT
#define SPAN(count, length, prefix, f, s, l) \
	{ count, f, length, prefix, (f) & 1023, s, l }
#define BAD(why)	.reason = NR_TDRA_ERR_##why
#define DDDSUUDDDD \
	MU(1), .tdd_mu = 1, .tdd = { PATTERN(3000, 3, 6, 2, 4), PATTERN(2000, 4, 0, 0, 0) }

const struct clock_case clock_cases[CLOCK_CASES] = {
	{ "the last sample of a symbol", LOCATE, { MU(1) }, DL(), 1111, SPAN(0, 1112, 88, 0, 0, 0) },
	{ "the first of the next", LOCATE, { MU(1) }, DL(), 1112, SPAN(1112, 1096, 72, 0, 0, 1) },
	{ "before the origin", LOCATE, { MU(1) }, DL(.origin = 5), 4,
	  SPAN(5 - 1096, 1096, 72, -1, 19, 13) },
	{ "the second long prefix at 15 kHz", LOCATE, {}, DL(), 15360 + 15,
	  SPAN(15360, 2208, 160, 0, 0, 7) },
	{ "extended CP", LOCATE, { EXTENDED_CP }, DL(), 7680 + 640, SPAN(8320, 640, 128, 0, 1, 1) },
	{ "SIB1 there", LOCATE, { EXTENDED_CP }, DL(.flags = NR_TDRA_CLOCK_NORMAL_CP), 564,
	  SPAN(564, 548, 36, 0, 0, 1) },
	{ "the uplink is early", LOCATE, { MU(1) }, UL(), -400, SPAN(-400, 1112, 88, 0, 0, 0) },
	{ "by 215.5 samples in FR2", LOCATE, { MU(3) }, UL(), -216, SPAN(-216, 290, 34, 0, 0, 0) },
	{ "or as configured, with an advance", LOCATE,
	  { MU(1), .carrier.ta_offset = NR_TDRA_TA_OFFSET_N39936 }, UL(.advance = 640), -634,
	  SPAN(-634, 1112, 88, 0, 0, 0) },
	{ "TAI in nanoseconds", LOCATE, {},
	  { .rate = 1000000000, .origin = NR_TDRA_TAI_EPOCH * 1000000000 }, 1700000000000000000,
	  SPAN(1700000000000000000, 71875, 5208, 138403518100, 0, 0) },
	{ "counts 2^63 apart", LOCATE, {}, { .rate = 1 << 20, .origin = -MOST }, MOST,
	  SPAN(MOST, 75, 5, 100LL << 43, 0, 0) },

	{ "an occasion after the wrap", PLACE, { MU(1) }, DL(), WRAP - 1,
	  SPAN(WRAP + 15360 + 2208, 12 * 1096, 72, 1024, 1, 2), { 0, 1, 2, 12 } },
	{ "and one before it", PLACE, { MU(1) }, DL(), 0, SPAN(-15360, 15360, 88, -1, 19, 0),
	  { 1023, 19, 0, 14 } },
	{ "half a wrap ago is too long", PLACE, { MU(1) }, DL(), WRAP / 2,
	  SPAN(WRAP, 1112, 88, 1024, 0, 0), { 0, 0, 0, 1 } },
	{ "one sample less is not", PLACE, { MU(1) }, DL(), WRAP / 2 - 1,
	  SPAN(0, 1112, 88, 0, 0, 0), { 0, 0, 0, 1 } },
	{ "nor is the next symbol of that slot", PLACE, { MU(1) }, DL(), WRAP / 2,
	  SPAN(1112, 1096, 72, 0, 0, 1), { 0, 0, 1, 1 } },
	{ "a slot past the frame", PLACE, {}, DL(), .occasion = { 0, 10, 0, 1 }, BAD(RANGE) },
	{ "symbols past the slot", PLACE, { EXTENDED_CP }, DL(), .occasion = { 0, 0, 11, 2 },
	  BAD(RANGE) },

	{ "the last sample of a DL window", WINDOW, { DDDSU }, DL(), 57055,
	  SPAN(0, 57056, 88, 0, 0, 0) },
	{ "the next one", WINDOW, { DDDSU }, DL(), 57056, SPAN(76800, 57056, 88, 0, 5, 0) },
	{ "an UL window", WINDOW, { DDDSU }, UL(), 0, SPAN(59248 - 400, 17552, 72, 0, 3, 12) },
	{ "with the flexible symbols", WINDOW, { DDDSU }, FLEXIBLE_UL, 0,
	  SPAN(57056 - 400, 19744, 72, 0, 3, 10) },
	{ "a window across two periods", WINDOW, { DDDSUUDDDD }, DL(), 0,
	  SPAN(-61440, 7 * 15360 + 1112 + 5 * 1096, 88, -1, 16, 0) },
	{ "paired spectrum", WINDOW, {}, DL(), BAD(NO_WINDOW) },
	{ "no UL symbol", WINDOW, { ALL_FLEXIBLE }, UL(), BAD(NO_WINDOW) },
	{ "no other symbol", WINDOW, { ALL_FLEXIBLE }, FLEXIBLE_UL, BAD(NO_WINDOW) },

	{ "a rate below 1 MHz", LOCATE, {}, { .rate = 999999 }, BAD(CLOCK_RATE) },
	{ "a count past 2^62", WINDOW, {}, DL(), MOST + 1, BAD(CLOCK_COUNT) },
	{ "an origin likewise", PLACE, {}, DL(.origin = -MOST - 1), BAD(CLOCK_COUNT) },
	{ "an advance in the downlink", LOCATE, {}, DL(.advance = 1), BAD(CLOCK_ADVANCE) },
	{ "an unknown flag", LOCATE, {}, DL(.flags = 8), BAD(RANGE) },
};

/* clang-format on */
