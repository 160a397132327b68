name: battleships
version: 1.0.0
description: Battleships, for two players on spoken grids
replaceable: true
requires:
  games: ^1
sounds:
  miss.wav: game_battleship/miss.ogg
  hit.wav: game_battleship/hit.ogg
  sunk.wav: game_battleship/sunk1.ogg
  place.wav: game_battleship/place.ogg
