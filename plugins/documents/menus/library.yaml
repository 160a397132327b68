extend:
  main_menu:
    - id: documents
      text: documents-title
      before: options
      open: documents_menu

menus:
  documents_menu:
    title: documents-title
    items:
      - id: all
        text: documents-all
        open: documents_category
        args: { view: all }
      - id: first_shelves
        each: documents.shelves
        args: { beforeCategories: true }
        open: documents_shelf
      - id: categories
        each: documents.categories
        open: documents_category
      - id: shelves
        each: documents.shelves
        args: { beforeCategories: false }
        open: documents_shelf
      - id: uncategorized
        text: documents-uncategorized
        open: documents_category
        args: { view: uncategorized }
      - id: drafts
        text: documents-drafts
        vars: documents.draftCount
        when: documents.hasDrafts
        open: documents_drafts
      - id: new_document
        text: documents-new
        when: admin
        run: documents.create
      - id: new_category
        text: documents-new-category
        when: admin
        run: documents.createCategory
      - id: reload
        text: documents-reload
        when: admin
        run: documents.reload

  documents_category:
    title: documents-section
    vars: documents.section
    when: documents.sectionExists
    about: documents.categoryIdentity
    items:
      - id: search
        text: documents-search
        run: documents.search
      # Readers go straight to the text, and staff to the action menu.
      - id: read
        each: documents.documents
        when: { not: documents.staff }
        run: documents.show
        empty: documents-empty
      - id: manage
        each: documents.documents
        when: documents.staff
        open: documents_document
        filtered: true
        empty: documents-empty
      - id: at_heading
        text: documents-at-heading
        when: documents.hasDocuments
        run: documents.showAtHeading
      - id: rename
        text: documents-rename-category
        when: [documents.isCategory, documents.writesOwnLanguage]
        run: documents.renameCategory
      - id: add_documents
        text: documents-add-to-category
        when: [documents.isCategory, admin]
        run: documents.chooseMembers
        args: { members: false }
      - id: remove_documents
        text: documents-remove-from-category
        when: [documents.isCategory, admin]
        run: documents.chooseMembers
        args: { members: true }
      - id: settings
        text: documents-category-settings
        when: documents.isCategory
        open: documents_category_settings
      - id: delete
        text: documents-delete-category
        when: [documents.isCategory, admin]
        vars: documents.section
        confirm: documents-delete-category-confirm
        run: documents.deleteCategory

  documents_category_settings:
    title: documents-category-settings
    when: admin
    items:
      - id: sort
        text: documents-sort
        value: documents.sortOrder
        run: documents.chooseSort

  documents_shelf:
    title: documents-section
    vars: documents.shelf
    when: documents.shelfExists
    items:
      - id: search
        text: documents-search
        run: documents.search
        args: { onShelf: true }
      - id: entries
        each: documents.entries
        run: documents.showEntry
        empty: documents-empty

  documents_results:
    title: documents-results
    items:
      - id: best_entries
        each: documents.foundEntries
        args: { best: true }
        run: documents.showEntry
      - id: read
        each: documents.foundDocuments
        when: { not: documents.staff }
        run: documents.show
      - id: manage
        each: documents.foundDocuments
        when: documents.staff
        open: documents_document
      - id: entries
        each: documents.foundEntries
        run: documents.showEntry
