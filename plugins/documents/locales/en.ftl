## Browsing

documents-title = Documents
documents-all = All documents
documents-uncategorized = Uncategorized documents
documents-section = { $name }
documents-document = { $title }
documents-empty = There are no documents here.
documents-private = private
documents-origin-changed = its shared origin has changed
documents-other-language = This document is not in your language, so you are reading it in { $language }.
documents-at-heading = Open a document at a heading
documents-choose-document = Which document?
documents-choose-heading = Which heading?
documents-no-headings = That document has no headings.
documents-heading-gone = That heading is not there, so this is the top of the document.
documents-missing = That document is not available.
documents-reload = Reload documents
documents-reloaded =
    Reloaded { $count ->
        [one] { $count } document
       *[other] { $count } documents
    }.
documents-reload-fault = Problem: { $fault }
documents-reload-more = The log has { $count } more.

## Searching

documents-search = Search documents
documents-ask-query = What do you want to find?
documents-results =
    { $count ->
        [one] { $count } result
       *[other] { $count } results
    } for { $query }
documents-search-nothing = Nothing was found for { $query }.
documents-found-under = under { $heading }, { $words }
documents-found-with-note = { $note }, { $where }
documents-search-skipped =
    { $count ->
        [one] { $count } document
       *[other] { $count } documents
    } could not be read.

## Categories

documents-new-category = New category
documents-ask-category-name = The category's name in { $language }
documents-category-created = Created the category { $name }.
documents-rename-category = Rename category
documents-category-renamed = The category is now called { $name }.
documents-add-to-category = Add documents to category
documents-ask-add = Turn on each document to add.
documents-remove-from-category = Remove documents from category
documents-ask-remove = Turn off each document to remove.
documents-category-settings = Category settings
documents-sort = Sort method
documents-sort-alphabetical = Alphabetical
documents-sort-date-created = Date created
documents-sort-date-modified = Date modified
documents-delete-category = Delete category
documents-delete-category-confirm = Delete the category { $name }? Its documents stay.
documents-category-deleted = The category has been deleted.
documents-category-gone = That category no longer exists.

## New documents

documents-new = New document
documents-ask-scope = Where does the document belong?
documents-scope-shared = Shared (all servers)
documents-scope-independent = Independent (this server only)
documents-ask-categories = Turn on its categories, if any, then choose Done.
documents-ask-title = Title
documents-ask-slug = A slug: a short name of Latin letters, digits and underscores
documents-slug-unusable = That gives no slug that is safe as a folder name.
documents-slug-taken = The slug { $slug } is taken.
documents-created = Saved { $title }.
documents-ask-publish = It is private. Publish it now?
documents-published = It is now public.
documents-stays-private = It stays private.

## A document's menus

documents-view = View document contents
documents-edit = Edit document contents
documents-settings = Document settings...
documents-key-settings = Document settings
documents-settings-title = Settings of { $title }
documents-choose-language = Which language?
documents-dates = created { DATETIME($created, dateStyle: "long") }, modified { DATETIME($modified, dateStyle: "long") }
documents-no-dates = no dates
documents-needs-update = needs update, { $rest }
documents-is-private = private, { $rest }
documents-change-title = Change title
documents-title-changed = The title is now { $title }.
documents-visibility = Manage visibility ({ $public }/{ $count } languages public)
documents-category-list = Modify category list
documents-included = included
documents-excluded = excluded
documents-no-categories = There are no categories yet.
documents-add-translation = Add translation
documents-ask-translated-title = The title of { $source } in { $language }
documents-translation-added = Saved { $title } in { $language }. It is private until you turn it on in Manage visibility.
documents-remove-translation = Remove this translation
documents-remove-confirm = Remove the { $language } translation of { $title }?
documents-translation-removed = The { $language } translation has been removed.
documents-delete = Delete document
documents-delete-confirm =
    Delete { $title } and its { $count ->
        [one] { $count } translation
       *[other] { $count } translations
    }? It cannot be recovered.
documents-deleted = Deleted { $title }.
documents-promote = Promote to shared
documents-promote-confirm = Share { $title } with all servers? This cannot be undone from here.
documents-promoted = { $title } is now shared.
documents-copy = Make an independent copy
documents-copy-title = { $title } (copy)
documents-reconcile = Mark as reconciled with its origin
documents-reconciled = The copy is marked as reconciled.

## The editor and its locks

