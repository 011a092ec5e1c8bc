/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The settings of a gNB's own files, flat: "cell_cfg.ssb.ssb_period", "gnbs.0.gnb_id". */
#ifndef NR_TDRA_GNB_SETTINGS_H
#define NR_TDRA_GNB_SETTINGS_H

#include "rrc/rrc.h"

#define OAI_CELL "gnbs.0.servingcellconfigcommon.0"

struct settings {
	enum stack stack;
	json_t *entries; /* path in lower case: [value, place, given twice] */
	json_t *notes;
	bool is_whole; /* and not just some keys from inside a file */
};

enum file_kind { OTHER_FILE, SETTINGS_FILE, LOG_WITH_SETTINGS };

void settings_init(struct settings *settings);
void settings_free(struct settings *settings);
/* Fills empty @settings with a file's, if it has any. An error is left in failure(). */
enum file_kind read_settings(struct settings *settings, int fd, const char *path);
/* Lays the settings of a later file over those so far. */
void overlay_settings(struct settings *settings, const struct settings *more, const char *path);

/* Whether there is anything at or under this path. */
bool has_section(const struct settings *settings, const char *path);

#endif
