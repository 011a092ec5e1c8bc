// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Reads the files in order into one UE, and takes the short form from its cell. */

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "rrc/form/build.h"
#include "rrc/gnb/oai.h"
#include "rrc/gnb/pattern.h"
#include "rrc/gnb/srsran.h"
#include "rrc/read/input.h"
#include "rrc/read/scan.h"
#include "rrc/read/tshark.h"
#include "rrc/state/assume.h"
#include "rrc/state/messages.h"
#include "rrc/state/short_form.h"
#include "util/text.h"

struct input {
	const char *path;
	int fd;
	enum file_kind kind;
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
	const char *bring = "Bring a log or capture with its SIB1, RRCSetup or RRCReconfiguration";
	const struct source *source = &pass->walk.source;

	if (source->gnb_settings && !source->advice)
		return fail(
			"%s is a gNB's own configuration file, of a stack that tdra does not read. %s",
			path, bring);
	if (pass->too_big)
		return fail(
			"%s has no NR configuration within the limits of %d levels and %d MiB %s",
			path, MAX_DEPTH, MAX_MESSAGE >> 20, "a message");
	return fail("%s has no NR configuration. %s, or the short form%s%s", path, bring,
		    source->advice ? ". " : "", source->advice ?: "");
}

static void read_file(struct pass *pass, struct input *input)
{
	const struct sources *sources = pass->sources;
	struct walk *w = &pass->walk;
	struct trail *t = &w->trail;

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
	trail_init(t, &pass->ue, &w->source, pass->log_cell,
		   sources->ue		  ?:
			   pass->log_cell ? input->ue :
					    NULL);
	pass->too_big = false;

	if (!scan_file(&w->source, input->fd) && !w->found && input->kind == OTHER_FILE)
		refuse_file(pass, input->path);
	walk_end(w);
	set_text(input->ue, w->its_ue);
	pass->log_cell_seen |= !!*t->cells.taken;
	pass->log_has_it |= json_object_size(t->cells.seen) > 1 &&
			    json_object_get(t->cells.seen, w->sought_cell);
	pass->ue_seen |= !!*t->ues.taken;
	trail_free(t);
}

static void apply_settings(struct pass *pass)
{
	struct gnb_reader r = { .settings = &pass->settings,
				.cell = pass->ue.followed,
				.gnb = pass->gnb };

	cell_drop_common(r.cell);
	json_array_extend(r.cell->notes, pass->settings.notes);
	if (pass->settings.stack == OAI)
		read_oai(&r, pass->sources->cell);
	else
		read_srsran(&r, pass->sources->cell);
	r.cell->from_dump = true;
	r.cell->from_gnb = true;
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
	roster_report(&pass->ue.roster, "in the cell groups", pass->notes);
}

static struct cell *read_cell(struct pass *pass, struct input *inputs)
{
	const struct sources *sources = pass->sources;
	struct cell *cell;

	read_files(pass, inputs, true);
	if (sources->cell && (!*pass->ue.roster.taken || pass->log_has_it) && !failure()) {
		ue_free(&pass->ue);
		read_files(pass, inputs, false);
		if (!pass->log_cell_seen)
			fail("there is no cell %s in the files; without --cell, %s", sources->cell,
			     "'tdra config' lists those there are");
	}
	if (sources->ue && !pass->ue_seen)
		fail("there is no UE %s in the files; without --ue, %s", sources->ue,
		     "'tdra config' lists those there are");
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
	/* A list from a message or the short form has a place of its own. */
	json_object_foreach_safe(loaded->gnb.origins, next, name, origin) {
		const char *list = *name == 'd' ? dl_list : ul_list;

		if (!cell->from_gnb ||
		    (strstr(name, " row ") && json_object_get(loaded->form.places, list)))
			json_object_del(loaded->gnb.origins, name);
	}
}

static void finish(const struct sources *sources, const struct cell *cell, struct loaded *loaded)
{
	json_t *unset = must(json_object());
	size_t i;

	cell_flatten(cell, &loaded->form, loaded->notes);
	for (i = 0; i < sources->n_settings && !failure(); i++)
		apply_setting(&loaded->form, sources->settings[i], unset, loaded->notes);
	if (sources->tdd && !failure())
		apply_tdd_letters(&loaded->form, sources->tdd, loaded->notes);
	review_gnb(cell, loaded);
	if (!failure() && !cell_assume(cell, &loaded->form, unset, loaded->notes))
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

	*loaded = (struct loaded){ .notes = pass.notes,
				   .gnb = { ANY, ANY, .origins = must(json_object()) } };
	pass.gnb = &loaded->gnb;
	pass.settings = (struct settings){ NO_STACK, must(json_object()), must(json_array()) };
	scope_init(&loaded->form);
	for (opened = 0; opened < sources->n_files && !failure(); opened++) {
		const char *path = sources->files[opened];

		inputs[opened].path = strcmp(path, "-") ? path : "stdin";
		inputs[opened].fd = open_input(path);
		if (!failure())
			inputs[opened].kind = read_settings(&pass.settings, inputs[opened].fd,
							    inputs[opened].path);
	}
	cell = read_cell(&pass, inputs);
	while (opened--)
		if (inputs[opened].fd >= 0)
			close(inputs[opened].fd);
	if (!failure())
		finish(sources, cell, loaded);
	cell_free(cell);
	json_decref(pass.settings.entries);
	json_decref(pass.settings.notes);
	free(inputs);
	return failure() ? -1 : 0;
}

void unload(struct loaded *loaded)
{
	scope_free(&loaded->form);
	json_decref(loaded->notes);
	json_decref(loaded->gnb.origins);
	free(loaded->built.items);
}
