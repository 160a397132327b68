# No role guards these: a draft stays its author's to read and discard, whatever rights they lose.
menus:
  documents_drafts:
    title: documents-drafts
    vars: documents.draftCount
    items:
      - id: drafts
        each: documents.drafts
        open: documents_draft
        empty: documents-empty

  documents_draft:
    title: documents-draft-title
    vars: documents.draft
    items:
      - id: save
        text: documents-draft-save
        run: documents.saveDraft
      - id: edit
        text: documents-draft-edit
        run: documents.editDraft
      - id: discard
        text: documents-draft-discard
        confirm: documents-draft-discard-confirm
        about: documents.draftText
        run: documents.discardDraft
      - id: compare
        text: documents-compare
        when: documents.draftHasTarget
        run: documents.compareDraft
