/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The SBFD symbols of a TDD pattern. */
#ifndef NR_TDRA_COMPILE_SBFD_H
#define NR_TDRA_COMPILE_SBFD_H

#include "core/compile/source.h"

tdra_item_check tdra_check_sbfd_item;

int tdra_check_sbfd(const struct tdra_source *src, struct nr_tdra_refusal *why);
u16 tdra_sbfd_symbols(const struct tdra_source *src, unsigned int index);

#endif
