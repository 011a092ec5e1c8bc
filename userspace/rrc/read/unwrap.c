// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* GSMTAP v3 as SCAT writes it, and srsRAN's MAC frames with no UDP around them. */

#include <fcntl.h>
#include <pcap/pcap.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "rrc/read/tshark.h"
#include "rrc/read/unwrap.h"
#include "util/report.h"

#define DLT_SRSRAN_MAC DLT_USER10
#define GSMTAP_PORT 4729
#define GSMTAP_LTE_RRC 0x0403
#define GSMTAP_NR_RRC 0x0503
#define GSMTAP_TAG_PCI 0x0005
#define GSMTAP_TAG_END 0xfffe
#define UDP_HEADER 8

struct frame {
	const unsigned char *at;
	size_t size;
	const char *dissector; /* for what is left at .at */
	bool is_mac;
	unsigned int pci;
};

static unsigned int word_at(const struct frame *f, size_t offset)
{
	return offset + 2 <= f->size ? f->at[offset] << 8 | f->at[offset + 1] : 0;
}

static bool skip(struct frame *f, size_t bytes)
{
	if (bytes > f->size)
		return false;
	f->at += bytes;
	f->size -= bytes;
	return true;
}

static const char *gsmtap_dissector(unsigned int type, unsigned int subtype)
{
	static const struct {
		unsigned short type, subtype;
		const char *name;
	} channels[] = {
		{ GSMTAP_NR_RRC, 0x0001, "nr-rrc.bcch.bch" },
		{ GSMTAP_NR_RRC, 0x0002, "nr-rrc.bcch.dl.sch" },
		{ GSMTAP_NR_RRC, 0x0003, "nr-rrc.dl.ccch" },
		{ GSMTAP_NR_RRC, 0x0004, "nr-rrc.dl.dcch" },
		{ GSMTAP_NR_RRC, 0x0007, "nr-rrc.ul.ccch" },
		{ GSMTAP_NR_RRC, 0x0201, "nr-rrc.rrc_reconf" },
		{ GSMTAP_LTE_RRC, 0x0009, "lte-rrc.dl.dcch" },
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(channels); i++)
		if (channels[i].type == type && channels[i].subtype == subtype)
			return channels[i].name;
	return "data";
}

/* Version, a spare byte, the header's length in words, type and subtype; then tagged values. */
static bool unwrap_gsmtap(struct frame *f)
{
	unsigned int type = word_at(f, 4);
	size_t length = 4 * word_at(f, 2), at;

	if (length < 8 || length > f->size || *f->at != 3)
		return false;
	f->dissector = gsmtap_dissector(type, word_at(f, 6));
	for (at = 8; at + 6 <= length && word_at(f, at) != GSMTAP_TAG_END;
	     at += 4 + word_at(f, at + 2))
		if (word_at(f, at) == GSMTAP_TAG_PCI && type == GSMTAP_NR_RRC)
			f->pci = word_at(f, at + 4);
	return skip(f, length);
}

static bool unwrap_ip(struct frame *f)
{
	bool v4 = f->size >= 20 && *f->at >> 4 == 4, v6 = f->size >= 40 && *f->at >> 4 == 6;
	struct frame udp = *f;

	f->dissector = "ip";
	if ((!v4 && !v6) || f->at[v4 ? 9 : 6] != IPPROTO_UDP ||
	    !skip(&udp, v4 ? 4 * (*f->at & 15) : 40) || word_at(&udp, 2) != GSMTAP_PORT ||
	    !skip(&udp, UDP_HEADER) || !unwrap_gsmtap(&udp))
		return false;
	*f = udp;
	return true;
}

