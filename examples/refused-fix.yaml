# yaml-language-server: $schema=../scenario.schema.json
name: The network asks where the phone is, and the user refuses
steps:
  # The standard itself spells it "Verfication".
  - post: world/slp/init
    body: { notificationType: notificationAndVerficationDeniedNA, clientName: Friend finder }
  - expect: { channel: supl, type: consentRequested, data: { clientName: Friend finder } }
    save: prompt

  - advance: 5s
  - name: the user says no
    post: supl/sessions/${prompt.data.sessionId}/consent
    body: { allow: false }
  - expect: { channel: supl, type: requestCompleted, data: { result: KErrCompletion } }

  - get: supl/sessions/${prompt.data.sessionId}
    reply: { statusCode: consentDeniedByUser }
  - name: no position was taken
    get: supl/sessions/${prompt.data.sessionId}/position
    error: KErrNotFound
