// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * What a UE's other serving cells hold for one of them: the cell that sends DCI 2_0 has its
 * slot formats, the one that sends DCI 0_3 and 1_3 its field indexes, and the special cell
 * the G-RNTIs of the group. One of them carries its HARQ-ACKs.
 */

#include <string.h>

#include "rrc/form/pucch_cell.h"
#include "rrc/state/assume.h"
#include "rrc/state/flatten.h"
#include "rrc/state/others.h"

/* The followed cell counts also before a cell group names it. */
static const struct cell *cell_at(const struct ue *ue, int i, int followed)
{
	return i == followed ? ue->followed : ue->serving[i].cell;
}

/* What a file has given the cell itself wins. */
static void give(struct cell *cell, const char *name, const json_t *value, const struct cell *from,
		 const char *its_name)
{
	if (value && !json_object_get(cell->whole.values, name))
		scope_set(&cell->whole, name, json_deep_copy(value),
			  json_string_value(json_object_get(from->whole.places, its_name)) ?:
				  "another cell");
}

static void take_slot_formats(struct cell *cell, int index, const struct cell *from)
{
	const char *name = "slotFormatIndicator";
	const json_t *list = json_object_get(json_object_get(from->whole.values, name),
					     "slotFormatCombToAddModList");
	json_t *item;
	size_t i;

	if (json_is_string(json_object_get(from->whole.values, name)))
		give(cell, "slotFormatCombinationsPerCell",
		     json_object_get(from->whole.values, name), from, name);
	json_array_foreach(list, i, item)
		if (json_integer_value(json_object_get(item, "servingCellId")) == index)
			give(cell, "slotFormatCombinationsPerCell", item, from, name);
}

/* Those below @end that have a dedicated configuration, and so can be scheduled by these DCIs. */
static int count_bwps(const struct cell *cell, enum direction direction, int end)
{
	int id, count = 0;

	for (id = 0; cell && id < end; id++)
		count += !!json_object_get(cell->bwp[direction][id].values,
					   direction == UPLINK ? "pusch-Config" : "pdsch-Config");
	return count;
}

/*
 * TS 38.212 7.3.1.1.4 and 7.3.1.2.4: an entry has an index for each BWP of each cell, by
 * serving cell index and then by BWP-Id. ANY if the dump has not that many BWPs.
 */
static int find_position(const struct ue *ue, int index, const json_t *cells,
			 enum direction direction, int indexes)
{
	int active = cell_active_bwp(ue->followed, direction), all = 0;
	int position = count_bwps(ue->followed, direction, active);
	json_t *id;
	size_t i;

	if (count_bwps(ue->followed, direction, active + 1) == position)
		return ANY;
	json_array_foreach(cells, i, id) {
		int other = json_integer_value(id);
		int bwps = other < SERVING_CELLS ?
				   count_bwps(cell_at(ue, other, index), direction, BWPS) :
				   0;

		all += bwps;
		position += other < index ? bwps : 0;
	}
	return all == indexes ? position : ANY;
}

static bool is_listed(const json_t *cells, int index)
{
	size_t i;

	for (i = 0; i < json_array_size(cells); i++)
		if (json_integer_value(json_array_get(cells, i)) == index)
			return true;
	return false;
}

static void take_field_indexes(const struct ue *ue, struct cell *cell, int index,
			       const struct cell *from, const json_t *set, enum direction direction)
{
	static const struct {
		const char *cells, *lists[2], *position;
	} names[] = {
		{ "scheduledCellListDCI-1-3-r18", { "tdra-FieldIndexListDCI-1-3-r18", "tdra-FieldIndexListDCI-1-3-r19" }, "tdra-FieldIndexPositionDCI-1-3" },
		{ "scheduledCellListDCI-0-3-r18", { "tdra-FieldIndexListDCI-0-3-r18", "tdra-FieldIndexListDCI-0-3-r19" }, "tdra-FieldIndexPositionDCI-0-3" },
	}, *name;
	const json_t *cells, *list;
	int later, position;

	name = &names[direction];
	cells = json_object_get(set, name->cells);
	later = !!json_object_get(set, name->lists[1]);
	list = json_object_get(set, name->lists[later]);
	if (!list || !is_listed(cells, index))
		return;
	give(cell, name->lists[later], list, from, "mc-DCI-SetOfCellsToAddModList-r18");
	if (json_object_get(cell->whole.values, name->position))
		return;
	position = find_position(ue, index, cells, direction,
				 json_array_size(json_array_get(list, 0)));
	if (position != ANY)
		scope_set(&cell->whole, name->position, json_integer(position),
			  "by the BWPs of the set");
	else
		add_line(cell->notes, "the BWPs that were read do not match %s; --set %s=N says %s",
			 name->lists[later], name->position, "which index is this cell's");
}

