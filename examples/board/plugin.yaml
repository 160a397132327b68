name: board
version: 1.0.0
description: A notice board, where players post what they sell and what is on.
roles:
  moderator: { text: board-moderator }
sounds:
  pin.wav: notify.ogg
