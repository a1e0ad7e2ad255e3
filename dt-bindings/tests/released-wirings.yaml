# SPDX-License-Identifier: GPL-2.0-only
# Released lines of config.txt, after "dtoverlay=multitap-", and the GPIOs that each gives.
# "!" marks an inverted line. Users solder to these pins, so no row may change.
4-way-play: d0=17 d1=27 d2=22 d3=23 tl=24 tr=5 th=4 tl2=25 tr2=18 th2=26
4-way-play,db9: d0=4 d1=7 d2=8 d3=9 tl=10 tr=11 th=14 tl2=23 tr2=24 th2=25 m0=15 m1=17 m2=18 m3=22
amiga-4-player:
  up3=17 down3=27 left3=22 right3=23 up4=5 down4=6 left4=13 right4=19 fire3=24 fire4=26
cd32: d0=17 d1=27 d2=22 d3=23 clock=5 serial=24 load=4
cd32,db9-cd32-1: d0=4 d1=7 d2=8 d3=9 clock=11 serial=10 load=14
cd32,db9-cd32-2: d0=15 d1=17 d2=18 d3=22 clock=24 serial=23 load=25
four-score: clock=4 latch=17 d0=22 d1=23
four-score,gamecon: clock=10 latch=11 d0=4 d1=7
four-score,gamecon-5: clock=10 latch=11 d0=2 d1=3
gpio-joysticks:
  up=17 down=27 left=22 right=23 south=24 east=25 west=5 north=6 tl=12 tr=13 select=16 start=26
gpio-joysticks,da15:
  up=17 down=27 left=22 right=23 south=24 east=25 west=5 north=6 select=16 start=26
gpio-joysticks,db9-1-fire1: up=4 down=7 left=8 right=9 south=10
gpio-joysticks,db9-1-fire2: up=4 down=7 left=8 right=9 south=10 east=11
gpio-joysticks,db9-1-fire3: up=4 down=7 left=8 right=9 south=10 east=11 west=14
gpio-joysticks,db9-2-fire1: up=15 down=17 left=18 right=22 south=23
gpio-joysticks,db9-2-fire2: up=15 down=17 left=18 right=22 south=23 east=24
gpio-joysticks,db9-2-fire3: up=15 down=17 left=18 right=22 south=23 east=24 west=25
gpio-joysticks,db9-both-fire1:
  up=4 down=7 left=8 right=9 south=10 p2-up=15 p2-down=17 p2-left=18 p2-right=22 p2-south=23
gpio-joysticks,db9-both-fire2:
  up=4 down=7 left=8 right=9 south=10 east=11 p2-up=15 p2-down=17 p2-left=18 p2-right=22 p2-south=23
  p2-east=24
gpio-joysticks,db9-both-fire3:
  up=4 down=7 left=8 right=9 south=10 east=11 west=14 p2-up=15 p2-down=17 p2-left=18 p2-right=22
  p2-south=23 p2-east=24 p2-west=25
gpio-joysticks,db9-both-fire3,no-east:
  up=4 down=7 left=8 right=9 south=10 west=14 p2-up=15 p2-down=17 p2-left=18 p2-right=22 p2-south=23
  p2-west=25
gpio-joysticks,de9: up=17 down=27 left=22 right=23 south=24 east=25 west=5
gpio-joysticks,de9,no-west,no-east,up=4: up=4 down=27 left=22 right=23 south=24
gpio-joysticks,mk-1:
  up=4 down=17 left=27 right=22 start=10 select=9 south=25 east=24 tr=23 west=18 north=15 tl=14
gpio-joysticks,mk-1-hotkey:
  up=4 down=17 left=27 right=22 start=10 select=9 south=25 east=24 tr=23 west=18 north=15 tl=14
  mode=2
gpio-joysticks,mk-2:
  up=11 down=5 left=6 right=13 start=19 select=26 south=21 east=20 tr=16 west=12 north=7 tl=8
gpio-joysticks,mk-2-hotkey:
  up=11 down=5 left=6 right=13 start=19 select=26 south=21 east=20 tr=16 west=12 north=7 tl=8 mode=3
gpio-joysticks,mk-both:
  up=4 down=17 left=27 right=22 start=10 select=9 south=25 east=24 tr=23 west=18 north=15 tl=14
  p2-up=11 p2-down=5 p2-left=6 p2-right=13 p2-start=19 p2-select=26 p2-south=21 p2-east=20 p2-tr=16
  p2-west=12 p2-north=7 p2-tl=8