void take_from_others(const struct ue *ue, int index, struct cell *cell)
{
	const char *g_rntis = "g-RNTI-ConfigToAddModList-r17";
	json_t *set;
	size_t n;
	int i;

	scope_drop(&cell->whole, FOR_OTHERS);
	for (i = 0; i < SERVING_CELLS; i++) {
		const struct cell *from = cell_at(ue, i, index);

		if (!from || (i != index && ue->serving[i].group != ue->serving[index].group))
			continue;
		if (ue->serving[i].special)
			give(cell, g_rntis, json_object_get(from->whole.values, g_rntis), from,
			     g_rntis);
		take_slot_formats(cell, index, from);
		json_array_foreach(json_object_get(from->whole.values,
						   "mc-DCI-SetOfCellsToAddModList-r18"),
				   n, set) {
			take_field_indexes(ue, cell, index, from, set, DOWNLINK);
			take_field_indexes(ue, cell, index, from, set, UPLINK);
		}
	}
}

/* TS 38.331 6.3.2: pucch-Cell, or else the SCell if it has a PUCCH, or else the special cell. */
static int find_pucch_cell(const struct ue *ue, int index, const struct cell *cell)
{
	int i;

	if (cell->pucch_cell != ANY)
		return cell->pucch_cell;
	if (cell->has_pucch)
		return index;
	for (i = 0; i < SERVING_CELLS; i++)
		if (ue->serving[i].cell && ue->serving[i].special &&
		    ue->serving[i].group == ue->serving[index].group)
			return i;
	return ANY;
}

static void give_pucch_cell(struct cell *cell, const struct cell *from, int index)
{
	json_t *unset = must(json_object()), *notes = must(json_array()), *note;
	struct scope form;
	size_t i;

	scope_init(&form);
	if (cell_flatten(from, false, &form, notes) || cell_assume(from, &form, unset, notes)) {
		add_line(cell->notes, "the HARQ-ACKs go on serving cell %d, and are refused: %s",
			 index, failure());
		clear_failure();
	} else {
		scope_set(&cell->whole, PUCCH_CELL, keys_of_pucch_cell(form.values),
			  "another cell");
		add_line(cell->notes, "the HARQ-ACKs go on serving cell %d, which is in %s; %s",
			 index, PUCCH_CELL, "--cell shows what was assumed of it");
		json_array_foreach(notes, i, note)
			if (strstr(json_string_value(note), "warning: "))
				add_line(cell->notes, "%s: %s", PUCCH_CELL,
					 json_string_value(note));
	}
	scope_free(&form);
	json_decref(unset);
	json_decref(notes);
}

void take_pucch_cell(const struct ue *ue, int index, struct cell *cell)
{
	const char *name = "pdsch-ServingCellConfig";
	int other = find_pucch_cell(ue, index, cell);

	if (other == index) {
		if (cell->pucch_cell == index)
			json_object_del(json_object_get(cell->whole.values, name), "pucch-Cell");
		return;
	}
	/* This refuses the HARQ-ACKs for as long as there is no pucchCell. */
	if (!json_is_object(json_object_get(cell->whole.values, name)))
		scope_set(&cell->whole, name, json_object(), "an SCell with no PUCCH");
	json_object_set_new(json_object_get(cell->whole.values, name), "pucch-Cell", json_true());
	if (other != ANY && ue->serving[other].cell && !failure() &&
	    !json_object_get(cell->whole.values, PUCCH_CELL))
		give_pucch_cell(cell, ue->serving[other].cell, other);
}