documents-editor = Editing { $title } in { $language }
documents-editor-text = Text in { $language }
documents-editor-source = Source in { $language }
documents-saved = Saved { $title }.
documents-unchanged = Nothing has changed, so there was nothing to save.
documents-locked = { $name } is editing this translation, so you cannot edit it right now.
documents-lock-lost = Your lock on this translation has gone to { $name }, so it was not saved.
documents-changed-meanwhile = The text has changed since you opened it, so yours was not saved.
documents-unlock = Force unlock
documents-choose-lock = Which lock?
documents-lock-item = { $language }, held by { $name }
documents-unlock-confirm = Take the { $language } lock from { $name }? Their text will be kept as a draft.
documents-unlocked = The translation is unlocked.
documents-lock-forced = { $name } has unlocked the translation that you are editing. Saving will keep your text as a draft.

## Drafts

documents-drafts = Drafts ({ $count })
documents-drafts-waiting =
    You have { $count ->
        [one] { $count } draft
       *[other] { $count } drafts
    } in Documents.
documents-draft-item = { $title }, { $language }, { DATETIME($date, dateStyle: "long", timeStyle: "long") }
documents-draft-title = Draft of { $title } in { $language }
documents-draft-save = Save as it is
documents-draft-edit = Edit
documents-draft-discard = Discard
documents-draft-discard-confirm = Discard this draft for good?
documents-draft-discarded = The draft has been discarded.
documents-draft-kept = Your text is kept as a draft, in Documents, under Drafts.
documents-ask-which-draft = This device has text for { $title } that was never sent, and you have written more elsewhere. Which do you want as your draft?
documents-draft-elsewhere = The text written elsewhere
documents-draft-here = The text from this device
documents-more-differences = More paragraphs differ: { $count }.
documents-draft-waiting = You already have a draft of this.
documents-draft-replace = The saved text has changed since you began this draft. Replace it? It will stay in the history.
documents-draft-read-only = You may no longer change this text, but you can read and copy your draft.
documents-draft-differences = What your draft would change

## History and changes in the source

documents-history = View history
documents-history-title = Earlier versions, newest first
documents-no-history = There are no earlier versions.
documents-version = { $number }. Replaced on { DATETIME($date, dateStyle: "long", timeStyle: "long") }
documents-version-title = The version replaced on { DATETIME($date, dateStyle: "long", timeStyle: "long") }
documents-version-read = Read this version
documents-compare = Compare with the current text
documents-version-differences = What has changed since this version
documents-version-restore = Restore this version
documents-version-restore-confirm = Restore this version? The current text will go into the history.
documents-restored = The version has been restored.
documents-no-differences = No paragraph differs.
documents-paragraph-added = Added: { $after }
documents-paragraph-removed = Removed: { $before }
documents-paragraph-changed =
    Changed to: { $after }
    It was: { $before }
documents-source-changes = What changed in the source
documents-no-snapshot = There is no snapshot of the source from when this translation was saved, so read the whole source.
documents-source-moved = The source changed while you worked, so the translation still needs an update.
documents-mark-current = Mark a translation as current
documents-marked-current = The { $language } translation is marked as current.
documents-ask-minor = Was this a minor edit, which translations need not follow?
documents-marked-minor = The edit is marked as minor.

## Refusals

documents-admins-only = Only an admin may do that.
documents-staff-only = Only a transcriber or an admin may do that.
documents-not-assigned = You are not a transcriber for { $language }.
documents-none-assigned = You are not a transcriber for any language that this applies to.
documents-none-to-add = No language is available: this document lacks none that you are a transcriber for.
documents-gone = That document no longer exists.
documents-translation-gone = That translation no longer exists.
documents-translation-exists = There is already a text in { $language }, so yours was not saved over it.
documents-source-stays = The source translation cannot be removed.
documents-read-only = This document comes with a plugin, and cannot be changed.
documents-not-shared = Only a shared document can be copied.
documents-not-a-copy = That document is not a copy of a shared one.
documents-promote-taken = A shared document already has the slug { $slug }.
documents-title-length = A title has from 1 to { $max } characters.
documents-text-long = The text has { $length } characters, and the limit is { $max }.
documents-text-null = The text holds a null character, which a text file cannot.
documents-file-gone = The document's file has been deleted or moved on the server.
documents-file-denied = The server is not allowed to read the document's file.
documents-file-large = The document's file is over the limit of 2 megabytes.
documents-file-encoding = Line { $line } of { $file } is in an encoding that cannot be read safely, such as Windows-1252. The server's owner must save it as UTF-8.
documents-file-broken = The file { $file } is broken at line { $line }, and has been left as it is. The server's owner must mend it.
documents-disk-other = The server's disk refused: { $cause }.

## Settings

documents-settings-lockMinutes = Minutes that an idle editor keeps its lock

## Authors, and translations that are out of date

documents-version-by = { $number }. By { $author }, replaced on { DATETIME($date, dateStyle: "long", timeStyle: "long") }
documents-present-author = The present text is by { $author }.
documents-outdated = This translation is out of date.
documents-outdated-offer = This translation is out of date. Its first link is the original, in { $language }.
documents-read-source = Read the original, in { $language }
