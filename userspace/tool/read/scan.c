// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Feeds the readers: from a text file, or from what tshark makes of hex or a capture. */

#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "read/lines.h"
#include "read/readers.h"
#include "read/scan.h"
#include "read/tshark.h"
#include "report.h"

struct readers {
	struct json_reader json;
	struct value_reader value;
	struct xer_reader xer;
	struct wireshark_reader wireshark;
};

const char *scan_place(const struct scan *scan, unsigned long line)
{
	static char place[512];
	char *at;

	snprintf(place, sizeof(place), "%.480s", scan->path);
	for (at = place; *at; at++)
		if (*at < ' ' || *at > '~')
			*at = '?';
	if (line)
		sprintf(at, scan->by_frame ? ", frame %lu" : ":%lu", line);
	return place;
}

/* The top-level settings of OpenAirInterface, srsRAN and Amarisoft. */
static bool is_gnb_setting(const char *line)
{
	static const char *const names[] = { "Active_gNBs", "gNBs",	 "cell_cfg",
					     "cu_cp",	    "ru_sdr",	 "nr_cell_list",
					     "cell_list",   "rf_driver", "tdd_ul_dl_cfg" };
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
	wireshark_end(&r->wireshark);
}

static void scan_text(struct scan *scan, int fd)
{
	struct readers *r = must(calloc(1, sizeof(*r)));
	struct tree *trees[] = { &r->json.tree, &r->value.tree, &r->xer.tree, &r->wireshark.tree };
	struct lines *in = lines_open(fd, scan->path);
	size_t i;

	for (i = 0; i < ARRAY_SIZE(trees); i++)
		tree_init(trees[i], &in->number, scan->deliver, scan->to);
	while (!failure() && lines_next(in)) {
		const char *line = skip_log_prefix(in->text);

		if (is_log_entry(line))
			end_messages(r);
		/* It ends a frame's last message before the next frame clears the labels. */
		wireshark_line(&r->wireshark, line);
		read_labels(&scan->labels, line);
		json_line(&r->json, line);
		value_line(&r->value, line);
		xer_line(&r->xer, in->text);
		scan->gnb_settings |= !*scan->found && is_gnb_setting(line);
	}
	end_messages(r);
	tree_end(&r->xer.tree);

	for (i = 0; i < ARRAY_SIZE(trees); i++)
		tree_discard(trees[i]);
	free(r->json.key.bytes);
	free(r->json.source.bytes);
	free(r->value.words.bytes);
	free(r->xer.content.bytes);
	free(r);
	lines_close(in);
}

/* Reads what tshark wrote. Nodes get @line; in a capture, the number of their frame. */
static void scan_decode(struct scan *scan, int fd, const char *type, unsigned long line)
{
	struct wireshark_reader *reader = must(calloc(1, sizeof(*reader)));
	struct lines *in = lines_open(fd, "tshark's output");

	tree_init(&reader->tree, &line, scan->deliver, scan->to);
	while (!failure() && lines_next(in)) {
		if (type && strstr(in->text, "[Malformed Packet"))
			fail("%s: the hex does not decode as %s; it is cut off, or another message",
			     scan_place(scan, line), type);
		wireshark_line(reader, in->text);
		if (type)
			continue;
		read_labels(&scan->labels, in->text);
		if (!strncmp(in->text, "Frame ", 6))
			line = strtoul(in->text + 6, NULL, 10);
	}
	wireshark_end(reader);
	tree_discard(&reader->tree);
	free(reader);
	lines_close(in);
}

int scan_hex(struct scan *scan, const char *type, const char *hex, unsigned long line)
{
	unsigned char *pdu = must(malloc(MAX_PDU));
	size_t digits = 0;
	int fd = -1;

	for (; *hex && digits < 2 * MAX_PDU && (isxdigit(*hex) || *hex == ':'); hex++) {
		if (*hex == ':')
			continue;
		pdu[digits / 2] = digits % 2 ? pdu[digits / 2] << 4 | hex_digit(*hex) :
					       hex_digit(*hex);
		digits++;
	}
	if (*hex || digits % 2)
		fail("%s: the hex is cut off, or longer than %d bytes; bring the whole message",
		     scan_place(scan, line), MAX_PDU);
	else
		fd = tshark_decode(type, pdu, digits / 2, scan_place(scan, line));
	free(pdu);
	if (fd < 0)
		return -1;

	scan->decoding = true;
	scan_decode(scan, fd, type, line);
	scan->decoding = false;
	return failure() ? -1 : 0;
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

int scan_file(struct scan *scan, int fd)
{
	struct tshark tshark;

	lseek(fd, 0, SEEK_SET);
	if (is_capture(fd)) {
		scan->by_frame = true;
		if (tshark_start(&tshark, fd, scan->path))
			return -1;
		scan_decode(scan, tshark.output, NULL, 0);
		return tshark_finish(&tshark, scan->path);
	}

	scan_text(scan, fd);
	/* Logs often have a message's hex beside its decode, so hex counts only without one. */
	if (!failure() && !*scan->found && !scan->gnb_settings) {
		lseek(fd, 0, SEEK_SET);
		scan_hex_file(scan, fd);
	}
	return failure() ? -1 : 0;
}
