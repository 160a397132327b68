name: games
version: 1.0.0
description: Makes a whole game from its rules, with its menu, keys, bot and simulation
replaceable: true
requires:
  tables: ^1
sounds:
  card.wav: game_cards/play1.ogg
  draw.wav: game_cards/draw1.ogg
  shuffle.wav: game_cards/shuffle1.ogg
  dice.wav: game_pig/roll.ogg
