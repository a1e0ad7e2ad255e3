// SPDX-License-Identifier: GPL-2.0-only
#include "ea-mux.h"

#define D1_D0			GENMASK(1, 0)
#define ENABLE_EXACT		0xc
#define SLOT_SHIFT		4
#define ID_REQUEST		(SEGA_TH | SEGA_TR | SEGA_TL)
/* The fastest hosts wait 1 us after a change on plug 2. */
#define SWITCH_NS		1000

enum { TH_SHARED, TH_HIGH, TH_HELD };
enum { ENABLE_LOW_PAIR, ENABLE_ALL_FOUR, ENABLE_ALWAYS };
enum { ID_HIGH, ID_LOW, ID_NOISE };

static bool frees_plug2(const struct ea_mux *mux, const u32 *option)
{
	return option[EA_OPTION_ENABLE] == ENABLE_ALWAYS || !(mux->plug2 & D1_D0);
}

static bool obeys_plug2(const struct ea_mux *mux, const u32 *option)
{
	if (option[EA_OPTION_ENABLE] == ENABLE_ALL_FOUR)
		return (mux->plug2 & SEGA_DATA) == ENABLE_EXACT;
	return frees_plug2(mux, option);
}

static bool pad_th(const struct sim_device *dev, const struct ea_mux *mux, const u32 *option,
		   unsigned int pad, unsigned int slot)
{
	bool th = dev->in & SEGA_TH;

	if (pad == 1 && !frees_plug2(mux, option))
		return mux->plug2 & SEGA_TH;
	if (option[EA_OPTION_ROUTING] == TH_SHARED)
		return th;
	if (option[EA_OPTION_ROUTING] == TH_HIGH)
		return th || pad != slot;

	/* The selected pad follows TH only when TH moves. Otherwise each pad keeps its level. */
	return pad == slot && th == mux->host_th_low ? th : !(mux->th_low & BIT(pad));
}

static u32 id_levels(struct sim_device *dev, const struct ea_mux *mux, const u32 *option)
{
	/* No source says what plug 2's TH high shows unless its TL and TR are high too. */
	if ((mux->plug2 & ID_REQUEST) != ID_REQUEST)
		return sim_random(dev->sim);
	if (option[EA_OPTION_ID] == ID_NOISE)
		return sim_random(dev->sim) & ~D1_D0;
	return option[EA_OPTION_ID] == ID_LOW ? 0 : ~D1_D0;
}

/* The multiplexer's inputs are pulled up, and it always drives its outputs. */
static void show_plug1(struct sim_device *dev, const struct ea_mux *mux, struct sega_output out)
{
	u64 due = out.due > mux->settled ? out.due : mux->settled;

	out = sega_steady(SEGA_PAD_LINES, out.levels | ~out.driven, due);
	sega_show(dev, 0, &out);
}

/*
 * Until four-player mode is on, pad 2 is on plug 2. Its D0 and D1 must be weak,
 * as a host overrides them to turn the mode on, so they are left out here.
 */
static void show_plug2(struct sim_device *dev, const struct ea_mux *mux, const u32 *option,
		       struct sega_output out)
{
	if (frees_plug2(mux, option))
		out = sega_steady(0, 0, mux->settled);
	out.driven &= ~D1_D0;
	sega_show(dev, SEGA_PLUG_PINS, &out);
}

void ea_mux_step(struct sim_device *dev, struct ea_mux *mux, const u32 *option, u64 now)
{
	u32 plug2 = dev->in >> SEGA_PLUG_PINS;
	struct sega_output out[EA_SLOTS];
	unsigned int pad, slot = 0;
	u64 wake = SIM_NEVER;

	if (plug2 != mux->plug2)
		mux->settled = now + SWITCH_NS;
	mux->plug2 = plug2;
	if (obeys_plug2(mux, option))
		slot = (plug2 >> SLOT_SHIFT) % EA_SLOTS;

	for (pad = 0; pad < EA_SLOTS; pad++) {
		bool th = pad_th(dev, mux, option, pad, slot);

		mux->th_low = (mux->th_low & ~BIT(pad)) | (th ? 0 : BIT(pad));
		out[pad] = sega_socket_step(&dev->socket[pad], now, SEGA_TR | (th ? SEGA_TH : 0));
		if (out[pad].wake < wake)
			wake = out[pad].wake;
	}
	mux->host_th_low = !(dev->in & SEGA_TH);

	if (obeys_plug2(mux, option) && (plug2 & SEGA_TH))
		show_plug1(dev, mux, sega_steady(SEGA_PAD_LINES, id_levels(dev, mux, option), now));
	else
		show_plug1(dev, mux, out[slot]);
	show_plug2(dev, mux, option, out[1]);
	sim_wake(dev, wake);
}
