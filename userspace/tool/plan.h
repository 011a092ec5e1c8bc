/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Lists that reach the slots of a pattern. */
#ifndef NR_TDRA_TOOL_PLAN_H
#define NR_TDRA_TOOL_PLAN_H

#include "tool.h"

#define PLAN_ROWS 16 /* of a common list, TS 38.331 */

struct plan_row {
	unsigned char k, mapping, start, length;
};

struct plan_slot {
	unsigned char start, length; /* of the symbols to fill; no length if there are too few */
	int row; /* or -1 if it is not reached */
	int k1; /* of a DL slot, or -1 */
	unsigned int other; /* the slot of its HARQ-ACK, or of its DCI */
	int least_k; /* the K1 or K2 that would serve it best, or -1 */
};

struct plan_side {
	unsigned int period, n_rows;
	struct plan_row rows[PLAN_ROWS];
	struct plan_slot slots[MAX_PERIOD];
};

struct plan {
	struct minimums least;
	struct plan_side dl, ul;
	unsigned int n_k1, k1[NR_TDRA_MAX_K1];
	int msg3_row; /* or -1 */
};

/* What @plan->least leaves at ANY comes from the gNB's file. Returns 0, or -1 after fail(). */
int make_plan(const struct session *s, struct plan *plan);

/* What a plan does not reach, each as a finding of 'tdra check'. */
struct gaps {
	unsigned int count;
	struct gap {
		const char *finding;
		bool uplink, error;
		char words[256];
	} list[7];
};

void find_gaps(const struct plan *plan, struct gaps *gaps);

#endif
