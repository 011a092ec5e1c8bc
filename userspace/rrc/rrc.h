/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Reads RRC dumps, logs, captures, gNB files and the short form into one cell's configuration. */
#ifndef NR_TDRA_RRC_RRC_H
#define NR_TDRA_RRC_RRC_H

#include <jansson.h>
#include <nrtdra.h>
#include <stdbool.h>

#include "traits.h"

#define BWPS 5
#define FORMATS (NR_TDRA_MSGA + 1)
/* What only some keys are for: each format of grant, and then these. */
enum { FOR_SPS = FORMATS, FOR_CG, FOR_CSI, FOR_SLOT_FORMATS, FOR_ACK, FOR_CLOCK, FOR_PRACH, USES };
#define ANY (-1)
#define HEX_TYPES \
	"bcch-dl-sch, dl-ccch, dl-dcch, mcch, rrc-reconfiguration, cell-group-config or bcch-bch"

struct sources {
	const char **files;
	size_t n_files;
	const char **settings;
	size_t n_settings;
	const char *hex_as;
	const char *tdd; /* a pattern in letters */
	const char *cell;
	const char *ue;
	int bwp; /* or ANY */
	bool allow_partial; /* go on without what is not decoded or not implemented */
};

/* Members of the short form, and the place that each came from. */
struct scope {
	json_t *values;
	json_t *places;
};

/* What a Type 1 configured grant has in the place of a DCI. */
struct type1_grant {
	unsigned char has_m, m; /* timeDomainAllocation */
	unsigned char two_sets; /* of SRS resources */
	unsigned char hopping;
};

/* Each is ANY while absent. */
struct prach_config {
	int index, mu; /* prach-ConfigurationIndex and msg1-SubcarrierSpacing */
};

/* The short form in the structures of the ABI. */
struct built {
	struct nr_tdra_config config;
	struct nr_tdra_item *items;
	unsigned int n_items;
	struct built *pucch_cell; /* that cell by itself, or NULL */
	struct prach_config prach, msga_prach; /* the second has the first's where it has none */
	struct type1_grant type1[NR_TDRA_MAX_CG];
	/* Of SPS and of configured grants: the one taken unless a grant picks, or -1. */
	int first_index[2];
	const char *unreadable; /* a key that only timelines need and that had a fault, or NULL */
	const char *unreadable_for[USES]; /* likewise, one that only these grants need */
};

enum stack { NO_STACK, OAI, SRSRAN };

/* What a gNB's own file gives beside the short form. */
struct gnb {
	enum stack stack;
	int min_k1, min_k2; /* ANY with no such file */
	/* Of PDSCH and PUSCH: the stack builds a common list that is not known. */
	bool lacks_list[2];
	bool ntn; /* it is a satellite's cell */
	bool has_cell; /* that --cell names */
	bool pattern_alone; /* the file has only the TDD keys */
	bool period_in_slots; /* and not an index */
	bool bad_setting; /* load() has failed on a value in it */
	json_t *origins; /* see gnb_origin() */
};

struct loaded {
	struct scope form; /* canonical short form, in the schema's order */
	json_t *notes; /* what was taken, ignored and assumed */
	struct built built;
	struct gnb gnb;
};

/* Returns 0, or -1 after fail(). Either way, unload() follows. */
int load(const struct sources *sources, struct loaded *loaded);
void unload(struct loaded *loaded);

/* A new array with the names of the keys that had a fault. */
json_t *unreadable_keys(const struct built *built);

bool is_hex_type(const char *name);

/* A refused configuration in the terms of the gNB's file, with how to fix it; NULL if it has none. */
const char *gnb_advice(const struct loaded *loaded, const struct nr_tdra_refusal *why);
/*
 * The readers give a name to each setting that a message may point at, such as "ssb", or "dl row"
 * with a number @n, which is else ANY. This returns "key = 7 (file:line)", or NULL if no gNB's
 * file gave it.
 */
const char *gnb_origin(const struct loaded *loaded, const char *name, int n);
/* The value of that setting, or ANY. */
double gnb_value(const struct loaded *loaded, const char *name, int n);

#endif
