// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The headers of log entries in srsRAN, Amarisoft, QXDM and Wireshark. */

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "rrc/read/labels.h"
#include "util/report.h"
#include "util/text.h"

/* The end of a time "12:34:56.789" near the start of the line, or NULL. */
static const char *time_end(const char *line)
{
	const char *at = memchr(line, ':', strnlen(line, 24));

	if (*line == ' ' || !at || at - line < 2 || !isdigit(at[-1]) || !isdigit(at[1]) ||
	    !isdigit(at[2]) || at[3] != ':' || !isdigit(at[4]))
		return NULL;
	return at + strcspn(at, " ");
}

bool is_log_entry(const char *line)
{
	const char *at = time_end(line);

	if (!at)
		return false;
	at += strspn(at, " ");
	return *at == '[' && isalnum(at[1]);
}

/* The length of a mail's "> ", Compose's "gnb  | " or an uptime "[12.345] "; else 0. */
static size_t margin(const char *line)
{
	size_t name = strspn(line, "abcdefghijklmnopqrstuvwxyz0123456789-_");
	size_t bar = name + strspn(line + name, " ");
	size_t time = *line == '[' ? 1 + strspn(line + 1, "0123456789. ") : 0;

	if (*line == '>')
		return 1;
	if (name && bar > name && line[bar] == '|')
		return bar + 1;
	return time > 4 && line[time] == ']' && memchr(line, '.', time) ? time + 1 : 0;
}

const char *skip_log_prefix(const char *line)
{
	const char *at;
	int program = 0;
	size_t n;

	while ((n = margin(line)))
		line += n + (line[n] == ' ');
	at = time_end(line);
	if (!at || is_log_entry(line))
		return line;
	/* syslog goes on with "host program[pid]:". */
	if (sscanf(at, " %*[^ \"{}<] %*[^ \"{}<[][%*[0-9]]:%n", &program) != EOF)
		at += program;
	return at + (*at == ' ');
}

void set_label(char *label, const char *text)
{
	int n = 0;

	if (!strncasecmp(text, "0x", 2))
		text += 2;
	while (*text == '0' && isalnum(text[1]))
		text++;
	for (; n < LABEL_SIZE - 1 && isalnum(text[n]); n++)
		label[n] = tolower(text[n]);
	label[n] = '\0';
}

static void label_after(char *label, const char *line, const char *key)
{
	const char *at = strcasestr(line, key);

	if (at)
		set_label(label, at + strlen(key));
}

/* "13:21:07.039 [RRC] DL 0048 01 CCCH-NR: RRC setup" */
static bool read_amarisoft(struct labels *labels, const char *tag)
{
	static const char *const channels[][2] = { { "BCCH-BCH-NR:", "bcch-bch" },
						   { "BCCH-NR:", "bcch-dl-sch" },
						   { "CCCH-NR:", "dl-ccch" },
						   { "DCCH-NR:", "dl-dcch" } };
	char layer[8], direction[4], ue[16], cell[16], channel[16] = "";
	size_t i;

	if (sscanf(tag, "[%7[^] ]] %3s %15s %15s %15s", layer, direction, ue, cell, channel) < 4 ||
	    (strcasecmp(direction, "DL") && strcasecmp(direction, "UL")))
		return false;
	set_label(labels->ue, ue);
	set_label(labels->cell, cell);
	set_text(labels->channel, "-");
	for (i = 0; i < ARRAY_SIZE(channels) && !strcasecmp(direction, "DL"); i++)
		if (!strcasecmp(channel, channels[i][0]))
			set_text(labels->channel, channels[i][1]);
	return true;
}

/* "2024-11-25T15:08:25.164535 [RRC     ] [D] ue=0 c-rnti=0x4601: ..." */
static void read_srsran(struct labels *labels, const char *tag)
{
	label_after(labels->cell, tag, " cell=");
	if (strncasecmp(tag, "[RRC", 4) && strncasecmp(tag, "[DU", 3) && strncasecmp(tag, "[CU", 3))
		return;
	/* Its dump of a cell group names no UE, but follows a line that does. */
	label_after(labels->signalled_ue, tag, " rnti=");
	label_after(labels->signalled_ue, tag, " ue=");
	set_text(labels->ue, labels->signalled_ue);
}

void read_labels(struct labels *labels, const char *line)
{
	bool entry = is_log_entry(line);

	if (entry || (!strncasecmp(line, "Frame ", 6) && isdigit(line[6]))) {
		*labels->cell = '\0';
		*labels->ue = '\0';
		*labels->channel = '\0';
		labels->cell_is_pci = false;
	}
	if (entry) {
		const char *tag = strchr(time_end(line), '[');

		if (!read_amarisoft(labels, tag))
			read_srsran(labels, tag);
	} else if (!strncasecmp(line, "Radio Bearer ID", 15)) {
		label_after(labels->cell, line, "Physical Cell ID = ");
		labels->cell_is_pci = true;
	}
}

static bool has_any(const char *line, const char *const *tags)
{
	for (; *tags; tags++)
		if (strcasestr(line, *tags))
			return true;
	return false;
}

#define HAS_ANY(line, ...) has_any(line, (const char *const[]){ __VA_ARGS__, NULL })

const char *advice_for(const char *line)
{
	if (HAS_ANY(line, "\"pLMNIdentity\"", "[GNB     ]", "[DU-MNG  ]", "[SCHED   ]",
		    "[NGAP    ]", "[RRC     ]", "[CU-CP   ]", "[CONFIG  ]", "srsRAN gNB",
		    "OCUDU gNB"))
		return "srsRAN and OCUDU log RRC with 'all_level: debug' and 'f1ap_json_enabled: true' under 'log:'";
	if (HAS_ANY(line, "[RRC-NR ]", "[PHY0-NR]", "[MAC-NR ]", "[RLC-NR ]"))
		return "srsUE logs RRC with 'rrc_level = debug' and 'rrc_hex_limit = -1' under [log]";
	if (HAS_ANY(line, "[NR_RRC]", "[NR_MAC]", "[NR_PHY]", "[GNB_APP]"))
		return "OpenAirInterface logs RRC with --log_config.ASN1_debug 1";
	if (HAS_ANY(line, "# lteenb", "# lteue", "[RRC] DL ", "[PHY] DL ", "[MAC] DL "))
		return "Amarisoft logs RRC with rrc.level=debug,rrc.max_size=1 in log_options";
	return NULL;
}
