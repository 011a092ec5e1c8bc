// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Reads the files in order into one cell. */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "config/load.h"
#include "config/rrc.h"
#include "config/short_form.h"
#include "report.h"

/* One reading of all the files. --cell is a servCellIndex or else the log's name for a cell. */
struct pass {
	const struct sources *sources;
	struct cell cell;
	struct roster serving;
	const char *log_cell;
	bool log_cell_seen, ue_seen;
	bool log_has_it; /* --cell is one of several cells in a log */
	struct rrc rrc; /* of the file at hand */
	bool too_big;
};

static void take_message(void *to, const struct message *message)
{
	struct pass *pass = to;
	struct rrc *rrc = &pass->rrc;

	rrc->applied = false;
	if (is_short_form(message)) {
		rrc->found = true;
		apply_short_form(&pass->cell, &rrc->scan, message);
	} else {
		rrc_message(rrc, &message->root);
	}
	pass->too_big |= message->too_big;
	if (message->too_big && rrc->applied)
		fail("%s: the message is past the limits of %d levels and %d MiB",
		     scan_place(&rrc->scan, message->root.child->line), MAX_DEPTH,
		     MAX_MESSAGE >> 20);
}

static int refuse_file(const struct pass *pass, const char *path)
{
	const char *bring = "Bring a log or capture with its SIB1, RRCSetup or RRCReconfiguration";

	if (pass->rrc.scan.gnb_settings)
		return fail("%s is a gNB's own configuration file, not what the gNB signals. %s",
			    path, bring);
	if (pass->too_big)
		return fail(
			"%s has no NR configuration within the limits of %d levels and %d MiB %s",
			path, MAX_DEPTH, MAX_MESSAGE >> 20, "a message");
	return fail("%s has no NR configuration. %s, or the short form", path, bring);
}

static int read_file(struct pass *pass, const char *path, int fd)
{
	struct rrc *rrc = &pass->rrc;

	*rrc = (struct rrc){
		.scan = { .path = path,
			  .hex_as = pass->sources->hex_as,
			  .deliver = take_message,
			  .to = pass,
			  .found = &rrc->found },
		.x = { &rrc->scan, false, pass->cell.notes },
		.cell = &pass->cell,
		.serving = &pass->serving,
		.identities = must(json_object()),
	};
	scope_init(&rrc->mib);
	roster_init(&rrc->cells, "cell", "--cell", pass->log_cell);
	roster_init(&rrc->ues, "UE", "--ue", pass->sources->ue);
	pass->too_big = false;

	if (!scan_file(&rrc->scan, fd) && !rrc->found)
		refuse_file(pass, path);
	rrc_end(rrc);
	pass->log_cell_seen |= !!*rrc->cells.taken;
	pass->log_has_it |= json_object_size(rrc->cells.seen) > 1 &&
			    json_object_get(rrc->cells.seen, pass->serving.wanted);
	pass->ue_seen |= !!*rrc->ues.taken;

	roster_free(&rrc->cells);
	roster_free(&rrc->ues);
	json_decref(rrc->identities);
	scope_free(&rrc->mib);
	return failure() ? -1 : 0;
}

/* A pipe is read more than once, so it goes to a temporary file. */
static int spool(int from, const char *path)
{
	FILE *file = tmpfile();
	int fd = file ? fcntl(fileno(file), F_DUPFD_CLOEXEC, 0) : -1;
	char buffer[1 << 16];
	long long total = 0;
	ssize_t got = 0;

	if (file)
		fclose(file);
	while (fd >= 0 && total <= MAX_FILE && (got = read(from, buffer, sizeof(buffer))) > 0 &&
	       write(fd, buffer, got) == got)
		total += got;
	if (fd < 0 || (got && total <= MAX_FILE))
		fail("%s: %s", path, strerror(errno));
	close(from);
	return fd;
}

static int open_file(const char *path)
{
	int fd = strcmp(path, "-") ? open(path, O_RDONLY | O_CLOEXEC) : dup(STDIN_FILENO);
	struct stat st;

	if (fd < 0 || fstat(fd, &st))
		return fail("%s: %s", path, strerror(errno));
	if (S_ISCHR(st.st_mode) && !isatty(fd))
		fail("%s is a device; expected a file or a pipe", path);
	else if (!S_ISREG(st.st_mode))
		fd = spool(fd, path);
	if (!failure() && !fstat(fd, &st) && st.st_size > MAX_FILE)
		fail("%s is larger than the limit of %lld GiB", path, MAX_FILE >> 30);
	return fd;
}

static void read_files(struct pass *pass, const int *fds, json_t *notes, bool by_index)
{
	const struct sources *sources = pass->sources;
	size_t i;

	json_array_clear(notes);
	cell_init(&pass->cell, sources->bwp, notes);
	roster_init(&pass->serving, "serving cell", "--cell", by_index ? sources->cell : NULL);
	pass->log_cell = by_index ? NULL : sources->cell;
	pass->log_cell_seen = false;
	for (i = 0; i < sources->n_files && !failure(); i++)
		read_file(pass, strcmp(sources->files[i], "-") ? sources->files[i] : "stdin",
			  fds[i]);
	roster_report(&pass->serving, "in the cell groups", notes);
	roster_free(&pass->serving);
}

static void read_cell(struct pass *pass, const int *fds, json_t *notes)
{
	const struct sources *sources = pass->sources;

	read_files(pass, fds, notes, true);
	if (sources->cell && (!*pass->serving.taken || pass->log_has_it) && !failure()) {
		cell_free(&pass->cell);
		read_files(pass, fds, notes, false);
		if (!pass->log_cell_seen)
			fail("there is no cell %s in the files; without --cell, %s", sources->cell,
			     "'tdra config' lists those there are");
	}
	if (sources->ue && !pass->ue_seen)
		fail("there is no UE %s in the files; without --ue, %s", sources->ue,
		     "'tdra config' lists those there are");
}

static void note_several(struct loaded *loaded, const char *list, int first)
{
	if (json_array_size(json_object_get(loaded->form.values, list)) > 1)
		add_line(loaded->notes,
			 "%s has several; took index %d unless config-index picks another", list,
			 first);
}

int load(const struct sources *sources, struct loaded *loaded)
{
	int *fds = must(calloc(sources->n_files + 1, sizeof(*fds)));
	struct pass pass = { .sources = sources };
	json_t *unset = must(json_object());
	size_t opened, i;

	*loaded = (struct loaded){ .notes = must(json_array()) };
	for (opened = 0; opened < sources->n_files && !failure(); opened++)
		fds[opened] = open_file(sources->files[opened]);
	read_cell(&pass, fds, loaded->notes);
	while (opened--)
		if (fds[opened] >= 0)
			close(fds[opened]);

	if (!failure())
		cell_flatten(&pass.cell, &loaded->form);
	for (i = 0; i < sources->n_settings && !failure(); i++)
		apply_setting(&loaded->form, sources->settings[i], unset, loaded->notes);
	if (!failure() && !cell_assume(&pass.cell, &loaded->form, unset))
		build_config(loaded->form.values, &loaded->draft);
	note_several(loaded, "sps-ConfigToAddModList-r16", loaded->draft.first_index[DOWNLINK]);
	note_several(loaded, "configuredGrantConfigToAddModList-r16",
		     loaded->draft.first_index[UPLINK]);

	cell_free(&pass.cell);
	json_decref(unset);
	free(fds);
	return failure() ? -1 : 0;
}

void unload(struct loaded *loaded)
{
	scope_free(&loaded->form);
	json_decref(loaded->notes);
	free(loaded->draft.items);
}
