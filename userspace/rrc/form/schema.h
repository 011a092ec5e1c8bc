/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The keys of the short form: their names, their values, and where those go in the ABI. */
#ifndef NR_TDRA_RRC_SCHEMA_H
#define NR_TDRA_RRC_SCHEMA_H

#include "rrc/form/draft.h"

#define MAX_MEMBERS 96 /* of a group */

enum key_type {
	KEY_GROUP,
	KEY_LIST, /* of groups */
	KEY_INT,
	KEY_INTS,
	KEY_TABLE, /* a list of INTS */
	KEY_ENUM,
	KEY_BITS,
	KEY_FLAG, /* true or false */
	KEY_NULL, /* an alternative with no value */
	KEY_PRESENT, /* only that it is there counts */
	KEY_IGNORED, /* has no bearing on any answer */
};

/* TS 38.331 6.1.2: what becomes of a field when an update of its group leaves it out. */
enum need {
	NEED_A, /* it is always there, or one of a choice's alternatives */
	NEED_M, /* it stays */
	NEED_N, /* it names changes to a list, which stays */
	NEED_R, /* it goes */
	NEED_S, /* it goes, and its default applies */
	NEED_O, /* our own: no message has it */
};

enum key_flags {
	REQUIRED = 1 << 0,
	CHOICE = 1 << 1, /* a group of alternatives */
	SETUP_RELEASE = 1 << 2, /* so it can be released, and srsRAN writes that as {} */
	IN_DL_BWP = 1 << 3,
	IN_UL_BWP = 1 << 4,
	COMMON = 1 << 5, /* a new cell-wide configuration replaces it */
	DEDICATED = 1 << 6, /* a new connection drops it */
	/* Only a timeline reads it. In a dump, a fault in it refuses timelines and nothing else. */
	TIMELINE = 1 << 7,
	ANY_VALUE = 1 << 8, /* so in the short form too: release 1.0 took any value for it */
	PRUNED = 1 << 9, /* a group that is left out while it is empty */
	DEEP = 1 << 10, /* it may stand at any depth in its group, under its whole name */
	/*
	 * A field of its own in a message, which at the end takes the place of the
	 * key before it.
	 */
	LATER_VERSION = 1 << 11,
	OF_GROUP = 1 << 12, /* it stands in the cell group, not in the serving cell */
	TYPE_B_ONLY = 1 << 13, /* it bears on repetition type B alone */
	OWN_SIB = 1 << 14, /* it comes in a broadcast of its own, and outlives a SIB1 of its cell */
	BY_POSITION = 1 << 15, /* a list whose items may go without ids; then it replaces the old */
	/* A cell holds it for any of the UE's cells. Each gets its part under another key. */
	FOR_OTHERS = 1 << 16,
	EVERYWHERE = 1 << 17, /* so many dumps have it that it is no sign of the short form */
	OF_RESOURCES = 1 << 18, /* each PUCCH resource has its own; see pucch_resources.c */
	/* What is not its bits is taken as true, as release 1.1 saved it. Only true sets .mark. */
	OR_TRUE = 1 << 19,
	OF_RACH = 1 << 20, /* where a BWP has no random access, that of the initial BWP serves */
};

/* The canonical value of a key, one that only some grants read, that could not be read. */
#define UNREADABLE "unreadable"

struct key {
	const char *name;
	enum key_type type;
	enum need need;
	unsigned int flags;
	/*
	 * The only grants that read it, as bits below USES. In a dump, a fault in it refuses those
	 * and nothing else.
	 */
	unsigned int formats;
	unsigned char since; /* with .formats: earlier rules pass it over in a dump */
	const char *unsupported; /* what it configures, if that is not implemented */
	const struct key *members; /* up to one with no name */
	const char *values; /* "n2=2 n4=4", in ASN.1 order; the index where no value is given */
	int min, max; /* of an INT or each of INTS */
	unsigned char count; /* bits, or the most INTS or items */
	unsigned char list; /* enum nr_tdra_list that a LIST's items go to */
	unsigned short at, size; /* in struct draft */
	unsigned short mark_at; /* a byte to which .mark is added as bits when the key is present */
	unsigned char mark;
	void (*named)(struct draft *draft,
		      const char *name); /* takes an ENUM's value, or an INT's key */
	int (*done)(struct draft *draft); /* after the key, or after each item of a LIST */
};

extern const struct key short_form[];

const struct key *find_key(const struct key *keys, const char *name);
/* The enumerated value of this name or, if NULL, of this index. Returns its name's length. */
size_t find_value(const struct key *key, const char *name, long index, const char **found,
		  int *value);

static inline bool may_be_unreadable(const struct key *key)
{
	return (key->flags & TIMELINE) || key->formats;
}

static inline bool is_kept(const struct key *key)
{
	return key->need == NEED_M || key->need == NEED_N;
}

#endif
