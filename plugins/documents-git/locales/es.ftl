### Model-written translation.

## The Documents menu

documents-git-review = Revisar los cambios pendientes
documents-git-export = Exportar los cambios pendientes ({ $count })
documents-git-counting = contando
documents-git-sync = Sincronizar los documentos compartidos
documents-git-busy = { $name } ya está sincronizando o exportando. Inténtalo de nuevo cuando termine.

## Names of things

documents-git-categories = Categorías
documents-git-alerts = Alertas compartidas
documents-git-settings = ajustes
documents-git-part = { $title } ({ $part })
documents-git-more = { $count } más

## Pending changes

documents-git-pending = Cambios pendientes
documents-git-nothing-pending = No hay cambios pendientes.
documents-git-pending-by =
    { $what }: { $kind ->
        [added] añadido
        [deleted] eliminado
       *[changed] modificado
    } por { $names }
documents-git-pending-outside =
    { $what }: { $kind ->
        [added] añadido
        [deleted] eliminado
       *[changed] modificado
    }
documents-git-change = Cambio pendiente: { $what }
documents-git-compare = Leer qué ha cambiado
documents-git-lines-added = Añadido:
documents-git-lines-removed = Quitado:
documents-git-not-text = Este archivo no se puede comparar como texto.
documents-git-discard = Descartar todos los cambios de { $whole }
documents-git-discard-confirm = ¿Descartar todos los cambios pendientes de { $whole }? Se guardará una copia en un ZIP.
documents-git-discarded = Se han descartado los cambios. Hay una copia en { $file }

## Export

documents-git-exporting = Exportando.
documents-git-exported =
    { $count ->
        [one] Se ha exportado { $count } cambio
       *[other] Se han exportado { $count } cambios
    } a { $file }

## Sync

documents-git-fetching = Descargando del repositorio de origen.
documents-git-comparing = Comparando con el repositorio de origen.
documents-git-applying = Aplicando los cambios del origen.
documents-git-warn-pending =
    Este servidor tiene { $count ->
        [one] { $count } cambio pendiente
       *[other] { $count } cambios pendientes
    }.
documents-git-warn-kept = No se sobrescribirá nada de lo que se ha cambiado aquí.
documents-git-warn-overwrite = El origen sobrescribirá los cambios locales de: { $list }. Antes se guardarán en un ZIP.
documents-git-warn-editors = Editando ahora: { $list }. Si la sincronización cambia su texto, lo que guarden quedará como borrador.
documents-git-editor = { $name } en { $title } ({ $language })
documents-git-sync-confirm = ¿Sincronizar ahora?
documents-git-sync-cancelled = Se ha cancelado la sincronización. No ha cambiado nada.
documents-git-synced = La sincronización ha terminado.
documents-git-up-to-date = Los documentos compartidos están al día.
documents-git-added = Añadidos ({ $count }): { $list }.
documents-git-changed = Modificados ({ $count }): { $list }.
documents-git-removed = Eliminados ({ $count }): { $list }.
documents-git-stale-copies = Copias que han quedado desfasadas ({ $count }): { $list }.
documents-git-stale-translations = Traducciones que hay que actualizar ({ $count }): { $list }.
documents-git-arrived-broken = El origen tiene metadatos dañados ({ $count }): { $list }. Pide a quien lo mantiene que los repare.
documents-git-skipped = Se han omitido enlaces ({ $count }): { $list }.
documents-git-saved = Los cambios locales sobrescritos están en { $file }
documents-git-still-pending =
    { $count ->
        [one] Queda { $count } cambio local pendiente.
       *[other] Quedan { $count } cambios locales pendientes.
    }

## Causes and cures

documents-git-no-git = Git no está instalado o no está en el PATH. Instálalo y vuelve a empezar.
documents-git-no-repository = La biblioteca no está en un repositorio git. Para compartir documentos, usa un clon de una biblioteca de origen: menuhall init con --documents-from crea uno.
documents-git-no-commits = El repositorio de la biblioteca no tiene commits. Haz un commit de la biblioteca o usa un clon de una de origen.
documents-git-no-remote = El repositorio de la biblioteca no tiene ningún remoto llamado { $detail }. Añádelo con: git remote add { $detail } URL
documents-git-no-branch = El origen no tiene rama predeterminada. Pide a quien lo mantiene que suba una o que ajuste su HEAD.
documents-git-no-library = El origen no tiene documentos en la carpeta de esta biblioteca, así que no se ha cambiado nada. Comprueba que el remoto es el repositorio correcto.
documents-git-unreachable = No se ha podido contactar con el origen: { $detail }. Comprueba su dirección y la red, e inténtalo de nuevo.
documents-git-needs-credentials = El origen pide credenciales, y el servidor nunca las solicita. Usa una dirección pública, o da a la cuenta del servidor una clave o un gestor de credenciales.
documents-git-timed-out = Git ha tardado más de { $detail } segundos y se ha detenido. Inténtalo de nuevo o aumenta timeoutSeconds bajo documents-git en menuhall.yaml.
documents-git-git-failed = Git ha fallado: { $detail }. Ejecuta git status en la carpeta de la biblioteca para saber más.
documents-git-broken-file = { $detail } está dañado, así que no se ha cambiado nada. Repara ese archivo e inténtalo de nuevo.
documents-git-path-blocked = Un enlace, archivo o carpeta estorba en { $detail }, así que no se ha cambiado nada. Muévelo e inténtalo de nuevo.
documents-git-lfs = No se ha cambiado nada. { $detail } se guarda en git LFS, que Menuhall no puede descargar. Ejecuta git pull en la biblioteca y luego recarga los documentos.
documents-git-changed-meanwhile = { $detail } se acaba de editar, así que no se ha cambiado nada. Inténtalo de nuevo.

## Settings and downloads

documents-git-settings-timeoutSeconds = Segundos que puede tardar git en un paso
documents-git-unfit = El disco de este servidor no admite estos nombres, así que se han omitido ({ $count }): { $list }.
