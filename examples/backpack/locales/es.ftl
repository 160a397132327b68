# Model-written translation.

backpack-title = Mochila
backpack-open = Mirar dentro
backpack-taken = Guardas en la mochila: { $item }.
backpack-full = Tu mochila está llena. Suelta algo primero.
backpack-empty-slot = Vacío
backpack-nothing-here = No hay nada en ese hueco.
backpack-item-title = En tu mochila: { $name }
backpack-examine = Examinar
backpack-drop = Soltar
backpack-dropped = Sueltas: { $item }.
backpack-command = Dice lo que llevas.
backpack-contents = Llevas: { $items }.
backpack-is-empty = Tu mochila está vacía.
backpack-alert-event = Recoger algo
backpack-guide = Guía de campo
backpack-guide-description = Notas sobre lo que has encontrado.
backpack-guide-page =
    { $about }

    Peso: { $grams } g.

## The items

backpack-item-apple = Manzana
backpack-alias-apple = fruta
backpack-search-apple = Buscar en el huerto
backpack-about-apple = Crujiente, y solo un poco magullada.
backpack-item-lantern = Farol
backpack-alias-lantern = lámpara
backpack-search-lantern = Buscar en el sótano
backpack-about-lantern = Arde toda la noche con una sola carga.
backpack-lantern-alt = Un farol de latón con una llama naranja
backpack-item-toadstool = Seta
backpack-alias-toadstool = hongo
backpack-search-toadstool = Buscar en el bosque
backpack-about-toadstool = Vistosa, y no se come.
