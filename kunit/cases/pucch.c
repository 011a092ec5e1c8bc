// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The PUCCH of a HARQ-ACK: on another cell, repeated, or not sent. TS 38.213 9.2.3 and 9.2.6. */

#include "scenario.h"

/* clang-format off */
#define ON_CELL(mu, ...)	.pucch_cell = { .present = 1, .ul_mu = (mu), __VA_ARGS__ }
#define ON_DDDSU(...)		ON_CELL(1, .tdd_mu = 1, .tdd[0] = PATTERN(2500, 3, 10, 1, 2), __VA_ARGS__)
#define REPEATED(n, index, s, l) .timeline = { ACK(index), PUCCH(s, l), .pucch_repetitions = (n) }
#define PROCESS(n)		.timeline = { .ask = ASK(ACK) | ASK(FEEDBACK), .pdsch_process = (n) }
#define DISABLED(mask, ...)	.feedback = { .disabled = (mask), __VA_ARGS__ }
#define FORMATS(n, ...) \
	.timeline = { ASK(ACK) | ASK(SLOT_FORMATS), n }, .slot_formats = { __VA_ARGS__ }
#define TDM_A			.pdsch.scheme = NR_TDRA_SCHEME_TDM_A
/* In DDDSU: slots 1 and 2. */
#define SBFD(list)		ITEM(list, 0, .sbfd = { .start_slot = 1, .end_slot = 2, .end_symbol = 13 })
#define TWO_PDSCHS(first, second) \
	{ ROW(PDSCH_MULTI, 0, A, first, 2, 12), ROW(PDSCH_MULTI, 0, A, second, 2, 12), \
	  K1(1_1, 0, 4) }

