// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The PUSCH occasions of MsgA, TS 38.214 6.1.2.1 and TS 38.213 8.1A. */

#include "scenario.h"

/* clang-format off */
#define RESOURCE(group, ...)	ITEM(MSGA, group, .msga = { __VA_ARGS__ })
#define OWN(type, s, l, more) \
	.flags = NR_TDRA_MSGA_SLIV | (more), .mapping = NR_TDRA_MAPPING_##type, .sliv = SLIV(s, l)
/* One occasion, in the slot after the PRACH. */
#define LONG(s, l)		{ RESOURCE(0, OWN(B, s, l, 0), .offset = 1) }
#define SHORT(mu, s, l) \
	{ RESOURCE(0, OWN(B, s, l, NR_TDRA_MSGA_SHORT), .offset = 1, .preamble_mu = (mu)) }
#define MSGA			.format = NR_TDRA_MSGA
/* Three DL slots, a flexible one, an UL one. */
#define DDDFU			MU(1), .tdd_mu = 1, .tdd[0] = PATTERN(2500, 3, 0, 1, 0)

const struct scenario msga_scenarios[] = {
	{ "row v of Default A, with no K2", { .k_offset = 9 },
	  { RESOURCE(0, .offset = 3, .allocation = 2) }, { MSGA, AT(1023, 8) },
	  GIVES("0.1:0+12r0 row 2") },
	{ "row v of the common list", { .pusch.aggregation = 4 },
	  { ROW(PUSCH_COMMON, 0, B, 5, 3, 4), UL_B(8, 2),
	    RESOURCE(0, .offset = 1, .allocation = 1) },
	  { MSGA, .rv = 2 }, GIVES("0.1:3+4r0 row 1") },
	{ "group B has its own", {},
	  { RESOURCE(1, OWN(A, 0, 7, 0), .offset = 32), RESOURCE(0, OWN(B, 1, 2, 0), .offset = 1) },
	  { MSGA, .config_index = 1 }, GIVES("3.2:0+7r0 row 1") },
	{ "the slot counts in the UL BWP", { .ul_mu = 1 }, LONG(0, 4), { MSGA, AT(0, 18) },
	  GIVES("0.19:0+4r0 row 1") },
	{ "two slots of three, with a guard", {},
	  { RESOURCE(0, OWN(B, 1, 3, 0), .offset = 1, .slots = 2, .per_slot = 3, .guard = 2) },
	  { MSGA },
	  GIVES("0.1:1+3r0 0.1:6+3r0 0.1:11+3r0 0.2:1+3r0 0.2:6+3r0 0.2:11+3r0 row 1") },
	{ "the guard also parts the hops", {},
	  { RESOURCE(0, OWN(B, 0, 4, NR_TDRA_MSGA_HOPPING), .offset = 1, .per_slot = 2,
	      .guard = 1) },
	  { MSGA }, GIVES("0.1:0+5r0 0.1:6+5r0 row 1") },
	{ "the last must end in the slot", {},
	  { RESOURCE(0, OWN(B, 2, 3, 0), .offset = 1, .per_slot = 3, .guard = 2) }, { MSGA },
	  REFUSED(OCCASIONS_PAST_SLOT, 15) },
	{ "S and L are those of a PUSCH", {}, { RESOURCE(0, OWN(A, 1, 7, 0), .offset = 1) },
	  { MSGA }, REFUSED(START, 1) },
	{ "a row past the list", {},
	  { ROW(PUSCH_COMMON, 0, B, 5, 3, 4), RESOURCE(0, .offset = 1, .allocation = 2) }, { MSGA },
	  REFUSED(ROW_PAST_LIST, 2) },
	{ "both ways to give the symbols", {},
	  { RESOURCE(0, OWN(B, 0, 4, 0), .offset = 1, .allocation = 1) }, { MSGA },
	  REFUSED(MSGA_ALLOCATION, 0) },
	{ "neither", {}, { RESOURCE(0, .offset = 1) }, { MSGA }, REFUSED(MSGA_ALLOCATION, 0) },
	{ "no resource", .grant = { MSGA }, REFUSED(NO_MSGA, 0) },
	{ "none for group B", {}, LONG(0, 4), { MSGA, .config_index = 1 }, REFUSED(NO_MSGA, 1) },
	{ "no group C", {}, LONG(0, 4), { MSGA, .config_index = 2 }, REFUSED(RANGE, 2) },
	{ "MsgA has no m", {}, LONG(0, 4), { MSGA, .m = 1 }, REFUSED(NOT_APPLICABLE, 1) },
	{ "MsgA under Rel-15", { RULES(REL15) }, .grant = { MSGA },
	  REFUSED(LATER_RULES, NR_TDRA_MSGA) },
	{ "no offset", .items = { RESOURCE(0, .allocation = 1) }, BAD_CONFIG(MISSING, 0) },
	{ "four in a slot", .items = { RESOURCE(0, .offset = 1, .per_slot = 4) },
	  BAD_CONFIG(RANGE, 4) },

	{ "valid on UL symbols", { DDDSU }, SHORT(1, 12, 2), { MSGA, AT(0, 2) },
	  GIVES("0.3:12+2r0 row 1") },
	{ "on a DL symbol", { DDDSU }, LONG(9, 5), { MSGA, AT(0, 2) },
	  GIVES("0.3:9+5r0!dl row 1") },
	{ "a long preamble needs no gap", { DDDSU }, LONG(10, 4), { MSGA, AT(0, 2) },
	  GIVES("0.3:10+4r0 row 1") },
	{ "a short one needs two symbols", { DDDSU }, SHORT(1, 11, 3), { MSGA, AT(0, 2) },
	  GIVES("0.3:11+3r0!gap row 1") },
	{ "the gap reaches into the slot before", { DDDFU }, SHORT(0, 1, 4), { MSGA, AT(0, 2) },
	  GIVES("0.3:1+4r0!gap row 1") },
	{ "two symbols are enough", { DDDFU }, SHORT(3, 2, 4), { MSGA, AT(0, 2) },
	  GIVES("0.3:2+4r0 row 1") },
	{ "480 kHz needs eight", { DDDFU }, SHORT(5, 7, 4), { MSGA, AT(0, 2) },
	  GIVES("0.3:7+4r0!gap row 1") },
	{ "and no more", { DDDFU }, SHORT(5, 8, 4), { MSGA, AT(0, 2) }, GIVES("0.3:8+4r0 row 1") },
	{ "960 kHz reaches two slots back",
	  { MU(1), .tdd_mu = 1, .tdd[0] = PATTERN(2500, 3, 0, 0, 0) },
	  SHORT(6, 1, 4), { MSGA, AT(0, 3) }, GIVES("0.4:1+4r0!gap row 1") },
	{ "before an SSB of its slot", { FLEXIBLE(1), SSB(C, 2) }, LONG(0, 2),
	  { MSGA, AT(1023, 19) }, GIVES("0.0:0+2r0!gap row 1") },
	{ "after it", { FLEXIBLE(1), SSB(C, 2) }, LONG(12, 2), { MSGA, AT(1023, 19) },
	  GIVES("0.0:12+2r0 row 1") },
	{ "too soon after it", { FLEXIBLE(1), SSB(C, 2) }, SHORT(1, 13, 1), { MSGA, AT(1023, 19) },
	  GIVES("0.0:13+1r0!gap row 1") },
	{ "dedicated UL symbols do not make it valid", { DDDFU },
	  { TDD_SLOT(3, 0, 14), RESOURCE(0, OWN(B, 0, 4, NR_TDRA_MSGA_SHORT), .offset = 1) },
	  { MSGA, AT(0, 2) }, GIVES("0.3:0+4r0!gap row 1") },

	{ "msgA-DMRS-Config", {},
	  { RESOURCE(0, OWN(B, 0, 7, 0), .offset = 1, .per_slot = 2,
	      .dmrs = { NR_TDRA_DMRS_POS0 }) },
	  { MSGA }, .timeline.dmrs_length = 1, GIVES("0.1:0+7r0d1 0.1:7+7r0d80 row 1") },
	{ "DM-RS in each hop", {},
	  { RESOURCE(0, OWN(B, 0, 8, NR_TDRA_MSGA_HOPPING), .offset = 1) }, { MSGA },
	  .timeline.dmrs_length = 1, GIVES("0.1:0+8r0d11 row 1") },
	{ "DM-RS of hops with a guard", {},
	  { RESOURCE(0, OWN(B, 0, 8, NR_TDRA_MSGA_HOPPING), .offset = 1, .guard = 2) }, { MSGA },
	  .timeline.dmrs_length = 1, REFUSED(DMRS_HOP_GUARD, 2) },
	{ "DM-RS of a later occasion of type A", {},
	  { RESOURCE(0, OWN(A, 0, 7, 0), .offset = 1, .per_slot = 2) }, { MSGA },
	  .timeline.dmrs_length = 1, REFUSED(DMRS_LATER_TYPE_A, 2) },
	{ "two symbols within N_gap of the downlink", { DDDFU }, SHORT(1, 1, 2), { MSGA, AT(0, 2) },
	  GIVES("0.3:1+2r0!gap row 1") },
	{}
};

/* clang-format on */
