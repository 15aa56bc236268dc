# yaml-language-server: $schema=../scenario.schema.json
name: A tracker drives through a tunnel
device:
  clock: { mode: manual, now: 2027-01-04T09:00:00Z }
steps:
  - patch: world
    body: { wlans: [], cellular: { mode: lte } }
  - put: world/zones
    file: playwright/zones.geojson
    reply: { zones: 2 }
  - put: world/route
    file: playwright/route.geojson
  - put: tracker
    body: { interval: 100, noise: 3 }
  - post: connections

  - advance: 5m
  - expect: { type: fix, time: 2027-01-04T09:03:20Z, data: { position: { heading: 0 } } }
  - expect: { type: zoneEntered, data: { name: Tunnel } }
  - expect: { type: deleteConnection }

  - advance: 2m
  - expect: { type: zoneLeft, data: { name: Tunnel } }
  - expect: { type: fix, time: 2027-01-04T09:06:40Z }
