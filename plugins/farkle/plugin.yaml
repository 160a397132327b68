name: farkle
version: 1.0.0
description: Farkle, a game of six dice for two to six players
replaceable: true
requires:
  games: ^1
sounds:
  bank.wav: game_farkle/bank1.ogg
  bust.wav: game_farkle/farkle.ogg
