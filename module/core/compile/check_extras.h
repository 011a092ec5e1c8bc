/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The items of MBS, multi-cell DCI, cell DTX, DCI 2_0 and the options of configured grants. */
#ifndef NR_TDRA_COMPILE_CHECK_EXTRAS_H
#define NR_TDRA_COMPILE_CHECK_EXTRAS_H

#include "core/compile/source.h"

tdra_item_check tdra_check_ptm_item, tdra_check_field_index_item, tdra_check_cg_options_item;
tdra_item_check tdra_check_cell_dtx_item, tdra_check_sfi_item;

#endif
