name: house-rules
version: 1.0.0
description: Puts the server's rules in the main menu, with no code.
requires:
  documents: ^1
