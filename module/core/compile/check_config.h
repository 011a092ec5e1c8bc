/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The checks of a configuration less its lists. */
#ifndef NR_TDRA_COMPILE_CHECK_CONFIG_H
#define NR_TDRA_COMPILE_CHECK_CONFIG_H

#include "core/port.h"

int tdra_check_config(const struct nr_tdra_config *c, struct nr_tdra_refusal *why);

#endif
