/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* What the parts of 'tdra check' share. */
#ifndef NR_TDRA_CHECK_CHECK_H
#define NR_TDRA_CHECK_CHECK_H

#include "prach/occasions.h"
#include "tool/plan.h"

struct check {
	const struct session *s;
	json_t *findings;
	json_t *unchecked; /* what a clean result does not cover */
	unsigned int errors;
	uint64_t lists_seen;
	unsigned int ul_period; /* in slots; 0 with no TDD pattern */
	bool reached[MAX_PERIOD]; /* the UL slots of that period that a DCI reaches */
	char prach_advice[300]; /* a sentence on other indexes, if the cell's own does not work */
	struct table table;
	struct answer answer;
};

/* findings.c */
__printf(4, 5) void find(struct check *c, bool error, const char *name, const char *fmt, ...);
/* Adds to the last finding the line of the gNB's file that it is about, and how to fix it. */
void point_at(struct check *c, const char *name, int n, const char *fix);
/* For a value of the field, or MsgA, that never fits. A refusal of the last try says why. */
void report_useless(struct check *c, bool error, const char *name, const char *what);

/* rows.c */
void check_rows(struct check *c);
/* Whether a grant of this table can come in this slot. */
bool can_schedule(const struct check *c, const struct nr_tdra_table *t, unsigned int index);

/* slots.c. It needs what check_rows() has noted in .reached. */
void check_slots(struct check *c);

/* access.c. Leaves the occasions in @prach, or none; the caller frees them. */
void check_prach(struct check *c, struct prach *prach);
void check_msga(struct check *c);

/* limits.c */
void check_limits(struct check *c, const struct prach *prach);
/* Whether the gNB's stack would start with these occasions. */
bool stack_takes_prach(const struct session *s, const struct prach *prach);

#endif
