/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* What the two stacks' readers share: numbers with their defaults, and their origins. */
#ifndef NR_TDRA_GNB_READER_H
#define NR_TDRA_GNB_READER_H

#include <limits.h>

#include "rrc/gnb/settings.h"
#include "rrc/state/cell.h"

#define NO_DEFAULT LLONG_MIN

struct gnb_reader {
	const struct settings *settings;
	struct cell *cell;
	struct gnb *gnb;
	char sections[3][64]; /* where a key is sought, in this order */
	int set_mu; /* the spacing that --set gives, or ANY */
	const char *place; /* of the last number, or "the stack's default" */
};

/* The key's text, or NULL. */
const char *setting_text(struct gnb_reader *r, const char *key);
bool has_setting(struct gnb_reader *r, const char *section);

/*
 * The key's number; if it is absent, @fallback, with a note. If it is no number from
 * @least to @most: @least, after fail(). @origin, unless NULL, names it for gnb_origin().
 */
long long setting(struct gnb_reader *r, const char *key, long long least, long long most,
		  long long fallback, const char *origin);

/* Names the key that was read last for gnb_origin(), with this value. */
void name_origin(struct gnb_reader *r, const char *key, const char *origin, json_t *value);
/*
 * For a key that few answers need, and that a template may leave open: turns a failure into a
 * note, and returns whether there was one. A reader reads such keys last, if it has not failed.
 */
bool error_to_note(struct gnb_reader *r, const char *consequence);
void read_prach_index(struct gnb_reader *r, const char *key, int fallback);

/* A reader calls one of these first. The second takes the pattern's spacing, or ANY, and returns it. */
void start_whole_cell(struct gnb_reader *r);
int start_pattern_alone(struct gnb_reader *r, int mu);

/* Sets a key of the short form, in the place of the last number. */
void set_key(struct gnb_reader *r, const char *name, int bwp, json_t *value);
/* Bit i of @bitmap is SSB i. The band and the SSB's spacing are known by now. */
void set_ssbs(struct gnb_reader *r, unsigned long long bitmap);

/* The keys of a pattern's DL slots, DL symbols, UL slots and UL symbols, and their defaults. */
struct pattern_key {
	const char *name;
	int fallback;
};

void read_pattern(struct gnb_reader *r, const char *prefix, const struct pattern_key *keys,
		  const char *suffix, int n, struct nr_tdra_tdd_pattern *pattern);
/* Whether the band has a TDD pattern. If not, notes that @key does not count. */
bool has_tdd_band(struct gnb_reader *r, const char *key);

#endif
