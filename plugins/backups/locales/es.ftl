backups-title = Copias de seguridad
backups-make = Hacer una copia ahora
backups-making = Haciendo una copia.
backups-made = La copia está hecha. Es la primera de la lista.
backups-failed = La copia ha fallado: { $cause }
backups-entry =
    { $isScheduled ->
        [true] Descargar: { $when }, programada, { $megabytes } MB
       *[false] Descargar: { $when }, { $megabytes } MB
    }
backups-none = Aún no hay copias
backups-no-download = Solo el cliente web puede descargar. En el servidor está en { $file }
backups-last = Última copia: { $when }
backups-never = ninguna
backups-settings-everyHours = Horas entre copias, o 0 para no hacerlas
backups-settings-keep = Copias programadas que se conservan
