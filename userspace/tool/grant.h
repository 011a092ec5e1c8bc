/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* A grant as the command line and a batch spell it. */
#ifndef NR_TDRA_TOOL_GRANT_H
#define NR_TDRA_TOOL_GRANT_H

#include <jansson.h>
#include <nrtdra.h>
#include <stdbool.h>

#include "rrc/rrc.h"

/* The message for a key that has a bad value. */
#define UNREADABLE_KEY "%s could not be read; 'tdra config' says why"

#define GRANT_KEYS 47

struct request {
	struct nr_tdra_grant grant;
	struct nr_tdra_timeline timeline;
	struct nr_tdra_fit fit;
	struct nr_tdra_split split;
	uint16_t slot_formats[NR_TDRA_MAX_SLOT_FORMATS]; /* of the timeline */
	uint32_t sample_rate;
	uint64_t given; /* a bit for each key */
	bool lacks_list; /* why it was refused */
	bool has_prbs;
	bool marks;
	bool strict;
};

const char *grant_key_name(unsigned int key);
bool grant_key_is_switch(unsigned int key);
bool grant_key_is_of_fit(unsigned int key);

/* These return 0, or -1 after fail(). A request starts out zero. */
int request_set(struct request *request, unsigned int key, const char *text);
int request_from_json(struct request *request, const char *line);
/* Apply the defaults: for tdra resolve; for tdra fit; and for just the kind of grant. */
int request_finish(struct request *request, const struct built *built);
int request_finish_fit(struct request *request, const struct built *built);
int request_finish_kind(struct request *request, const struct built *built);

/* A decimal number of at most @max, which is all of @text. */
int parse_number(const char *name, const char *text, unsigned long max, unsigned long *number);
int parse_symbols(const char *name, const char *text, uint8_t *start, uint8_t *length);

#endif
