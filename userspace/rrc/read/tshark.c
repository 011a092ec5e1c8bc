// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Running tshark. */

#include <arpa/inet.h>
#include <errno.h>
#include <fcntl.h>
#include <spawn.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "rrc/read/tshark.h"
#include "util/report.h"
#include "util/temporary.h"
#include "util/text.h"

#define LINKTYPE_WIRESHARK_UPPER_PDU 252

/* F1AP holds a bare MIB and SIB1. The bits of the CHOICE that leads to each make it a message. */
static const struct dissector {
	const char *type;
	const char *name;
	unsigned char prefix, prefix_bits;
} dissectors[] = {
	{ "bcch-bch", "nr-rrc.bcch.bch", 0, 0 },
	{ "bcch-dl-sch", "nr-rrc.bcch.dl.sch", 0, 0 },
	{ "dl-ccch", "nr-rrc.dl.ccch", 0, 0 },
	{ "dl-dcch", "nr-rrc.dl.dcch", 0, 0 },
	{ "mcch", "nr-rrc.mcch", 0, 0 },
	{ "rrc-reconfiguration", "nr-rrc.rrc_reconf", 0, 0 },
	{ "cell-group-config", "nr-rrc.cellgroupconfig_msg", 0, 0 },
	{ "mib", "nr-rrc.bcch.bch", 0, 1 },
	{ "sib1", "nr-rrc.bcch.dl.sch", 1, 2 },
	{ "system-information", "nr-rrc.bcch.dl.sch", 0, 2 },
};

/* A log repeats its containers, and tshark takes a while to start. */
static struct decode {
	const struct dissector *dissector;
	unsigned char *pdu;
	size_t size;
	int text;
} cache[64];

static const struct dissector *dissector_for(const char *type)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(dissectors); i++)
		if (!strcasecmp(type, dissectors[i].type))
			return &dissectors[i];
	return NULL;
}

bool tshark_knows(const char *type)
{
	return dissector_for(type);
}

/* NR, and the LTE messages that end an NR cell group. */
#define FILTER                                                                        \
	"nr-rrc || _ws.malformed || lte-rrc.rrcConnectionReconfiguration_element || " \
	"lte-rrc.rrcConnectionReestablishment_element"

/* The link types and UDP framing are those of srsRAN's and OpenAirInterface's captures. */
static const char *const decoding[] = {
	/* clang-format off */
	"tshark", "-n", "-r", "-", "-V", "-Y", FILTER,
	"-o", "uat:user_dlts:\"User 2 (DLT=149)\",\"udp\",\"0\",\"\",\"0\",\"\"",
	"-o", "uat:user_dlts:\"User 7 (DLT=154)\",\"f1ap\",\"0\",\"\",\"0\",\"\"",
	"--enable-heuristic", "mac_nr_udp", "--enable-heuristic", "rlc_nr_udp", NULL
	/* clang-format on */
};

static int spawn(struct tshark *tshark, const char *const *argv, int input, int output,
		 const char *place)
{
	posix_spawn_file_actions_t actions;
	int err;

	tshark->errors = memfd_create("tshark-errors", MFD_CLOEXEC);
	if (input < 0 || output < 0 || tshark->errors < 0)
		return fail("cannot run tshark: %s", strerror(errno));
	posix_spawn_file_actions_init(&actions);
	posix_spawn_file_actions_adddup2(&actions, input, STDIN_FILENO);
	posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
	posix_spawn_file_actions_adddup2(&actions, tshark->errors, STDERR_FILENO);
	err = posix_spawnp(&tshark->pid, argv[0], &actions, NULL, (char *const *)argv, environ);
	posix_spawn_file_actions_destroy(&actions);
	if (!err)
		return 0;
	close(tshark->errors);
	if (err == ENOENT)
		return fail("%s: decoding this needs tshark; install it (apt install tshark), %s",
			    place, "or give the message already decoded");
	return fail("%s: cannot run tshark: %s", place, strerror(err));
}

static int reap(struct tshark *tshark, const char *place)
{
	char said[400] = "";
	int status = -1;

	waitpid(tshark->pid, &status, 0);
	if (status && pread(tshark->errors, said, sizeof(said) - 1, 0) >= 0) {
		const char *why = strstr(said, "tshark: ") ?: "tshark failed";

		fail("%s: %.*s", place, (int)strcspn(why, "\n"), why);
	}
	close(tshark->errors);
	return failure() ? -1 : 0;
}

