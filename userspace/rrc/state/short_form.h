/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The short form: in a file, and in --set. */
#ifndef NR_TDRA_RRC_SHORT_FORM_H
#define NR_TDRA_RRC_SHORT_FORM_H

#include "rrc/state/cell.h"

bool is_short_form(const struct message *message);
int apply_short_form(struct cell *cell, const struct source *source, const struct message *message);

/* "KEY=VALUE" replaces a top-level key of @form. Keys set to null are added to @unset. */
int apply_setting(struct scope *form, const char *setting, json_t *unset, json_t *notes);

#endif
