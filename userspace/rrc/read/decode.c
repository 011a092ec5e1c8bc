// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Has tshark decode a message or a capture, and reads what it writes. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "rrc/read/decode.h"
#include "rrc/read/readers.h"
#include "rrc/read/tshark.h"
#include "rrc/read/unwrap.h"
#include "util/lines.h"
#include "util/report.h"

static void start_frame(struct source *source, const struct unwrapped *capture, unsigned long frame)
{
	if (frame - 1 >= capture->frames || capture->pci[frame - 1] == NO_PCI)
		return;
	sprintf(source->labels.cell, "%u", capture->pci[frame - 1]);
	source->labels.cell_is_pci = true;
}

/* Of one message of @type, whose nodes get @line; or of a capture, where they get their frame. */
static void read_decode(struct source *source, int fd, const char *type, unsigned long line,
			const struct unwrapped *capture)
{
	struct outline_reader *reader = must(calloc(1, sizeof(*reader)));
	struct lines *in = lines_open(fd, "tshark's output");

	source->by_tshark = true;
	tree_init(&reader->tree, &line, source->deliver, source->to);
	while (!failure() && lines_next(in)) {
		if (type && strstr(in->text, "[Malformed Packet"))
			fail("%s: this does not decode as %s; it is cut off, or another message%s%s",
			     place_at(source, line), type, source->advice && line ? ". " : "",
			     source->advice && line ? source->advice : "");
		outline_line(reader, in->text);
		if (type)
			continue;
		read_labels(&source->labels, in->text);
		if (!strncmp(in->text, "Frame ", 6)) {
			line = strtoul(in->text + 6, NULL, 10);
			start_frame(source, capture, line);
		}
	}
	outline_end(reader);
	source->by_tshark = false;
	tree_discard(&reader->tree);
	free(reader);
	lines_close(in);
}

int decode_pdu(struct source *source, const char *type, const unsigned char *pdu, size_t size,
	       unsigned long line)
{
	int fd = tshark_decode(type, pdu, size, place_at(source, line));

	if (fd >= 0)
		read_decode(source, fd, type, line, NULL);
	return failure() ? -1 : 0;
}

int decode_hex(struct source *source, const char *type, const char *hex, unsigned long line)
{
	unsigned char *pdu = must(malloc(MAX_PDU));
	size_t digits = 0;

	for (; *hex && digits < 2 * MAX_PDU && (isxdigit(*hex) || *hex == ':'); hex++) {
		if (*hex == ':')
			continue;
		pdu[digits / 2] = digits % 2 ? pdu[digits / 2] << 4 | hex_digit(*hex) :
					       hex_digit(*hex);
		digits++;
	}
	if (*hex || digits % 2)
		fail("%s: the hex is cut off, or longer than %d bytes; give the whole message",
		     place_at(source, line), MAX_PDU);
	else
		decode_pdu(source, type, pdu, digits / 2, line);
	free(pdu);
	return failure() ? -1 : 0;
}

int decode_capture(struct source *source, int fd)
{
	struct unwrapped capture;
	struct tshark tshark;

	source->by_frame = true;
	if (!unwrap_capture(fd, source->path, &capture) &&
	    !tshark_start(&tshark, capture.fd < 0 ? fd : capture.fd, source->path)) {
		read_decode(source, tshark.output, NULL, 0, &capture);
		tshark_finish(&tshark, source->path);
	}
	if (capture.fd >= 0)
		close(capture.fd);
	free(capture.pci);
	return failure() ? -1 : 0;
}
