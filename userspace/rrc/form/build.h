/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* From canonical short form to the structures of the ABI. */
#ifndef NR_TDRA_FORM_BUILD_H
#define NR_TDRA_FORM_BUILD_H

#include "rrc/rrc.h"

/*
 * A key that is not implemented is an error; with @skipped, it is noted there instead.
 * Returns 0, or -1 after fail(). The caller frees @built->items.
 */
int build_config(const json_t *form, struct built *built, json_t *skipped);
void free_built(struct built *built);

#endif
