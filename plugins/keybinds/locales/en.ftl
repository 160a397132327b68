## Menus

keybinds-title = Keybinds
keybinds-here = Keys that work here
keybinds-none-here = No other keys work here.
keybinds-keybind-title = { $name }: { $keys }
keybinds-rebind = Rebind
keybinds-unbind = Unbind
keybinds-reset = Reset to { $defaults }
keybinds-reset-all = Reset all keys
keybinds-reset-all-confirm = Put every key back to its default?
keybinds-all-reset = Every key is back to its default.
keybinds-none-changed = You have not changed any keys.
keybinds-already-unbound = It has no key.
keybinds-already-default = It already has its default key.
keybinds-ask = Type the name of the new key for { $name }, such as Control+M
keybinds-not-a-key = { $text } is not a key. Write any of Control, Alt and Shift, then one key, with plus signs between them.
keybinds-reserved = { $text } is needed to work the menus. Choose another key.
keybinds-taken = { $key } is already the key for { $others }, which can work at the same time. Take it away from there?
keybinds-not-from-v11 = PlayPalace clients cannot send { $key }, so it does nothing in them.
keybinds-not-from-browser = The browser or the web client keeps { $key } for itself, so it will not work there.
keybinds-typeahead = In most menus, { $key } jumps to an item instead. It works in games, where type-ahead is off.

## The names of keys, which players can also type

keybinds-unbound = no key
keybinds-out-of-reach = no key in this client
keybinds-either = { $first } or { $second }
keybinds-key-ctrl = Control
keybinds-key-alt = Alt
keybinds-key-shift = Shift
keybinds-key-up = Up
keybinds-key-down = Down
keybinds-key-left = Left
keybinds-key-right = Right
keybinds-key-home = Home
keybinds-key-end = End
keybinds-key-pageup = Page Up
keybinds-key-pagedown = Page Down
keybinds-key-space = Space
keybinds-key-enter = Enter
keybinds-key-backspace = Backspace
keybinds-key-delete = Delete
keybinds-key-insert = Insert
keybinds-key-contextmenu = Context Menu
