name: alerts
version: 1.0.0
description: Shows a document to players when something happens, such as logging in.
requires:
  documents: ^1
