/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The release. The Makefile and the packages read it from here. */
#ifndef NR_TDRA_MODULE_VERSION_H
#define NR_TDRA_MODULE_VERSION_H

#define NR_TDRA_VERSION "1.2.0"

#endif
