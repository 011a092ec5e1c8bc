// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Scenarios and their outcomes as text, so that a failure shows both. */

#ifdef __KERNEL__
#include <linux/kernel.h>
#else
#include <stdio.h>
#endif

#include "scenario.h"

/* The longest text of one occasion, or of the warnings. */
#define ROOM 40

unsigned int scenario_config(const struct scenario *s, struct nr_tdra_config *config)
{
	unsigned int n = 0;

	*config = s->config;
	config->rules = config->rules ?: NR_TDRA_RULES_REL17;
	while (n < SCENARIO_ITEMS && s->items[n].list)
		n++;
	return n;
}

static void write_refusal(char *text, int of_config, unsigned int reason, int value,
			  unsigned int row)
{
	sprintf(text, "%s refused for reason %u, value %d, row %u",
		of_config ? "configuration" : "grant", reason, value, row);
}

void scenario_expected(const struct scenario *s, char *text)
{
	if (s->reason)
		write_refusal(text, s->of_config, s->reason, s->value, s->row);
	else
		snprintf(text, SCENARIO_TEXT, "%s; warnings %u", s->occasions, s->warnings);
}

void scenario_outcome(const struct scenario *s, const struct nr_tdra_refusal *of_config,
		      const struct nr_tdra_result *result, const struct nr_tdra_occasion *o,
		      char *text)
{
	static const char *const omissions[] = {
		"", "!ul", "!dl", "!ssb", "!pair", "!one", "!csi"
	};
	static const char *const trps[] = { "", "t2", "t12" };
	const struct nr_tdra_refusal *why = of_config->reason ? of_config : &result->refusal;
	unsigned int i, used = 0;

	if (why->reason) {
		write_refusal(text, of_config->reason, why->reason, why->value,
			      s->row ? why->row : 0);
		return;
	}
	for (i = 0; i < result->count && used < SCENARIO_TEXT - 2 * ROOM; i++, o++) {
		used += sprintf(text + used, "%s%u.%u:%u+%ur%u%s", i ? " " : "", o->sfn, o->slot,
				o->start, o->length, o->rv, trps[o->trp]);
		if (o->harq_offset && o->harq_offset != NR_TDRA_NO_HARQ)
			used += sprintf(text + used, "h%u", o->harq_offset);
		used += sprintf(text + used, "%s%s", o->harq_offset == NR_TDRA_NO_HARQ ? "h-" : "",
				omissions[o->omitted]);
	}
	sprintf(text + used, "; warnings %u", result->warnings);
}
