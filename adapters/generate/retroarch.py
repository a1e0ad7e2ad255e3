# SPDX-License-Identifier: GPL-2.0-only
"""RetroArch's profiles, made from the project's mappings for SDL."""

import re

from .load import FOLDER
from .model import Catalogue

MAPPINGS = FOLDER.parent / "tools/integration/gamecontrollerdb.txt"
# A comment gives the pad's name. Its mapping has a GUID and a name, and then the bindings.
MAPPING = re.compile(r"^# Name: (.+) N\n[0-9a-f]+,[^,]*,(.*)", re.M)
# SDL's word for each control, and RetroArch's.
CONTROLS = {
    "a": "b", "b": "a", "x": "y", "y": "x", "back": "select", "start": "start",
    "guide": "menu_toggle", "leftshoulder": "l", "rightshoulder": "r",
    "lefttrigger": "l2", "righttrigger": "r2", "leftstick": "l3", "rightstick": "r3",
    "dpup": "up", "dpdown": "down", "dpleft": "left", "dpright": "right",
    "leftx": "l_x", "lefty": "l_y", "rightx": "r_x", "righty": "r_y",
}


def setting(key: str, value: str) -> str:
    return f'input_{key} = "{value}"\n'


def settings(binding: str) -> str:
    """For one of SDL's bindings, such as "back:b6", "dpup:h0.1" or "leftx:a0"."""
    control, _, source = binding.partition(":")
    if control not in CONTROLS:
        return ""
    key, kind, number = CONTROLS[control], source[0], source[1:]
    if kind == "a":
        return (setting(f"{key}_minus_axis", f"-{number}")
                + setting(f"{key}_plus_axis", f"+{number}"))
    return setting(f"{key}_btn", f"h0{key}" if kind == "h" else number)


def last_player(catalogue: Catalogue) -> int:
    options = catalogue.common_options
    return options["first-player"].range[1] + options["num-players"].range[1] - 1


def profiles(catalogue: Catalogue) -> dict[str, str]:
    """By file name. RetroArch finds a profile by the pad's whole name, so each player needs one."""
    files = {}
    for pad, bindings in MAPPING.findall(MAPPINGS.read_text("utf-8")):
        body = "".join(map(settings, bindings.split(",")))
        for player in range(1, last_player(catalogue) + 1):
            name = f"{pad} {player}"
            files[f"{name.lower().replace(' ', '-')}.cfg"] = (
                "# SPDX-License-Identifier: GPL-2.0-only\n"
                f"{setting('driver', 'udev')}{setting('device', name)}\n{body}")
    return files
