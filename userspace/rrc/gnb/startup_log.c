// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The TDD pattern that OpenAirInterface prints when it starts. */

#include <stdio.h>
#include <string.h>

#include "rrc/gnb/pattern.h"
#include "rrc/gnb/startup_log.h"

/* A log may hold several runs, and the last counts. */
void read_startup_line(struct startup_log *log, const char *line, unsigned long number)
{
	const char *periods = strstr(line, "from Pattern1 (");
	const char *counts = strstr(line, "Set TDD configuration period to:");
	struct logged_pattern p = { .line = number };

	if (periods && sscanf(periods, "from Pattern1 ( %lf ms ) and Pattern2 ( %lf",
			      &log->period_ms[0], &log->period_ms[1]) == 2)
		log->patterns = 0;
	if (!counts || log->patterns == 2 ||
	    sscanf(strchr(counts, ':'),
		   ": %*u DL slots, %*u UL slots, %4u slots per period ( NR_TDD_UL_DL_Pattern is %4u DL slots, %4u UL slots, %4u DL symbols, %4u",
		   &p.slots, &p.dl_slots, &p.ul_slots, &p.dl_symbols, &p.ul_symbols) != 5)
		return;
	log->pattern[log->patterns++] = p;
}

/* The period of a pattern, as its index; and the spacing at which its slots fill that. */
static int find_period(const struct logged_pattern *p, double ms, int *mu)
{
	for (*mu = 0; *mu <= MAX_MU; ++*mu)
		if (period_of_slots(p->slots, *mu) != ANY &&
		    period_us[period_of_slots(p->slots, *mu)] == 1000 * ms)
			return period_of_slots(p->slots, *mu);
	return ANY;
}

void write_startup_settings(const struct startup_log *log, struct text *text)
{
	unsigned long line = 1;
	unsigned int n;
	char keys[300];
	int mu;

	if (!log->period_ms[0] || log->patterns != 1U + !!log->period_ms[1])
		fail("the log has only part of the TDD pattern; give the log from \"TDD period index\" on");
	for (n = 0; n < log->patterns && !failure(); n++) {
		const struct logged_pattern *p = &log->pattern[n];
		int period = find_period(p, log->period_ms[n], &mu);
		const char *two = n ? "2" : "";

		if (period == ANY)
			fail("the log has a TDD pattern of %u slots in %g ms, which no spacing gives",
			     p->slots, log->period_ms[n]);
		for (; line < p->line; line++)
			text_add(text, "\n", 1);
		text_add(
			text, keys,
			snprintf(
				keys, sizeof(keys),
				"referenceSubcarrierSpacing%s=%d dl_UL_TransmissionPeriodicity%s=%d nrofDownlinkSlots%s=%u nrofUplinkSlots%s=%u nrofDownlinkSymbols%s=%u nrofUplinkSymbols%s=%u",
				two, mu, two, period, two, p->dl_slots, two, p->ul_slots, two,
				p->dl_symbols, two, p->ul_symbols));
	}
}
