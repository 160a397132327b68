menus:
  alerts_events:
    title: alerts-title
    when: admin
    items:
      - each: alerts.events
        open: alerts_event

  alerts_event:
    title: alerts-event-title
    vars: alerts.event
    when: [admin, alerts.isOffered]
    items:
      - each: alerts.alerts
        open: alerts_alert
      - id: new
        text: alerts-new
        run: alerts.new

  alerts_alert:
    title: alerts-configuration
    when: [admin, { any: [alerts.isNew, alerts.isSaved] }]
    escape: { run: alerts.leave }
    items:
      - id: document
        text: alerts-document
        value: alerts.document
        run: alerts.chooseDocument
      - id: event
        text: alerts-event-type
        when: alerts.isNew
        value: alerts.eventType
        run: alerts.chooseEvent
      - id: index
        text: alerts-index
        value: alerts.index
        run: alerts.askIndex
      - id: enabled
        text: alerts-enabled
        toggle: alerts.isEnabled
        about: alerts.enabledState
        run: alerts.toggleEnabled
      # One item or none, named by the alert's event.
      - each: alerts.triggers
        run: alerts.chooseTriggers
      - id: behavior
        text: alerts-behavior
        value: alerts.behavior
        run: alerts.chooseBehavior
      - id: clear
        text: alerts-clear
        when: alerts.isSaved
        vars: alerts.dismissed
        run: alerts.clear
      - id: preview
        text: alerts-preview
        run: alerts.preview
      - id: save
        text: alerts-save
        when: alerts.isNew
        run: alerts.save
      - id: discard
        text: alerts-discard
        when: alerts.isNew
        run: alerts.discard
      - id: delete
        text: alerts-delete
        when: alerts.isSaved
        run: alerts.delete

extend:
  documents_menu:
    - id: alerts
      text: alerts-title
      open: alerts_events
