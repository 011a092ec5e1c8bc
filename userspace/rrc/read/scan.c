// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Finds what kind of file this is, and feeds the readers. */

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "rrc/read/decode.h"
#include "rrc/read/hex.h"
#include "rrc/read/readers.h"
#include "rrc/read/scan.h"
#include "util/lines.h"
#include "util/report.h"

struct readers {
	struct source *source;
	struct json_reader json;
	struct value_reader value;
	struct xer_reader xer;
	struct outline_reader outline;
	struct python_reader python;
	struct pdml_reader pdml;
};

/* The top-level settings of Amarisoft; and those that srsRAN echoes in its log. */
static bool is_gnb_setting(const char *line)
{
	static const char *const names[] = { "nr_cell_list", "cell_list", "rf_driver", "cell_cfg" };
	size_t i, length;

	line += strspn(line, " ");
	length = strcspn(line, " :=");
	for (i = 0; i < ARRAY_SIZE(names) && line[length]; i++)
		if (length == strlen(names[i]) && !strncasecmp(line, names[i], length))
			return true;
	return false;
}

static void end_messages(struct readers *r)
{
	json_end(&r->json);
	value_end(&r->value);
	outline_end(&r->outline);
	python_end(&r->python);
}

/* The outline ends a frame's last message before the next frame clears the labels. */
static void read_outline(void *readers, const char *line)
{
	struct readers *r = readers;

	outline_line(&r->outline, line);
	read_labels(&r->source->labels, line);
}

static void read_line(struct readers *r, const char *whole)
{
	const char *line = skip_log_prefix(whole);
	struct source *source = r->source;

	if (is_log_entry(line))
		end_messages(r);
	if (pdml_line(&r->pdml, line))
		return;
	if (!*source->found) {
		source->gnb_settings |= is_gnb_setting(line);
		source->advice = source->advice ?: advice_for(line);
	}
	r->outline.busy = r->value.braces || r->json.tree.depth || r->python.depth ||
			  (source->gnb_settings && !*source->found);
	read_outline(r, line);
	if (python_line(&r->python, line))
		return;
	json_line(&r->json, line);
	value_line(&r->value, line);
	xer_line(&r->xer, whole);
}

void scan_text(struct source *source, int fd)
{
	struct readers *r = must(calloc(1, sizeof(*r)));
	struct tree *trees[] = { &r->json.tree, &r->value.tree, &r->xer.tree, &r->outline.tree,
				 &r->python.tree };
	struct lines *in = lines_open(fd, source->path);
	size_t i;

	lseek(fd, 0, SEEK_SET);
	r->source = source;
	r->pdml = (struct pdml_reader){ .show = read_outline, .to = r };
	for (i = 0; i < ARRAY_SIZE(trees); i++)
		tree_init(trees[i], &in->number, source->deliver, source->to);
	while (!failure() && lines_next(in))
		read_line(r, in->text);
	end_messages(r);
	tree_end(&r->xer.tree);

	for (i = 0; i < ARRAY_SIZE(trees); i++)
		tree_discard(trees[i]);
	free(r->json.key.bytes);
	free(r->json.source.bytes);
	free(r->value.words.bytes);
	free(r->xer.content.bytes);
	free(r->python.hex.bytes);
	free(r->pdml.line.bytes);
	free(r);
	lines_close(in);
}

static bool is_capture(int fd)
{
	static const char *const magic[] = { "\xd4\xc3\xb2\xa1", "\xa1\xb2\xc3\xd4",
					     "\x4d\x3c\xb2\xa1", "\xa1\xb2\x3c\x4d",
					     "\x0a\x0d\x0d\x0a" };
	char start[4];
	size_t i;

	if (pread(fd, start, sizeof(start), 0) != sizeof(start))
		return false;
	for (i = 0; i < ARRAY_SIZE(magic); i++)
		if (!memcmp(start, magic[i], sizeof(start)))
			return true;
	return false;
}

/* Text in any encoding has no control character but those of its layout, and UTF-16's zeros. */
static bool is_binary(const unsigned char *bytes, size_t size)
{
	while (size--)
		if (bytes[size] < ' ' && !strchr("\t\n\f\r\x1b", bytes[size]))
			return true;
	return false;
}

static void scan_binary(struct source *source, int fd)
{
	unsigned char *pdu = must(malloc(MAX_PDU + 1));
	ssize_t size = pread(fd, pdu, MAX_PDU + 1, 0);

	if (size > 0 && size <= MAX_PDU && is_binary(pdu, size)) {
		source->advice = "If it is one message in binary UPER, --hex-as names its type";
		if (source->hex_as)
			decode_pdu(source, source->hex_as, pdu, size, 0);
	}
	free(pdu);
}

int scan_file(struct source *source, int fd)
{
	if (is_capture(fd))
		return decode_capture(source, fd);

	scan_text(source, fd);
	/* Logs often have a message's hex beside its decode, so hex counts only without one. */
	if (!failure() && !*source->found && (!source->gnb_settings || source->advice)) {
		lseek(fd, 0, SEEK_SET);
		scan_hex_file(source, fd);
	}
	if (!failure() && !*source->found)
		scan_binary(source, fd);
	return failure() ? -1 : 0;
}
