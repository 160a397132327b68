# The server formats these, and the browser only fills in $name and $text. So they cannot choose between variants.

# The code of the language that this file is in.
web-lang = en
web-needs-script = This page needs JavaScript.

## Logging in

web-login = Log in
web-login-intro = Welcome to { $name }.
web-login-instead = Already have an account?
web-register = Create account
web-register-intro = Choose the name that other players will know you by.
web-register-instead = New here?
web-approval-intro = An admin approves each new account. Until then you can read documents.
web-registration-closed = This server is not taking new accounts.
web-owner = Create the owner
web-owner-intro = This account will run the server. The link works only once.
web-username = Username
web-password = Password
web-password-again = Password again
web-password-rule = A password has at least 8 characters.
web-passwords-differ = The two passwords are not the same.
web-stay = Stay logged in
web-continue = Continue as { $name }

## The connection

web-connecting = Connecting…
web-reconnecting = The connection is down. Reconnecting…
web-reconnected = Connected again.
web-not-connected = Not connected yet. Try again in a moment.
web-unreachable = The server cannot be reached. Check your connection and try again.

## Every screen

web-back = Back
web-actions = Actions
web-trail = You came through
web-find = Find in this list
web-find-none = Nothing matches.
web-ok = OK
web-cancel = Cancel
web-close = Close
web-yes = Yes
web-no = No
web-on = on
web-off = off
web-pair = { $name }: { $text }
web-input-hint = Control+Enter sends it.

## Reading and editing

web-formatted = Formatted view
web-formatted-failed = The formatted view could not be loaded. Reload the page to try again.
web-links = Links
web-gallery = Pictures
web-save = Save
web-editor-changed = Not saved yet. A draft is being kept.
web-editor-unchanged = Nothing has changed.
web-editor-ask-save = Save your changes?
web-editor-ask-discard = Discard your changes?
web-editor-ask-close = Close the editor?

## Messages and chat

web-messages = Messages
web-messages-none = No messages yet.
web-history = Message history
web-buffer = Show
web-buffer-all = All messages
web-buffer-table = Table
web-buffer-chats = Chats
web-buffer-activity = Activity
web-buffer-misc = Other
web-chat = Chat or /command
web-chat-to = Send to
web-chat-local = Here
web-chat-global = Everyone
web-send = Send
web-sender-local = { $name }
web-sender-global = { $name }, to everyone

## Settings

web-mute = Mute
web-settings = Settings
web-setting-sounds = Play sounds
web-setting-formatted = Show documents formatted
web-setting-voice = Speak with the browser's voice, in place of a screen reader
web-setting-voice-rate = Speed of the voice
web-voice-sample = This is the voice.
web-setting-theme = Colours
web-theme-system = Same as the system
web-theme-light = Light
web-theme-dark = Dark

## The list of keys

web-keys = Keys
web-keys-move = Arrows, Home, End
web-keys-move-does = Move through a menu or across a board
web-keys-choose = Enter
web-keys-choose-does = Choose the item
web-keys-back = Escape or Backspace
web-keys-back-does = Go back
web-keys-find = Letters
web-keys-find-does = Jump to the item that starts with them
web-keys-more = Shift+F10
web-keys-more-does = More for this item, where there is any
web-keys-review = Comma, full stop
web-keys-review-does = Hear an older or a newer message
web-keys-buffer = Square brackets
web-keys-buffer-does = Change which messages those are
web-keys-chat = Slash
web-keys-chat-does = Go to the chat box; Escape returns
web-keys-save = Control+S
web-keys-save-does = Save, in the editor
