name: translations
version: 1.0.0
description: Translating documents and menus a paragraph at a time, with suggestions, a glossary and gettext files
replaceable: true
requires:
  documents: ^1
