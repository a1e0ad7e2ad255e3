// SPDX-License-Identifier: GPL-2.0-only
/*
 * Debian's sigrok reads only one-bit signals, and loses changes that follow a comment. So all
 * that a replay needs is either in the header or a signal.
 */

#include <assert.h>
#include <sys/param.h>
#include <sys/utsname.h>

#include "setup/format.h"
#include "system/devtree.h"
#include "ui/vcd.h"
#include "util/os.h"

#define VCD_FORMAT	1
/* PulseView keeps a sample for each tick, so a shorter tick would take gigabytes. */
#define TICK_NS		100

/* Each signal's code is one character. A line's is FIRST_LINE_CODE plus its bit. */
#define FRAME_CODE	'f'
#define READ_CODE	'r'
#define BAD_CODE	'b'
#define FAILED_CODE	'g'
#define FIRST_LINE_CODE	'A'

/* The header leaves this much room for the notes that are known only at the end. */
#define LATE_NOTES_SIZE	320
/* The two parts of a row. Its values are those of the lines and of four other signals. */
#define TIME_SIZE	sizeof("\n#18446744073709551615")
#define VALUES_SIZE	((RECORDING_BITS + 4) * sizeof(" 0A"))

static void put_note(void *file, const char *name, const char *value)
{
	struct text text = printable(value);

	/* A dollar sign could end the comment. */
	for (char *dollar = text.s; (dollar = strchr(dollar, '$'));)
		*dollar = '?';
	if (*text.s)
		fprintf(file, "  %s: %s\n", name, text.s);
}

static void put_notes(FILE *file, const struct recording *recording, const struct adapter *adapter)
{
	struct utsname system;

	uname(&system);
	fprintf(file, "$comment\n  multitap-capture: %d\n", VCD_FORMAT);
	put_note(file, "protocol", adapter->setup.protocol->name);
	put_note(file, "options", recording->options.s);
	put_note(file, "sleeps", recording->sleeps ? "yes" : "no");
	put_note(file, "pins", format_lines(&adapter->setup).s);
	put_note(file, "chip", adapter->setup.chip);
	put_note(file, "module", read_attribute(MODULE_DIR, "version").s);
	put_note(file, "kernel", text_format("%s %s", system.release, system.machine).s);
	put_note(file, "model", read_attribute(DEVTREE_DIR, "model").s);
}

static void declare(FILE *file, int code, const char *name)
{
	fprintf(file, "$var wire 1 %c %s $end\n", code, name);
}

void vcd_begin(struct vcd *vcd, FILE *file, const struct recording *recording,
	       const struct adapter *adapter)
{
	fputs("$version multitapctl " VERSION " $end\n", file);
	put_notes(file, recording, adapter);
	*vcd = (struct vcd){ file, .late_notes_at = ftell(file) };
	fprintf(file, "%*s\n$end\n", LATE_NOTES_SIZE, "");
	fprintf(file, "$timescale %d ns $end\n$scope module multitap $end\n", TICK_NS);
	for (int bit = 0; bit < RECORDING_BITS; bit++)
		if (*recording->line[bit])
			declare(file, FIRST_LINE_CODE + bit, recording->line[bit]);
	declare(file, FRAME_CODE, "frame");
	declare(file, READ_CODE, "read");
	declare(file, BAD_CODE, "bad");
	declare(file, FAILED_CODE, "failed");
	fputs("$upscope $end\n$enddefinitions $end", file);
}

/*
 * These add to a row, and return its new end. Rows come by the hundred thousand a second, and
 * printf() would take much of a small processor from a game.
 */
static char *put_value(char *end, int code, bool level)
{
	*end++ = ' ';
	*end++ = '0' + level;
	*end++ = code;

	return end;
}

static char *put_flag(char *end, int code, bool *flag, bool level, bool first)
{
	if (*flag != level || first)
		end = put_value(end, code, level);
	*flag = level;

	return end;
}

/* Writes backwards from @start, and returns the row's new start. */
static char *put_time_before(char *start, uint64_t tick)
{
	do {
		*--start = '0' + tick % 10;
		tick /= 10;
	} while (tick);
	*--start = '#';
	*--start = '\n';

	return start;
}

void vcd_add(struct vcd *vcd, const struct entry *entry)
{
	bool access = entry->type == ENTRY_READ || entry->type == ENTRY_WRITE;
	/* Two accesses in one tick would lose their order. */
	uint64_t tick = MAX((uint64_t)entry->ns / TICK_NS, vcd->next_tick);
	char row[TIME_SIZE + VALUES_SIZE];
	char *end = row + TIME_SIZE;
	char *start = put_time_before(end, tick);
	/* Every flag gets its first value with the first entry. */
	bool first = !vcd->next_tick;
	uint32_t lines = entry->lines;

	if (!access) {
		end = put_value(end, FRAME_CODE, entry->type == ENTRY_BEGIN);
		end = put_flag(end, BAD_CODE, &vcd->bad,
			       entry->type == ENTRY_BEGIN && entry->result, first);
		lines &= ~vcd->known | (vcd->levels ^ entry->levels);
	}
	end = put_flag(end, READ_CODE, &vcd->read, vcd->read ^ (entry->type == ENTRY_READ), first);
	end = put_flag(end, FAILED_CODE, &vcd->failed,
		       entry->type != ENTRY_BEGIN && entry->result == RESULT_GPIO, first);

	/* An access states all its lines, changed or not, which tells a replay what was read. */
	for (uint32_t rest = lines; rest; rest &= rest - 1) {
		int bit = __builtin_ctz(rest);

		end = put_value(end, FIRST_LINE_CODE + bit, entry->levels & BIT(bit));
	}
	fwrite_unlocked(start, 1, end - start, vcd->file);

	vcd->known |= lines;
	vcd->levels = (vcd->levels & ~lines) | (entry->levels & lines);
	vcd->next_tick = tick + 1;
	vcd->ns = entry->ns;
	vcd->counters.frames[entry->result] += entry->type == ENTRY_END;
}

bool vcd_end(struct vcd *vcd, const struct recording *recording)
{
	/* A viewer shows a value only up to the next time. */
	fprintf(vcd->file, "\n#%llu\n", (unsigned long long)vcd->next_tick);

	if (fseek(vcd->file, vcd->late_notes_at, SEEK_SET))
		return false;

	put_note(vcd->file, "learnt", recording->learnt.s);
	recording_costs(recording, put_note, vcd->file);
	assert(ftell(vcd->file) <= vcd->late_notes_at + LATE_NOTES_SIZE);

	return true;
}
