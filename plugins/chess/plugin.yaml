name: chess
version: 1.0.0
description: Chess on a board of spoken squares, against a player or a bot
requires:
  tables: ^1
