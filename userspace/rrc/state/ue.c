// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Adding and releasing serving cells, TS 38.331 5.3.5.5. */

#include <stdio.h>
#include <string.h>

#include "rrc/state/others.h"
#include "rrc/state/ue.h"
#include "util/text.h"

void ue_init(struct ue *ue, const char *wanted_index, int wanted_bwp)
{
	*ue = (struct ue){ .followed = cell_new(wanted_bwp) };
	filter_init(&ue->filter, "serving cell", "--cell", wanted_index);
}

void ue_free(struct ue *ue)
{
	int i;

	for (i = 0; i < SERVING_CELLS; i++)
		if (ue->serving[i].cell != ue->followed)
			cell_free(ue->serving[i].cell);
	cell_free(ue->followed);
	filter_free(&ue->filter);
}

static const struct serving *place_of_followed(const struct ue *ue)
{
	int i;

	for (i = 0; i < SERVING_CELLS; i++)
		if (ue->serving[i].cell == ue->followed)
			return &ue->serving[i];
	return NULL;
}

void ue_forget_released(struct ue *ue)
{
	if (!ue->stale)
		return;
	cell_drop_common(ue->followed);
	cell_drop_dedicated(ue->followed);
	ue->stale = false;
}

struct cell *ue_primary(struct ue *ue)
{
	if (!*ue->filter.wanted || !strcmp(ue->filter.wanted, "0"))
		return ue->followed;
	if (!ue->serving[0].cell)
		ue->serving[0] = (struct serving){ cell_new(ANY), MCG, true };
	return ue->serving[0].cell;
}

static struct cell *add(struct ue *ue, enum cell_group group, int index, bool special,
			const char *place)
{
	struct serving *s = &ue->serving[index];
	char label[LABEL_SIZE];
	bool follow;

	sprintf(label, "%d", index);
	filter_pass_over(&ue->filter, label, place);
	if (s->cell && (s->group != group || s->special != special))
		ue_release(ue, index, place);
	if (s->cell)
		return s->cell;
	follow = *ue->filter.wanted ? !strcmp(ue->filter.wanted, label) :
				      special && !place_of_followed(ue);
	*s = (struct serving){ follow ? ue->followed : cell_new(ANY), group, special };
	if (follow) {
		set_text(ue->filter.taken, label);
		ue_forget_released(ue);
	}
	return s->cell;
}

struct cell *ue_special(struct ue *ue, enum cell_group group, int index, const char *place)
{
	struct serving *s;

	/* A group has one special cell, whatever index it is given now. */
	for (s = ue->serving; s < ue->serving + SERVING_CELLS; s++)
		if (s->cell && s->special && s->group == group)
			return add(ue, group, s - ue->serving, true, place);
	return add(ue, group, index, true, place);
}

struct cell *ue_secondary(struct ue *ue, enum cell_group group, int index, const char *place)
{
	return add(ue, group, index, false, place);
}

void ue_release(struct ue *ue, int index, const char *place)
{
	struct cell *cell = ue->serving[index].cell;

	ue->serving[index].cell = NULL;
	if (cell != ue->followed) {
		cell_free(cell);
		return;
	}
	ue->stale = true;
	json_object_set_new(cell->whole.places, "release", json_string(place));
}

void ue_release_secondaries(struct ue *ue, enum cell_group group, const char *place)
{
	int i;

	for (i = 0; i < SERVING_CELLS; i++)
		if (ue->serving[i].group == group && !ue->serving[i].special)
			ue_release(ue, i, place);
}

void ue_release_scg(struct ue *ue, const char *place)
{
	int i;

	for (i = 0; i < SERVING_CELLS; i++)
		if (ue->serving[i].group == SCG)
			ue_release(ue, i, place);
}

void ue_start_afresh(struct ue *ue, const char *place)
{
	ue_release_scg(ue, place);
	ue_release_secondaries(ue, MCG, place);
	if (!ue->stale || ue_primary(ue) != ue->followed)
		cell_drop_dedicated(ue_primary(ue));
}

static void take_from_scheduler(const struct ue *ue, struct cell *cell, bool special)
{
	const struct cell *by = cell->scheduled_by == ANY ? cell :
							    ue->serving[cell->scheduled_by].cell;
	const char *place = by == cell ? "the cell schedules itself" : "the scheduling cell";
	json_t *spacing = NULL, *offset;

	if (by)
		spacing = json_object_get(by->bwp[DOWNLINK][cell_active_bwp(by, DOWNLINK)].values,
					  "subcarrierSpacing");
	/* A special cell that an SCell schedules also schedules itself. */
	if (by != cell && (!spacing || special)) {
		add_line(cell->notes, "serving cell %d %sschedules this one; where it differs, %s",
			 cell->scheduled_by, special ? "also " : "",
			 "--set pdcchSubcarrierSpacing and pdcch-ca-SlotOffset");
		return;
	}
	if (by != cell && !json_object_get(cell->whole.values, "pdcchSubcarrierSpacing"))
		scope_set(&cell->whole, "pdcchSubcarrierSpacing", json_incref(spacing), place);
	offset = json_object_get(by->whole.values, "ca-SlotOffset-r16");
	if (offset && !json_object_get(cell->whole.values, "pdcch-ca-SlotOffset"))
		scope_set(&cell->whole, "pdcch-ca-SlotOffset", json_deep_copy(offset), place);
}

struct cell *ue_result(const struct ue *ue)
{
	const struct serving *s = place_of_followed(ue);
	struct cell *cell = cell_new(ANY);

	cell_copy(cell, ue->followed);
	if (ue->stale)
		add_line(cell->notes, "%s: the cell is released; this is what it had until then",
			 json_string_value(json_object_get(cell->whole.places, "release")));
	if (cell->from_dump)
		take_from_scheduler(ue, cell, !s || s->special);
	take_from_others(ue, s ? s - ue->serving : 0, cell);
	if (s && !s->special)
		take_pucch_cell(ue, s - ue->serving, cell);
	return cell;
}