gpio-joysticks,mk-both-hotkey:
  up=4 down=17 left=27 right=22 start=10 select=9 south=25 east=24 tr=23 west=18 north=15 tl=14
  mode=2 p2-up=11 p2-down=5 p2-left=6 p2-right=13 p2-start=19 p2-select=26 p2-south=21 p2-east=20
  p2-tr=16 p2-west=12 p2-north=7 p2-tl=8 p2-mode=3
gpio-joysticks,mk-tft:
  up=21 down=13 left=26 right=19 start=5 select=6 south=22 east=4 tr=20 west=17 north=27 tl=16
gpio-joysticks,mk-tft-hotkey:
  up=21 down=13 left=26 right=19 start=5 select=6 south=22 east=4 tr=20 west=17 north=27 tl=16
  mode=12
multijoy: d0=17 d1=27 d2=22 d3=23 fire=24 a0=25 a1=18 a2=12
multijoy,no-a2: d0=17 d1=27 d2=22 d3=23 fire=24 a0=25 a1=18
multijoy,no-a2,a0=6: d0=17 d1=27 d2=22 d3=23 fire=24 a0=6 a1=18
multiplay: d0=17 d1=27 d2=22 d3=23 d4=24 d5=25 d6=18 d7=16 a0=12 a1=13 a2=26 rd=5
multiplay,no-d7: d0=17 d1=27 d2=22 d3=23 d4=24 d5=25 d6=18 a0=12 a1=13 a2=26 rd=5
multisystem: c1=17 c2=27 c3=22 c4=23 c5=24 up=6 down=12 left=13 right=19 fire=26 fire2=20
multisystem,no-fire2: c1=17 c2=27 c3=22 c4=23 c5=24 up=6 down=12 left=13 right=19 fire=26
multisystem,two-sticks: c1=17 c2=27 up=6 down=12 left=13 right=19 fire=26 fire2=20
pc-engine: d0=17 d1=27 d2=22 d3=23 sel=4 clr=24
pc-engine,db9-1: d0=4 d1=9 d2=7 d3=8 sel=11 clr=14
pc-engine,db9-2: d0=15 d1=22 d2=17 d3=18 sel=24 clr=25
playstation: clock=4 command=17 att0=5 d0=27
playstation,d1=22,att1=6: clock=4 command=17 att0=5 att1=6 d0=27 d1=22
playstation,gamecon-psx: clock=18 command=14 att0=15 pad0=4 pad1=7 pad2=2 pad3=3
playstation,no-tap: clock=4 command=17 att0=5
protovision: d0=17 d1=27 d2=22 d3=23 fire3=24 fire4=25 select=4
saturn: d0=17 d1=27 d2=22 d3=23 tl=24 tr=5 th=4
saturn,db9-1: d0=4 d1=7 d2=8 d3=9 tl=10 tr=11 th=14
saturn,db9-2: d0=15 d1=17 d2=18 d3=22 tl=23 tr=24 th=25
snes: clock=4 latch=17 pad0=27 d0=22 d1=23 select=5
snes,gamecon: clock=10 latch=11 pad0=4 pad1=7 pad2=2 pad3=3
snes,no-pad: clock=4 latch=17 d0=22 d1=23 select=5
snes,no-pad,d2=6,d3=12: clock=4 latch=17 d0=22 d1=23 d2=6 d3=12 select=5
snes,no-pad,no-tap,pad0=9: clock=4 latch=17 pad0=9
snes,no-tap: clock=4 latch=17 pad0=27
snes,no-tap,pad1=6: clock=4 latch=17 pad0=27 pad1=6
snes,retropie: clock=10 latch=11 pad0=3 pad1=4
snes,snescon: clock=2 latch=3 pad0=4 d0=7 d1=10 select=11
snes,snesdev-1: clock=10 latch=11 pad0=4 pad1=3
snes,snesdev-2: clock=23 latch=24 pad0=22 pad1=27
snes,snesdev-2,d0=12,d1=13,select=5: clock=23 latch=24 pad0=22 pad1=27 d0=12 d1=13 select=5
team-player: d0=17 d1=27 d2=22 d3=23 tl=24 tr=5 th=4
team-player,db9-1: d0=4 d1=7 d2=8 d3=9 tl=10 tr=11 th=14
team-player,db9-2: d0=15 d1=17 d2=18 d3=22 tl=23 tr=24 th=25
team-player,db9-2,th-inv: d0=15 d1=17 d2=18 d3=22 tl=23 tr=24 th=!25
turbografx: d0=17 d1=27 d2=22 d3=23 fire1=24 c1=6 c2=12 c3=13 c4=19 c5=26 c6=20 c7=21
turbografx,four-sticks: d0=17 d1=27 d2=22 d3=23 fire1=24 c1=6 c2=12 c3=13 c4=19
turbografx,two-sticks: d0=17 d1=27 d2=22 d3=23 fire1=24 c1=6 c2=12
