/* SPDX-License-Identifier: (GPL-2.0-only WITH Linux-syscall-note) OR MIT */
/* Functions that make the common items of a configuration. Include <linux/nr_tdra.h>. */
#ifndef _UAPI_LINUX_NR_TDRA_MAKE_H
#define _UAPI_LINUX_NR_TDRA_MAKE_H

#include <linux/nr_tdra/items.h>

/*
 * These take what a field means, and never the index of an ASN.1 enumeration. They cannot
 * fail: from a bad argument they make an item that is refused, with the field's name.
 */

/* The SLIV of S and L by TS 38.214 5.1.2.1, or -1 unless 0 < L <= 14 - S. */
static inline int nr_tdra_sliv_of(unsigned int start, unsigned int length)
{
	if (start >= 14 || !length || length > 14 - start)
		return -1;
	return (int)(length <= 8 ? 14 * (length - 1) + start : 14 * (15 - length) + 13 - start);
}

/* No field allows 255, so a value that is too big is refused and does not wrap. */
static inline __u8 __nr_tdra_byte(unsigned int value)
{
	return (__u8)(value < 255 ? value : 255);
}

static inline struct nr_tdra_item __nr_tdra_item(enum nr_tdra_list list, unsigned int row)
{
	struct nr_tdra_item item;

	__builtin_memset(&item, 0, sizeof(item));
	item.list = (__u16)list;
	item.row = (__u16)(row < 0xffff ? row : 0xffff);
	return item;
}

/**
 * nr_tdra_pdsch_row() - a row of a PDSCH list
 * @list: the list, such as NR_TDRA_LIST_PDSCH_DEDICATED
 * @row: its index, from 0; a DCI selects it with m = @row
 * @k0: the slots from the DCI to the PDSCH
 * @mapping: the mapping type, as the letter 'A' or 'B'
 * @start: S, the first symbol
 * @length: L, the number of symbols
 *
 * Return: the item.
 */
static inline struct nr_tdra_item nr_tdra_pdsch_row(enum nr_tdra_list list, unsigned int row,
						    unsigned int k0, char mapping,
						    unsigned int start, unsigned int length)
{
	struct nr_tdra_item item = __nr_tdra_item(list, row);
	int sliv = nr_tdra_sliv_of(start, length);

	item.alloc.flags = NR_TDRA_ALLOC_K;
	item.alloc.k = __nr_tdra_byte(k0);
	item.alloc.mapping = 255;
	if (mapping == 'A' || mapping == 'B')
		item.alloc.mapping = mapping == 'A' ? NR_TDRA_MAPPING_A : NR_TDRA_MAPPING_B;
	if (sliv >= 0) {
		item.alloc.flags |= NR_TDRA_ALLOC_SLIV;
		item.alloc.sliv = (__u8)sliv;
	} else {
		item.alloc.start = __nr_tdra_byte(start);
		item.alloc.length = __nr_tdra_byte(length ? length : 255);
	}
	return item;
}

/**
 * nr_tdra_pusch_row() - a row of a PUSCH list
 * @list: the list, such as NR_TDRA_LIST_PUSCH_COMMON
 * @row: its index, from 0
 * @k2: the slots from the DCI to the PUSCH
 * @mapping: the mapping type, as the letter 'A' or 'B'
 * @start: S, the first symbol
 * @length: L, the number of symbols
 *
 * In the lists of DCI 0_1 and 0_2, the row serves for repetition type A and for type B.
 *
 * Return: the item.
 */
static inline struct nr_tdra_item nr_tdra_pusch_row(enum nr_tdra_list list, unsigned int row,
						    unsigned int k2, char mapping,
						    unsigned int start, unsigned int length)
{
	struct nr_tdra_item item = nr_tdra_pdsch_row(list, row, k2, mapping, start, length);

	if (length && (list == NR_TDRA_LIST_PUSCH_DCI_0_1 || list == NR_TDRA_LIST_PUSCH_DCI_0_2)) {
		item.alloc.start = __nr_tdra_byte(start);
		item.alloc.length = __nr_tdra_byte(length);
	}
	return item;
}

/**
 * nr_tdra_k1_value() - an entry of dl-DataToUL-ACK
 * @list: NR_TDRA_LIST_K1_DCI_1_1 or NR_TDRA_LIST_K1_DCI_1_2
 * @index: its index, from 0, as the DCI gives it
 * @slots: the slots from the PDSCH to its HARQ-ACK, or NR_TDRA_NO_K1
 *
 * Return: the item.
 */
static inline struct nr_tdra_item nr_tdra_k1_value(enum nr_tdra_list list, unsigned int index,
						   int slots)
{
	struct nr_tdra_item item = __nr_tdra_item(list, index);

	item.k1.slots = (__s8)(slots < -128 || slots > 127 ? -128 : slots);
	return item;
}

/* The value of &nr_tdra_dmrs.position for 0 to 3 additional positions. */
static inline __u8 nr_tdra_dmrs_position_of(unsigned int additional)
{
	if (additional < 2)
		return additional ? NR_TDRA_DMRS_POS1 : NR_TDRA_DMRS_POS0;
	return additional == 2 ? 0 : additional == 3 ? NR_TDRA_DMRS_POS3 : 255;
}

/**
 * nr_tdra_dmrs_setting() - the DM-RS configuration of one channel and mapping type
 * @use: which, such as NR_TDRA_DMRS_PDSCH_A
 * @additional: the number in dmrs-AdditionalPosition, 0 to 3. Where RRC leaves it out, it is 2.
 * @max_length: the number in maxLength, 1 or 2. Where RRC leaves it out, it is 1.
 *
 * Return: the item.
 */
static inline struct nr_tdra_item nr_tdra_dmrs_setting(enum nr_tdra_dmrs_use use,
						       unsigned int additional,
						       unsigned int max_length)
{
	struct nr_tdra_item item = __nr_tdra_item(NR_TDRA_LIST_DMRS, (unsigned int)use);

	item.dmrs.position = nr_tdra_dmrs_position_of(additional);
	item.dmrs.len2 = __nr_tdra_byte(max_length - 1);
	return item;
}

#endif /* _UAPI_LINUX_NR_TDRA_MAKE_H */
