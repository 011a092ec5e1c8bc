// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Encodings, line ends and colour codes. */

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "util/lines.h"
#include "util/report.h"

#define BYTE_ORDER_MARK 0xfeff
#define NO_BREAK_SPACE 0xa0
#define ESCAPE 0x1b
#define TAB_STOP 8

struct lines *lines_open(int fd, const char *path)
{
	struct lines *in = must(malloc(sizeof(*in)));

	memset(in, 0, offsetof(struct lines, buffer));
	in->fd = fd;
	in->path = path;
	in->size = 256;
	in->text = must(malloc(in->size));
	return in;
}

void lines_close(struct lines *in)
{
	free(in->text);
	free(in);
}

static bool have(struct lines *in, size_t bytes)
{
	while (in->end - in->at < bytes) {
		ssize_t got;

		memmove(in->buffer, in->buffer + in->at, in->end - in->at);
		in->end -= in->at;
		in->at = 0;
		/* Whoever feeds a pipe may be waiting for the answers so far. */
		fflush(stdout);
		got = read(in->fd, in->buffer + in->end, sizeof(in->buffer) - in->end);
		if (got < 0)
			fail("%s: %s", in->path, strerror(errno));
		if (got <= 0)
			return false;
		in->end += got;
	}
	return true;
}

/* By a byte-order mark or, without one, by the zero bytes around an ASCII character. */
static void detect_encoding(struct lines *in)
{
	const unsigned char *b = in->buffer;

	in->unit = 1;
	if (!have(in, 4))
		return;
	in->big_endian = !b[0] || (b[0] == 0xfe && b[1] == 0xff);
	if (in->big_endian)
		in->unit = b[0] || b[1] ? 2 : 4;
	else if (!b[1] || (b[0] == 0xff && b[1] == 0xfe))
		in->unit = b[2] || b[3] ? 2 : 4;
}

/* The next character, or -1. Of UTF-8, only the two that matter are decoded. */
static long next_character(struct lines *in)
{
	unsigned long c = 0;
	unsigned int i;

	if (!have(in, in->unit))
		return -1;
	if (in->unit == 1) {
		c = in->buffer[in->at++];
		if (c == 0xef && have(in, 2) && !memcmp(in->buffer + in->at, "\xbb\xbf", 2)) {
			in->at += 2;
			return BYTE_ORDER_MARK;
		}
		if (c == 0xc2 && have(in, 1) && in->buffer[in->at] == NO_BREAK_SPACE)
			return in->buffer[in->at++];
		return c;
	}
	for (i = 0; i < in->unit; i++)
		c = c << 8 | in->buffer[in->at + (in->big_endian ? i : in->unit - 1 - i)];
	in->at += in->unit;
	return c & 0xffffff;
}

static void append(struct lines *in, char c)
{
	if (in->length + 2 > in->size) {
		in->size *= 2;
		in->text = must(realloc(in->text, in->size));
	}
	in->text[in->length++] = c;
}

/* Skips an escape sequence and returns the character after it. */
static long skip_escape(struct lines *in)
{
	long c = next_character(in);

	if (c != '[')
		return c;
	do
		c = next_character(in);
	while (c >= ' ' && c < '@');
	return c >= '@' && c <= '~' ? next_character(in) : c;
}

bool lines_next(struct lines *in)
{
	long c;

	if (!in->unit)
		detect_encoding(in);
	in->length = 0;
	in->number++;
	c = next_character(in);
	if (c == '\n' && in->after_cr)
		c = next_character(in);
	if (c < 0)
		return false;

	while (c >= 0 && c != '\n' && c != '\r') {
		if (in->length > MAX_LINE) {
			fail("%s:%lu: the line is longer than the limit of %d MiB", in->path,
			     in->number, MAX_LINE >> 20);
			return false;
		}
		if (c == ESCAPE) {
			c = skip_escape(in);
			continue;
		}
		if (c >= ' ' && c <= '~')
			append(in, c);
		else if (c != BYTE_ORDER_MARK)
			append(in, c == '\t' || c == NO_BREAK_SPACE ? ' ' : '?');
		while (c == '\t' && in->length % TAB_STOP)
			append(in, ' ');
		c = next_character(in);
	}
	in->after_cr = c == '\r';
	while (in->length && in->text[in->length - 1] == ' ')
		in->length--;
	in->text[in->length] = '\0';
	return true;
}
