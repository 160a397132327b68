extend:
  main_menu:
    - id: rules
      label: { en: House rules, es: Normas de la casa, ar: قواعد المكان }
      before: options
      open: house_rules

menus:
  house_rules:
    label: { en: House rules, es: Normas de la casa, ar: قواعد المكان }
    items:
      # An item that neither runs nor opens anything is a line to read.
      - id: kindness
        label: { en: Be kind., es: Sé amable., ar: كن لطيفًا. }
      - id: finish
        label:
          {
            en: Finish the games that you start.,
            es: Termina las partidas que empieces.,
            ar: أكمل الألعاب التي تبدأها.,
          }
      - id: welcome
        label: { en: Read the welcome, es: Leer la bienvenida, ar: قراءة الترحيب }
        run: documents.show
        args: { document: welcome }
      - id: staff
        label: { en: For admins, es: Para administradores, ar: للمشرفين }
        open: house_rules_staff

  house_rules_staff:
    label: { en: For admins, es: Para administradores, ar: للمشرفين }
    # The guard also takes the item that opens this menu away from everybody else.
    when: admin
    items:
      - id: warn
        label: { en: Warn before you ban., es: Avisa antes de expulsar., ar: أنذر قبل أن تحظر. }
