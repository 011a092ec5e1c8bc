/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* One UE's view of one serving cell, as the messages so far have left it. */
#ifndef NR_TDRA_CONFIG_CELL_H
#define NR_TDRA_CONFIG_CELL_H

#include "config/extract.h"

#define BWPS 5
#define ANY (-1)

enum direction { DOWNLINK, UPLINK };

/* Members of the short form, and the place that each came from. */
struct scope {
	json_t *values;
	json_t *places;
};

struct cell {
	struct scope whole;
	struct scope bwp[2][BWPS];
	int wanted_bwp; /* or ANY, for the first active */
	int first_active[2];
	char identity[37]; /* cellIdentity of the last SIB1, in bits */
	bool from_dump;
	bool cross_carrier;
	int carrier_start[7]; /* offsetToCarrier, by mu */
	int mib_mu, ssb_mu; /* ANY until seen */
	json_t *notes;
};

void scope_init(struct scope *scope);
void scope_free(struct scope *scope);
void scope_update(struct scope *scope, const struct scope *from);
void cell_init(struct cell *cell, int wanted_bwp, json_t *notes);
void cell_free(struct cell *cell);

/* Where a key goes. @bwp is the id of the BWP that the message is at, or ANY for the active one. */
struct scope *cell_scope(struct cell *cell, const struct key *key, int bwp);
int scope_apply(struct scope *scope, const struct extractor *x, const struct key *key,
		const struct node *node);
void scope_set(struct scope *scope, const char *name, json_t *value, const char *place);
/* Drops the keys that have any of these flags. */
void scope_drop(struct scope *scope, unsigned int flags);

void cell_drop_common(struct cell *cell);
void cell_drop_dedicated(struct cell *cell);

/* Joins the cell and its active BWPs in a new scope. Returns 0, or -1 after fail(). */
int cell_flatten(struct cell *cell, struct scope *form);
/* Adds what a dump does not say, once --set has had its say. */
int cell_assume(const struct cell *cell, struct scope *form, const json_t *unset);

#endif
