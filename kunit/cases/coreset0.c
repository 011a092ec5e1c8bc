// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The symbols of CORESET 0 under PUSCH repetition type B, TS 38.213 13. */

#include "scenario.h"

/* clang-format off */
#define CELL(mu, ...)		FLEXIBLE(mu), .pusch.type_b = { 1 }, SSB(__VA_ARGS__)
#define CORESET(mu, symbols, space) ITEM(CORESET0, 0, .coreset0 = { mu, symbols, space })
/* A PUSCH over a whole slot shows what is invalid in it. */
#define WITH(...)		{ SYMBOLS(PUSCH_DCI_0_1, 0, 0, 14), CORESET(__VA_ARGS__) }
#define IN_SLOT(f, s)		{ DCI(0_1), AT(f, s) }

const struct scenario coreset0_scenarios[] = {
	{ "slot n0", { CELL(1, C, 1) }, WITH(1, 2, 2), IN_SLOT(0, 4), GIVES("0.4:2+12r0") },
	{ "slot n0 + 1", { CELL(1, C, 1) }, WITH(1, 3, 2), IN_SLOT(0, 5), GIVES("0.5:3+11r0") },
	{ "and no later one", { CELL(1, C, 1) }, WITH(1, 2, 2), IN_SLOT(0, 6),
	  GIVES("0.6:0+14r0") },
	{ "not in odd frames", { CELL(1, C, 1) }, WITH(1, 2, 2), IN_SLOT(1, 4),
	  GIVES("1.4:0+14r0") },
	{ "but in even ones with no burst", { CELL(1, C, 1, .period_ms = 80) }, WITH(1, 2, 2),
	  IN_SLOT(2, 4), GIVES("2.4:2+12r0") },
	{ "with M = 1/2, an odd SSB's comes second", { CELL(1, C, 8) }, WITH(1, 2, 3),
	  IN_SLOT(0, 5),
	  GIVES("0.5:0+2r0 0.5:4+10r2") },
	{ "with M = 2 it may reach the odd frame", { CELL(0, A, 0x80) }, WITH(0, 1, 9),
	  IN_SLOT(1, 9),
	  GIVES("1.9:1+13r0") },
	{ "on a wider spacing than its own", { CELL(1, A, 1) }, WITH(0, 2, 2), IN_SLOT(0, 4),
	  GIVES("0.4:4+10r0") },
	{ "extended CP", { CELL(2, C, 1), .dl_extended_cp = 1, .ul_extended_cp = 1 },
	  { SYMBOLS(PUSCH_DCI_0_1, 0, 0, 12), CORESET(1, 1, 2) }, IN_SLOT(0, 8),
	  GIVES("0.8:2+10r0") },
	{ "FR2, 2.5 ms on", { CELL(3, D, 2) }, WITH(3, 2, 3), IN_SLOT(0, 20),
	  GIVES("0.20:0+7r0 0.20:9+5r2") },
	{ "480 kHz has its second slot 4 on", { CELL(5, F, 1) }, WITH(5, 2, 2), IN_SLOT(0, 44),
	  GIVES("0.44:2+12r0") },
	{ "pattern 2 lies before its SSB", { CELL(3, D, 2), .multiplexing_pattern = 2 },
	  WITH(2, 1, 0), IN_SLOT(0, 40), GIVES("0.40:0+2r0 0.40:4+4r2 0.40:12+2r3") },
	{ "and comes only with a burst",
	  { CELL(3, D, 2, .period_ms = 40), .multiplexing_pattern = 2 },
	  WITH(2, 1, 0), IN_SLOT(2, 0), GIVES("2.0:0+14r0") },
	{ "at 240 kHz it may lie in the slot before",
	  { CELL(3, E, 0x10, .period_ms = 10), .multiplexing_pattern = 2 }, WITH(3, 1, 0),
	  IN_SLOT(1, 0), GIVES("1.0:0+12r0 1.0:13+1r2!one") },
	{ "pattern 3 adds nothing to its SSB", { CELL(3, D, 1), .multiplexing_pattern = 3 },
	  WITH(3, 2, 0), IN_SLOT(0, 0), GIVES("0.0:0+4r0 0.0:8+6r2") },
	{ "paired spectrum has no such rule", { MU(1), .pusch.type_b = { 1 }, SSB(C, 1) },
	  WITH(1, 2, 2), IN_SLOT(0, 4), GIVES("0.4:0+14r0") },
	{ "nor has type A", { CELL(1, C, 1) }, { CORESET(1, 2, 2) }, { DCI(0_0), AT(0, 3) },
	  GIVES("0.4:0+14r0") },
	{ "120 kHz in FR1", { CELL(1, C, 1) }, WITH(3, 2, 0), BAD_CONFIG(CORESET0_SPACING, 3) },
	{ "a reserved searchSpaceZero", { CELL(3, D, 1) }, WITH(3, 2, 14),
	  BAD_CONFIG(SEARCH_SPACE_ZERO, 14) },
	{ "four symbols", { CELL(1, C, 1) }, WITH(1, 4, 0), BAD_CONFIG(RANGE, 4) },
	{ "pattern 2 follows a burst into the second half frame",
	  { CELL(3, D, 2, .period_ms = 20, .half_frame = 1), .multiplexing_pattern = 2 },
	  WITH(2, 1, 0), IN_SLOT(0, 40), GIVES("0.40:0+2r0 0.40:4+4r2 0.40:12+2r3") },
	{ "pattern 2 has half the SSB's spacing", { CELL(3, D, 1), .multiplexing_pattern = 2 },
	  WITH(3, 1, 0), BAD_CONFIG(CORESET0_SPACING, 3) },
	{}
};

/* clang-format on */
