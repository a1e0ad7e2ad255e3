// SPDX-License-Identifier: GPL-2.0-only
/* One entry of multitap-parport's map parameter, and then the adapter that it describes. */
#include "fuzz.h"
#include "parport/parport-map.h"

int fuzz_one_input(const u8 *data, size_t size)
{
	char *text = fuzz_text(data, size);
	char reason[MULTITAP_REASON_SIZE];
	struct multitap_map_entry entry;
	struct multitap_board_plan plan;
	int error;

	*last_message = '\0';
	error = multitap_map_parse(&entry, text);
	free(text);

	/* Every refusal is logged. An accepted entry can fail later only through its options. */
	assert(!error == !*last_message);
	if (!error && entry.info.protocol && multitap_text_parse(&plan, &entry.info, reason))
		assert(*entry.info.options && *reason);

	return 0;
}
