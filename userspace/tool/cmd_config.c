// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* tdra config */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tool.h"

#define PLACE_COLUMN 42

static const char *place_of(const struct session *s, const char *group, const char *name)
{
	char path[200];

	snprintf(path, sizeof(path), "%s%s%s", group ?: "", group ? "/" : "", name);
	return json_string_value(json_object_get(s->loaded.form.places, path));
}

/* Ends a line of this width with the place, less its directory. */
static void end_line(int width, const char *place)
{
	if (place) {
		int pad = width < PLACE_COLUMN ? PLACE_COLUMN - width : 2;

		place = strrchr(place, '/') ? strrchr(place, '/') + 1 : place;
		if (width + pad + (int)strlen(place) > COLUMNS) {
			printf("\n");
			pad = COLUMNS - (int)strlen(place);
			pad = pad < 4 ? 4 : pad > PLACE_COLUMN ? PLACE_COLUMN : pad;
		}
		printf("%*s%s%s%s", pad, "", colour(DIM), place, colour(PLAIN));
	}
	printf("\n");
}

/* Members as "k0 = 1, mappingType = typeA", with nested ones in line. */
static void write_inline(FILE *to, json_t *value)
{
	const char *name, *comma = "";
	json_t *member;
	uint8_t start, length;
	size_t i;

	if (json_is_string(value))
		fputs(json_string_value(value), to);
	else if (json_is_integer(value))
		fprintf(to, "%lld", json_integer_value(value));
	else if (json_is_boolean(value))
		fputs(json_is_true(value) ? "true" : "false", to);
	json_array_foreach(value, i, member) {
		fputs(!i ? "" : json_is_object(member) || json_is_array(member) ? "; " : " ", to);
		write_inline(to, member);
	}
	json_object_foreach(value, name, member) {
		fprintf(to, "%s%s%s", comma, name,
			json_is_null(member)   ? "" :
			json_is_object(member) ? ": " :
						 " = ");
		write_inline(to, member);
		if (!strncmp(name, "startSymbolAndLength", 20) &&
		    !nrtdra_sliv_decode(json_integer_value(member), &start, &length))
			fprintf(to, " (S=%u L=%u)", start, length);
		comma = ", ";
	}
}

static char *inline_text(json_t *value)
{
	char *text = NULL;
	size_t size;
	FILE *to = must(open_memstream(&text, &size));

	write_inline(to, value);
	fclose(to);
	return must(text);
}

static void print_member(const struct session *s, const char *group, const char *name,
			 json_t *value, int indent)
{
	bool rows = json_is_object(json_array_get(value, 0));
	const char *place = indent <= 2 ? place_of(s, group, name) : NULL, *inner;
	char head[100], *text;
	json_t *member;
	size_t i;

	if (!rows && !json_is_object(value)) {
		text = inline_text(value);
		snprintf(head, sizeof(head), "%*s%s%s", indent, "", name, *text ? " = " : "");
		if (strlen(head) + strlen(text) > COLUMNS)
			paragraph(head, "%s", text);
		else
			end_line(printf("%s%s", head, text), place);
		free(text);
		return;
	}
	end_line(printf("%*s%s", indent, "", name), place);
	json_object_foreach(value, inner, member)
		print_member(s, name, inner, member, indent + 2);
	json_array_foreach(value, i, member) {
		text = inline_text(member);
		snprintf(head, sizeof(head), "%*s%2zu. ", indent + 1, "", i + 1);
		paragraph(head, "%s", text);
		free(text);
	}
}

int run_config(struct session *s)
{
	const char *name;
	json_t *value;
	size_t i;

	if (s->options->as_c) {
		if (!s->refusal.reason && print_config_as_c(&s->loaded))
			return CANNOT_RUN;
	} else if (s->options->json) {
		print_json(json_incref(s->loaded.form.values), true);
	} else {
		json_object_foreach(s->loaded.form.values, name, value)
			print_member(s, NULL, name, value, 0);
		json_array_foreach(s->loaded.notes, i, value) {
			printf("%s", i ? "" : "\n");
			paragraph("Note: ", "%s", json_string_value(value));
		}
	}
	if (!s->refusal.reason)
		return ALL_WELL;
	fail("%s", describe_config(s));
	return CANNOT_RUN;
}
