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
	KEY_PRESENT, /* only that it is there counts */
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
	/* Only a timeline reads it. In a dump, a fault in it refuses timelines and nothing else. */
	TIMELINE = 1 << 7,
	ANY_VALUE = 1 << 8, /* so in the short form too: release 1.0 took any value for it */
	PRUNED = 1 << 9, /* a group that is left out while it is empty */
	DEEP = 1 << 10, /* it may stand at any depth in its group */
};

#define END_OF_INTS 0xfe

/* The canonical value of a TIMELINE key that could not be read. */
#define UNREADABLE "unreadable"

/* What the keys fill in. The ints are -1 while absent. */
struct draft {
	struct nr_tdra_config config;
	struct nr_tdra_item *items;
	unsigned int n_items;
	int cg_m[NR_TDRA_MAX_CG]; /* by index: timeDomainAllocation of a Type 1 grant */
	/* Of SPS and of configured grants: the one taken unless a grant picks. */
	int first_index[2];
	const char *unreadable; /* the name of a key that is UNREADABLE, or NULL */

	int ul_mu, pdcch_mu, ul_extended_cp, ssb_groups;
	int k, extended_k2, sliv, start;
	uint32_t invalid_symbols;
	struct nr_tdra_item item;
	signed char k1[2][NR_TDRA_MAX_K1]; /* END_OF_INTS past the end */
	struct nr_tdra_dmrs dmrs[NR_TDRA_DMRS_PUSCH_B_DCI_0_2 + 1];
	unsigned char has_dmrs[NR_TDRA_DMRS_PUSCH_B_DCI_0_2 + 1];
	/* The SPS-Config or ConfiguredGrantConfig at hand */
	struct periodic {
		struct nr_tdra_period period;
		struct nr_tdra_sps sps;
		struct nr_tdra_cg cg;
		unsigned short slots; /* periodicityExt */
		unsigned char index, has_m, m;
	} periodic;
	unsigned char offsets[3][NR_TDRA_MAX_ROWS]; /* END_OF_INTS past the end */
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
	unsigned short mark_at; /* a byte to which .mark is added as bits when the key is present */
	unsigned char mark;
	void (*named)(struct draft *draft, const char *name); /* takes an ENUM by its name */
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
void set_periodicity(struct draft *draft, const char *name);
int add_sps(struct draft *draft);
int add_cg(struct draft *draft);
int add_report(struct draft *draft);
int refuse_slot_formats(struct draft *draft);

/* Turns canonical short form into the ABI's. The caller frees draft->items. */
int build_config(const json_t *form, struct draft *draft);

#endif
