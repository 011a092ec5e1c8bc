// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Reads the files in order into one UE, and takes the short form from its cell. */

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "rrc/form/build.h"
#include "rrc/form/faults.h"
#include "rrc/form/pucch_cell.h"
#include "rrc/gnb/oai.h"
#include "rrc/gnb/pattern.h"
#include "rrc/gnb/srsran.h"
#include "rrc/read/input.h"
#include "rrc/read/scan.h"
#include "rrc/read/tshark.h"
#include "rrc/state/assume.h"
#include "rrc/state/flatten.h"
#include "rrc/state/messages.h"
#include "rrc/state/short_form.h"
#include "util/text.h"

struct input {
	const char *path;
	int fd;
	enum file_kind kind;
	bool passed_over; /* it has a gNB's settings, but a dump too */
	char ue[LABEL_SIZE]; /* the first on the cell that --cell names, by the last reading */
};

/* One reading of all the files. --cell is a servCellIndex or else the log's name for a cell. */
struct pass {
	const struct sources *sources;
	json_t *notes;
	struct settings settings; /* of all the gNB's files together */
	struct gnb *gnb;
	struct ue ue;
	const char *log_cell;
	bool log_cell_seen, ue_seen;
	bool log_has_it; /* --cell is one of several cells in a log */
	struct walk walk; /* of the file at hand */
	bool too_big;
};

bool is_hex_type(const char *name)
{
	return tshark_knows(name);
}

static void take_message(void *to, const struct message *message)
{
	struct pass *pass = to;
	struct walk *w = &pass->walk;

	w->applied = false;
	if (is_short_form(message)) {
		w->found = true;
		apply_short_form(pass->ue.followed, &w->source, message);
	} else {
		walk_message(w, &message->root);
	}
	pass->too_big |= message->too_big;
	if (message->too_big && w->applied)
		fail("%s: the message is past the limits of %d levels and %d MiB",
		     place_at(&w->source, message->root.child->line), MAX_DEPTH, MAX_MESSAGE >> 20);
}

static int refuse_file(const struct pass *pass, const char *path)
{
	const char *advice = "Give a log or capture with its SIB1, RRCSetup or RRCReconfiguration";
	const struct source *source = &pass->walk.source;

	if (source->gnb_settings && !source->advice)
		return fail(
			"%s is a gNB's own configuration file, of a stack that tdra does not read. %s",
			path, advice);
	if (pass->too_big)
		return fail(
			"%s has no NR configuration within the limits of %d levels and %d MiB %s",
			path, MAX_DEPTH, MAX_MESSAGE >> 20, "a message");
	return fail("%s has no NR configuration. %s, or the short form%s%s", path, advice,
		    source->advice ? ". " : "", source->advice ?: "");
}

static void read_file(struct pass *pass, struct input *input)
{
	const struct sources *sources = pass->sources;
	struct walk *w = &pass->walk;
	struct tracker *t = &w->tracker;

	*w = (struct walk){
		.source = { .path = input->path,
			    .hex_as = sources->hex_as,
			    .allow_partial = sources->allow_partial,
			    .deliver = take_message,
			    .to = pass,
			    .found = &w->found },
		.notes = pass->notes,
		.identities = must(json_object()),
	};
	set_label(w->sought_cell, sources->cell ?: "");
	tracker_init(t, &pass->ue, &w->source, pass->log_cell,
		     sources->ue	    ?:
			     pass->log_cell ? input->ue :
					      NULL);
	pass->too_big = false;
	if (input->passed_over)
		add_line(
			pass->notes,
			"%s: read the RRC dump, and ignored the gNB's settings in the same file; %s",
			input->path, "to use those, give them in a file of their own");

	if (!scan_file(&w->source, input->fd) && !w->found && input->kind == OTHER_FILE)
		refuse_file(pass, input->path);
	walk_end(w);
	set_text(input->ue, w->its_ue);
	pass->log_cell_seen |= !!*t->cells.taken;
	pass->log_has_it |= json_object_size(t->cells.seen) > 1 &&
			    json_object_get(t->cells.seen, w->sought_cell);
	pass->ue_seen |= !!*t->ues.taken;
	tracker_free(t);
}

static void look_for_dump(void *walk, const struct message *message)
{
	if (!is_short_form(message))
		walk_message(walk, &message->root);
}

/* Reads the file's text into a UE that is then thrown away, with any fault. */
static bool holds_dump(const struct input *input)
{
	struct walk w = { .source = { .path = input->path,
				      .deliver = look_for_dump,
				      .to = &w,
				      .found = &w.found },
			  .notes = must(json_array()),
			  .identities = must(json_object()) };
	struct ue ue;

	ue_init(&ue, NULL, ANY);
	tracker_init(&w.tracker, &ue, &w.source, NULL, NULL);
	scan_text(&w.source, input->fd);
	walk_end(&w);
	tracker_free(&w.tracker);
	ue_free(&ue);
	json_decref(w.notes);
	clear_failure();
	return w.found;
}

