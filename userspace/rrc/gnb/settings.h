/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The settings of a gNB's own files, flat: "cell_cfg.ssb.ssb_period", "gnbs.0.gnb_id". */
#ifndef NR_TDRA_GNB_SETTINGS_H
#define NR_TDRA_GNB_SETTINGS_H

#include <jansson.h>
#include <stdbool.h>

enum stack { NO_STACK, OAI, SRSRAN };

struct settings {
	enum stack stack;
	json_t *entries; /* path in lower case: [value, place, given twice, from a merge key] */
	json_t *notes;
};

enum file_kind { OTHER_FILE, SETTINGS_FILE, LOG_WITH_SETTINGS };

/* Lays a file's settings, if it has any, over those so far. An error is left in failure(). */
enum file_kind read_settings(struct settings *settings, int fd, const char *path);

/* Whether there is anything at or under this path. */
bool has_section(const struct settings *settings, const char *path);

#endif
