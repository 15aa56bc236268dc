# yaml-language-server: $schema=../scenario.schema.json
#
# One courier, to be copied into a fleet:
#   handset fleet examples/couriers.yaml --count 10000 --stagger 1800 --sink http://127.0.0.1:8080/positions
name: A courier drives round Helsinki, through a tunnel and an area with only GSM

device:
  world:
    cellular: { mode: lte }
    wlans: []

steps:
  - name: Coverage depends on place
    put: world/zones
    body:
      type: FeatureCollection
      features:
        - type: Feature
          geometry: { type: Point, coordinates: [24.9384, 60.1699] }
          properties: { name: Depot, radius: 250, world: { wlans: [{ ssid: Handset }] } }
        - type: Feature
          geometry: { type: Point, coordinates: [24.9650, 60.1875] }
          properties:
            { name: Tunnel, radius: 450, world: { cellular: { registration: noService } } }
        - type: Feature
          geometry:
            type: Polygon
            coordinates:
              [[[24.88, 60.205], [24.95, 60.205], [24.95, 60.23], [24.88, 60.23], [24.88, 60.205]]]
          properties: { name: Outskirts, world: { cellular: { mode: gsm, edge: true } } }

  - name: A round takes about half an hour
    put: world/route
    query: { speed: 9, loop: true }
    body:
      type: LineString
      coordinates:
        - [24.9384, 60.1699]
        - [24.9505, 60.1735]
        - [24.9510, 60.1810]
        - [24.9650, 60.1875]
        - [24.9640, 60.1985]
        - [24.9690, 60.2080]
        - [24.9520, 60.2170]
        - [24.9290, 60.2150]
        - [24.9010, 60.2160]
        - [24.8900, 60.2070]
        - [24.8830, 60.1960]
        - [24.9050, 60.1900]
        - [24.9150, 60.1800]
        - [24.9220, 60.1690]
        - [24.9384, 60.1699]

  - name: It reports every five seconds
    put: tracker
    body: { interval: 5, noise: 4 }
  - advance: 5s
  - expect: { channel: tracker, type: fix }
