### Model-written translation.

## Fluent languages

transcribers-fluent = Idiomas que dominas
transcribers-active-locale = Es el idioma en el que juegas, así que sigue activado.
transcribers-resign = Eres transcriptor de { $language }, y al desactivarlo dejarás de serlo. ¿Continuar?

## Who translates what

transcribers-by-language = Ver transcriptores por idioma
transcribers-by-user = Ver transcriptores por usuario
transcribers-language-item =
    { $name } ({ $count ->
        [one] { $count } usuario
       *[other] { $count } usuarios
    })
transcribers-user-item =
    { $name } ({ $count ->
        [one] { $count } idioma
       *[other] { $count } idiomas
    })
transcribers-language-title = Transcriptores de { $name }
transcribers-user-title = Idiomas de { $name }
transcribers-nobody = Aquí no hay transcriptores.
transcribers-is-one = { $name } transcribe { $language }.
transcribers-add-users = Añadir usuarios
transcribers-add-languages = Añadir idiomas
transcribers-ask-users = Activa a cada usuario que pueda traducir al { $language }.
transcribers-ask-languages = Activa cada idioma al que { $name } pueda traducir.
transcribers-no-candidates = Nadie más domina el { $language }. Cada jugador marca sus idiomas en Opciones, en Idiomas que dominas.
transcribers-no-languages-left = { $name } no ha marcado que domine ningún otro idioma.
transcribers-not-eligible = { $name } debe tener una cuenta aprobada y dominar el { $language }.
transcribers-remove-confirm = ¿Quitar a { $name } como transcriptor de { $language }?
transcribers-removed = { $name } ya no transcribe { $language }.
transcribers-you-added = Ahora eres transcriptor de { $language }.
transcribers-you-removed = Ya no eres transcriptor de { $language }.

## Pending work

transcribers-pending = Traducciones pendientes ({ $count })
transcribers-nothing-pending = No hay nada pendiente.
transcribers-task-missing = { $title }, { $language }: falta
transcribers-task-outdated = { $title }, { $language }: necesita actualizarse
transcribers-task-title = { $title } en { $language }
transcribers-pending-count =
    Tienes { $count ->
        [one] { $count } traducción pendiente
       *[other] { $count } traducciones pendientes
    }.
transcribers-source-changed = { $title } tiene texto nuevo por traducir. { transcribers-pending-count }
transcribers-coverage = Cobertura de las traducciones
transcribers-coverage-item =
    { $language }: { $current } de { $total } al día, desactualizadas: { $outdated }, sin traducir: { $missing }{ $unpublished ->
        [0] { "" }
       *[other] , { $unpublished } sin publicar
    }
transcribers-task-private = { $title }, { $language }: sin publicar
transcribers-appoint-self = No eres transcriptor de { $language }. ¿Quieres nombrarte?
