/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The part of a file that is a gNB's settings, ready for libconfig or libyaml. */
#ifndef NR_TDRA_GNB_EXCERPT_H
#define NR_TDRA_GNB_EXCERPT_H

#include "rrc/gnb/settings.h"
#include "rrc/read/source.h"
#include "util/text.h"

#define MAX_TEXT (256 << 10)

struct excerpt {
	struct source source; /* for its places */
	struct text text; /* with the file's own line numbers */
	enum stack stack;
	const char *root; /* for a part of a file, the path under which its keys belong; else "" */
	bool is_yaml, is_log;
	json_t *notes;
};

/* The caller fills in the path and the notes, and frees the text. */
void read_excerpt(struct excerpt *e, int fd);

#endif
