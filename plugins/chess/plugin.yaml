name: chess
version: 1.0.0
description: Chess on a board of spoken squares, against a player or a bot
requires:
  tables: ^1
sounds:
  move.wav: game_chess/setdown.ogg
  capture.wav: game_chess/capture1.ogg
