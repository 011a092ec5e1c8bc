/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Slots of a pattern, in words. */
#ifndef NR_TDRA_TOOL_SLOT_LIST_H
#define NR_TDRA_TOOL_SLOT_LIST_H

#include <stdio.h>
#include <string.h>

struct slot_list {
	unsigned int count;
	char text[120];
};

static inline void add_slot(struct slot_list *list, unsigned int slot)
{
	char *end = list->text + strlen(list->text);

	if (list->count < 16)
		sprintf(end, "%s%u", list->count ? ", " : "", slot);
	else if (list->count == 16)
		sprintf(end, " and more");
	list->count++;
}

#endif
