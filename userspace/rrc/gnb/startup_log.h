/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The TDD pattern that OpenAirInterface prints when it starts. */
#ifndef NR_TDRA_GNB_STARTUP_LOG_H
#define NR_TDRA_GNB_STARTUP_LOG_H

#include "util/text.h"

struct startup_log {
	double period_ms[2]; /* 0 if the log does not give them */
	unsigned int patterns;
	struct logged_pattern {
		unsigned long line;
		unsigned int slots, dl_slots, ul_slots, dl_symbols, ul_symbols;
	} pattern[2];
};

void read_startup_line(struct startup_log *log, const char *line, unsigned long number);
/* Writes the patterns as the keys of its .conf file, each on the line where it was logged. */
void write_startup_settings(const struct startup_log *log, struct text *text);

#endif
