// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The slot formats of DCI 2_0, TS 38.213 11.1.1. */

#include "scenario.h"

/* clang-format off */
#define FORMATS_AND(more, n, ...) \
	.timeline = { ASK(SLOT_FORMATS) | (more), n }, .slot_formats = { __VA_ARGS__ }
#define FORMATS(...)	FORMATS_AND(0, __VA_ARGS__)
#define SFI(has, ...)	ITEM(SFI, 0, .sfi = { NR_TDRA_SFI_##has, __VA_ARGS__ })
#define NONE		NR_TDRA_NO_SLOT_FORMAT
/* All DL, all flexible, all UL, and what the semi-static pattern says. */
#define EACH_KIND	FORMATS(4, 0, 2, 1, 255)
#define FOUR_SLOTS \
	.pdsch.aggregation = 4, .pusch.aggregation = 4, .cg = { .rep_k = 4, .rv_sequence = 1 }

const struct scenario slot_format_scenarios[] = {
	{ "a scheduled PDSCH", { FOUR_SLOTS }, { DL_B(2, 4) }, { DCI(1_1) }, EACH_KIND,
	  GIVES("0.0:2+4r0 0.1:2+4r2 0.2:2+4r3!format 0.3:2+4r1") },
	{ "SPS", { FOUR_SLOTS }, { DL_B(2, 4) }, { DCI(1_1), CONFIGURED }, EACH_KIND,
	  GIVES("0.0:2+4r0 0.1:2+4r2!format 0.2:2+4r3!format 0.3:2+4r1") },
	{ "a scheduled PUSCH", { FOUR_SLOTS }, { UL_B(2, 4) }, { DCI(0_1) }, EACH_KIND,
	  GIVES("0.0:2+4r0!format 0.1:2+4r2 0.2:2+4r3 0.3:2+4r1") },
	{ "an activation", { FOUR_SLOTS }, { UL_B(2, 4) }, { DCI(0_1), RNTI(CS) },
	  FORMATS(3, 0, 2, 1), GIVES("0.0:2+4r0!format 0.1:2+4r2!format 0.2:2+4r3 0.3:2+4r1") },
	{ "a configured PUSCH", { FOUR_SLOTS }, { UL_B(2, 4) }, { CG_TYPE1 }, EACH_KIND,
	  GIVES("0.0:2+4r0!format 0.1:2+4r2!format 0.2:2+4r3 0.3:2+4r1") },
	{ "none detected stops SPS", { .pdsch.aggregation = 2 }, { DL_B(2, 4) },
	  { DCI(1_1), CONFIGURED }, FORMATS(1, NONE), GIVES("0.0:2+4r0!format 0.1:2+4r2!format") },
	{ "and a configured PUSCH", .grant = { CG_TYPE1 }, FORMATS(0), GIVES("0.0:0+14r0!format") },
	{ "but for enableConfiguredUL", {}, { SFI(CONFIGURED_UL) }, { CG_TYPE1 }, FORMATS(0),
	  GIVES("0.0:0+14r0") },
	{ "only flexible symbols are looked at", { DDDSU, .pdsch.aggregation = 2 }, { DL_B(7, 4) },
	  { DCI(1_1), AT(0, 2) }, FORMATS(2, 1, 1), GIVES("0.2:7+4r0 0.3:7+4r2!format") },
	{ "format 45 turns to UL at symbol 8", {}, { DL_B(2, 7) }, { DCI(1_1) }, FORMATS(1, 45),
	  GIVES("0.0:2+7r0!format") },
	{ "and not before", {}, { DL_B(1, 7) }, { DCI(1_1) }, FORMATS(1, 45), GIVES("0.0:1+7r0") },
	{ "the list starts at the DCI's slot", {}, .grant = { DCI(0_1), AT(1023, 9) },
	  FORMATS(2, 1, 0), GIVES("0.0:0+14r0!format") },
	{ "or at the period's", {}, { ITEM(SPS, 0, .sps.period = EVERY(10, MS)) },
	  { DCI(1_1), CONFIGURED }, FORMATS_AND(ASK(PERIOD), 1, 0), .timeline.period = 3,
	  GIVES("3.0:2+12r0") },
	{ "a reference slot covers two", { MU(1), .pdsch.aggregation = 2 },
	  { DL_B(1, 2), SFI(MU, 0) }, { DCI(1_1), AT(0, 4) }, FORMATS(1, 45),
	  GIVES("0.4:1+2r0 0.5:1+2r2!format") },
	{ "paired UL has a reference of its own", { MU(1) },
	  { UL_B(0, 2), SFI(MU | NR_TDRA_SFI_MU2, 1, 0) }, { DCI(0_1), AT(0, 1) }, FORMATS(1, 45),
	  GIVES("0.1:0+2r0") },
	{ "extended CP needs both normal symbols", { EXTENDED_CP }, { DL_B(8, 2) },
	  { DCI(1_1), CONFIGURED }, FORMATS(1, 5), GIVES("0.0:8+2r0!format") },
	{ "both halves of tdmSchemeA", { .pdsch.scheme = NR_TDRA_SCHEME_TDM_A }, { DL_B(2, 4) },
	  { DCI(1_1), .tci_states = 2 }, FORMATS(1, 45),
	  GIVES("0.0:2+4r0!format 0.0:6+4r2t2!format") },
	{ "a format frees no HARQ process", {},
	  { EXTENDED_K2(0, 0, 0, 14), EXTENDED_K2(0, 1, 0, 14) }, { DCI(0_1) }, FORMATS(1, 0),
	  GIVES("0.0:0+14r0!format 0.1:0+14r0h1") },
	{ "rows that fit", {}, { DL_B(2, 7), ROW(PDSCH_DEDICATED, 1, B, 0, 1, 7) }, { DCI(1_1) },
	  FORMATS(1, 45), .asks_fit = 1, GIVES("fit 2") },
	{ "a reserved format", FORMATS(2, 55, 56), REFUSED(SLOT_FORMAT, 56) },
	{ "a reference above the BWP's", {}, { SFI(MU, 1) }, FORMATS(0),
	  REFUSED(SLOT_FORMAT_SPACING, 1) },
	{ "formats that are not asked for", .timeline.n_slot_formats = 1, REFUSED(NOT_ASKED, 1) },
	{ "enableConfiguredUL under Rel-15", { RULES(REL15) }, { SFI(CONFIGURED_UL) },
	  BAD_CONFIG(LATER_RULES, NR_TDRA_SFI_CONFIGURED_UL) },
	{ "a reserved byte", .items = { ITEM(SFI, 0, .sfi.reserved[0] = 1) },
	  BAD_CONFIG(RESERVED, 0) },
	{ "a spacing of 240 kHz", .items = { SFI(MU, 4) }, BAD_CONFIG(RANGE, 4) },
	{ "the DL does not use subcarrierSpacing2", { MU(1) }, { DL_B(1, 2), SFI(MU | NR_TDRA_SFI_MU2, 1, 0) },
	  { DCI(1_1), AT(0, 5) }, FORMATS(1, 45), GIVES("0.5:1+2r0") },
	{ "nor does unpaired UL use it", { ALL_FLEXIBLE },
	  { UL_B(0, 2), SFI(MU | NR_TDRA_SFI_MU2, 1, 0) }, { DCI(0_1), AT(0, 1) }, FORMATS(1, 45),
	  GIVES("0.1:0+2r0!format") },
	{ "ca-SlotOffset moves the DCI's slot", { MU(1), .pdcch_ca = { 1, 1, 1 } }, { DL_B(2, 4) },
	  { DCI(1_1) }, FORMATS(2, 1, 0), GIVES("0.1:2+4r0!format") },
	{ "but not a period's", { MU(1), .pdcch_ca = { 1, 1, 1 } }, { DL_B(2, 4) },
	  { DCI(1_1), CONFIGURED }, FORMATS(1, 0), GIVES("0.0:2+4r0") },
	{}
};

/* clang-format on */
