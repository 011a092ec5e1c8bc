/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The keys of the short form: their names, their values, and where those go in the ABI. */
#ifndef NR_TDRA_CONFIG_SCHEMA_H
#define NR_TDRA_CONFIG_SCHEMA_H

#include <jansson.h>
#include <nrtdra.h>
#include <stdbool.h>

enum key_type {
	KEY_GROUP,
	KEY_LIST, /* of groups */
	KEY_INT,
	KEY_INTS,
	KEY_ENUM,
	KEY_BITS,
	KEY_FLAG, /* true or false */
	KEY_NULL, /* an alternative with no value */
	KEY_IGNORED, /* has no bearing on any answer */
};

enum key_flags {
	REQUIRED = 1 << 0,
	CHOICE = 1 << 1, /* a group of alternatives */
	SETUP_RELEASE = 1 << 2, /* it stays when an update of its group leaves it out */
	IN_DL_BWP = 1 << 3,
	IN_UL_BWP = 1 << 4,
	COMMON = 1 << 5, /* a new cell-wide configuration replaces it */
	DEDICATED = 1 << 6, /* a new connection drops it */
};

/* What the keys fill in. The ints are -1 while absent. */
struct draft {
	struct nr_tdra_config config;
	struct nr_tdra_item *items;
	unsigned int n_items;
	int cg_m; /* timeDomainAllocation of a Type 1 configured grant */

	int ul_mu, pdcch_mu, ul_extended_cp, ssb_groups;
	int k, extended_k2, sliv, start;
	uint32_t invalid_symbols;
	struct nr_tdra_item item;
	unsigned char offsets[3][NR_TDRA_MAX_ROWS]; /* 0xff past the end */
};

struct key {
	const char *name;
	enum key_type type;
	unsigned int flags;
	const struct key *members; /* up to one with no name */
	const char *values; /* "n2=2 n4=4", in ASN.1 order; the index where no value is given */
	int min, max; /* of an INT or each of INTS */
	unsigned char count; /* bits, or the most INTS or items */
	unsigned char list; /* enum nr_tdra_list that a LIST's items go to */
	unsigned short at, size; /* in struct draft */
	unsigned short mark_at; /* a byte that takes .mark when the key is present */
	unsigned char mark;
	int (*done)(struct draft *draft); /* after the key, or after each item of a LIST */
};

extern const struct key short_form[];

const struct key *find_key(const struct key *keys, const char *name);
/* The enumerated value of this name or, if NULL, of this index. Returns its name's length. */
size_t find_value(const struct key *key, const char *name, long index, const char **found,
		  int *value);

/* build.c */
int add_alloc(struct draft *draft);
int add_item(struct draft *draft);
int add_report(struct draft *draft);
int refuse_slot_formats(struct draft *draft);

/* Turns canonical short form into the ABI's. The caller frees draft->items. */
int build_config(const json_t *form, struct draft *draft);

#endif