int tshark_start(struct tshark *tshark, int capture, const char *place)
{
	int ends[2] = { -1, -1 }, err;

	if (pipe2(ends, O_CLOEXEC))
		return fail("cannot run tshark: %s", strerror(errno));
	lseek(capture, 0, SEEK_SET);
	err = spawn(tshark, decoding, capture, ends[1], place);
	close(ends[1]);
	tshark->output = ends[0];
	if (err)
		close(ends[0]);
	return err;
}

int tshark_finish(struct tshark *tshark, const char *place)
{
	close(tshark->output);
	return reap(tshark, place);
}

const char *tshark_version(void)
{
	static const char *const argv[] = { "tshark", "--version", NULL };
	static char version[40];
	char said[100] = "", number[20] = "";
	struct tshark tshark;
	int output;

	if (*version)
		return version;
	output = memfd_create("tshark-version", MFD_CLOEXEC);
	if (!spawn(&tshark, argv, output, output, "tshark") && !reap(&tshark, "tshark") &&
	    pread(output, said, sizeof(said) - 1, 0) > 0 &&
	    sscanf(said, "%*[^0-9]%19[0-9.]", number) != 1)
		*number = '\0';
	close(output);
	snprintf(version, sizeof(version), "tshark%s%s", *number ? " " : "", number);
	return version;
}

FILE *tshark_begin_capture(void)
{
	const struct {
		uint32_t magic;
		uint16_t major, minor;
		uint32_t zone, accuracy, snap_length, link_type;
	} head = { 0xa1b2c3d4, 2, 4, 0, 0, 1 << 18, LINKTYPE_WIRESHARK_UPPER_PDU };
	FILE *capture = open_temporary();

	if (capture)
		fwrite(&head, sizeof(head), 1, capture);
	return capture;
}

/* The dissector's name goes in Wireshark's exported-PDU tags. */
bool tshark_frame(FILE *capture, const char *dissector, size_t size)
{
	struct {
		uint32_t seconds, microseconds, captured, length;
		uint16_t tag, tag_length;
		char name[MAX_DISSECTOR];
		uint32_t end_of_tags;
	} head = { .tag = htons(TAG_DISSECTOR_NAME), .tag_length = htons(sizeof(head.name)) };

	set_text(head.name, dissector);
	head.length = sizeof(head) - offsetof(typeof(head), tag) + size;
	head.captured = head.length;
	return fwrite(&head, sizeof(head), 1, capture);
}

int tshark_end_capture(FILE *capture)
{
	int fd = -1;

	if (!capture)
		return -1;
	if (!fflush(capture) && !ferror(capture))
		fd = fcntl(fileno(capture), F_DUPFD_CLOEXEC, 0);
	fclose(capture);
	lseek(fd, 0, SEEK_SET);
	return fd;
}

static int make_capture(const struct dissector *dissector, const unsigned char *pdu, size_t size)
{
	size_t length = size + !!dissector->prefix_bits, i;
	FILE *capture = tshark_begin_capture();
	unsigned int carry = dissector->prefix;

	if (capture)
		tshark_frame(capture, dissector->name, length);
	for (i = 0; capture && i < length; i++) {
		carry = carry << 8 | (i < size ? pdu[i] : 0);
		fputc(carry >> dissector->prefix_bits & 0xff, capture);
	}
	return tshark_end_capture(capture);
}

int tshark_decode(const char *type, const unsigned char *pdu, size_t size, const char *place)
{
	const struct dissector *dissector = dissector_for(type);
	static unsigned int oldest;
	struct tshark tshark;
	struct decode *d;
	int input, text, err;

	for (d = cache; d < cache + ARRAY_SIZE(cache); d++)
		if (d->dissector == dissector && d->size == size && !memcmp(d->pdu, pdu, size))
			return lseek(d->text, 0, SEEK_SET) ?: d->text;

	input = make_capture(dissector, pdu, size);
	text = memfd_create("tshark-output", MFD_CLOEXEC);
	err = spawn(&tshark, decoding, input, text, place) ?: reap(&tshark, place);
	close(input);
	if (err) {
		close(text);
		return -1;
	}

	d = &cache[oldest++ % ARRAY_SIZE(cache)];
	if (d->dissector)
		close(d->text);
	free(d->pdu);
	*d = (struct decode){ dissector, memcpy(must(malloc(size + 1)), pdu, size), size, text };
	return lseek(text, 0, SEEK_SET) ?: text;
}
