# yaml-language-server: $schema=../scenario.schema.json
name: A commute, with mail and periodic fixes on the way
device:
  clock: { mode: manual, now: 2027-01-04T07:30:00Z }
steps:
  - put: world/route
    file: commute.gpx
    reply: { points: 5, durationSeconds: 600 }

  - post: mail-accounts
    body: { protocol: imap4, bearerMobility: true }
    save: mail
  - name: start to download three messages over the home WLAN
    post: mail-accounts/${mail.id}/transfer
    body: { messages: [1000000, 5000000, 1000000] }

  - post: supl/sessions
    body: { service: "2.0" }
    save: tracker
  - name: ask for a fix every five minutes
    post: supl/sessions/${tracker.id}/trigger
    body: { numberOfFixes: 3, interval: 300 }
  - expect: { type: triggerFired, data: { fixesLeft: 2 } }

  - advance: 2s
  - name: leave the WLAN behind, in the middle of the second message
    patch: world
    body: { wlans: [] }
  - expect: { type: preferredCarrierAvailable, data: { isUpgrade: false } }
  - expect: { type: migrationComplete, data: { code: ok } }

  - advance: 5m
  - expect: { type: transferCompleted, data: { result: KErrNone } }
  - name: only the interrupted message was sent again, over 3G
    get: mail-accounts/${mail.id}/transfer
    reply: { state: done, repeated: [1] }
  - expect: { type: triggerFired, time: 2027-01-04T07:35:00Z, data: { fixesLeft: 1 } }

  - advance: 5m
  - expect: { type: triggerFired, time: 2027-01-04T07:40:00Z, data: { fixesLeft: 0 } }
  - get: world
    reply: { position: { latitude: 60.164, longitude: 24.902 } }
