name: pig
version: 2.0.0
description: A dice game of nerve for two to six players
requires:
  games: ^1
