/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* One serving cell, as the messages so far have left it. */
#ifndef NR_TDRA_STATE_CELL_H
#define NR_TDRA_STATE_CELL_H

#include "rrc/form/extract.h"

#define IDENTITY_BITS 36
#define REDCAP_BWP BWPS /* the initial BWP of RedCap UEs */

enum direction { DOWNLINK, UPLINK };

/* What is no key of the short form, but decides some. Each number is ANY until it is seen. */
struct carrier {
	char identity[IDENTITY_BITS + 1]; /* of the last SIB1 */
	int band;
	int mib_mu; /* subCarrierSpacingCommon, as in FR1 */
	int ssb_mu;
	int coreset0; /* controlResourceSetZero */
	int search_space0;
	int k_ssb; /* ssb-SubcarrierOffset */
	int start[7]; /* offsetToCarrier, by mu */
	bool ntn;
	bool has_common; /* a whole common configuration was read, as SIB1 has one */
};

struct cell {
	struct scope whole;
	struct scope bwp[2][BWPS + 1]; /* by id, and then REDCAP_BWP */
	struct carrier carrier;
	int wanted_bwp; /* or ANY, for the first active */
	int first_active[2];
	int scheduled_by; /* a servCellIndex, or ANY for the cell itself */
	int pucch_cell; /* pucch-Cell, or ANY */
	bool from_dump;
	bool from_gnb; /* its common part is from a gNB's own file */
	bool has_pucch; /* of its own, in some BWP */
	bool synchronised; /* its common part came in a dedicated message */
	/* These count only if it is this cell that is asked about. */
	json_t *notes;
	json_t *fault; /* the first error in it, or NULL */
	json_t *redcap_fault; /* likewise in a REDCAP_BWP, which other UEs do not read */
};

void scope_init(struct scope *scope);
void scope_free(struct scope *scope);
int scope_apply(struct scope *scope, const struct extractor *x, const struct key *key,
		const struct node *node);
void scope_set(struct scope *scope, const char *name, json_t *value, const char *place);
/* Lays copies of the keys of @from over those of @scope. */
void scope_take(struct scope *scope, const struct scope *from);
/* Drops the keys that have any of these flags. */
void scope_drop(struct scope *scope, unsigned int flags);

struct cell *cell_new(int wanted_bwp);
void cell_free(struct cell *cell);
/* Makes @cell what @from is. */
void cell_copy(struct cell *cell, const struct cell *from);
/* Moves the failure at hand, if there is one, into the cell. */
void cell_keep_failure(struct cell *cell);

/* Where a key goes. @bwp is the id of the BWP that the message is at, or ANY for the active one. */
struct scope *cell_scope(struct cell *cell, const struct key *key, int bwp);
int cell_active_bwp(const struct cell *cell, enum direction direction);
/* By a value of SubcarrierSpacing; ANY for another word, or NULL. */
int mu_of(const char *spacing);

void cell_drop_redcap(struct cell *cell);
void cell_drop_common(struct cell *cell);
void cell_drop_dedicated(struct cell *cell);
/* Replaces what a MIB gives, or all of the common part, by @from's. */
void cell_take_mib(struct cell *cell, const struct cell *from);
void cell_take_common(struct cell *cell, const struct cell *from);

#endif
