# The server formats these, and the browser only fills in $name and $text. So they cannot choose between variants.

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
web-password-too-long = A password has at most 256 characters.
web-username-needed = Type your username first.
web-password-needed = Type your password first.
web-again-needed = Type the password a second time.
web-stay = Stay logged in
web-continue = Continue as { $name }

## The connection

web-connecting = Connecting…
web-reconnecting = The connection is down. Reconnecting…
web-reconnected = Connected again.
web-lost-dialog = What you had open was closed meanwhile.
web-lost-selection = What you had picked up is back in its place.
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
web-keys-elsewhere = That key works only in menus.

## Reading and editing

web-formatted = Formatted view
web-links = Links
web-notice = Notice. Press Escape to go on.
web-notice-touch = Notice. Continue comes after the text.
web-go-on = Continue
web-gallery = Pictures
web-save = Save
web-editor-changed = Not saved yet. A draft is being kept.
web-editor-unchanged = Nothing has changed.
web-editor-ask-save = Save your changes?
web-editor-ask-which = This device has text that was never sent, and you have written more elsewhere. Which do you want?
web-editor-elsewhere = The text written elsewhere
web-editor-here = The text from this device
web-editor-both = Both, one after the other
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
web-chat-unsure = Your last message may not have been sent. It is back in the chat box.
web-chat-to = Send to
web-chat-local = Here
web-chat-global = Everyone
web-send = Send
web-sender-local = { $name }
web-sender-global = { $name }, to everyone

## Settings

web-mute = Mute
web-settings = Settings
# Orca leaves out a dialog's title if it is the same as the button that opened it.
web-settings-title = Settings in this browser
web-setting-sounds = Play sounds
web-setting-volume-effects = Volume of sounds
web-setting-volume-music = Volume of music
web-setting-volume-ambience = Volume of ambience
web-setting-formatted = Show documents formatted
web-setting-voice = Speak with the browser's voice, in place of a screen reader
web-setting-voice-rate = Speed of the voice
web-setting-voice-name = Voice
web-voice-default = The browser's choice
web-setting-speak-table = Speak table messages
web-setting-speak-chats = Speak chats
web-setting-speak-activity = Speak activity
web-setting-speak-misc = Speak other messages
web-setting-theme = Colours
web-theme-system = Same as the system
web-theme-light = Light
web-theme-dark = Dark

## The list of keys

web-keys = Keys
web-keys-title = Keys of this page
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
web-keys-alt = Alt with any of those marks
web-keys-alt-does = The same, in browse mode and in text boxes too
web-keys-voice = Control+Alt+V
web-keys-voice-does = Turn the browser's voice on or off
web-keys-hush = Control
web-keys-hush-does = Stop the voice

## What the browser's voice says

web-voice-on = The voice is on. Control stops it.
web-voice-off = The voice is off.
web-voice-none = This browser has no voice.
web-voice-space = space
web-voice-new-line = new line
web-voice-blank = blank
# Stands for a character of a password.
web-voice-hidden = star
web-unavailable = unavailable
web-kind-button = button
web-kind-link = link
web-kind-choice = choice
web-kind-checkbox = checkbox
web-kind-slider = slider
web-kind-field = text box

## Downloads and the server's settings

web-downloading = Downloading { $name }.
web-downloaded = { $name } is with your browser's downloads.
web-download-failed = The download failed. Ask for it again.
web-settings-name = The server's name
