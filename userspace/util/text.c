// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Growing text. */

#include <stdlib.h>
#include <string.h>

#include "util/text.h"
#include "util/report.h"

void text_add(struct text *text, const char *bytes, size_t length)
{
	if (text->length + length + 1 > text->size) {
		text->size = 2 * (text->length + length + 1);
		text->bytes = must(realloc(text->bytes, text->size));
	}
	memcpy(text->bytes + text->length, bytes, length);
	text->length += length;
	text->bytes[text->length] = '\0';
}

void copy_text(char *to, size_t size, const char *from)
{
	size_t length = strnlen(from, size - 1);

	memmove(to, from, length);
	to[length] = '\0';
}