/*
 * A report may have prose, a dump and a gNB's settings in one file. The dump is what a UE was
 * told, so it wins. In a log both count, unless the settings cannot be read.
 */
static void take_settings(struct pass *pass, struct input *input)
{
	struct settings found;
	char *fault;

	settings_init(&found);
	input->kind = read_settings(&found, input->fd, input->path);
	if (input->kind == SETTINGS_FILE || (input->kind != OTHER_FILE && failure())) {
		fault = failure() ? must(strdup(failure())) : NULL;
		clear_failure();
		input->passed_over = holds_dump(input);
		if (input->passed_over)
			input->kind = OTHER_FILE;
		else if (fault)
			fail("%s", fault);
		free(fault);
	}
	if (input->kind != OTHER_FILE)
		overlay_settings(&pass->settings, &found, input->path);
	settings_free(&found);
}

/* What --set will give a key, for those that steer the reading; or NULL. The caller frees it. */
static json_t *value_by_set(const struct sources *sources, const char *name)
{
	json_t *unset = must(json_object()), *notes = must(json_array()), *value;
	struct scope form;
	size_t i;

	scope_init(&form);
	for (i = 0; i < sources->n_settings; i++)
		apply_setting(&form, sources->settings[i], unset, notes);
	clear_failure();
	value = json_incref(json_object_get(form.values, name));
	scope_free(&form);
	json_decref(unset);
	json_decref(notes);
	return value;
}

static void apply_settings(struct pass *pass)
{
	json_t *spacing = value_by_set(pass->sources, "subcarrierSpacing");
	struct gnb_reader r = { .settings = &pass->settings,
				.cell = pass->ue.followed,
				.gnb = pass->gnb,
				.set_mu = mu_of(json_string_value(spacing)) };

	json_decref(spacing);
	pass->gnb->stack = pass->settings.stack == OAI ? OAI : SRSRAN;
	json_array_extend(r.cell->notes, pass->settings.notes);
	if (pass->settings.stack == OAI)
		read_oai(&r, pass->sources->cell);
	else
		read_srsran(&r, pass->sources->cell);
	r.cell->from_dump = true;
	pass->gnb->bad_setting = failure();
	pass->log_cell_seen |= pass->gnb->has_cell;
}

static void read_files(struct pass *pass, struct input *inputs, bool by_index)
{
	const struct sources *sources = pass->sources;
	bool applied = false;
	size_t i;

	json_array_clear(pass->notes);
	ue_init(&pass->ue, by_index ? sources->cell : NULL, sources->bwp);
	pass->log_cell = by_index ? NULL : sources->cell;
	pass->log_cell_seen = false;
	for (i = 0; i < sources->n_files && !failure(); i++) {
		/* An overlay counts where the file under it stands. */
		if (inputs[i].kind != OTHER_FILE && !applied)
			apply_settings(pass);
		applied |= inputs[i].kind != OTHER_FILE;
		if (inputs[i].kind != SETTINGS_FILE && !failure())
			read_file(pass, &inputs[i]);
	}
	filter_report(&pass->ue.filter, "in the cell groups", pass->notes);
}

static struct cell *read_cell(struct pass *pass, struct input *inputs)
{
	const struct sources *sources = pass->sources;
	struct cell *cell;

	read_files(pass, inputs, true);
	if (sources->cell && (!*pass->ue.filter.taken || pass->log_has_it) && !failure()) {
		ue_free(&pass->ue);
		read_files(pass, inputs, false);
		if (!pass->log_cell_seen)
			fail("there is no cell %s in the files; without --cell, %s", sources->cell,
			     "'tdra config' lists those that were found");
	}
	if (sources->ue && !pass->ue_seen)
		fail("there is no UE %s in the files; without --ue, %s", sources->ue,
		     "'tdra config' lists those that were found");
	cell = ue_result(&pass->ue);
	ue_free(&pass->ue);
	return cell;
}

static void note_several(struct loaded *loaded, const char *list, int first)
{
	if (json_array_size(json_object_get(loaded->form.values, list)) > 1)
		add_line(loaded->notes,
			 "%s has several; took index %d unless config-index picks another", list,
			 first);
}

static void put_in_order(json_t *values)
{
	const struct key *key;

	for (key = short_form; key->name; key++) {
		json_t *value = json_incref(json_object_get(values, key->name));

		if (value && !json_object_del(values, key->name))
			json_object_set_new(values, key->name, value);
	}
}

