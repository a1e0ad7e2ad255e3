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

/* This runs up to some hundred thousand times a second, which is too often for printf(). */
static void put_time(struct vcd *vcd, uint64_t tick)
{
	char text[sizeof("\n#18446744073709551615")];
	size_t start = sizeof(text);

	vcd->next_tick = tick + 1;
	do
		text[--start] = '0' + tick % 10;
	while (tick /= 10);
	text[--start] = '#';
	text[--start] = '\n';
	fwrite_unlocked(text + start, 1, sizeof(text) - start, vcd->file);
}

static void put_value(struct vcd *vcd, int code, bool level)
{
	putc_unlocked(' ', vcd->file);
	putc_unlocked('0' + level, vcd->file);
	putc_unlocked(code, vcd->file);
}

static void put_flag(struct vcd *vcd, int code, bool *flag, bool level)
{
	/* Every flag gets its first value at time 0. */
	if (*flag != level || vcd->next_tick == 1)
		put_value(vcd, code, level);
	*flag = level;
}

void vcd_add(struct vcd *vcd, const struct entry *entry)
{
	bool access = entry->type == ENTRY_READ || entry->type == ENTRY_WRITE;
	uint32_t lines = entry->lines;
	uint64_t ns = entry->ns;

	/* Two accesses in one tick would lose their order. */
	put_time(vcd, MAX(ns / TICK_NS, vcd->next_tick));
	vcd->ns = ns;
	vcd->counters.frames[entry->result] += entry->type == ENTRY_END;

	if (!access) {
		put_value(vcd, FRAME_CODE, entry->type == ENTRY_BEGIN);
		put_flag(vcd, BAD_CODE, &vcd->bad, entry->type == ENTRY_BEGIN && entry->result);
		lines &= ~vcd->known | (vcd->levels ^ entry->levels);
	}
	put_flag(vcd, READ_CODE, &vcd->read, vcd->read ^ (entry->type == ENTRY_READ));
	put_flag(vcd, FAILED_CODE, &vcd->failed,
		 entry->type != ENTRY_BEGIN && entry->result == RESULT_GPIO);

	/* An access states all its lines, changed or not, which tells a replay what was read. */
	for (uint32_t rest = lines; rest; rest &= rest - 1) {
		int bit = __builtin_ctz(rest);

		put_value(vcd, FIRST_LINE_CODE + bit, entry->levels & BIT(bit));
	}
	vcd->known |= lines;
	vcd->levels = (vcd->levels & ~lines) | (entry->levels & lines);
}

bool vcd_end(struct vcd *vcd, const struct recording *recording)
{
	/* A viewer shows a value only up to the next time. */
	put_time(vcd, vcd->next_tick);
	fputc('\n', vcd->file);

	if (fseek(vcd->file, vcd->late_notes_at, SEEK_SET))
		return false;

	put_note(vcd->file, "learnt", recording->learnt.s);
	recording_costs(recording, put_note, vcd->file);
	assert(ftell(vcd->file) <= vcd->late_notes_at + LATE_NOTES_SIZE);

	return true;
}
