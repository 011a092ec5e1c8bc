// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Tells a gNB's own file from a dump, and has libconfig or libyaml read it. */

#include <ctype.h>
#include <libconfig.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <yaml.h>

#include "rrc/gnb/settings.h"
#include "rrc/read/source.h"
#include "util/lines.h"
#include "util/report.h"
#include "util/text.h"

#define MAX_TEXT (256 << 10)
#define MAX_BRACKETS 4000 /* libyaml's time grows with their square */
#define MAX_NODES 100000 /* aliases can multiply them */
#define MAX_PATH 200

struct file {
	struct source source; /* for its places */
	struct text text; /* with the file's own line numbers */
	enum stack stack;
	bool is_yaml, is_log;
	json_t *entries;
	unsigned int nodes;
	char path[MAX_PATH];
};

static bool is_key(const char *line, const char *const *names)
{
	size_t length = strcspn(line, " :=");
	char after = line[length + strspn(line + length, " ")];

	for (; *names && (after == ':' || after == '='); names++)
		if (length == strlen(*names) && !strncasecmp(line, *names, length))
			return true;
	return false;
}

#define IS_KEY(line, ...) is_key(line, (const char *const[]){ __VA_ARGS__, NULL })

static void recognise(struct file *f, const char *line)
{
	line += strspn(line, " ");
	if (IS_KEY(line, "Active_gNBs", "gNBs")) {
		f->stack = OAI;
		f->is_yaml = !strpbrk(line, "=(");
	} else if (IS_KEY(line, "cell_cfg", "cu_cp", "ru_sdr", "ru_ofh", "tdd_ul_dl_cfg",
			  "cells") &&
		   !strchr(line, '=')) {
		f->stack = SRSRAN;
		f->is_yaml = true;
	}
}

/* Keeps the lines that are settings. In a log, those follow srsRAN's first entry. */
static void collect(struct file *f, int fd, json_t *notes)
{
	struct lines *in = lines_open(fd, f->source.path);
	bool inside = true;
	size_t blanked = 0;

	lseek(fd, 0, SEEK_SET);
	while (f->text.length <= MAX_TEXT && lines_next(in)) {
		const char *line = skip_log_prefix(in->text);
		bool keep = inside && strncmp(line, "```", 3);

		f->is_log |= is_log_entry(line);
		if (is_log_entry(line) && f->stack)
			break;
		if (is_log_entry(line) || strcasestr(line, "Input configuration")) {
			f->is_log = true;
			inside = strcasestr(line, "Input configuration");
			keep = false;
			for (; blanked < f->text.length; blanked++)
				f->text.bytes[blanked] = f->text.bytes[blanked] == '\n' ? '\n' :
											  ' ';
		}
		if (keep && !strncmp(line + strspn(line, " "), "@include", 8)) {
			add_line(notes, "%s: passed over an @include",
				 place_at(&f->source, in->number));
			keep = false;
		}
		if (keep && !f->stack)
			recognise(f, line);
		text_add(&f->text, line, keep ? strlen(line) : 0);
		text_add(&f->text, "\n", 1);
	}
	lines_close(in);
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
	if (++f->nodes > MAX_NODES)
		fail("%s has too many settings", f->source.path);
	return length < room && !failure();
}

static void add(struct file *f, const char *value, unsigned long line, bool merged)
{
	const json_t *old = json_object_get(f->entries, f->path);
	bool twice = old && !json_is_true(json_array_get(old, 3)) &&
		     strcmp(value, json_string_value(json_array_get(old, 0)));
	json_t *entry = json_pack("[ssbb]", value, place_at(&f->source, line), twice, merged);

	/* What a merge key brings gives way to the mapping's own. */
	if (entry && !(old && merged))
		json_object_set(f->entries, f->path, entry);
	json_decref(entry);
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
		    config_setting_source_line(setting), false);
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
	if (config_read_string(&config, f->text.bytes))
		flatten_conf(f, config_root_setting(&config));
	else
		fail("%s: %s", place_at(&f->source, config_error_line(&config)),
		     config_error_text(&config));
	config_destroy(&config);
}

static void flatten_yaml(struct file *f, yaml_document_t *document, const yaml_node_t *node,
			 bool merged)
{
	size_t at = strlen(f->path);
	const yaml_node_pair_t *pair;
	const yaml_node_item_t *item;

	if (node->type == YAML_SCALAR_NODE && node->data.scalar.length)
		add(f, (const char *)node->data.scalar.value, node->start_mark.line + 1, merged);
	if (node->type == YAML_SEQUENCE_NODE)
		for (item = node->data.sequence.items.start; item < node->data.sequence.items.top;
		     item++)
			if (enter(f, at, NULL, item - node->data.sequence.items.start))
				flatten_yaml(f, document, yaml_document_get_node(document, *item),
					     merged);
	if (node->type != YAML_MAPPING_NODE)
		return;
	for (pair = node->data.mapping.pairs.start; pair < node->data.mapping.pairs.top; pair++) {
		const yaml_node_t *key = yaml_document_get_node(document, pair->key);
		const yaml_node_t *value = yaml_document_get_node(document, pair->value);
		const char *name = key->type == YAML_SCALAR_NODE ? (char *)key->data.scalar.value :
								   "?";
		bool merge = !strcmp(name, "<<");

		/* An alias names a node that has ended, unless it stands inside it. */
		if (!enter(f, at, name, 0) ||
		    (merge && value->end_mark.index >= node->end_mark.index))
			continue;
		if (merge)
			f->path[at] = '\0';
		flatten_yaml(f, document, value, merged || merge);
	}
}

static void read_yaml(struct file *f)
{
	yaml_document_t document;
	yaml_parser_t parser;
	size_t brackets = 0;
	const char *at;
	bool more = true;

	for (at = f->text.bytes; (at = strpbrk(at, "[{")); at++)
		brackets++;
	if (brackets > MAX_BRACKETS || !yaml_parser_initialize(&parser)) {
		fail("%s has too many brackets for a gNB's file", f->source.path);
		return;
	}
	yaml_parser_set_input_string(&parser, (unsigned char *)f->text.bytes, f->text.length);
	while (more && yaml_parser_load(&parser, &document)) {
		more = yaml_document_get_root_node(&document);
		*f->path = '\0';
		if (more)
			flatten_yaml(f, &document, yaml_document_get_root_node(&document), false);
		yaml_document_delete(&document);
	}
	if (more)
		fail("%s: not valid YAML: %s", place_at(&f->source, parser.problem_mark.line + 1),
		     parser.problem ?: "out of memory");
	yaml_parser_delete(&parser);
}

enum file_kind read_settings(struct settings *settings, int fd, const char *path)
{
	struct file f = { .source.path = path, .entries = must(json_object()) };
	json_t *notes = must(json_array());

	collect(&f, fd, notes);
	if (f.stack && settings->stack && f.stack != settings->stack)
		fail("%s is for another stack than the gNB's file before it", path);
	else if (f.stack && f.text.length > MAX_TEXT)
		fail("%s is larger than the limit of %d KiB for a gNB's file", path,
		     MAX_TEXT >> 10);
	else if (f.stack && f.is_yaml)
		read_yaml(&f);
	else if (f.stack)
		read_conf(&f);
	if (f.stack) {
		settings->stack = f.stack;
		json_object_update(settings->entries, f.entries);
		json_array_extend(settings->notes, notes);
	}
	json_decref(notes);
	json_decref(f.entries);
	free(f.text.bytes);
	return !f.stack ? OTHER_FILE : f.is_log ? LOG_WITH_SETTINGS : SETTINGS_FILE;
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
