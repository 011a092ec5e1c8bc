/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The steps to an answer, each with its clause. The figures all come from the engine. */
#ifndef NR_TDRA_TOOL_EXPLANATION_H
#define NR_TDRA_TOOL_EXPLANATION_H

#include "tool.h"

struct explanation {
	json_t *steps;
	const struct session *session;
	const struct nr_tdra_grant *g;
	const struct answer *answer;
	const struct nr_tdra_table *table;
	const struct nr_tdra_entry *row;
	bool uplink;
};

#define step(x, clause, ...)                                                                      \
	json_array_append_new((x)->steps, json_pack("{so ss}", "step", json_sprintf(__VA_ARGS__), \
						    "clause", clause))

static inline const char *own_clause(const struct explanation *x)
{
	return x->uplink ? "TS 38.214 6.1.2.1" : "TS 38.214 5.1.2.1";
}

/* explain_occasions.c */
void explain_occasions(struct explanation *x);
/* "The @what slot 10.2 is omitted: ...", unless @why is 0. */
void explain_omission(struct explanation *x, const char *what, unsigned int sfn, unsigned int slot,
		      unsigned int why);

/* explain_timeline.c */
void explain_period(struct explanation *x);
void explain_timeline(struct explanation *x);

#endif
