// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Which rows and K1 indexes fit. */

#include "scenario.h"

/* clang-format off */
#define DL_ROWS \
	{ ROW(PDSCH_DEDICATED, 0, A, 0, 1, 13), ROW(PDSCH_DEDICATED, 1, A, 0, 2, 9), \
	  ROW(PDSCH_DEDICATED, 2, B, 0, 0, 4), ROW(PDSCH_DEDICATED, 3, B, 2, 5, 4) }
#define UL_ROWS \
	{ ROW(PUSCH_COMMON, 0, A, 2, 0, 14), ROW(PUSCH_COMMON, 1, A, 4, 0, 14), \
	  ROW(PUSCH_COMMON, 2, B, 3, 10, 4), ROW(PUSCH_COMMON, 3, A, 9, 0, 12) }
#define K1S			{ K1(1_1, 0, 2), K1(1_1, 1, 3), K1(1_1, 2, -1), K1(1_1, 3, 4) }
#define FIT(...)		.asks_fit = 1, .fit = { __VA_ARGS__ }
#define TO(f, s, more) \
	.flags = NR_TDRA_FIT_TO | (more), .to_sfn = (f), .to_slot = (s)
#define STRICT			.flags = NR_TDRA_FIT_STRICT
#define WITHIN(s, l)		.within_start = (s), .within_length = (l)

const struct scenario fit_scenarios[] = {
	{ "a special slot", { DDDSU }, DL_ROWS, { DCI(1_1), AT(0, 3) }, FIT(0), GIVES("fit e") },
	{ "off flexible symbols", { DDDSU }, DL_ROWS, { DCI(1_1), AT(0, 3) }, FIT(STRICT),
	  GIVES("fit c") },
	{ "none is flexible in paired spectrum", { MU(1) }, DL_ROWS, { DCI(1_1) }, FIT(STRICT),
	  GIVES("fit f") },
	{ "within symbols", { DDDSU }, DL_ROWS, { DCI(1_1) }, FIT(WITHIN(2, 9)), GIVES("fit a") },
	{ "of a length", { DDDSU }, DL_ROWS, { DCI(1_1) }, FIT(.length = 4), GIVES("fit c") },
	{ "after a PDCCH from symbol 1", { DDDSU }, DL_ROWS, { DCI(1_1), PDCCH(1, 2) }, FIT(0),
	  GIVES("fit b") },
	{ "and a later one", { DDDSU }, DL_ROWS, { DCI(1_1), PDCCH(7, 1) }, FIT(0), GIVES("fit 8") },
	{ "PUSCH", { DDDSU }, UL_ROWS, { DCI(0_1) }, FIT(0), GIVES("fit e") },
	{ "in a slot, across the wrap", { DDDSU }, UL_ROWS, { DCI(0_1), AT(1023, 15) },
	  FIT(TO(0, 4, 0)), GIVES("fit 8") },
	{ "Msg3 adds Delta", { DDDSU }, UL_ROWS, { RAR, AT(0, 2) }, FIT(0), GIVES("fit e") },
	{ "an SSB on flexible symbols", { DDDSU, SSB(C, 0x80, .period_ms = 20) }, UL_ROWS,
	  { DCI(0_1) }, FIT(0), GIVES("fit a") },
	{ "in a frame with no burst", { DDDSU, SSB(C, 0x80, .period_ms = 20) }, UL_ROWS,
	  { DCI(0_1), AT(1, 0) }, FIT(0), GIVES("fit e") },
	{ "available slots move the first occasion", { DDDSU }, UL_ROWS,
	  { RAR, .msg3_repetitions = 2 }, FIT(TO(0, 9, 0)), GIVES("fit 3") },
	{ "rows that the DM-RS refuses", { DDDSU, .pusch.intra_slot_hopping = { 1 } },
	  { ROW(PUSCH_COMMON, 0, A, 4, 0, 7), ROW(PUSCH_COMMON, 1, A, 4, 0, 8) }, { DCI(0_1) },
	  FIT(0), .timeline = { .dmrs_length = 1, .hopping = 1 }, GIVES("fit 2") },
	{ "K1", { DDDSU }, K1S, { DCI(1_1) }, FIT(.flags = NR_TDRA_FIT_K1), GIVES("fit a") },
	{ "K1 to a slot", { DDDSU }, K1S, { DCI(1_1) }, FIT(TO(0, 3, NR_TDRA_FIT_K1)),
	  GIVES("fit 2") },
	{ "K1 for a PUCCH's symbols", { DDDSU }, K1S, { DCI(1_1) }, FIT(.flags = NR_TDRA_FIT_K1),
	  .timeline = { .pucch_length = 14 }, GIVES("fit 8") },
	{ "no K1 list", { DDDSU }, .grant = { DCI(1_1) }, FIT(.flags = NR_TDRA_FIT_K1),
	  REFUSED(NO_K1_LIST, 0) },
	{ "K1 has no length", FIT(.flags = NR_TDRA_FIT_K1, .length = 2), REFUSED(FIT_K1, 0) },
	{ "no table", .grant = { RNTI(P) }, FIT(0), REFUSED(NO_TABLE, 0) },
	{ "a slot past the frame", FIT(TO(0, 10, 0)), REFUSED(RANGE, 10) },
	{ "symbols past the slot", FIT(WITHIN(3, 12)), REFUSED(RANGE, 3) },
	{ "an unknown flag", FIT(.flags = 8), REFUSED(RESERVED, 0) },
	{ "a reserved byte", FIT(.reserved[3] = 1), REFUSED(RESERVED, 0) },
	{ "K1 is not strict", FIT(.flags = NR_TDRA_FIT_K1 | NR_TDRA_FIT_STRICT), REFUSED(FIT_K1, 0) },
	{}
};

/* clang-format on */
