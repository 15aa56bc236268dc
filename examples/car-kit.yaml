# yaml-language-server: $schema=../scenario.schema.json
name: A car kit comes and goes during a call
steps:
  - post: connections
    body: { methodId: 2 }
  - name: take a call on GSM, which holds packet data
    patch: world
    body: { cellular: { mode: gsm, callActive: true } }
  - expect: { type: networkStatusChange, data: { status: suspended } }

  - advance: 30s
  - post: accessories
    body: { preset: bt-car-kit }
    save: kit
  - expect:
      channel: accessories
      type: connected
      data: { id: "${kit.id}", deviceType: carKit }

  - advance: 12m
  - delete: accessories/${kit.id}
  - expect: { channel: accessories, type: disconnected, time: 2027-01-04T09:12:30Z }
  - get: accessories/${kit.id}
    error: KErrNotFound

  - name: hang up
    patch: world
    body: { cellular: { callActive: false } }
  - expect: { type: networkStatusChange, data: { status: active } }
