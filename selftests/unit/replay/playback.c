// SPDX-License-Identifier: GPL-2.0-only
/*
 * The hardware moves on when the host writes, so a frame is cut into steps at the recorded
 * writes. Within a step each line gives its readings in order. A driver that has been changed
 * to read more or less often, or sooner, thus still gets the answers to its own edges.
 * Each access that is matched sets the clock to its recorded time.
 */
#include "playback.h"

/* A time that a protocol has not set yet is 0, and must be long ago, as it was on the board. */
#define PLAY_UPTIME_NS	(3600 * NSEC_PER_SEC)

/**
 * struct playback - one frame
 * @wire: the driver's, or NULL while it probes
 * @origin: the clock at the capture's time 0
 * @end: the frame's last entry
 * @step: the write that began this step, or the frame's first entry
 * @step_end: the next write, or @end
 * @unwritten: the lines of @step that the driver has yet to write
 * @reading: for each line, no entry before this one is a reading that is still to come
 * @read: the lines that have given a reading in this step
 * @levels: each line's last reading
 * @fails: the recorded frame failed in a call that the capture does not show, so every call fails
 * @strayed: a write was not as recorded
 */
static struct playback {
	const struct multitap_wire *wire;
	ktime_t origin;
	const struct multitap_entry *end;
	const struct multitap_entry *step;
	const struct multitap_entry *step_end;
	u32 unwritten;
	const struct multitap_entry *reading[MULTITAP_MAX_LINES];
	u32 read;
	u32 levels;
	bool fails;
	bool strayed;
} play;

/* Returns what the recorded call returned, if it was a write. */
static int play_entry(const struct multitap_entry *entry)
{
	machine.now = ktime_add_ns(play.origin, entry->ns);

	return entry->fault == MULTITAP_BAD_GPIO ? -EIO : 0;
}

static const struct multitap_entry *play_step_end(const struct multitap_entry *step)
{
	do {
		step++;
	} while (step->type == MULTITAP_LOG_READ);

	return step;
}

static void play_enter_step(const struct multitap_entry *step)
{
	play.step = step;
	play.read = 0;
	play.step_end = play_step_end(step);
}

/* Returns what follows the next two writes if they are a pulse, and otherwise the next one. */
static const struct multitap_entry *play_after_pulse(void)
{
	const struct multitap_entry *first = play.step_end, *second;

	if (first == play.end)
		return first;
	second = play_step_end(first);

	return second != play.end && second->lines == first->lines ? play_step_end(second) : first;
}

/* Returns the line's next reading in this step or a later one, or the end of the frame. */
static const struct multitap_entry *play_find_reading(unsigned int offset)
{
	const struct multitap_entry *entry = max(play.reading[offset], play.step);

	while (entry < play.end &&
	       !(entry->type == MULTITAP_LOG_READ && entry->lines & BIT(offset)))
		entry++;
	play.reading[offset] = entry;

	return entry;
}

static int play_get(unsigned int offset)
{
	const struct multitap_entry *entry;
	u32 line = BIT(offset);
	int error = 0;

	if (play.fails)
		return -EIO;
	/* A read that only pushes out a posted write is not recorded, and its level is unused. */
	if (!play.wire || play.wire->posted)
		return 0;

	/* Where the line was not read in this step, its next reading is the best guess. */
	entry = play_find_reading(offset);
	if (entry < (play.read & line ? play.step_end : play.end))
		play.levels = (play.levels & ~line) | (entry->levels & line);
	if (entry < play.step_end) {
		play.reading[offset]++;
		play.read |= line;
		error = play_entry(entry);
	}

	return error ?: !!(play.levels & line);
}

static bool play_writes(const struct multitap_entry *entry, u32 line, bool level)
{
	return entry->type == MULTITAP_LOG_WRITE && entry->lines & line &&
	       !!(entry->levels & line) == level;
}

/*
 * One write more or less than recorded, such as a bit of rumble, does not lose the place.
 * A driver may also do without the last pulse of a clock, which is no difference to the rest.
 */
static int play_set(unsigned int offset, bool level)
{
	const struct multitap_entry *entry = play.step_end;
	u32 line = BIT(offset);

	if (play.fails)
		return -EIO;
	if (!play.wire)
		return 0;

	if (!play_writes(play.step, line & play.unwritten, level)) {
		const struct multitap_entry *later = play_after_pulse();
		bool expected;

		if (!play_writes(entry, line, level) && play_writes(later, line, level))
			entry = later;
		expected = play_writes(entry, line, level);
		play.strayed |= !expected || play.unwritten;
		if (!expected && (entry == play.end || !play_writes(++entry, line, level)))
			return 0;

		play_enter_step(entry);
		play.unwritten = entry->lines;
	}
	play.unwritten &= ~line;

	return play_entry(play.step);
}

static int play_turn(unsigned int offset, bool output, bool level)
{
	return output || play.fails ? play_set(offset, level) : 0;
}

void playback_boot(bool sleeps)
{
	static const struct chip chip = { play_get, play_set, play_turn };

	machine_boot(&chip);
	/* The recorded times already include what the bus took. */
	machine.transfer_ns = sleeps ? 1 : 0;
	play = (struct playback){ .levels = U32_MAX };
}

/* Outputs can move between recorded frames. A frame's first entry has the levels of those. */
static void play_restore_outputs(struct multitap_wire *wire, const struct multitap_entry *begin)
{
	const struct multitap_line *line;

	multitap_for_each_line(line, wire) {
		u32 recorded = BIT(wire->gpio[line->bit]->offset);

		if (begin->lines & recorded)
			wire->levels &= ~BIT(line->bit);
		if (begin->levels & recorded)
			wire->levels |= BIT(line->bit);
	}
}

void playback_start(struct multitap_wire *wire, const struct multitap_entry *begin,
		    const struct multitap_entry *end, int shift_us)
{
	unsigned int i;

	play.wire = wire;
	play.origin = PLAY_UPTIME_NS + shift_us * NSEC_PER_USEC;
	play.end = end;
	play.unwritten = 0;
	play.strayed = false;
	play.fails = end->fault == MULTITAP_BAD_GPIO && end[-1].fault != MULTITAP_BAD_GPIO;
	for (i = 0; i < MULTITAP_MAX_LINES; i++)
		play.reading[i] = begin;

	play_enter_step(begin);
	play_entry(begin);
	play_restore_outputs(wire, begin);
}

bool playback_followed(void)
{
	/* After a failed call the driver writes no more. */
	return play.end->fault == MULTITAP_BAD_GPIO ||
	       (!play.strayed && !play.unwritten && play_after_pulse() == play.end);
}
