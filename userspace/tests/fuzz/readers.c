// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* libFuzzer on the readers: the input is a configuration file, and a line of a batch. */

#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

#include "tool/tool.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void check_printable(const char *text)
{
	for (; text && *text; text++)
		if (*text < ' ' || *text > '~')
			abort();
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	static char path[32];
	static int fd = -1;
	const char *file = path;
	struct options options = {
		.sources = { .files = &file, .n_files = 1, .hex_as = "dl-ccch", .bwp = ANY },
		.engine = NRTDRA_BUILTIN,
	};
	struct session s = { .options = &options };
	char *line = strndup((const char *)data, size);
	json_t *note;
	size_t i;

	/* With no PATH there is no tshark, which is not what is tested here. */
	if (fd < 0) {
		fd = memfd_create("input", 0);
		sprintf(path, "/proc/self/fd/%d", fd);
		setenv("PATH", "/nonexistent", 1);
	}
	if (ftruncate(fd, 0) || pwrite(fd, data, size, 0) != (ssize_t)size)
		abort();
	options.sources.cell = size % 8 == 7 ? "1" : NULL;

	session_open(&s, &options);
	check_printable(failure());
	json_array_foreach(s.loaded.notes, i, note)
		check_printable(json_string_value(note));
	session_close(&s);
	clear_failure();

	if (!request_from_json(&options.request, line))
		request_finish(&options.request, &(struct built){ 0 });
	check_printable(failure());
	clear_failure();
	free(line);
	return 0;
}
