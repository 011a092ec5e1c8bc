// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Telling cells and UEs apart. */

#include <stdio.h>
#include <string.h>

#include "rrc/state/filter.h"
#include "util/report.h"
#include "util/text.h"

#define MAX_NAMED 8

void filter_init(struct filter *filter, const char *noun, const char *option, const char *wanted)
{
	*filter = (struct filter){ .noun = noun, .option = option, .seen = must(json_object()) };
	set_label(filter->wanted, wanted ?: "");
}

void filter_free(struct filter *filter)
{
	json_decref(filter->seen);
}

void filter_pass_over(struct filter *filter, const char *label, const char *place)
{
	if (*label && !json_object_get(filter->seen, label) &&
	    json_object_size(filter->seen) < MAX_LABELS)
		json_object_set_new(filter->seen, label, json_string(place));
}

bool filter_admits(struct filter *filter, const char *label, const char *place)
{
	if (!*label)
		return true;
	filter_pass_over(filter, label, place);
	if (!*filter->taken && (!*filter->wanted || !strcmp(filter->wanted, label)))
		set_text(filter->taken, label);
	return !strcmp(filter->taken, label);
}

void filter_report(const struct filter *filter, const char *path, json_t *notes)
{
	size_t count = json_object_size(filter->seen) - !!*filter->taken, named = 0;
	char others[MAX_NAMED * (LABEL_SIZE + 2) + 32] = "";
	const char *label;
	json_t *place;

	json_object_foreach(filter->seen, label, place)
		if (strcmp(label, filter->taken) && named++ < MAX_NAMED)
			sprintf(others + strlen(others), "%s%s", *others ? ", " : "", label);
	if (count > MAX_NAMED)
		sprintf(others + strlen(others), " and %zu more", count - MAX_NAMED);

	place = json_object_get(filter->seen, filter->taken);
	if (count && place)
		add_line(notes, "took %s %s (from %s); the file also holds %s %s, which %s picks",
			 filter->noun, filter->taken, json_string_value(place), filter->noun,
			 others, filter->option);
	else if (count)
		add_line(notes, "%s: ignored %s %s", path, filter->noun, others);
}
