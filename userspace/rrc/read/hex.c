// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Finds messages written in hex: bare, wrapped over lines, or as a dump with offsets. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "util/lines.h"
#include "rrc/read/decode.h"
#include "rrc/read/hex.h"
#include "util/text.h"
#include "rrc/rrc.h"
#include "util/report.h"

#define HEX_DIGITS "0123456789abcdefABCDEF"

/* Anything shorter is a number in the text; a MIB alone has three bytes. */
#define MIN_DIGITS 16
#define DUMP_BYTES 16

struct block {
	struct source *source;
	struct text hex;
	unsigned long line;
	size_t width; /* digits on its first line; 0 once a shorter line has ended it */
};

static void end_block(struct block *block)
{
	struct source *source = block->source;
	const char *type = *source->labels.channel ? source->labels.channel : source->hex_as;
	bool labelled = *source->labels.channel;

	/* A string of bits is no message. */
	if (block->hex.length >= (labelled ? 1 : MIN_DIGITS) && !failure() &&
	    block->hex.bytes[strspn(block->hex.bytes, "01")]) {
		/* The hex in a known stack's log is mostly of other layers, and cut short. */
		if (!type && !source->advice)
			fail("%s: this is hex, but the type of its message is not known; add --hex-as %s",
			     place_at(source, block->line), HEX_TYPES);
		else if (type && *type != '-')
			decode_hex(source, type, block->hex.bytes, block->line);
	}
	block->hex.length = 0;
	block->width = 0;
}

/* "0010:  7a d4 00 08  z..." Returns the offset, or -1 for another kind of line. */
static long read_dump_line(const char *at, struct text *digits)
{
	size_t length = strspn(at, HEX_DIGITS);
	const char *byte = at + length + (at[length] == ':');
	unsigned int i;

	if (length < 4 || length > 8 || *byte != ' ')
		return -1;
	for (i = 0; i < DUMP_BYTES; i += length / 2, byte += length) {
		size_t gap = strspn(byte, " ");

		byte += gap;
		length = strspn(byte, HEX_DIGITS);
		/* A wider gap than the one in the middle leads to the text column. */
		if ((length != 2 && length != 4) || (byte[length] && byte[length] != ' ') ||
		    (i && gap > 1U + (i == DUMP_BYTES / 2)))
			break;
		text_add(digits, byte, length);
	}
	return i ? strtol(at, NULL, 16) : -1;
}

/* "5c40b1", "5C 40 B1", "0x5c, 0x40,", "5c:40", "5c 4 b1" or "'5C40'H", perhaps after a "label:". */
static bool read_plain_line(const char *at, struct text *digits, bool goes_on)
{
	const char *label = strstr(at, ": ");
	size_t shortest = SIZE_MAX, longest = 0;

	if (label)
		at = label + 2;
	while (*(at += strspn(at, " ,:\"'{};"))) {
		size_t length;

		if (!strncasecmp(at, "0x", 2))
			at += 2;
		length = strspn(at, HEX_DIGITS);
		shortest = MIN(shortest, length);
		longest = MAX(longest, length);
		if (!length || (shortest == 1 && longest > 2))
			return false;
		text_add(digits, "0", length == 1);
		text_add(digits, at, length);
		at += length + (strncasecmp(at + length, "'H", 2) ? 0 : 2);
	}
	/* Lone digits start no message. */
	if (shortest == 1 && !goes_on && (longest == 1 || digits->length < MIN_DIGITS))
		return false;
	return digits->length >= (label ? MIN_DIGITS : 1);
}

/* Adds the line's digits to the block, or to a new one. Returns false if it has none. */
static bool read_line(struct block *block, const char *at, unsigned long line, struct text *digits)
{
	long offset;

	digits->length = 0;
	offset = read_dump_line(at, digits);
	if (offset == 0 || (offset > 0 && (size_t)offset == block->hex.length / 2)) {
		if (!offset)
			end_block(block);
	} else {
		digits->length = 0;
		if (!read_plain_line(at, digits, block->width))
			return false;
		if (digits->length > block->width)
			end_block(block);
	}

	if (!block->hex.length) {
		block->line = line;
		block->width = digits->length;
	}
	if (digits->length < block->width)
		block->width = 0;
	if (block->hex.length <= 2 * MAX_PDU)
		text_add(&block->hex, digits->bytes, digits->length);
	return true;
}

int scan_hex_file(struct source *source, int fd)
{
	struct lines *in = lines_open(fd, source->path);
	struct block block = { .source = source };
	struct text digits = { 0 };

	source->labels = (struct labels){ 0 };
	while (!failure() && lines_next(in)) {
		const char *line = skip_log_prefix(in->text), *at = line + strspn(line, " ");

		if (!*at || (!is_log_entry(line) && read_line(&block, at, in->number, &digits)))
			continue;
		end_block(&block);
		read_labels(&source->labels, line);
	}
	end_block(&block);
	free(digits.bytes);
	free(block.hex.bytes);
	lines_close(in);
	return failure() ? -1 : 0;
}
