translations-by-unit = Translate a paragraph at a time
translations-menus-and-glossary = Translate the menus, and the glossary
translations-language = Menus and glossary in { $language }
translations-ask-language = Translate into which language?
translations-menus-of =
    { $plugin ->
        [shell] The main menus
        [server] This server's own menus
       *[other] Menus of { $plugin }
    }
translations-plugin-line =
    { $count ->
        [0] { $title }: done
       *[other] { $title }: { $count } to do
    }

## Units

translations-sheet = { $title } in { $language }
translations-next = Go on translating
translations-next-count =
    { $count ->
        [0] Finish
       *[other] Go on translating ({ $count })
    }
translations-all-units = All paragraphs
translations-line = { $state }: { $words }
translations-heading = { $name }, { $state }.
translations-then = { $first } { $second }
translations-sentence = { $words }.
translations-unit =
    { $kind ->
        [title] Title
        [heading] Heading { $number }
        [item] List item { $number }
        [row] Table row { $number }
        [paragraph] Paragraph { $number }
        [message] Message { $id }
       *[other] Block { $number }
    }
translations-state =
    { $state ->
        [new] new
        [changed] changed
        [check] to check
        [removed] not in the source
        [own] your own
       *[done] done
    }
translations-change =
    { $how ->
        [added] added "{ $fresh }".
        [removed] removed "{ $old }".
       *[replaced] "{ $old }" is now "{ $fresh }".
    }
translations-change-after = After "{ $after }", { $change }
translations-now = It reads: { $words }
translations-source = Source
translations-saved = Saved.
translations-unsure = Units that could not be lined up with the source for sure: { $count }. Their text is kept, for you to check.
translations-ask-removed = The source no longer has this: { $words }
translations-ask-extra = This matches nothing in the source: { $words }
translations-keep = Keep it
translations-remove = Take it out

## Finishing

translations-ask-finish = All done.
translations-finish-current = Mark as current
translations-finish-publish = Publish
translations-finish-both = Mark as current, and publish
translations-all-done = Nothing here needs work.
translations-is-current = It is current.
translations-is-published = It is current, and public.
translations-ask-current = This translation needed an update. Is it current now?

## Suggestions and warnings

translations-same-as = The box has the translation of the same words, from { $from }.
translations-similar-to = The box has the translation of similar words, from { $from }.
translations-here = elsewhere in this text
translations-write-over = The box has the source, for you to write over.
translations-terms = Glossary: { $terms }.
translations-lost = Your translation lacks { $things }.
translations-mend = Go back and mend it
translations-save = Save it anyway
translations-fluent-broken = That is not valid Fluent, so it is not saved. Check its braces and brackets. { $cause }
translations-fluent-no-star = One form needs a star before its bracket, so this is not saved. The source shows where it goes.
translations-fluent-labels = The labels in square brackets must stay as they are, so this is not saved. They are { $names }.
translations-fluent-unknown = The source has no { $names }, so this is not saved. Keep such names as they are.
translations-fluent-plural = This language has no plural form { $names }, so this is not saved. Its forms are { $forms }.
translations-fluent-lacks = It has no form for { $names }.
translations-fluent-flat = The source has several forms, and this has only one.

## The glossary

translations-glossary = Glossary
translations-term = { $term }: { $translation }
translations-term-title = { $term }
translations-add-term = Add a term
translations-ask-term = The term, as the source has it
translations-ask-meaning = Translation of { $term }
translations-change-term = Change its translation
translations-remove-term = Remove
translations-remove-term-confirm = Remove { $term } from the glossary?
translations-term-removed = { $term } is removed.

## Refusals

translations-no-language = You are not a transcriber for any language that this can be translated into.
translations-is-source = That is the language that it was written in.
translations-unreadable = The source or its translation cannot be read.
translations-changed-meanwhile = That changed while you typed, so it is not saved yet. Your words are still in the box.
translations-theirs = Its translation is now: { $words }
translations-too-many-units = This has more than { $max } paragraphs, items and rows. Edit its whole text, or split the document.
translations-breaks-out = Those marks would change the text around this unit, so it is not saved.
translations-more-to-do = The source has changed again, so there is more to do.
translations-not-in-effect = The server's own messages have a fault, so changes cannot take effect. Tell the owner: { $cause }
translations-long-title = A title can have { $max } characters at most, so this is not saved.
translations-cells = This is not saved. The number of cells must be { $count }, with a vertical bar between them.
