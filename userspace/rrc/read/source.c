// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Where in its file a node stands. */

#include <stdio.h>

#include "rrc/read/source.h"

const char *place_at(const struct source *source, unsigned long line)
{
	static char place[512];
	char *at;

	snprintf(place, sizeof(place), "%.480s", source->path);
	for (at = place; *at; at++)
		if (*at < ' ' || *at > '~')
			*at = '?';
	if (line)
		sprintf(at, source->by_frame ? ", frame %lu" : ":%lu", line);
	return place;
}
