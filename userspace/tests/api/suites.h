/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The suites of api-test. */
#ifndef NR_TDRA_API_SUITES_H
#define NR_TDRA_API_SUITES_H

#include "support/harness.h"

extern const struct test rule_tests[], call_tests[], context_tests[], word_tests[];

#endif