/* Tags up to one of 0, of which one names the dissector. */
static bool unwrap_exported(struct frame *f)
{
	static char name[MAX_DISSECTOR];

	*name = '\0';
	for (; word_at(f, 0); skip(f, 4 + word_at(f, 2))) {
		if (4 + word_at(f, 2) > f->size)
			return false;
		if (word_at(f, 0) == TAG_DISSECTOR_NAME)
			snprintf(name, sizeof(name), "%.*s", word_at(f, 2), f->at + 4);
	}
	f->dissector = name;
	f->is_mac = skip(f, 4) && !strcmp(name, "mac-nr-framed");
	return f->is_mac;
}

/* Leaves the frame at its payload. Returns whether tshark might not have got there. */
static bool unwrap_frame(int link, struct frame *f)
{
	switch (link) {
	case DLT_EN10MB:
		return skip(f, word_at(f, 12) == 0x8100 ? 18 : 14) && unwrap_ip(f);
	case DLT_LINUX_SLL:
		return skip(f, 16) && unwrap_ip(f);
	case DLT_LINUX_SLL2:
		return skip(f, 20) && unwrap_ip(f);
	case DLT_NULL:
		return skip(f, 4) && unwrap_ip(f);
	case DLT_RAW:
	case DLT_IPV4:
	case DLT_IPV6:
		return unwrap_ip(f);
	case DLT_WIRESHARK_UPPER_PDU:
		return unwrap_exported(f);
	default:
		f->is_mac = link == DLT_SRSRAN_MAC;
		return f->is_mac;
	}
}

/* A MAC frame goes in UDP behind the word that every tshark looks for there. */
static bool write_frame(FILE *to, const struct frame *f)
{
	unsigned char udp[] = "\xbe\xef\xde\xad\0\0\0\0mac-nr";
	size_t head = f->is_mac ? sizeof(udp) - 1 : 0;

	udp[4] = (head + f->size) >> 8;
	udp[5] = head + f->size;
	return tshark_frame(to, f->is_mac ? "udp" : f->dissector, head + f->size) &&
	       fwrite(udp, 1, head, to) == head && fwrite(f->at, 1, f->size, to) == f->size;
}

static pcap_t *open_capture(int fd)
{
	char error[PCAP_ERRBUF_SIZE];
	FILE *file = must(fdopen(fcntl(fd, F_DUPFD_CLOEXEC, 0), "r"));
	pcap_t *capture;

	rewind(file);
	capture = pcap_fopen_offline(file, error);
	if (!capture)
		fclose(file);
	return capture;
}

/* With no file to write, counts the frames and returns whether any needs unwrapping. */
static bool go_through(int fd, const char *path, FILE *to, struct unwrapped *out)
{
	pcap_t *capture = open_capture(fd);
	struct pcap_pkthdr *header;
	const unsigned char *data;
	bool wrapped = false;
	int got = 0;
	size_t n;

	for (n = 0; capture && (got = pcap_next_ex(capture, &header, &data)) == 1; n++) {
		struct frame f = { data, header->caplen, "data", .pci = NO_PCI };

		wrapped |= unwrap_frame(pcap_datalink(capture), &f);
		if (to && n < out->frames && write_frame(to, &f))
			out->pci[n] = f.pci;
		else if (to)
			fail("%s: cannot write a temporary copy", path);
	}
	if (wrapped && got == PCAP_ERROR)
		fail("%s: %s", path, pcap_geterr(capture));
	if (capture)
		pcap_close(capture);
	if (!to)
		out->frames = wrapped ? n : 0;
	return wrapped;
}

int unwrap_capture(int fd, const char *path, struct unwrapped *out)
{
	FILE *to;

	*out = (struct unwrapped){ .fd = -1 };
	/* What libpcap cannot read is left to tshark, which knows more formats. */
	if (go_through(fd, path, NULL, out) && !failure()) {
		out->pci = must(calloc(out->frames, sizeof(*out->pci)));
		to = tshark_begin_capture();
		if (to)
			go_through(fd, path, to, out);
		out->fd = tshark_end_capture(to);
		if (out->fd < 0)
			fail("%s: cannot write a temporary copy", path);
	}
	return failure() ? -1 : 0;
}
