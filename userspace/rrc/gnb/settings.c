// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Has libconfig or libyaml read a gNB's settings, and makes them flat. */

#include <ctype.h>
#include <libconfig.h>
#include <stdlib.h>
#include <string.h>
#include <yaml.h>

#include "rrc/gnb/excerpt.h"
#include "util/report.h"

#define MAX_BRACKETS 4000 /* libyaml's time grows with their square */
/* Aliases can multiply these. */
#define MAX_NODES 100000
#define MAX_BYTES (4 << 20)
#define MAX_NESTING 64
#define MAX_PATH 200

struct file {
	struct excerpt excerpt;
	json_t *entries;
	size_t nodes, bytes;
	unsigned int nesting;
	unsigned long outer_line; /* of the string whose text is being read, or 0 */
	char path[MAX_PATH];
};

/* Counts a node of this many bytes. Returns false past the limits. */
static bool count(struct file *f, size_t bytes)
{
	f->bytes += bytes;
	if (++f->nodes > MAX_NODES || f->bytes > MAX_BYTES || f->nesting > MAX_NESTING)
		fail("%s has too many settings, once its aliases are expanded",
		     f->excerpt.source.path);
	return !failure();
}

/* Lengthens the path. Returns false if it is past the limits. */
static bool enter(struct file *f, size_t at, const char *name, unsigned int index)
{
	size_t room = MAX_PATH - at;
	const char *dot = at ? "." : "";
	size_t length = name ? snprintf(f->path + at, room, "%s%s", dot, name) :
			       snprintf(f->path + at, room, "%s%u", dot, index);

	for (; f->path[at]; at++)
		f->path[at] = tolower(f->path[at]);
	return count(f, length) && length < room;
}

static void add(struct file *f, const char *value, unsigned long line)
{
	const json_t *old = json_object_get(f->entries, f->path);
	bool twice = old && strcmp(value, json_string_value(json_array_get(old, 0)));

	if (count(f, strlen(value)))
		json_object_set_new_nocheck(
			f->entries, f->path,
			json_pack("[oob]", json_string_nocheck(value),
				  json_string_nocheck(
					  place_at(&f->excerpt.source, f->outer_line ?: line)),
				  twice || json_is_true(json_array_get(old, 2))));
}

static void flatten_conf(struct file *f, const config_setting_t *setting)
{
	size_t at = strlen(f->path);
	char number[32];
	int i;

	if (config_setting_type(setting) == CONFIG_TYPE_FLOAT)
		snprintf(number, sizeof(number), "%g", config_setting_get_float(setting));
	else
		snprintf(number, sizeof(number), "%lld", config_setting_get_int64(setting));
	if (!config_setting_is_aggregate(setting))
		add(f,
		    config_setting_get_string(setting)	      ?:
			    config_setting_is_number(setting) ? number :
								"true",
		    config_setting_source_line(setting));
	for (i = 0; i < config_setting_length(setting); i++) {
		const config_setting_t *member = config_setting_get_elem(setting, i);

		if (enter(f, at, config_setting_name(member), i))
			flatten_conf(f, member);
	}
}

static void read_conf(struct file *f)
{
	config_t config;

	config_init(&config);
	if (config_read_string(&config, f->excerpt.text.bytes))
		flatten_conf(f, config_root_setting(&config));
	else
		fail("%s: %s", place_at(&f->excerpt.source, config_error_line(&config)),
		     config_error_text(&config));
	config_destroy(&config);
}

static void read_yaml(struct file *f, const char *text, size_t length);
static void flatten_yaml(struct file *f, yaml_document_t *document, const yaml_node_t *node);

/*
 * A string may hold settings of its own. srsRAN logs an entry of cells so, and where there is
 * only one it leaves out the list. kubectl prints a whole file so.
 */
static void flatten_scalar(struct file *f, const yaml_node_t *node)
{
	const char *value = (const char *)node->data.scalar.value;
	bool is_cell = !strncmp(f->path, "cells", 5) &&
		       !f->path[5 + strspn(f->path + 5, ".0123456789")];
	bool is_file = !strncmp(value, "cell_cfg:\n", 10) || strstr(value, "\ncell_cfg:\n");
	char outer[MAX_PATH];

	if (f->outer_line || !(is_file || (is_cell && strchr(value, ':')))) {
		if (*value)
			add(f, value, node->start_mark.line + 1);
		return;
	}
	set_text(outer, f->path);
	if (is_file || !f->path[5])
		set_text(f->path, is_file ? "" : *value == '-' ? "cells" : "cells.0");
	f->outer_line = node->start_mark.line + 1;
	if (count(f, node->data.scalar.length))
		read_yaml(f, value, node->data.scalar.length);
	f->outer_line = 0;
	set_text(f->path, outer);
}

static const char *key_of(yaml_document_t *document, const yaml_node_pair_t *pair)
{
	const yaml_node_t *key = yaml_document_get_node(document, pair->key);

	return key->type == YAML_SCALAR_NODE ? (const char *)key->data.scalar.value : "?";
}

/*
 * The merge key "<<" brings in a mapping, or a list of them. Those give only the keys that
 * are not @taken yet, by the mapping itself or by one before them.
 */
