/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Faults in the parts of a dump that few grants use. */
#ifndef NR_TDRA_FORM_FAULTS_H
#define NR_TDRA_FORM_FAULTS_H

#include <jansson.h>

/* Marks as unreadable each such key of @form that would have the whole configuration refused. */
void set_aside_faults(json_t *form, json_t *notes);

#endif
