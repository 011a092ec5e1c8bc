/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Asks at random about a grant of context 0, which is @cell. */
#ifndef NR_TDRA_SUPPORT_QUESTIONS_H
#define NR_TDRA_SUPPORT_QUESTIONS_H

#include <nrtdra.h>
#include <stdbool.h>
#include "support/random.h"

bool check_questions(struct nrtdra *engine, const struct cell *cell, const struct nr_tdra_grant *g,
		     struct dice *dice);

#endif