static void flatten_mapping(struct file *f, yaml_document_t *document, const yaml_node_t *node,
			    json_t *taken)
{
	const yaml_node_pair_t *first = node->data.mapping.pairs.start, *pair;
	const yaml_node_item_t *item;
	size_t at = strlen(f->path);

	f->nesting++;
	if (node->type == YAML_SEQUENCE_NODE)
		for (item = node->data.sequence.items.start;
		     item < node->data.sequence.items.top && count(f, 0); item++)
			flatten_mapping(f, document, yaml_document_get_node(document, *item),
					taken);
	for (pair = first; node->type == YAML_MAPPING_NODE && pair < node->data.mapping.pairs.top;
	     pair++) {
		const char *name = key_of(document, pair);
		const json_t *by = json_object_get(taken, name);

		if (!count(f, strlen(name)))
			break;
		/* A key that one mapping has twice is read twice, so that a difference is seen. */
		if (!strcmp(name, "<<") ||
		    (by && json_integer_value(by) != node - document->nodes.start))
			continue;
		json_object_set_new_nocheck(taken, name,
					    json_integer(node - document->nodes.start));
		if (enter(f, at, name, 0))
			flatten_yaml(f, document, yaml_document_get_node(document, pair->value));
		f->path[at] = '\0';
	}
	for (pair = first; node->type == YAML_MAPPING_NODE && pair < node->data.mapping.pairs.top;
	     pair++) {
		const yaml_node_t *value = yaml_document_get_node(document, pair->value);

		/* An alias names a node that has ended, unless it stands inside it. */
		if (!strcmp(key_of(document, pair), "<<") && count(f, 0) && value != node &&
		    value->end_mark.index <= node->end_mark.index)
			flatten_mapping(f, document, value, taken);
	}
	f->nesting--;
}

static void flatten_yaml(struct file *f, yaml_document_t *document, const yaml_node_t *node)
{
	size_t at = strlen(f->path);
	const yaml_node_item_t *item;

	if (node->type == YAML_SCALAR_NODE) {
		flatten_scalar(f, node);
	} else if (node->type == YAML_SEQUENCE_NODE) {
		for (item = node->data.sequence.items.start;
		     item < node->data.sequence.items.top && !failure(); item++)
			if (enter(f, at, NULL, item - node->data.sequence.items.start))
				flatten_yaml(f, document, yaml_document_get_node(document, *item));
	} else {
		json_t *taken = must(json_object());

		flatten_mapping(f, document, node, taken);
		json_decref(taken);
	}
	f->path[at] = '\0';
}

static void read_yaml(struct file *f, const char *text, size_t length)
{
	const struct source *source = &f->excerpt.source;
	yaml_document_t document;
	yaml_parser_t parser;
	size_t brackets = 0;
	const char *at;
	bool more = true;

	for (at = text; (at = strpbrk(at, "[{")); at++)
		brackets++;
	if (brackets > MAX_BRACKETS) {
		fail("%s has too many brackets for a gNB's file", source->path);
		return;
	}
	must(yaml_parser_initialize(&parser) ? &parser : NULL);
	yaml_parser_set_input_string(&parser, (const unsigned char *)text, length);
	while (more && yaml_parser_load(&parser, &document)) {
		more = yaml_document_get_root_node(&document);
		if (more)
			flatten_yaml(f, &document, yaml_document_get_root_node(&document));
		yaml_document_delete(&document);
	}
	if (more)
		fail("%s: not valid YAML: %s",
		     place_at(source, f->outer_line ?: parser.problem_mark.line + 1),
		     parser.problem ?: "out of memory");
	yaml_parser_delete(&parser);
}

void settings_init(struct settings *settings)
{
	*settings =
		(struct settings){ .entries = must(json_object()), .notes = must(json_array()) };
}

void settings_free(struct settings *settings)
{
	json_decref(settings->entries);
	json_decref(settings->notes);
}

enum file_kind read_settings(struct settings *settings, int fd, const char *path)
{
	struct file f = { .excerpt = { .source.path = path, .notes = settings->notes },
			  .entries = settings->entries };
	const struct excerpt *e = &f.excerpt;

	read_excerpt(&f.excerpt, fd);
	if (e->stack && e->text.length > MAX_TEXT)
		fail("%s is larger than the limit of %d KiB for a gNB's file", path,
		     MAX_TEXT >> 10);
	if (e->stack && !failure()) {
		set_text(f.path, e->root);
		if (e->is_yaml)
			read_yaml(&f, e->text.bytes, e->text.length);
		else
			read_conf(&f);
		settings->is_whole = !*e->root;
	}
	settings->stack = e->stack;
	free(e->text.bytes);
	return !e->stack ? OTHER_FILE : e->is_log ? LOG_WITH_SETTINGS : SETTINGS_FILE;
}

void overlay_settings(struct settings *settings, const struct settings *more, const char *path)
{
	if (settings->stack && more->stack != settings->stack)
		fail("%s and the gNB's file before it are for different stacks", path);
	settings->stack = more->stack;
	settings->is_whole |= more->is_whole;
	json_object_update(settings->entries, more->entries);
	json_array_extend(settings->notes, more->notes);
}

bool has_section(const struct settings *settings, const char *path)
{
	size_t length = strlen(path);
	const char *key;
	json_t *entry;

	json_object_foreach(settings->entries, key, entry)
		if (!strncasecmp(key, path, length) && (!key[length] || key[length] == '.'))
			return true;
	return false;
}
