/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The options of the command line. */
#ifndef NR_TDRA_TOOL_OPTIONS_H
#define NR_TDRA_TOOL_OPTIONS_H

#include "tool.h"

enum takes {
	TAKES_CONFIG = 1,
	TAKES_GRANT = 2,
	TAKES_BATCH = 4,
	TAKES_WORDS = 8,
	TAKES_REFUSED = 16, /* it goes on with a configuration that the engine refuses */
	TAKES_EXPLAIN = 32,
	TAKES_FIT = 64,
	TAKES_PLAN = 128,
	TAKES_BAD_SETTING = 256, /* and with a gNB's file that gives none */
	TAKES_COUNTER = 512,
	TAKES_SLOT = 1024,
	TAKES_WINDOWS = 2048,
	TAKES_FORMAT = 4096,
};

/* Returns 0, 1 if that was all (--help), or -1 after fail(). @takes has the bits above. */
int parse_options(const char *command, unsigned int takes, int argc, char **argv,
		  struct options *o);

#endif
