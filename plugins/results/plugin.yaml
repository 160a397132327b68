name: results
version: 1.0.0
description: Each player's record, and a leaderboard with ratings for each game
replaceable: true
requires:
  tables: ^1
