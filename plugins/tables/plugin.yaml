name: tables
version: 1.0.0
description: The Play menu, and tables where games are played, watched and kept across restarts
sounds:
  turn.wav: game_pig/turn.ogg
  win.wav: gamewin.ogg
  lose.wav: game_pig/lose.ogg
  end.wav: gamewin.ogg
  hurry.wav: game_crazyeights/fivesec.ogg
  invite.wav: notify.ogg
