/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* A grant as the command line and a batch spell it. */
#ifndef NR_TDRA_TOOL_GRANT_H
#define NR_TDRA_TOOL_GRANT_H

#include <jansson.h>
#include <nrtdra.h>
#include <stdbool.h>

#define GRANT_KEYS 23

struct request {
	struct nr_tdra_grant grant;
	struct nr_tdra_split split;
	uint32_t sample_rate;
	uint32_t given; /* a bit for each key */
	bool has_prbs;
};

const char *grant_key_name(unsigned int key);
bool grant_key_is_switch(unsigned int key);

/* These return 0, or -1 after fail(). A request starts out zero. */
int request_set(struct request *request, unsigned int key, const char *text);
int request_from_json(struct request *request, const char *line);
/* Applies the defaults. @default_m is the m of a Type 1 configured grant, or -1. */
int request_finish(struct request *request, int default_m);
/* The same for just the kind of grant: format, RNTI, search space and CORESET. */
int request_finish_kind(struct request *request);

/* A decimal number of at most @max, which is all of @text. */
int parse_number(const char *name, const char *text, unsigned long max, unsigned long *number);

#endif
