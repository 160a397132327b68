menus:
  # Its args are `locale`, with a `document` or a `plugin`.
  translations_units:
    title: translations-sheet
    when: [translations.mayTranslate, translations.hasSheet]
    vars: translations.sheet
    items:
      - id: next
        text: translations-next-count
        when: translations.canGoOn
        vars: translations.sheet
        run: translations.next
      - { id: units, each: translations.units, run: translations.unit }

  translations_language:
    title: translations-language
    when: translations.mayTranslate
    vars: translations.language
    items:
      - { id: plugins, each: translations.plugins, run: translations.open }
      - { id: shipped, each: translations.shipped, run: translations.open }
      - { id: glossary, text: translations-glossary, open: translations_glossary }

  translations_glossary:
    title: translations-glossary
    when: translations.mayTranslate
    items:
      - { id: add, text: translations-add-term, run: translations.setTerm }
      - { id: terms, each: translations.terms, open: translations_term, filtered: true }

  translations_term:
    title: translations-term-title
    when: translations.termExists
    items:
      - { id: change, text: translations-change-term, run: translations.setTerm }
      - {
          id: remove,
          text: translations-remove-term,
          confirm: translations-remove-term-confirm,
          run: translations.removeTerm,
        }

extend:
  documents_menu:
    - id: translate
      text: translations-menus-and-glossary
      when: translations.mayTranslate
      after: [coverage, new_category]
      run: translations.chooseLanguage
  documents_document:
    - {
        id: translate,
        text: translations-by-unit,
        when: translations.mayTranslate,
        after: edit,
        run: translations.open,
      }
  transcribers_pending:
    - { id: menus, each: translations.pending, text: translations-language, open: translations_language }
  transcribers_task:
    - {
        id: next_unit,
        text: translations-next,
        when: translations.mayTranslate,
        before: source_changes,
        run: translations.next,
      }
    - {
        id: units,
        text: translations-all-units,
        when: translations.mayTranslate,
        before: source_changes,
        run: translations.open,
      }
