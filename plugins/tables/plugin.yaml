name: tables
version: 1.0.0
description: The Play menu, and tables where games are played, watched and kept across restarts
