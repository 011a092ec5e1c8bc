/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The PUSCH resources of MsgA. */
#ifndef NR_TDRA_COMPILE_MSGA_H
#define NR_TDRA_COMPILE_MSGA_H

#include "core/compile/source.h"

tdra_item_check tdra_check_msga_item;

bool tdra_msga_has_own_row(const struct tdra_source *src, unsigned int group);
void tdra_msga_row(const struct nr_tdra_msga *msga, struct tdra_row *row);

#endif
