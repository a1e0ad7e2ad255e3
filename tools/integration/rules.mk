# SPDX-License-Identifier: GPL-2.0-only

# RetroArch finds a profile by the pad's name, which has the player's number.
MAX_PLAYERS := 16
RETROARCH_PROFILES := $(patsubst %,$(BUILD)/retroarch/multitap-player-%.cfg,$(shell seq $(MAX_PLAYERS)))

.PHONY: retroarch-profiles
retroarch-profiles: $(RETROARCH_PROFILES)

$(BUILD)/retroarch/multitap-player-%.cfg: tools/integration/retroarch.cfg.in
	@mkdir -p $(@D)
	@sed 's/@PLAYER@/$*/' $< >$@
