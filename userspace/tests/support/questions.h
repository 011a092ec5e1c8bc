/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Properties of timelines, of fit and of the next slot. */
#ifndef NR_TDRA_SUPPORT_QUESTIONS_H
#define NR_TDRA_SUPPORT_QUESTIONS_H

#include <nrtdra.h>
#include <stdbool.h>
#include "support/random.h"

bool check_questions(struct nrtdra *engine, const struct cell *cell, const struct nr_tdra_grant *g,
		     struct dice *dice);

#endif
