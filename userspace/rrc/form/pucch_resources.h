/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Which PUCCH resources are repeated. */
#ifndef NR_TDRA_FORM_PUCCH_RESOURCES_H
#define NR_TDRA_FORM_PUCCH_RESOURCES_H

#include "rrc/form/values.h"

/*
 * Applies a PUCCH-Config to the member of @group that says so. That is a list of
 * resource ids, with -1 for one that is not known, and is left out while it is empty.
 */
void update_repeated_resources(const struct key *key, const struct node *config, json_t *group);

#endif
