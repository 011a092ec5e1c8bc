/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Questions to a radio's clock, and their answers. KUnit and userspace/tests run them. */
#ifndef NR_TDRA_CASES_CLOCK_H
#define NR_TDRA_CASES_CLOCK_H

#include "scenario.h"

enum clock_question { LOCATE, PLACE, WINDOW };

struct clock_case {
	const char *name;
	enum clock_question question;
	struct nr_tdra_config config; /* but for .rules, which is Rel-17 */
	struct nr_tdra_clock clock;
	__s64 at;
	struct nr_tdra_span span;
	struct nr_tdra_occasion occasion;
	unsigned int reason; /* of the refusal that is due instead */
};

#define CLOCK_CASES 31
extern const struct clock_case clock_cases[CLOCK_CASES];

#endif
