name: pig
version: 1.0.0
description: A dice game of nerve for two to six players
requires:
  tables: ^1
