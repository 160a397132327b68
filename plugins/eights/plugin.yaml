name: eights
version: 1.0.0
description: Crazy Eights, a card game for two to six players
replaceable: true
requires:
  games: ^1
sounds:
  wild.wav: game_crazyeights/discwild.ogg
  last.wav: game_crazyeights/onecard.ogg
