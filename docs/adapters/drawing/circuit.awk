# SPDX-License-Identifier: GPL-2.0-only
#
# Chooses the level shifter for an adapter's default lines, for the picture and
# the parts list alike. docs/adapters/README.md gives the reasons.

BEGIN {
	MAX_PLUG_PINS = 50
	SOCKET["snes"] = "SNES socket, or half of a seven-wire extension cable"
	SOCKET["nes"] = "NES socket, or half of an extension cable"
	SOCKET["de9"] = "DE-9 connector, male"
	SOCKET["saturn"] = "Saturn socket, or half of an extension cable"
	SOCKET["mini-din8"] = "8-pin mini-DIN socket"
	SOCKET["cpc"] = "2 × 25 connector to fit the card"

	# These sticks close their contacts through a diode, and reach about 1 V.
	POOR_LOWS["multijoy"]
	# Other devices fit these plugs, and may drive what is an output here.
	GUARDED["de9"]
	GUARDED["saturn"]
}

# "tap:6,tap2:6" becomes "Multitap, pin 6; Second multitap, pin 6". With
# only_used, plugs that are not in use are left out.
function describe_pins(pins, only_used,    count, places, i, place, words) {
	count = split(pins, places, ",")
	for (i = 1; i <= count; i++) {
		split(places[i], place, ":")
		if (place[1] == "*")
			words = (plugs > 1 ? "Every plug, pin " : "Pin ") place[2]
		else if (plugs == 1)
			words = words (words ? " and " : "Pin ") place[2]
		else if (!only_used || place[1] in used)
			words = words (words ? "; " : "") plug_text[place[1]] ", pin " place[2]
	}
	return words
}

function add_wire(direction, pins, signal, gpio,    count, places, i, place) {
	wire_direction[++wires] = direction
	wire_pins[wires] = pins
	wire_text[wires] = signal
	wire_gpio[wires] = gpio
	wire_of_gpio[gpio] = wires
	wires_going[direction]++

	count = split(pins, places, ",")
	for (i = 1; i <= count; i++) {
		split(places[i], place, ":")
		wire_at[place[1], place[2]] = wires
	}
	if (count == 1 || plugs == 1)
		used[place[1]]
}

function tie_at(plug, pin) {
	if ((plug, pin) in wire_at)
		return ""
	return (plug, pin) in tie_level ? tie_level[plug, pin] : tie_level["*", pin]
}

function design_circuit(    line) {
	for (line = 1; line <= lines; line++)
		if (line_default[line])
			add_wire(line_direction[line], line_pins[line], line_text[line],
				 line_gpio[line])
	if (clock_param)
		add_wire("out", clock_pins, clock_text, clock_gpio)
	poor_lows = adapter in POOR_LOWS
	guarded = plug_connector[plug_id[1]] in GUARDED
}