/* What later files and --set have replaced is no longer the gNB's. */
static void review_gnb(const struct cell *cell, struct loaded *loaded)
{
	const char *dl_list = "pdsch-ConfigCommon/pdsch-TimeDomainAllocationList";
	const char *ul_list = "pusch-ConfigCommon/pusch-TimeDomainAllocationList";
	const json_t *period = json_object_get(loaded->gnb.origins, "period 0");
	const json_t *place = json_object_get(loaded->form.places, "tdd-UL-DL-ConfigurationCommon");
	const char *name;
	json_t *origin;
	void *next;

	loaded->gnb.lacks_list[DOWNLINK] =
		cell->from_gnb &&
		!json_object_get(json_object_get(loaded->form.values, "pdsch-ConfigCommon"),
				 strchr(dl_list, '/') + 1);
	loaded->gnb.lacks_list[UPLINK] =
		cell->from_gnb &&
		!json_object_get(json_object_get(loaded->form.values, "pusch-ConfigCommon"),
				 strchr(ul_list, '/') + 1);
	if (!cell->from_gnb || !json_equal(json_array_get(period, 2), place))
		json_object_del(loaded->gnb.origins, "period 0");
	if (gnb_value(loaded, "prach", ANY) !=
	    json_number_value(json_object_get(loaded->form.values, "prach-ConfigurationIndex")))
		json_object_del(loaded->gnb.origins, "prach");
	/* A list from a message or the short form has a place of its own. */
	json_object_foreach_safe(loaded->gnb.origins, next, name, origin) {
		const char *list = *name == 'd' ? dl_list : ul_list;

		if (!cell->from_gnb ||
		    (strstr(name, " row ") && json_object_get(loaded->form.places, list)))
			json_object_del(loaded->gnb.origins, name);
	}
}

/* A pucchCell that is given by hand may name its band in the place of ssbCase, as any cell may. */
static void assume_pucch_cell(struct loaded *loaded)
{
	struct scope form = { .values = json_object_get(loaded->form.values, PUCCH_CELL) };
	json_t *unset, *notes, *note;
	struct cell *blank;
	size_t i;

	if (!json_is_object(form.values))
		return;
	if (!json_object_get(form.values, "subcarrierSpacing")) {
		fail("%s: subcarrierSpacing is missing", PUCCH_CELL);
		return;
	}
	form.places = must(json_object());
	notes = must(json_array());
	blank = cell_new(ANY);
	unset = must(json_object());
	cell_assume(blank, &form, unset, notes);
	/* Their advice on --set is not for the keys inside it. */
	json_array_foreach(notes, i, note)
		add_line(loaded->notes, "%s: %.*s", PUCCH_CELL,
			 (int)strcspn(json_string_value(note), ";"), json_string_value(note));
	json_decref(unset);
	cell_free(blank);
	json_decref(notes);
	json_decref(form.places);
}

static void finish(const struct sources *sources, const struct cell *cell, struct loaded *loaded)
{
	json_t *unset = must(json_object()), *redcap = value_by_set(sources, "redCap");
	size_t i;

	cell_flatten(cell, json_is_true(redcap ?: json_object_get(cell->whole.values, "redCap")),
		     &loaded->form, loaded->notes);
	json_decref(redcap);
	for (i = 0; i < sources->n_settings && !failure(); i++)
		apply_setting(&loaded->form, sources->settings[i], unset, loaded->notes);
	if (sources->tdd && !failure())
		apply_tdd_letters(&loaded->form, sources->tdd, loaded->notes);
	review_gnb(cell, loaded);
	if (!failure())
		assume_pucch_cell(loaded);
	if (!failure() && !cell_assume(cell, &loaded->form, unset, loaded->notes) &&
	    cell->from_dump)
		set_aside_faults(loaded->form.values, loaded->notes);
	if (!failure())
		build_config(loaded->form.values, &loaded->built,
			     sources->allow_partial ? loaded->notes : NULL);
	note_several(loaded, "sps-ConfigToAddModList-r16", loaded->built.first_index[DOWNLINK]);
	note_several(loaded, "configuredGrantConfigToAddModList-r16",
		     loaded->built.first_index[UPLINK]);
	put_in_order(loaded->form.values);
	json_decref(unset);
}

int load(const struct sources *sources, struct loaded *loaded)
{
	struct input *inputs = must(calloc(sources->n_files + 1, sizeof(*inputs)));
	struct pass pass = { .sources = sources, .notes = must(json_array()) };
	struct cell *cell;
	size_t opened;

	*loaded = (struct loaded){
		.notes = pass.notes,
		.gnb = { .min_k1 = ANY, .min_k2 = ANY, .origins = must(json_object()) }
	};
	pass.gnb = &loaded->gnb;
	settings_init(&pass.settings);
	scope_init(&loaded->form);
	for (opened = 0; opened < sources->n_files && !failure(); opened++) {
		const char *path = sources->files[opened];

		inputs[opened].path = strcmp(path, "-") ? path : "stdin";
		inputs[opened].fd = open_input(path);
		if (!failure())
			take_settings(&pass, &inputs[opened]);
	}
	cell = read_cell(&pass, inputs);
	while (opened--)
		if (inputs[opened].fd >= 0)
			close(inputs[opened].fd);
	if (!failure())
		finish(sources, cell, loaded);
	cell_free(cell);
	settings_free(&pass.settings);
	free(inputs);
	return failure() ? -1 : 0;
}

void unload(struct loaded *loaded)
{
	scope_free(&loaded->form);
	json_decref(loaded->notes);
	json_decref(loaded->gnb.origins);
	free_built(&loaded->built);
}