const struct scenario pucch_scenarios[] = {
	{ "30 kHz on a cell of 15", { DDDSU, ON_CELL(0) }, .grant = { DCI(1_0), AT(10, 5) },
	  .timeline = { ACK(3) }, GIVES("10.5:2+12r0 ack 10.6k4") },
	{ "the other cell's pattern blocks", { ON_DDDSU() }, .grant = { DCI(1_0), AT(1023, 9) },
	  .timeline = { ACK(1) }, GIVES("1023.9:2+12r0 ack 0.1k2!dl") },
	{ "and its dedicated slots", { MU(1), ON_CELL(1, .tdd_mu = 1, .tdd[0] = PATTERN(2500, 0, 0, 0, 0)) },
	  { ITEM(PUCCH_CELL, 1, .slot.dl_symbols = 14) }, { DCI(1_0) }, .timeline = { ACK(0) },
	  GIVES("0.0:2+12r0 ack 0.1k1!dl") },
	{ "its spacing gives the K1 of DCI 1_0", { MU(3), ON_CELL(5) }, .grant = { DCI(1_0) },
	  .timeline = { ACK(0) }, GIVES("0.0:2+12r0 ack 0.10k7") },
	{ "an SCell that is half a slot later", { MU(1), .ca = { 1, 1, 1 }, .pdcch_ca = { 1, 1, 1 }, ON_CELL(0) },
	  .grant = { DCI(1_0), AT(10, 1) }, .timeline = { ACK(3) },
	  GIVES("10.1:2+12r0 ack 10.5k4") },
	{ "a PUCCH cell that is later, across SFN 0", { ON_CELL(0, .ca = { 1, 0, 2 }) },
	  .grant = { DCI(1_0) }, .timeline = { ACK(0) }, GIVES("0.0:2+12r0 ack 1023.9k1") },
	{ "a bad pattern there", { ON_CELL(0, .tdd[0] = PATTERN(5000, 4, 0, 2, 0)) },
	  BAD_CONFIG(TDD_OVERLAP, 3) },
	{ "a cell that is not present", { .pucch_cell.ul_mu = 1 }, BAD_CONFIG(MISSING, 0) },

	{ "repetitions in paired spectrum", .grant = { DCI(1_0), AT(1023, 7) }, REPEATED(4, 0, 0, 14),
	  GIVES("1023.7:2+12r0 ack 1023.8k1 p1023.8 p1023.9 p0.0 p0.1 m-1823744") },
	{ "blocked slots are passed over", { DDDSU }, .grant = { DCI(1_0) }, REPEATED(4, 0, 10, 4),
	  GIVES("0.0:2+12r0 ack 0.1k1 p0.3 p0.4 p0.8 p0.9 m1756672") },
	{ "one repetition is dropped instead", { DDDSU }, .grant = { DCI(1_0) },
	  REPEATED(1, 2, 9, 2), GIVES("0.0:2+12r0 ack 0.3k3!dl p0.3!dl m1686528") },
	{ "no slot ever fits", { .tdd[0] = PATTERN(1000, 0, 3, 0, 4) }, .grant = { DCI(1_0) },
	  REPEATED(2, 0, 2, 4), REFUSED(NO_PUCCH_SLOT, 2) },
	{ "repetitions need symbols", .grant = { DCI(1_0) }, REPEATED(2, 0, 0, 0),
	  REFUSED(PUCCH_NOT_PLACED, 2) },
	{ "three repetitions", .grant = { DCI(1_0) }, REPEATED(3, 0, 0, 4), REFUSED(RANGE, 3) },
	{ "a configured factor needs the count", { .pdsch.ack_unsupported = NR_TDRA_ACK_REPETITION },
	  .timeline = { ACK(0) }, REFUSED(UNSUPPORTED_ACK, NR_TDRA_ACK_REPETITION) },
	{ "the first repetition sets the SBFD type", { RULES(REL19), DDDSU }, { SBFD(SBFD) },
	  { DCI(1_0) }, REPEATED(4, 1, 10, 4),
	  GIVES("0.0:2+12r0 ack 0.2k2 p0.2 p0.6 p0.7 p0.11 m773632") },
	{ "but not under Configuration 2", { RULES(REL19), MU(1), ON_DDDSU(.sbfd_config2 = 1) },
	  { SBFD(PUCCH_SBFD) }, { DCI(1_0) }, REPEATED(4, 1, 10, 4),
	  GIVES("0.0:2+12r0 ack 0.2k2 p0.2 p0.3 p0.4 p0.6 m773632") },
	{ "Msg4 knows no SBFD after a first PRACH occasion", { RULES(REL19), DDDSU }, { SBFD(SBFD) },
	  { DCI(1_0), RNTI(TC), IN(TYPE1) }, .timeline = { ACK(0) },
	  GIVES("0.0:2+12r0 ack 0.1k1!dl") },
	{ "a slot format takes the PUCCH's slot", { ALL_FLEXIBLE }, .grant = { DCI(1_0) },
	  FORMATS(2, 0, 0), GIVES("0.0:2+12r0 ack 0.1k1!format") },
	{ "or gives it", { ALL_FLEXIBLE }, .grant = { DCI(1_0) }, FORMATS(2, 0, 1),
	  GIVES("0.0:2+12r0 ack 0.1k1") },
	{ "in paired spectrum the formats are not the uplink's", .grant = { DCI(1_0) },
	  FORMATS(2, 0, 0), GIVES("0.0:2+12r0 ack 0.1k1") },
	{ "nor are they another cell's", { MU(1), ON_CELL(1, .unpaired = 1) }, .grant = { DCI(1_0) },
	  FORMATS(2, 0, 0), GIVES("0.0:2+12r0 ack 0.1k1") },
	{ "formats finer than the PUCCH's slots", { .dl_mu = 1, .pdcch_mu = 1, .carrier.unpaired = 1 },
	  .grant = { DCI(1_0) }, FORMATS(1, 0), REFUSED(SLOT_FORMAT_SPACING, 1) },

	{ "after the latest PDSCH of a row", {}, TWO_PDSCHS(3, 1), { DCI(1_1) },
	  .timeline = { ACK(0) }, GIVES("0.3:2+12r0 0.1:2+12r0h1 ack 0.7k4") },
	{ "a lost SPS PDSCH", { DDDSU }, .grant = { DCI(1_0), AT(0, 4), CONFIGURED },
	  .timeline = { ACK(4) }, GIVES("0.4:2+12r0!ul ack 0.9k5!lost") },
	{ "one that keeps a slot", { DDDSU, .pdsch.sps_aggregation = 2 }, { K1(1_1, 0, 4) },
	  { DCI(1_1), AT(0, 4), CONFIGURED }, .timeline = { ACK(0) },
	  GIVES("0.4:2+12r0!ul 0.5:2+12r2 ack 0.9k4") },
	{ "under tdmSchemeA, SPS is lost with its second half", { DDDSU, TDM_A }, { DL_B(7, 3), K1(1_1, 0, 1) },
	  { DCI(1_1), AT(0, 3), CONFIGURED, .tci_states = 2 }, .timeline = { ACK(0) },
	  GIVES("0.3:7+3r0!pair 0.3:10+3r2t2!ul ack 0.4k1!lost") },
	{ "but a PDSCH with a DCI is not", { DDDSU, TDM_A }, { DL_B(7, 3), K1(1_1, 0, 1) },
	  { DCI(1_1), AT(0, 3), .tci_states = 2 }, .timeline = { ACK(0) },
	  GIVES("0.3:7+3r0!pair 0.3:10+3r2t2!ul ack 0.4k1") },
	{ "a disabled process", { DISABLED(1U << 31) }, .grant = { DCI(1_0) }, PROCESS(31),
	  GIVES("0.0:2+12r0 ack 0.1k1!disabled") },
	{ "another process", { DISABLED(1U << 31) }, .grant = { DCI(1_0) }, PROCESS(30),
	  GIVES("0.0:2+12r0 ack 0.1k1") },
	{ "no process", { DISABLED(1) }, .timeline = { ACK(0) }, REFUSED(NO_HARQ_PROCESS, 0) },
	{ "process 32", PROCESS(32), REFUSED(RANGE, 32) },
	{ "disabled feedback in Rel-16", { RULES(REL16), DISABLED(1) }, PROCESS(0),
	  REFUSED(LATER_RULES, 1) },
	{ "Msg4 is always acknowledged", { DISABLED(1) }, .grant = { DCI(1_0), RNTI(TC), IN(TYPE1) },
	  .timeline = { ACK(0) }, GIVES("0.0:2+12r0 ack 0.1k1") },
	{ "an activation may be", { DISABLED(1, .sps_activation = 1) }, .grant = { DCI(1_0), RNTI(CS) },
	  PROCESS(0), GIVES("0.0:2+12r0 ack 0.1k1") },
	{ "the processes of two PDSCHs wrap", { DISABLED(0x9, .harq_processes = 4) },
	  TWO_PDSCHS(0, 1), { DCI(1_1) }, PROCESS(3),
	  GIVES("0.0:2+12r0 0.1:2+12r0h1 ack 0.5k4!disabled") },
	{ "one of them has feedback", { DISABLED(0x9) }, TWO_PDSCHS(0, 1), { DCI(1_1) },
	  PROCESS(3), GIVES("0.0:2+12r0 0.1:2+12r0h1 ack 0.5k4") },
	{ "feedback for an activation does not extend to C-RNTI", { DISABLED(1, .sps_activation = 1) },
	  PROCESS(0), GIVES("0.0:2+12r0 ack 0.1k1!disabled") },
	{}
};

/* clang-format on */
