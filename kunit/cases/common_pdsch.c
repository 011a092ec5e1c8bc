// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Repetition of Msg4 and SIB1, TS 38.214 5.1 and 5.1.2.1. */

#include "scenario.h"

/* clang-format off */
#define MSG4		.format = NR_TDRA_DCI_1_0, RNTI(TC), IN(TYPE1)
#define SIB1		DCI(1_0), RNTI(SI), IN(TYPE0), .flags = FLAG(SIB1_REPETITION)
#define DECLARED	.flags = FLAG(MSG4_REPETITION)
#define FACTOR(k)	RULES(REL19), .pdsch.msg4_aggregation = (k)

const struct scenario common_pdsch_scenarios[] = {
	{ "Msg4 repeats", { FACTOR(4), DDDSU }, .grant = { MSG4, DECLARED, AT(0, 2), .rv = 2 },
	  GIVES("0.2:2+12r2 0.3:2+12r3!ul 0.4:2+12r1!ul 0.5:2+12r0") },
	{ "only for a UE that declared it", { FACTOR(4) }, .grant = { MSG4 }, GIVES("0.0:2+12r0") },
	{ "and with a factor", { FACTOR(0), .pdsch.aggregation = 2 }, .grant = { MSG4, DECLARED },
	  GIVES("0.0:2+12r0") },
	{ "on one layer", { FACTOR(2) }, .grant = { MSG4, DECLARED, .layers = 2 },
	  REFUSED(LAYERS, 2) },
	{ "not with C-RNTI", { FACTOR(2) }, .grant = { DCI(1_0), DECLARED },
	  REFUSED(NOT_APPLICABLE, FLAG(MSG4_REPETITION)) },
	{ "a factor of 8", { FACTOR(8) }, BAD_CONFIG(RANGE, 8) },
	{ "Msg4 repetition under Rel-18", { RULES(REL18) }, .grant = { MSG4, DECLARED },
	  REFUSED(LATER_RULES, FLAG(MSG4_REPETITION)) },

	{ "SIB1 keeps its RV", { RULES(REL19) }, .grant = { SIB1, AT(1023, 9), .rv = 2 },
	  GIVES("1023.9:2+12r2 0.0:2+12r2") },
	{ "each of its slots can be omitted", { RULES(REL19), DDDSU }, .grant = { SIB1, AT(0, 2) },
	  GIVES("0.2:2+12r0 0.3:2+12r0!ul") },
	{ "on either type of symbol", { RULES(REL19), DDDSU },
	  { ITEM(SBFD, 0, .sbfd = { 1, 2, 0, 13 }) }, { SIB1 }, GIVES("0.0:2+12r0 0.1:2+12r0") },
	{ "only on CORESET 0", { RULES(REL19) }, .grant = { SIB1, .coreset = 1 },
	  REFUSED(SIB1_REPETITION, 0) },
	{ "with pattern 1", { RULES(REL19), .multiplexing_pattern = 2 }, .grant = { SIB1 },
	  REFUSED(SIB1_REPETITION, 0) },
	{ "outside shared spectrum", { RULES(REL19), .shared_spectrum = 1 }, .grant = { SIB1 },
	  REFUSED(SIB1_REPETITION, 0) },
	{ "in FR1", { RULES(REL19), MU(3) }, .grant = { SIB1 }, REFUSED(SIB1_REPETITION, 0) },
	{ "C-RNTI has no SIB1 repetition", { RULES(REL19) }, .grant.flags = FLAG(SIB1_REPETITION),
	  REFUSED(NOT_APPLICABLE, FLAG(SIB1_REPETITION)) },
	{}
};

/* clang-format on */
