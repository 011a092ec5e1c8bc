/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* From the files and settings on a command line to a configuration. */
#ifndef NR_TDRA_CONFIG_LOAD_H
#define NR_TDRA_CONFIG_LOAD_H

#include "config/cell.h"

struct sources {
	const char **files;
	size_t n_files;
	const char **settings;
	size_t n_settings;
	const char *hex_as;
	const char *cell;
	const char *ue;
	int bwp; /* or ANY */
};

struct loaded {
	struct scope form; /* canonical short form */
	json_t *notes; /* what was taken, passed over and assumed */
	struct draft draft;
};

/* Returns 0, or -1 after fail(). Either way, unload() follows. */
int load(const struct sources *sources, struct loaded *loaded);
void unload(struct loaded *loaded);

#endif
