/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Applies RRC messages, whole or in part, to a cell. */
#ifndef NR_TDRA_CONFIG_RRC_H
#define NR_TDRA_CONFIG_RRC_H

#include "config/roster.h"
#include "config/cell.h"

/* The walk through one file. */
struct rrc {
	struct scan scan;
	struct extractor x;
	struct cell *cell;
	struct roster cells, ues;
	struct roster *serving; /* by servCellIndex, across files */
	bool found; /* a configuration, even if of another cell or UE */
	bool applied;

	json_t *identities; /* cellIdentity: a label for logs that give none */
	bool had_sib1; /* as text */
	bool synchronised; /* a reconfiguration with sync has replaced SIB1 */
	bool cell_unnamed; /* the UE's cell group has no cell label */
	bool is_setup; /* the message at hand is the UE's RRCSetup */
	unsigned int setups;
	unsigned int anonymous; /* cell groups with no UE label */
	struct scope mib; /* until the SIB1 after it shows whose it is */
	unsigned int depth;
};

void rrc_message(struct rrc *rrc, const struct node *root);
void rrc_end(struct rrc *rrc);

/* serving_cell.c: the fields of one serving cell under @node. @bwp is the BWP that it lies in. */
void take_fields(struct rrc *rrc, const struct node *node, int bwp);
bool take_field(struct rrc *rrc, const struct node *node, const struct node *parent, int bwp);
bool is_common_config(const struct node *node);
bool is_elsewhere(const struct node *node);

#endif
