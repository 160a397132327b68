## Fluent languages

transcribers-fluent = Fluent languages
transcribers-active-locale = That is the language that you play in, so it stays on.
transcribers-resign = You are a transcriber for { $language }, and turning it off ends that. Go on?

## Who translates what

transcribers-by-language = View transcribers by language
transcribers-by-user = View transcribers by user
transcribers-language-item =
    { $name } ({ $count ->
        [one] { $count } user
       *[other] { $count } users
    })
transcribers-user-item =
    { $name } ({ $count ->
        [one] { $count } language
       *[other] { $count } languages
    })
transcribers-language-title = Transcribers for { $name }
transcribers-user-title = Languages of { $name }
transcribers-nobody = There are no transcribers here.
transcribers-is-one = { $name } is a transcriber for { $language }.
transcribers-add-users = Add users
transcribers-add-languages = Add languages
transcribers-ask-users = Turn on each user who may translate into { $language }.
transcribers-ask-languages = Turn on each language that { $name } may translate into.
transcribers-no-candidates = Nobody else is fluent in { $language }. Players mark their languages in Options, under Fluent languages.
transcribers-no-languages-left = { $name } has marked no other language as fluent.
transcribers-not-eligible = { $name } must have an approved account and be fluent in { $language }.
transcribers-remove-confirm = Remove { $name } as a transcriber for { $language }?
transcribers-removed = { $name } is no longer a transcriber for { $language }.
transcribers-you-added = You are now a transcriber for { $language }.
transcribers-you-removed = You are no longer a transcriber for { $language }.

## Pending work

transcribers-pending = Pending translations ({ $count })
transcribers-nothing-pending = Nothing is pending.
transcribers-task-missing = { $title }, { $language }: missing
transcribers-task-outdated = { $title }, { $language }: needs update
transcribers-task-title = { $title } in { $language }
transcribers-pending-count =
    You have { $count ->
        [one] { $count } pending translation
       *[other] { $count } pending translations
    }.
transcribers-source-changed = { $title } has new text to translate. { transcribers-pending-count }
transcribers-coverage = Translation coverage
transcribers-coverage-item =
    { $language }: { $current } of { $total } current, { $outdated } outdated, { $missing } missing{ $unpublished ->
        [0] { "" }
       *[other] , { $unpublished } not published
    }
transcribers-task-private = { $title }, { $language }: not published
transcribers-appoint-self = You are not a transcriber for { $language }. Make yourself one?
