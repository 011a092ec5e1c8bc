/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/*
 * How the schema's tables are written, after TS 38.331 V18.6.0. Each entry starts with its
 * need code; a conditional field has the code that its condition gives. A name matches with
 * any release suffix before Rel-18. Of two entries that fill the same field, the later wins.
 * Ranges are the core's to check: those here only keep a value from being mistaken for another.
 */
#ifndef NR_TDRA_FORM_KEYS_H
#define NR_TDRA_FORM_KEYS_H

#include "rrc/form/schema.h"

/* clang-format off */
#define TO(member)	.at = offsetof(struct draft, member), \
			.size = sizeof(((struct draft *)0)->member)
#define MARK(member, n)	.mark_at = offsetof(struct draft, member), .mark = (n)
#define KEY(kind, code, ...)	{ .type = (kind), .need = NEED_##code, .name = __VA_ARGS__ }

#define GROUP(code, name, ...)		KEY(KEY_GROUP, code, name, .members = __VA_ARGS__)
#define LIST(code, name, ...)		KEY(KEY_LIST, code, name, .members = __VA_ARGS__)
#define INT(code, name, low, high, ...) \
	KEY(KEY_INT, code, name, .min = low, .max = high, __VA_ARGS__)
#define BYTE(code, name, ...)		INT(code, name, 0, 255, __VA_ARGS__)
#define BYTES(code, name, most, ...) \
	KEY(KEY_INTS, code, name, .max = 253, .count = most, __VA_ARGS__)
#define TABLE(code, name, ...) \
	KEY(KEY_TABLE, code, name, .max = 253, .count = MAX_SET_BWPS, __VA_ARGS__)
#define ENUM(code, name, ...)		KEY(KEY_ENUM, code, name, .values = __VA_ARGS__)
#define ENABLED(code, name, ...)	ENUM(code, name, "enabled=1", __VA_ARGS__)
#define BITS(code, name, ...)		KEY(KEY_BITS, code, name, .count = __VA_ARGS__)
#define PRESENT(code, name, ...)	KEY(KEY_PRESENT, code, name, __VA_ARGS__)
#define UNSUPPORTED(code, name, ...)	PRESENT(code, name, .unsupported = __VA_ARGS__)
#define IGNORED(name)			KEY(KEY_IGNORED, R, name)
#define END				{ 0 }

#define SPACINGS	"kHz15 kHz30 kHz60 kHz120 kHz240 kHz480 kHz960"
#define PREFIXES	"extended=1 normal=0"
#define MAPPINGS	"typeA=1 typeB=2"
#define FACTORS		"n2=2 n4=4 n8=8"
#define TRP_MAPPINGS	"cyclicMapping=1 sequentialMapping=2"
#define REP_TYPES	"pusch-RepTypeA pusch-RepTypeB"
#define REPETITIONS	"n1=1 n2=2 n3=3 n4=4 n7=7 n8=8 n12=12 n16=16"
#define MANDATORY	.flags = REQUIRED
#define RELEASABLE	.flags = SETUP_RELEASE
#define REPLACES_EARLIER	.flags = SETUP_RELEASE | LATER_VERSION
#define USED_BY(use)	.formats = 1U << FOR_##use
#define ROWS(id)	.list = NR_TDRA_LIST_##id

#define HOPPING		"intraSlot=1 interSlot=0"
#define POSITIONS	"pos0=1 pos1=2 pos3=3"
#define LENGTHS		"len2=1 len1=0"

#define DMRS(to) {										\
	ENUM(S, "dmrs-AdditionalPosition", POSITIONS " pos2=0", TO(to.position)),	\
	ENUM(S, "maxLength", LENGTHS, TO(to.len2)),					\
	END }

#define DMRS_GROUP(name, use)									\
	GROUP(M, name, dmrs_keys[NR_TDRA_DMRS_##use], MARK(has_dmrs[NR_TDRA_DMRS_##use], 1),	\
	      .flags = SETUP_RELEASE | TIMELINE)

/* clang-format on */

/* schema_rows.c */
extern const struct key pdsch_row[], multi_pdsch_row[], pusch_row[], pusch_row_r16[];
extern const struct key dmrs_keys[DMRS_USES][3];
/* schema_periodic.c */
extern const struct key sps_config[], configured_grant[];
/* schema_mbs.c */
extern const struct key mcch_config[], mtch_config[], mcch_inactive[], mtch_inactive[];
extern const struct key multicast_config[], g_rnti_config[];
/* schema_cell.c */
extern const struct key msga_config[], cell_dtx_config[], pdcch_config_sib1[], lte_crs[];
extern const struct key cell_slot_formats[], slot_format_indicator[], set_of_cells[];

#endif
