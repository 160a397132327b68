backpack-title = Backpack
backpack-open = Look inside
backpack-taken = Put in your backpack: { $item }.
backpack-full = Your backpack is full. Drop something first.
backpack-empty-slot = Empty
backpack-nothing-here = There is nothing in that slot.
backpack-item-title = In your backpack: { $name }
backpack-examine = Examine
backpack-drop = Drop
backpack-dropped = Dropped: { $item }.
backpack-command = Says what you are carrying.
backpack-contents = You are carrying: { $items }.
backpack-is-empty = Your backpack is empty.
backpack-alert-event = Picking something up
backpack-guide = Field guide
backpack-guide-description = Notes on the things that you have found.
backpack-guide-page =
    { $about }

    Weight: { $grams } g.

## The items

backpack-item-apple = Apple
backpack-alias-apple = fruit
backpack-search-apple = Search the orchard
backpack-about-apple = Crisp, and only a little bruised.
backpack-item-lantern = Lantern
backpack-alias-lantern = lamp
backpack-search-lantern = Search the cellar
backpack-about-lantern = It burns all night on one filling.
backpack-lantern-alt = A brass lantern with an orange flame
backpack-item-toadstool = Toadstool
backpack-alias-toadstool = mushroom
backpack-search-toadstool = Search the woods
backpack-about-toadstool = Handsome, and not for eating.
