# Generated from the schemas by `npm run contracts`.
openapi: 3.1.0
info:
  title: Handset
  version: 0.1.0
  description: |-
    Simulated S60/Symbian phones, each with its own clock and a world that you control.

    The examples use the device `default` and work on a new server. One that names an id needs the
    example above it that creates the thing. Events are described in `/asyncapi.json`.
  license:
    name: MIT
    identifier: MIT
servers:
  - url: /
security:
  - token: []
  - {}
tags:
  - name: Devices
    description: Phones. Each is separate from all others, so make one per test.
  - name: Clock
    description: The phone's own time.
  - name: World
    description: Position, coverage, access points, SIM and power. The phone reacts to changes.
  - name: Tracker
    description: Regular positions from the phone's own receiver, which needs no network.
  - name: Events
    description: A phone's event log as a list, a long poll or a stream, and all phones' events.
  - name: Accessories
    description: Headsets, car kits and cables. The tester plugs them in; apps see them.
  - name: Calendar
    description: Calendars, their entries and instances, and iCalendar and vCalendar files.
  - name: Connection methods
    description: The ways to connect, and their bearers.
  - name: Destinations
    description: Ordered lists of connection methods, best first.
  - name: Connections
    description: Live connections. There is one per method, however many apps share it.
  - name: Connection Monitor
    description: Attributes of connections and bearers, WLAN scans, and each caller's thresholds.
  - name: Mail and mobility
    description: Mail accounts whose simulated transfers move from one carrier to another.
  - name: Connection handles
    description: Connections that roam between the methods of a destination. Starting a connection with
      `mobility` gives a handle.
  - name: Proxy
    description: The HTTP forward proxy, which runs real traffic over a phone's connection.
  - name: Ports
    description: TCP ports that lead to one phone, for programs that know no proxy.
  - name: SLP hosts
    description: The phone's list of location servers, and its SUPL settings.
  - name: SUPL
    description: Location sessions that speak OMA ULP 1.0 and 2.0.
  - name: SUPL network
    description: The built-in location server, sessions that the network starts, and the codec by itself.
  - name: Sky
    description: The GPS, GLONASS and Galileo satellites behind all assistance, measurements and NMEA sentences.
  - name: Files
    description: The phone's own files, for widget images and the browser. Apps are caged as on Symbian.
  - name: Home screen
    description: Apps publish under `widgets`. The tester plays the phone's user under `home-screen`.
  - name: Browser
    description: Browser controls that really fetch, over the phone's connection.
  - name: Apps
    description: Callers with a token for one device and a set of Symbian capabilities.
  - name: Snapshots
    description: All state of a phone as one document, pending timers included.
  - name: Faults
    description: Planned failures of operations, the built-in SLP, streams and observers.
  - name: Fleets
    description: Many copies of a phone, made and driven with one request.
  - name: Sinks
    description: Deliver events to your back end, over HTTP, MQTT or NATS JetStream.
  - name: Server
    description: Health, metrics, backup and the contracts.
paths:
  /v1/devices:
    post:
      operationId: createDevice
      tags:
        - Devices
      summary: Create a device
      description: "`world` is a patch of the world that it starts in. With `snapshot` it is a copy of
        that phone, which `clock` and `world` may then adjust. For the tester only."
      x-access: tester
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewDevice"
            example:
              id: demo
              clock:
                mode: manual
                now: "2027-01-04T09:00:00Z"
      responses:
        "201":
          description: Created.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Device"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    get:
      operationId: listDevices
      tags:
        - Devices
      summary: List devices, by id
      description: For the tester only.
      x-access: tester
      parameters:
        - name: label
          in: query
          description: A label as key:value, such as fleet:couriers.
          schema:
            type: string
            pattern: "^[^:]{1,63}:"
            maxLength: 320
            description: A label as key:value, such as fleet:couriers.
        - name: prefix
          in: query
          description: What the id begins with.
          schema:
            type: string
            maxLength: 64
            description: What the id begins with.
        - name: limit
          in: query
          description: How many items at most. Default 100.
          schema:
            type: integer
            minimum: 1
            maximum: 1000
            description: How many items at most. Default 100.
        - name: cursor
          in: query
          description: The `next` of the previous page.
          schema:
            type: string
            maxLength: 200
            description: The `next` of the previous page.
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - next
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/Device"
                  next:
                    type:
                      - string
                      - "null"
                    description: The cursor of the next page; null on the last.
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    delete:
      operationId: deleteDevices
      tags:
        - Devices
      summary: Delete the devices that have a label or a prefix
      description: It is refused without a filter. It causes no event, and closes their sockets. For the
        tester only.
      x-access: tester
      parameters:
        - name: label
          in: query
          description: A label as key:value, such as fleet:couriers.
          schema:
            type: string
            pattern: "^[^:]{1,63}:"
            maxLength: 320
            description: A label as key:value, such as fleet:couriers.
          example: suite:nightly
        - name: prefix
          in: query
          description: What the id begins with.
          schema:
            type: string
            maxLength: 64
            description: What the id begins with.
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - deleted
                properties:
                  deleted:
                    type: integer
                    minimum: 0
                    maximum: 9007199254740991
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}:
    get:
      operationId: getDevice
      tags:
        - Devices
      summary: Read a device
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Device"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    patch:
      operationId: changeDevice
      tags:
        - Devices
      summary: Change its labels, or renew its ttl
      description: A `ttl` counts from now, and null keeps the device for good. It causes no event. For
        the tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DevicePatch"
            example:
              labels:
                team: maps
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Device"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    delete:
      operationId: deleteDevice
      tags:
        - Devices
      summary: Delete a device and its events
      description: For the tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: demo
      responses:
        "204":
          description: Done.
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/reboot:
    post:
      operationId: rebootDevice
      tags:
        - Devices
      summary: Restart the phone
      description: Stored data and tokens stay. Connections, SUPL sessions, Bluetooth accessories and
        apps' sockets go. For the tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Device"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/reset:
    post:
      operationId: resetDevice
      tags:
        - Devices
      summary: Return the phone to its profile, seed and first clock
      description: Apps and their tokens go. The event log stays and goes on counting. For the tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Device"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/clock:
    get:
      operationId: getClock
      tags:
        - Clock
      summary: Read the clock
      description: For the tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Clock"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    patch:
      operationId: changeClock
      tags:
        - Clock
      summary: Set the mode, rate or date
      description: "This fires nothing: waits keep their remaining time, and alarms are replanned. For the
        tester only."
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ClockSettings"
            example:
              mode: manual
              now: "2027-01-04T09:00:00Z"
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Clock"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/clock/advance:
    post:
      operationId: advanceClock
      tags:
        - Clock
      summary: Let time pass
      description: Answers once all work that fell due is done. It works in both modes. For the tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required:
                - seconds
              properties:
                seconds:
                  type:
                    - number
                    - string
                  minimum: 0
                  maxLength: 100
                  pattern: ^(?:\d+(?:\.\d+)?|(?:\d+(?:\.\d+)? ?(?:ms|s|m|h|d|w) ?)+)$
                  description: Seconds, or a duration such as 90s or 1h30m, in ms, s, m, h, d and w.
                  maximum: 3162240000
              additionalProperties: false
            example:
              seconds: 60
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - now
                properties:
                  now:
                    type: string
                    format: date-time
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    delete:
      operationId: cancelAdvance
      tags:
        - Clock
      summary: Stop an advance where it has got to
      description: Each advance that is running or waiting answers KErrCancel. What it has fired stays
        fired. For the tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - cancelled
                  - now
                properties:
                  cancelled:
                    type: integer
                    minimum: 0
                    maximum: 9007199254740991
                    description: How many advances were stopped.
                  now:
                    type: string
                    format: date-time
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/world:
    get:
      operationId: getWorld
      tags:
        - World
      summary: Read the world
      description: It is the world as the phone feels it, with the zones that hold the phone. For the
        tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/World"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    patch:
      operationId: changeWorld
      tags:
        - World
      summary: Change the world
      description: This changes the base world, and answers with what the phone feels under its zones. If
        that changes, the phone emits `worldChanged` and reacts. A `position` ends the route. For
        the tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/WorldPatch"
            example:
              position:
                latitude: 61.4978
                longitude: 23.761
              gps:
                receiver: true
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/World"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/world/route:
    put:
      operationId: playRoute
      tags:
        - World
      summary: Move along a GPX, KML, TCX, NMEA, GeoJSON or CSV track, from now on
      description: The file is the body, up to 20 MB, and may be a zip, KMZ or gzip. It plays on the
        device's clock. For the tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: speed
          in: query
          description: "Metres per second. Default: the file's own times, or else 10."
          schema:
            type: number
            minimum: 0.01
            maximum: 10000
            description: "Metres per second. Default: the file's own times, or else 10."
          example: 15
        - name: loop
          in: query
          description: Starts again from the first point. Otherwise it stays at the end.
          schema:
            type: boolean
            description: Starts again from the first point. Otherwise it stays at the end.
      requestBody:
        required: true
        content:
          text/plain:
            schema:
              type: string
            example: '{"type": "LineString", "coordinates": [[24.94, 60.17], [24.66, 60.21]]}'
          application/geo+json:
            schema:
              type: string
            example: '{"type": "LineString", "coordinates": [[24.94, 60.17], [24.66, 60.21]]}'
          application/octet-stream:
            schema:
              type: string
              format: binary
          multipart/form-data:
            schema:
              type: object
              required:
                - file
              properties:
                file:
                  type: string
                  format: binary
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Route"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    get:
      operationId: getRoute
      tags:
        - World
      summary: Read the route, and where on it the phone is
      description: For the tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Route"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    delete:
      operationId: stopRoute
      tags:
        - World
      summary: Stop where the phone has got to
      description: For the tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      responses:
        "204":
          description: Done.
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/world/route/points:
    get:
      operationId: listRoutePoints
      tags:
        - World
      summary: List the points of the route, thinned evenly to at most `limit`
      description: Play a route first. For the tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: limit
          in: query
          description: How many items at most. Default 100.
          schema:
            type: integer
            minimum: 1
            maximum: 1000
            description: How many items at most. Default 100.
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - next
                properties:
                  items:
                    type: array
                    items:
                      type: object
                      required:
                        - latitude
                        - longitude
                        - seconds
                      properties:
                        latitude:
                          type: number
                          minimum: -90
                          maximum: 90
                        longitude:
                          type: number
                          minimum: -180
                          maximum: 180
                        seconds:
                          type: number
                          description: When the phone is there, from the start of the route.
                      additionalProperties: false
                  next:
                    type:
                      - string
                      - "null"
                    description: The cursor of the next page; null on the last.
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/world/zones:
    put:
      operationId: putZones
      tags:
        - World
      summary: Make the world depend on where the phone is
      description: The body is a GeoJSON FeatureCollection of polygons, multi-polygons and points with a
        `radius` in metres, up to 20 MB. Each has the properties `name` and `world`. It replaces all
        earlier zones. A crossing emits `zoneEntered` or `zoneLeft`, and then `worldChanged`. For
        the tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      requestBody:
        required: true
        content:
          application/geo+json:
            schema:
              type: string
            example: '{"type":"FeatureCollection","features":[{"type":"Feature","geometry":{"type":"Point","coordinates":[24.8,60.19]},"properties":{"name":"Tunnel","radius":500,"world":{"cellular":{"registration":"noService"},"wlans":[]}}}]}'
          application/octet-stream:
            schema:
              type: string
              format: binary
          multipart/form-data:
            schema:
              type: object
              required:
                - file
              properties:
                file:
                  type: string
                  format: binary
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ZonesSummary"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    get:
      operationId: getZones
      tags:
        - World
      summary: Read the zones as GeoJSON
      description: A phone without zones gives a collection with no features. For the tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Zones"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    delete:
      operationId: clearZones
      tags:
        - World
      summary: Remove all zones
      description: The phone emits `zoneLeft` for those that held it, and feels the base world. For the
        tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      responses:
        "204":
          description: Done.
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/world/zones/summary:
    get:
      operationId: summariseZones
      tags:
        - World
      summary: Count the zones, and name those that hold the phone
      description: It is small however large the zones are, so it suits polling. For the tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ZonesSummary"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/world/outlook:
    get:
      operationId: getOutlook
      tags:
        - World
      summary: Read all that a real app can sense, and for how long it holds
      description: This is for programs that play the phone to an app, as `handset-sim/playwright` does.
        They let the app run up to `until`, advance the phone as far, and ask again. It changes
        nothing. For the tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: seconds
          in: query
          description: How far to look ahead. Default 0.
          schema:
            type: number
            minimum: 0
            maximum: 4000000000
            description: How far to look ahead. Default 0.
          example: 2
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Outlook"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/world/bearers:
    get:
      operationId: getBearerSpeeds
      tags:
        - World
      summary: Read the bandwidth, latency, jitter and loss of each bearer
      description: For the tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Speeds"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    patch:
      operationId: changeBearerSpeeds
      tags:
        - World
      summary: Change bandwidths, latencies, jitter and loss
      description: Mail transfers and proxied traffic feel it at once. For the tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SpeedsPatch"
            example:
              wlan:
                downlink: 1000000
                latency: 0.05
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Speeds"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/tracker:
    put:
      operationId: startTracker
      tags:
        - Tracker
      summary: Have the phone report its position at an interval
      description: Each report is a `fix` event on the `tracker` channel, and the first comes one interval
        from now. There is none while the phone is off or sees no satellites. For the tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required:
                - interval
              properties:
                interval:
                  type: number
                  minimum: 0.1
                  maximum: 86400
                  description: Seconds.
                noise:
                  type: number
                  minimum: 0
                  maximum: 10000
                  description: The standard deviation of the error to the east and to the north, in metres.
              additionalProperties: false
            example:
              interval: 60
              noise: 3
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Tracker"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    get:
      operationId: getTracker
      tags:
        - Tracker
      summary: Read the tracker's settings
      description: A phone without a tracker answers KErrNotFound. For the tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Tracker"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    delete:
      operationId: stopTracker
      tags:
        - Tracker
      summary: Stop the tracker
      description: No more `fix` events follow. It does nothing to a phone without a tracker. For the
        tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      responses:
        "204":
          description: Done.
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/events:
    get:
      operationId: listEvents
      tags:
        - Events
      summary: List, await or subscribe to events
      description: "`wait` makes it a long poll, and an upgrade a WebSocket with the same filters.
        `Accept: text/event-stream` gives server-sent events, which resume from `Last-Event-ID`. Any
        app may call it."
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: channels
          in: query
          description: "Comma-separated, from: accessories, connmon, supl, slp, calendar, mobility,
            homeScreen, browser, device, tracker. Default: all."
          schema:
            type: string
            maxLength: 500
            description: "Comma-separated, from: accessories, connmon, supl, slp, calendar, mobility,
              homeScreen, browser, device, tracker. Default: all."
        - name: types
          in: query
          description: "Comma-separated event types. Default: all."
          schema:
            type: string
            maxLength: 2000
            description: "Comma-separated event types. Default: all."
        - name: after
          in: query
          description: "A `seq`. Default: now on a socket, the oldest kept in a list."
          schema:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: "A `seq`. Default: now on a socket, the oldest kept in a list."
        - name: capabilities
          in: query
          description: Accessories that have all of these, by name or number.
          schema:
            type: string
            maxLength: 1000
            description: Accessories that have all of these, by name or number.
        - name: accessory
          in: query
          description: Only the accessory with this id, connected now or not.
          schema:
            type: string
            maxLength: 200
            description: Only the accessory with this id, connected now or not.
        - name: calendarName
          in: query
          description: Only events of this calendar.
          schema:
            type: string
            maxLength: 255
            description: Only events of this calendar.
        - name: localIdList
          in: query
          description: Only events of these entries, comma-separated.
          schema:
            type: string
            maxLength: 4000
            description: Only events of these entries, comma-separated.
        - name: includeUndatedTodos
          in: query
          description: "Default: false once `channels` or a calendar filter is given."
          schema:
            type: boolean
            description: "Default: false once `channels` or a calendar filter is given."
        - name: startRange
          in: query
          description: ISO 8601. A local time or a date is read in the phone's zone.
          schema:
            type: string
            maxLength: 64
            description: ISO 8601. A local time or a date is read in the phone's zone.
        - name: endRange
          in: query
          description: Exclusive.
          schema:
            type: string
            maxLength: 64
            description: Exclusive.
        - name: wait
          in: query
          description: Real seconds to wait at most.
          schema:
            type: number
            minimum: 0
            maximum: 300
            description: Real seconds to wait at most.
        - name: limit
          in: query
          description: How many items at most. Default 100.
          schema:
            type: integer
            minimum: 1
            maximum: 1000
            description: How many items at most. Default 100.
        - name: cursor
          in: query
          description: The `next` of the previous page.
          schema:
            type: string
            maxLength: 200
            description: The `next` of the previous page.
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - next
                  - seq
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/Event"
                  next:
                    type:
                      - string
                      - "null"
                    description: The cursor of the next page; null on the last.
                  seq:
                    type: integer
                    minimum: 0
                    maximum: 9007199254740991
                    description: Pass it as `after` to hear what follows this page.
                additionalProperties: false
            text/event-stream:
              schema:
                type: string
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "410":
          $ref: "#/components/responses/Gone"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/events:
    get:
      operationId: streamAllEvents
      tags:
        - Events
      summary: Hear every device's events, from now on
      description: "Upgrade to a WebSocket, or send `Accept: text/event-stream`. Each device's events keep
        their order. A reader that falls 8 MB behind is sent a problem, and closed. For the tester
        only."
      x-access: tester
      parameters:
        - name: label
          in: query
          description: A label as key:value, such as fleet:couriers.
          schema:
            type: string
            pattern: "^[^:]{1,63}:"
            maxLength: 320
            description: A label as key:value, such as fleet:couriers.
        - name: channels
          in: query
          description: "Comma-separated, from: accessories, connmon, supl, slp, calendar, mobility,
            homeScreen, browser, device, tracker. Default: all."
          schema:
            type: string
            maxLength: 500
            description: "Comma-separated, from: accessories, connmon, supl, slp, calendar, mobility,
              homeScreen, browser, device, tracker. Default: all."
        - name: types
          in: query
          description: "Comma-separated event types. Default: all."
          schema:
            type: string
            maxLength: 2000
            description: "Comma-separated event types. Default: all."
      responses:
        "200":
          description: The result.
          content:
            text/event-stream:
              schema:
                type: string
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/accessories:
    post:
      operationId: connectAccessory
      tags:
        - Accessories
      summary: Connect an accessory
      description: For the tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewAccessory"
            example:
              preset: wired-stereo-headset
      responses:
        "201":
          description: Created.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Accessory"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    get:
      operationId: listAccessories
      tags:
        - Accessories
      summary: List connected accessories, the latest first
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: capabilities
          in: query
          description: Accessories that have all of these, by name or number.
          schema:
            type: string
            maxLength: 1000
            description: Accessories that have all of these, by name or number.
        - name: limit
          in: query
          description: How many items at most. Default 100.
          schema:
            type: integer
            minimum: 1
            maximum: 1000
            description: How many items at most. Default 100.
        - name: cursor
          in: query
          description: The `next` of the previous page.
          schema:
            type: string
            maxLength: 200
            description: The `next` of the previous page.
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - next
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/Accessory"
                  next:
                    type:
                      - string
                      - "null"
                    description: The cursor of the next page; null on the last.
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/accessories/{id}/capabilities/{capability}:
    get:
      operationId: getAccessoryCapability
      tags:
        - Accessories
      summary: Read the value of a feature
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: string
          example: 1-17-81-83-84-0
        - name: capability
          in: path
          required: true
          description: A name or a number.
          schema:
            type: string
            description: A name or a number.
          example: stereoAudio
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - value
                properties:
                  value:
                    type: integer
                    minimum: 0
                    maximum: 9007199254740991
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/accessories/{id}:
    get:
      operationId: getAccessory
      tags:
        - Accessories
      summary: Read a connected accessory
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: string
          example: 1-17-81-83-84-0
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Accessory"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    delete:
      operationId: disconnectAccessory
      tags:
        - Accessories
      summary: Disconnect an accessory
      description: For the tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: string
          example: 1-17-81-83-84-0
      responses:
        "204":
          description: Done.
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/accessory-presets:
    get:
      operationId: listAccessoryPresets
      tags:
        - Accessories
      summary: List the presets
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: limit
          in: query
          description: How many items at most. Default 100.
          schema:
            type: integer
            minimum: 1
            maximum: 1000
            description: How many items at most. Default 100.
        - name: cursor
          in: query
          description: The `next` of the previous page.
          schema:
            type: string
            maxLength: 200
            description: The `next` of the previous page.
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - next
                properties:
                  items:
                    type: array
                    items:
                      type: object
                      required:
                        - preset
                        - id
                        - deviceType
                        - physicalConnection
                        - address
                        - capabilities
                      properties:
                        preset:
                          type: string
                          enum:
                            - wired-stereo-headset
                            - bt-mono-headset
                            - bt-stereo-headset
                            - bt-car-kit
                            - usb-music-stand
                            - loopset
                            - tty
                            - tv-out-cable
                        id:
                          type: string
                          description: The capability numbers and the address, joined by hyphens.
                        deviceType:
                          type: string
                          enum:
                            - headset
                            - carKit
                            - office
                            - loopset
                            - tty
                            - avDevice
                        physicalConnection:
                          type: string
                          enum:
                            - wired
                            - bluetooth
                            - usb
                            - hdmi
                        address:
                          type: string
                          pattern: ^((0[xX])?[0-9A-Fa-f]{1,16}|[0-9A-Fa-f]{2}(:[0-9A-Fa-f]{2}){1,7})$
                          description: Up to 64 bits in hex.
                        capabilities:
                          type: array
                          items:
                            $ref: "#/components/schemas/AccessoryCapability"
                          description: The type, the connection, then the features by ascending number.
                      additionalProperties: false
                  next:
                    type:
                      - string
                      - "null"
                    description: The cursor of the next page; null on the last.
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/calendars/{name}/entries:
    post:
      operationId: createEntry
      tags:
        - Calendar
      summary: Add an entry
      description: An app needs WriteUserData.
      x-access:
        - WriteUserData
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: name
          in: path
          required: true
          description: Such as C:Calendar.
          schema:
            type: string
            description: Such as C:Calendar.
          example: C:Calendar
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewEntry"
            example:
              type: Meeting
              summary: Stand-up
              timeZone: Europe/Helsinki
              startTime: 2027-01-04T10:00
              endTime: 2027-01-04T10:15
              repeatRule:
                type: 2
                daysInWeek:
                  - 0
                  - 2
                  - 4
      responses:
        "201":
          description: Created.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Entry"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    get:
      operationId: listEntries
      tags:
        - Calendar
      summary: List stored entries, unexpanded
      description: An app needs ReadUserData.
      x-access:
        - ReadUserData
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: name
          in: path
          required: true
          description: Such as C:Calendar.
          schema:
            type: string
            description: Such as C:Calendar.
          example: C:Calendar
        - name: id
          in: query
          description: Only this parent, then its children.
          schema:
            type: string
            description: Only this parent, then its children.
        - name: localId
          in: query
          description: Unique in its calendar.
          schema:
            type: string
            description: Unique in its calendar.
        - name: limit
          in: query
          description: How many items at most. Default 100.
          schema:
            type: integer
            minimum: 1
            maximum: 1000
            description: How many items at most. Default 100.
        - name: cursor
          in: query
          description: The `next` of the previous page.
          schema:
            type: string
            maxLength: 200
            description: The `next` of the previous page.
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - next
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/Entry"
                  next:
                    type:
                      - string
                      - "null"
                    description: The cursor of the next page; null on the last.
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    patch:
      operationId: changeNamedEntry
      tags:
        - Calendar
      summary: Change the entry that the body names by localId or id
      description: An app needs ReadUserData and WriteUserData.
      x-access:
        - ReadUserData
        - WriteUserData
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: name
          in: path
          required: true
          description: Such as C:Calendar.
          schema:
            type: string
            description: Such as C:Calendar.
          example: C:Calendar
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/EntryPatch"
            example:
              localId: "1"
              location: Kitchen
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Entry"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/calendars/{name}/instances:
    get:
      operationId: listInstances
      tags:
        - Calendar
      summary: List instances, by start
      description: An app needs ReadUserData.
      x-access:
        - ReadUserData
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: name
          in: path
          required: true
          description: Such as C:Calendar.
          schema:
            type: string
            description: Such as C:Calendar.
          example: C:Calendar
        - name: startRange
          in: query
          description: ISO 8601. A local time or a date is read in the phone's zone.
          schema:
            type: string
            maxLength: 64
            description: ISO 8601. A local time or a date is read in the phone's zone.
          example: "2027-01-01"
        - name: endRange
          in: query
          description: Exclusive.
          schema:
            type: string
            maxLength: 64
            description: Exclusive.
          example: "2027-02-01"
        - name: type
          in: query
          schema:
            type: string
            enum:
              - Anniversary
              - DayEvent
              - Meeting
              - Reminder
              - ToDo
              - IncludeAll
            x-ignore-case: true
        - name: searchText
          in: query
          description: Part of the summary, in any letter case.
          schema:
            type: string
            maxLength: 1000
            description: Part of the summary, in any letter case.
        - name: limit
          in: query
          description: How many items at most. Default 100.
          schema:
            type: integer
            minimum: 1
            maximum: 1000
            description: How many items at most. Default 100.
        - name: cursor
          in: query
          description: The `next` of the previous page.
          schema:
            type: string
            maxLength: 200
            description: The `next` of the previous page.
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - next
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/Instance"
                  next:
                    type:
                      - string
                      - "null"
                    description: The cursor of the next page; null on the last.
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/calendars/{name}/entries/{localId}:
    get:
      operationId: getEntry
      tags:
        - Calendar
      summary: Read an entry
      description: An app needs ReadUserData.
      x-access:
        - ReadUserData
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: name
          in: path
          required: true
          description: Such as C:Calendar.
          schema:
            type: string
            description: Such as C:Calendar.
          example: C:Calendar
        - name: localId
          in: path
          required: true
          description: Unique in its calendar.
          schema:
            type: string
            description: Unique in its calendar.
          example: "1"
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Entry"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    patch:
      operationId: changeEntry
      tags:
        - Calendar
      summary: Change an entry, or one instance of it
      description: An app needs ReadUserData and WriteUserData.
      x-access:
        - ReadUserData
        - WriteUserData
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: name
          in: path
          required: true
          description: Such as C:Calendar.
          schema:
            type: string
            description: Such as C:Calendar.
          example: C:Calendar
        - name: localId
          in: path
          required: true
          description: Unique in its calendar.
          schema:
            type: string
            description: Unique in its calendar.
          example: "1"
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/EntryPatch"
            example:
              instanceStartTime: 2027-01-06T10:00
              summary: Stand-up with cake
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Entry"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    delete:
      operationId: deleteEntry
      tags:
        - Calendar
      summary: Delete an entry, and a parent with its children
      description: An app needs WriteUserData.
      x-access:
        - WriteUserData
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: name
          in: path
          required: true
          description: Such as C:Calendar.
          schema:
            type: string
            description: Such as C:Calendar.
          example: C:Calendar
        - name: localId
          in: path
          required: true
          description: Unique in its calendar.
          schema:
            type: string
            description: Unique in its calendar.
          example: "1"
      responses:
        "204":
          description: Done.
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/calendars/{name}/import:
    post:
      operationId: importCalendar
      tags:
        - Calendar
      summary: Import an iCalendar, vCalendar or JSON file
      description: The file is the body, up to 20 MB, and may be a zip or gzip. A known UID replaces that
        entry. A reply or a cancellation is applied to it. An app needs WriteUserData.
      x-access:
        - WriteUserData
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: name
          in: path
          required: true
          description: Such as C:Calendar.
          schema:
            type: string
            description: Such as C:Calendar.
          example: C:Calendar
        - name: format
          in: query
          description: "ICal, VCal or Json. Not needed: the content tells."
          schema:
            type: string
            maxLength: 20
            description: "ICal, VCal or Json. Not needed: the content tells."
        - name: charset
          in: query
          description: The code page of a file that is not Unicode and does not name its own.
          schema:
            type: string
            maxLength: 40
            description: The code page of a file that is not Unicode and does not name its own.
      requestBody:
        required: true
        content:
          text/calendar:
            schema:
              type: string
            example: |
              BEGIN:VCALENDAR
              VERSION:2.0
              BEGIN:VEVENT
              UID:review@example.com
              SUMMARY:Review
              DTSTART;TZID=Europe/Helsinki:20270108T140000
              DURATION:PT1H
              RRULE:FREQ=MONTHLY;BYDAY=2FR
              END:VEVENT
              END:VCALENDAR
          text/x-vcalendar:
            schema:
              type: string
            example: |
              BEGIN:VCALENDAR
              VERSION:2.0
              BEGIN:VEVENT
              UID:review@example.com
              SUMMARY:Review
              DTSTART;TZID=Europe/Helsinki:20270108T140000
              DURATION:PT1H
              RRULE:FREQ=MONTHLY;BYDAY=2FR
              END:VEVENT
              END:VCALENDAR
          application/octet-stream:
            schema:
              type: string
              format: binary
          multipart/form-data:
            schema:
              type: object
              required:
                - file
              properties:
                file:
                  type: string
                  format: binary
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ImportResult"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/calendars/{name}/export:
    get:
      operationId: exportCalendar
      tags:
        - Calendar
      summary: Export as iCalendar or vCalendar
      description: An app needs ReadUserData.
      x-access:
        - ReadUserData
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: name
          in: path
          required: true
          description: Such as C:Calendar.
          schema:
            type: string
            description: Such as C:Calendar.
          example: C:Calendar
        - name: format
          in: query
          description: ICal, the default, or VCal.
          schema:
            type: string
            maxLength: 20
            description: ICal, the default, or VCal.
        - name: idList
          in: query
          description: Comma-separated. Each brings its children.
          schema:
            type: string
            description: Comma-separated. Each brings its children.
        - name: localIdList
          in: query
          description: Comma-separated.
          schema:
            type: string
            description: Comma-separated.
      responses:
        "200":
          description: The content.
          content:
            text/calendar:
              schema:
                type: string
            text/x-vcalendar:
              schema:
                type: string
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/calendars/{name}/delete:
    post:
      operationId: deleteEntries
      tags:
        - Calendar
      summary: Delete many entries, or the instances in a range
      description: An app needs WriteUserData.
      x-access:
        - WriteUserData
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: name
          in: path
          required: true
          description: Such as C:Calendar.
          schema:
            type: string
            description: Such as C:Calendar.
          example: C:Calendar
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Deletion"
            example:
              startRange: "2027-02-01"
              endRange: "2027-03-01"
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - deleted
                  - modified
                properties:
                  deleted:
                    type: integer
                    minimum: 0
                    maximum: 9007199254740991
                  modified:
                    type: integer
                    minimum: 0
                    maximum: 9007199254740991
                    description: Series that lost instances and stay.
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/calendars:
    post:
      operationId: createCalendar
      tags:
        - Calendar
      summary: Create a calendar
      description: An app needs WriteUserData.
      x-access:
        - WriteUserData
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Calendar"
            example:
              name: C:Work
      responses:
        "201":
          description: Created.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Calendar"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    get:
      operationId: listCalendars
      tags:
        - Calendar
      summary: List calendars, the default one first
      description: An app needs ReadUserData.
      x-access:
        - ReadUserData
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: limit
          in: query
          description: How many items at most. Default 100.
          schema:
            type: integer
            minimum: 1
            maximum: 1000
            description: How many items at most. Default 100.
        - name: cursor
          in: query
          description: The `next` of the previous page.
          schema:
            type: string
            maxLength: 200
            description: The `next` of the previous page.
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - next
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/Calendar"
                  next:
                    type:
                      - string
                      - "null"
                    description: The cursor of the next page; null on the last.
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/calendars/{name}:
    get:
      operationId: getCalendar
      tags:
        - Calendar
      summary: Read a calendar
      description: An app needs ReadUserData.
      x-access:
        - ReadUserData
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: name
          in: path
          required: true
          description: Such as C:Calendar.
          schema:
            type: string
            description: Such as C:Calendar.
          example: C:Calendar
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Calendar"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    delete:
      operationId: deleteCalendar
      tags:
        - Calendar
      summary: Delete a calendar and its entries
      description: An app needs WriteUserData.
      x-access:
        - WriteUserData
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: name
          in: path
          required: true
          description: Such as C:Calendar.
          schema:
            type: string
            description: Such as C:Calendar.
          example: C:Work
      responses:
        "204":
          description: Done.
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/connection-methods:
    post:
      operationId: createMethod
      tags:
        - Connection methods
      summary: Create a connection method
      description: An app needs WriteDeviceData.
      x-access:
        - WriteDeviceData
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewMethod"
            example:
              bearerType: wlan
              name: Guest
              attributes:
                ssid: Guest
      responses:
        "201":
          description: Created.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ConnectionMethod"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    get:
      operationId: listMethods
      tags:
        - Connection methods
      summary: List connection methods, hidden ones too
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: uncategorized
          in: query
          description: Only those in no destination.
          schema:
            type: boolean
            description: Only those in no destination.
        - name: limit
          in: query
          description: How many items at most. Default 100.
          schema:
            type: integer
            minimum: 1
            maximum: 1000
            description: How many items at most. Default 100.
        - name: cursor
          in: query
          description: The `next` of the previous page.
          schema:
            type: string
            maxLength: 200
            description: The `next` of the previous page.
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - next
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/ConnectionMethod"
                  next:
                    type:
                      - string
                      - "null"
                    description: The cursor of the next page; null on the last.
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/connection-methods/{id}/attributes/{attribute}:
    get:
      operationId: getMethodAttribute
      tags:
        - Connection methods
      summary: Read one attribute of a method or of its bearer
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
          example: 2
        - name: attribute
          in: path
          required: true
          schema:
            type: string
          example: apName
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - value
                properties:
                  value:
                    type:
                      - string
                      - integer
                      - boolean
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/connection-methods/{id}/copy:
    post:
      operationId: copyMethod
      tags:
        - Connection methods
      summary: Duplicate a method, as an uncategorized one
      description: An app needs WriteDeviceData.
      x-access:
        - WriteDeviceData
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
          example: 2
      responses:
        "201":
          description: Created.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ConnectionMethod"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/connection-methods/{id}/links:
    delete:
      operationId: removeAllLinks
      tags:
        - Connection methods
      summary: Unlink a method from every destination
      description: An app needs WriteDeviceData.
      x-access:
        - WriteDeviceData
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
          example: 3
      responses:
        "204":
          description: Done.
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/connection-methods/{id}:
    get:
      operationId: getMethod
      tags:
        - Connection methods
      summary: Read a connection method
      description: Secrets are left out for an app without ReadDeviceData. Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
          example: 2
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ConnectionMethod"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    patch:
      operationId: changeMethod
      tags:
        - Connection methods
      summary: Change attributes
      description: An app needs WriteDeviceData.
      x-access:
        - WriteDeviceData
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
          example: 2
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/MethodPatch"
            example:
              attributes:
                pdpType: ipv6
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ConnectionMethod"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    delete:
      operationId: deleteMethod
      tags:
        - Connection methods
      summary: Delete a connection method
      description: An app needs WriteDeviceData.
      x-access:
        - WriteDeviceData
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
          example: 3
      responses:
        "204":
          description: Done.
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/bearers:
    get:
      operationId: listBearers
      tags:
        - Connection methods
      summary: List the bearer types
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: limit
          in: query
          description: How many items at most. Default 100.
          schema:
            type: integer
            minimum: 1
            maximum: 1000
            description: How many items at most. Default 100.
        - name: cursor
          in: query
          description: The `next` of the previous page.
          schema:
            type: string
            maxLength: 200
            description: The `next` of the previous page.
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - next
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/Bearer"
                  next:
                    type:
                      - string
                      - "null"
                    description: The cursor of the next page; null on the last.
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/bearers/{bearerType}:
    get:
      operationId: getBearer
      tags:
        - Connection methods
      summary: Read a bearer type
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: bearerType
          in: path
          required: true
          schema:
            $ref: "#/components/schemas/BearerType"
          example: wlan
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Bearer"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    patch:
      operationId: changeBearer
      tags:
        - Connection methods
      summary: Change the priorities of a bearer type
      description: An app needs WriteDeviceData.
      x-access:
        - WriteDeviceData
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: bearerType
          in: path
          required: true
          schema:
            $ref: "#/components/schemas/BearerType"
          example: lan
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                defaultPriority:
                  type: integer
                  minimum: 0
                  maximum: 256
                  description: Places a new link in a destination. Lower is better.
                defaultUiPriority:
                  type: integer
                  minimum: 0
                  maximum: 256
                  description: Only stored.
              additionalProperties: false
            example:
              defaultUiPriority: 5
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Bearer"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/bearers/{bearerType}/attributes/{attribute}:
    get:
      operationId: getBearerAttribute
      tags:
        - Connection methods
      summary: Read one attribute of a bearer type
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: bearerType
          in: path
          required: true
          schema:
            $ref: "#/components/schemas/BearerType"
          example: wlan
        - name: attribute
          in: path
          required: true
          schema:
            type: string
          example: coverage
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - value
                properties:
                  value:
                    type:
                      - string
                      - integer
                      - boolean
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/destinations:
    post:
      operationId: createDestination
      tags:
        - Destinations
      summary: Create a destination
      description: An app needs WriteDeviceData.
      x-access:
        - WriteDeviceData
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewDestination"
            example:
              name: Office
      responses:
        "201":
          description: Created.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Destination"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    get:
      operationId: listDestinations
      tags:
        - Destinations
      summary: List destinations, hidden ones too
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: limit
          in: query
          description: How many items at most. Default 100.
          schema:
            type: integer
            minimum: 1
            maximum: 1000
            description: How many items at most. Default 100.
        - name: cursor
          in: query
          description: The `next` of the previous page.
          schema:
            type: string
            maxLength: 200
            description: The `next` of the previous page.
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - next
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/Destination"
                  next:
                    type:
                      - string
                      - "null"
                    description: The cursor of the next page; null on the last.
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/destinations/{id}/methods:
    post:
      operationId: addLink
      tags:
        - Destinations
      summary: Link a method, or embed a destination
      description: An app needs WriteDeviceData.
      x-access:
        - WriteDeviceData
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
          example: 4098
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                methodId:
                  type: integer
                destinationId:
                  type: integer
              additionalProperties: false
            example:
              destinationId: 4097
      responses:
        "201":
          description: Created.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Link"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    get:
      operationId: listLinks
      tags:
        - Destinations
      summary: List a destination's entries, best first
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
          example: 4097
        - name: index
          in: query
          description: Only this one, from 0.
          schema:
            type: integer
            description: Only this one, from 0.
        - name: limit
          in: query
          description: How many items at most. Default 100.
          schema:
            type: integer
            minimum: 1
            maximum: 1000
            description: How many items at most. Default 100.
        - name: cursor
          in: query
          description: The `next` of the previous page.
          schema:
            type: string
            maxLength: 200
            description: The `next` of the previous page.
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - next
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/Link"
                  next:
                    type:
                      - string
                      - "null"
                    description: The cursor of the next page; null on the last.
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/destinations/{id}/methods/{methodId}/move:
    post:
      operationId: moveLink
      tags:
        - Destinations
      summary: Move a method to another destination
      description: An app needs WriteDeviceData.
      x-access:
        - WriteDeviceData
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
          example: 4097
        - name: methodId
          in: path
          required: true
          schema:
            type: integer
          example: 1
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required:
                - destinationId
              properties:
                destinationId:
                  type: integer
              additionalProperties: false
            example:
              destinationId: 4098
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Link"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/destinations/{id}/methods/{methodId}:
    get:
      operationId: getLink
      tags:
        - Destinations
      summary: Read an entry
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
          example: 4097
        - name: methodId
          in: path
          required: true
          schema:
            type: integer
          example: 2
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Link"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    patch:
      operationId: reorderLink
      tags:
        - Destinations
      summary: Move an entry to another place in its destination
      description: An app needs WriteDeviceData.
      x-access:
        - WriteDeviceData
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
          example: 4097
        - name: methodId
          in: path
          required: true
          schema:
            type: integer
          example: 2
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required:
                - index
              properties:
                index:
                  type: integer
                  description: From 0.
              additionalProperties: false
            example:
              index: 0
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Link"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    delete:
      operationId: removeLink
      tags:
        - Destinations
      summary: Unlink a method or an embedded destination
      description: An app needs WriteDeviceData.
      x-access:
        - WriteDeviceData
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
          example: 4098
        - name: methodId
          in: path
          required: true
          schema:
            type: integer
          example: 1
        - name: deleteMethod
          in: query
          description: Deletes the method too, unless it is shared.
          schema:
            type: boolean
            description: Deletes the method too, unless it is shared.
      responses:
        "204":
          description: Done.
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/connection-methods/{id}/destination:
    get:
      operationId: resolveEmbeddedDestination
      tags:
        - Destinations
      summary: Read the destination that an embedded entry stands for
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
          example: 4097
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Destination"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/destinations/{id}:
    get:
      operationId: getDestination
      tags:
        - Destinations
      summary: Read a destination
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
          example: 4097
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Destination"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    patch:
      operationId: changeDestination
      tags:
        - Destinations
      summary: Change its name, purpose, flags or protection
      description: An app needs WriteDeviceData.
      x-access:
        - WriteDeviceData
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
          example: 4098
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DestinationPatch"
            example:
              purpose: intranet
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Destination"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    delete:
      operationId: deleteDestination
      tags:
        - Destinations
      summary: Delete a destination, and the methods that only it has
      description: An app needs WriteDeviceData.
      x-access:
        - WriteDeviceData
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
          example: 4098
      responses:
        "204":
          description: Done.
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/default-connection:
    get:
      operationId: getDefaultConnection
      tags:
        - Destinations
      summary: Read the default connection, which is the Internet destination
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - type
                  - id
                properties:
                  type:
                    type: string
                    const: destination
                  id:
                    type: integer
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/connections:
    post:
      operationId: startConnection
      tags:
        - Connections
      summary: Start or join a connection
      description: A new one raises `createConnection`. With `mobility`, the reply also has a `handleId`,
        which stays the same while the caller moves from connection to connection. An app needs
        NetworkServices.
      x-access:
        - NetworkServices
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewConnection"
            example:
              destinationId: 4097
      responses:
        "201":
          description: Created.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StartedConnection"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    get:
      operationId: listConnections
      tags:
        - Connections
      summary: List connections with their attributes
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: limit
          in: query
          description: How many items at most. Default 100.
          schema:
            type: integer
            minimum: 1
            maximum: 1000
            description: How many items at most. Default 100.
        - name: cursor
          in: query
          description: The `next` of the previous page.
          schema:
            type: string
            maxLength: 200
            description: The `next` of the previous page.
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - next
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/Connection"
                  next:
                    type:
                      - string
                      - "null"
                    description: The cursor of the next page; null on the last.
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/connections/{id}/traffic:
    post:
      operationId: sendTraffic
      tags:
        - Connections
      summary: Pass data over a connection
      description: An app needs NetworkServices.
      x-access:
        - NetworkServices
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
          example: 1
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                downlinkBytes:
                  type: integer
                  minimum: 0
                  maximum: 1000000000000
                uplinkBytes:
                  type: integer
                  minimum: 0
                  maximum: 1000000000000
              additionalProperties: false
            example:
              downlinkBytes: 200000
              uplinkBytes: 1500
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Connection"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/connections/{id}:
    get:
      operationId: getConnection
      tags:
        - Connections
      summary: Read a connection
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
          example: 1
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Connection"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    delete:
      operationId: endConnection
      tags:
        - Connections
      summary: Leave a connection, which closes with its last user
      description: When the tester is not one of its users, this stops it. Either way, the handles that
        lose it are closed. An app needs NetworkServices.
      x-access:
        - NetworkServices
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
          example: 1
      responses:
        "204":
          description: Done.
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/connmon/{target}/{attribute}:
    put:
      operationId: writeMonitorAttribute
      tags:
        - Connection Monitor
      summary: Set a threshold or a scan setting, or stop connections
      description: Stopping needs NetworkServices and NetworkControl. Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: target
          in: path
          required: true
          description: "A connection id, or one of: all, gprs, wcdma, csd, gsm, wlan, lan, wcdmaCsd, cdma2000,
            virtualVpn."
          schema:
            type: string
            description: "A connection id, or one of: all, gprs, wcdma, csd, gsm, wlan, lan, wcdmaCsd, cdma2000,
              virtualVpn."
          example: wlan
        - name: attribute
          in: path
          required: true
          description: "A Symbian number, or one of: bearer, networkStatus, connectionStatus, protocolType,
            networkRegistration, signalStrength, networkMode, securityMode, bearerInfo,
            wlanScanCacheLifetime, downlinkData, uplinkData, iapId, networkIdentifier,
            transmitPower, mobilePhoneNetworkMode, activityTimeThreshold, downlinkDataThreshold,
            uplinkDataThreshold, bearerAvailabilityThreshold, signalStrengthThreshold,
            bearerGroupThreshold, wlanScanMaxDelay, connectionActive, bearerAvailability,
            packetDataAvailability, connectionStop, connectionStopAll, iapName, accessPointName,
            telNumber, networkName, wlanSsid, startTime, clientInfo, networkNames, iapAvailability,
            snapsAvailability, availableSnapsIds, wlanNetworks, bearerGroupInfo, wlanSsidNetworks,
            wlanCurrentNetwork, wlanProbeRawBuffers, connectionCount, connectionInfo,
            subConnectionInfo."
          schema:
            type: string
            description: "A Symbian number, or one of: bearer, networkStatus, connectionStatus, protocolType,
              networkRegistration, signalStrength, networkMode, securityMode, bearerInfo,
              wlanScanCacheLifetime, downlinkData, uplinkData, iapId, networkIdentifier,
              transmitPower, mobilePhoneNetworkMode, activityTimeThreshold, downlinkDataThreshold,
              uplinkDataThreshold, bearerAvailabilityThreshold, signalStrengthThreshold,
              bearerGroupThreshold, wlanScanMaxDelay, connectionActive, bearerAvailability,
              packetDataAvailability, connectionStop, connectionStopAll, iapName, accessPointName,
              telNumber, networkName, wlanSsid, startTime, clientInfo, networkNames,
              iapAvailability, snapsAvailability, availableSnapsIds, wlanNetworks, bearerGroupInfo,
              wlanSsidNetworks, wlanCurrentNetwork, wlanProbeRawBuffers, connectionCount,
              connectionInfo, subConnectionInfo."
          example: wlanScanMaxDelay
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required:
                - value
              properties:
                value:
                  type:
                    - string
                    - integer
                    - boolean
              additionalProperties: false
            example:
              value: 30
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Reading"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    get:
      operationId: readMonitorAttribute
      tags:
        - Connection Monitor
      summary: Read an attribute, or scan for WLANs
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: target
          in: path
          required: true
          description: "A connection id, or one of: all, gprs, wcdma, csd, gsm, wlan, lan, wcdmaCsd, cdma2000,
            virtualVpn."
          schema:
            type: string
            description: "A connection id, or one of: all, gprs, wcdma, csd, gsm, wlan, lan, wcdmaCsd, cdma2000,
              virtualVpn."
          example: wlan
        - name: attribute
          in: path
          required: true
          description: "A Symbian number, or one of: bearer, networkStatus, connectionStatus, protocolType,
            networkRegistration, signalStrength, networkMode, securityMode, bearerInfo,
            wlanScanCacheLifetime, downlinkData, uplinkData, iapId, networkIdentifier,
            transmitPower, mobilePhoneNetworkMode, activityTimeThreshold, downlinkDataThreshold,
            uplinkDataThreshold, bearerAvailabilityThreshold, signalStrengthThreshold,
            bearerGroupThreshold, wlanScanMaxDelay, connectionActive, bearerAvailability,
            packetDataAvailability, connectionStop, connectionStopAll, iapName, accessPointName,
            telNumber, networkName, wlanSsid, startTime, clientInfo, networkNames, iapAvailability,
            snapsAvailability, availableSnapsIds, wlanNetworks, bearerGroupInfo, wlanSsidNetworks,
            wlanCurrentNetwork, wlanProbeRawBuffers, connectionCount, connectionInfo,
            subConnectionInfo."
          schema:
            type: string
            description: "A Symbian number, or one of: bearer, networkStatus, connectionStatus, protocolType,
              networkRegistration, signalStrength, networkMode, securityMode, bearerInfo,
              wlanScanCacheLifetime, downlinkData, uplinkData, iapId, networkIdentifier,
              transmitPower, mobilePhoneNetworkMode, activityTimeThreshold, downlinkDataThreshold,
              uplinkDataThreshold, bearerAvailabilityThreshold, signalStrengthThreshold,
              bearerGroupThreshold, wlanScanMaxDelay, connectionActive, bearerAvailability,
              packetDataAvailability, connectionStop, connectionStopAll, iapName, accessPointName,
              telNumber, networkName, wlanSsid, startTime, clientInfo, networkNames,
              iapAvailability, snapsAvailability, availableSnapsIds, wlanNetworks, bearerGroupInfo,
              wlanSsidNetworks, wlanCurrentNetwork, wlanProbeRawBuffers, connectionCount,
              connectionInfo, subConnectionInfo."
          example: wlanNetworks
        - name: maxCount
          in: query
          description: "For a list: how many items at most."
          schema:
            type: integer
            minimum: 0
            maximum: 100000
            description: "For a list: how many items at most."
        - name: bufferSize
          in: query
          description: "For a list: the size of the caller's buffer, in Symbian's units."
          schema:
            type: integer
            minimum: 0
            maximum: 10000000
            description: "For a list: the size of the caller's buffer, in Symbian's units."
        - name: index
          in: query
          description: For connectionInfo, from 1.
          schema:
            type: integer
            description: For connectionInfo, from 1.
        - name: wait
          in: query
          description: Real seconds to wait at most.
          schema:
            type: number
            minimum: 0
            maximum: 300
            description: Real seconds to wait at most.
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Reading"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/connmon-requests/{id}:
    get:
      operationId: getMonitorRequest
      tags:
        - Connection Monitor
      summary: Read or await a reading that takes time
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
        - name: wait
          in: query
          description: Real seconds to wait at most.
          schema:
            type: number
            minimum: 0
            maximum: 300
            description: Real seconds to wait at most.
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Reading"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/connmon-requests/cancel:
    post:
      operationId: cancelMonitorRequests
      tags:
        - Connection Monitor
      summary: Cancel the caller's pending requests of one kind
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required:
                - kind
              properties:
                kind:
                  type: string
                  enum:
                    - connectionCount
                    - intAttribute
                    - uintAttribute
                    - boolAttribute
                    - stringAttribute
                    - pckgAttribute
              additionalProperties: false
            example:
              kind: pckgAttribute
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - cancelled
                properties:
                  cancelled:
                    type: integer
                    minimum: 0
                    maximum: 9007199254740991
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/connmon/settings:
    get:
      operationId: getScanSettings
      tags:
        - Connection Monitor
      summary: Read when the phone scans by itself
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScanSettings"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    patch:
      operationId: changeScanSettings
      tags:
        - Connection Monitor
      summary: Change when the phone scans by itself
      description: An app needs WriteDeviceData.
      x-access:
        - WriteDeviceData
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                scanOnChange:
                  type: boolean
                  description: Whether the phone scans whenever `wlans` changes.
                backgroundScanInterval:
                  type: integer
                  minimum: 0
                  maximum: 86400
                  description: Seconds between scans, or 0 for none.
              additionalProperties: false
            example:
              backgroundScanInterval: 300
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScanSettings"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/mail-accounts:
    post:
      operationId: createMailAccount
      tags:
        - Mail and mobility
      summary: Create an account
      description: An app needs WriteUserData.
      x-access:
        - WriteUserData
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewMailAccount"
            example:
              protocol: imap4
              bearerMobility: true
              policy:
                type: manual
      responses:
        "201":
          description: Created.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MailAccount"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    get:
      operationId: listMailAccounts
      tags:
        - Mail and mobility
      summary: List accounts
      description: An app needs ReadUserData.
      x-access:
        - ReadUserData
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: limit
          in: query
          description: How many items at most. Default 100.
          schema:
            type: integer
            minimum: 1
            maximum: 1000
            description: How many items at most. Default 100.
        - name: cursor
          in: query
          description: The `next` of the previous page.
          schema:
            type: string
            maxLength: 200
            description: The `next` of the previous page.
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - next
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/MailAccount"
                  next:
                    type:
                      - string
                      - "null"
                    description: The cursor of the next page; null on the last.
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/mail-accounts/{id}/connect:
    post:
      operationId: connectMailAccount
      tags:
        - Mail and mobility
      summary: Connect through its destination
      description: An app needs ReadUserData and NetworkServices.
      x-access:
        - ReadUserData
        - NetworkServices
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MailAccount"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/mail-accounts/{id}/transfer:
    post:
      operationId: startMailTransfer
      tags:
        - Mail and mobility
      summary: Fetch or send messages, connecting first if need be
      description: It takes virtual time at the bearer's speed. An app needs ReadUserData and NetworkServices.
      x-access:
        - ReadUserData
        - NetworkServices
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
        - name: wait
          in: query
          description: Real seconds to wait at most.
          schema:
            type: number
            minimum: 0
            maximum: 300
            description: Real seconds to wait at most.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required:
                - messages
              properties:
                messages:
                  type: array
                  items:
                    type: integer
                    minimum: 1
                    maximum: 1000000000
                  minItems: 1
                  maxItems: 1000
                  description: The bytes of each.
              additionalProperties: false
            example:
              messages:
                - 200000
                - 50000
                - 800000
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MailTransfer"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    get:
      operationId: getMailTransfer
      tags:
        - Mail and mobility
      summary: Read or await the latest transfer
      description: An app needs ReadUserData.
      x-access:
        - ReadUserData
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
        - name: wait
          in: query
          description: Real seconds to wait at most.
          schema:
            type: number
            minimum: 0
            maximum: 300
            description: Real seconds to wait at most.
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MailTransfer"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/mail-accounts/{id}/transfer/cancel:
    post:
      operationId: cancelMailTransfer
      tags:
        - Mail and mobility
      summary: Cancel the transfer
      description: An app needs ReadUserData and NetworkServices.
      x-access:
        - ReadUserData
        - NetworkServices
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MailTransfer"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/mail-accounts/{id}/answer:
    post:
      operationId: answerMobilityOffer
      tags:
        - Mail and mobility
      summary: Answer an offer, for a manual policy
      description: To get an offer, plug in the LAN in the world, and create a `lan` method in destination
        4097. An app needs ReadUserData and NetworkServices.
      x-access:
        - ReadUserData
        - NetworkServices
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required:
                - action
              properties:
                action:
                  $ref: "#/components/schemas/MobilityAnswer"
              additionalProperties: false
            example:
              action: acceptStopCurrent
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MailAccount"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/mail-accounts/{id}/disconnect:
    post:
      operationId: disconnectMailAccount
      tags:
        - Mail and mobility
      summary: Disconnect, cancelling any transfer
      description: An app needs ReadUserData and NetworkServices.
      x-access:
        - ReadUserData
        - NetworkServices
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MailAccount"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/mail-accounts/{id}:
    get:
      operationId: getMailAccount
      tags:
        - Mail and mobility
      summary: Read an account
      description: An app needs ReadUserData.
      x-access:
        - ReadUserData
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MailAccount"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    patch:
      operationId: changeMailAccount
      tags:
        - Mail and mobility
      summary: Change its policy or settings
      description: An app needs ReadUserData and WriteUserData.
      x-access:
        - ReadUserData
        - WriteUserData
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/MailAccountPatch"
            example:
              policy:
                type: fixed
                upgrade: ignore
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MailAccount"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    delete:
      operationId: deleteMailAccount
      tags:
        - Mail and mobility
      summary: Delete an account
      description: An app needs WriteUserData.
      x-access:
        - WriteUserData
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
      responses:
        "204":
          description: Done.
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/connection-handles:
    get:
      operationId: listConnectionHandles
      tags:
        - Connection handles
      summary: List the caller's handles
      description: An app sees its own, and the tester sees all. An app needs NetworkServices.
      x-access:
        - NetworkServices
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: limit
          in: query
          description: How many items at most. Default 100.
          schema:
            type: integer
            minimum: 1
            maximum: 1000
            description: How many items at most. Default 100.
        - name: cursor
          in: query
          description: The `next` of the previous page.
          schema:
            type: string
            maxLength: 200
            description: The `next` of the previous page.
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - next
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/ConnectionHandle"
                  next:
                    type:
                      - string
                      - "null"
                    description: The cursor of the next page; null on the last.
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/connection-handles/{id}/answer:
    post:
      operationId: answerCarrierOffer
      tags:
        - Connection handles
      summary: Accept or ignore the carrier that a handle was offered
      description: 'Accepting opens the new connection, leaves the old one and raises `carrierChanged`. An
        ignored method is offered again only after it has gone and returned. To get an offer, start
        a connection with `"mobility": "ask"`, and then bring a better method into reach. An app
        needs NetworkServices.'
      x-access:
        - NetworkServices
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required:
                - action
              properties:
                action:
                  type: string
                  enum:
                    - accept
                    - ignore
              additionalProperties: false
            example:
              action: accept
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ConnectionHandle"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/connection-handles/{id}/traffic:
    post:
      operationId: sendHandleTraffic
      tags:
        - Connection handles
      summary: Pass data over the connection that carries a handle
      description: The bytes count on that connection, and can raise the monitor's threshold events. A
        handle that is waiting gives KErrNotReady. An app needs NetworkServices.
      x-access:
        - NetworkServices
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                downlinkBytes:
                  type: integer
                  minimum: 0
                  maximum: 1000000000000
                uplinkBytes:
                  type: integer
                  minimum: 0
                  maximum: 1000000000000
              additionalProperties: false
            example:
              downlinkBytes: 200000
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Connection"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/connection-handles/{id}:
    get:
      operationId: getConnectionHandle
      tags:
        - Connection handles
      summary: Read a handle
      description: It names the connection that carries it now, and any offer. An app needs NetworkServices.
      x-access:
        - NetworkServices
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ConnectionHandle"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    delete:
      operationId: closeConnectionHandle
      tags:
        - Connection handles
      summary: Close a handle
      description: It leaves its connection, which closes with its last user, and raises `handleClosed`.
        An app needs NetworkServices.
      x-access:
        - NetworkServices
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
      responses:
        "204":
          description: Done.
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/proxy:
    get:
      operationId: getProxy
      tags:
        - Proxy
      summary: Read the proxy's port, and how it treats this phone's clients
      description: There is no `port` unless the server was started with `--proxy-port`. For the tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Proxy"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    patch:
      operationId: changeProxy
      tags:
        - Proxy
      summary: Choose what clients meet while the phone cannot connect
      description: With `reset`, their sockets are reset, so that `fetch` rejects and curl fails as they
        would on a real phone. It emits no event. For the tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                whenOffline:
                  type: string
                  enum:
                    - reply
                    - reset
                  description: "What a client meets when the phone cannot connect: a 503 that says why, or a reset
                    socket."
              additionalProperties: false
            example:
              whenOffline: reset
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Proxy"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/ports:
    post:
      operationId: openPort
      tags:
        - Ports
      summary: Open a TCP forward or an NMEA port on the server's host
      description: A client of a forward opens or joins the phone's default connection, with the `connmon`
        events of that. An NMEA port gives sentences for each second of the phone's clock. Ports ask
        for no login, so beyond loopback they open only within `--port-range`. They open again after
        a restart, and are not in snapshots. For the tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required:
                - type
              properties:
                type:
                  type: string
                  enum:
                    - forward
                    - nmea
                  description: "`forward` carries TCP over the phone's connection. `nmea` is its GPS receiver."
                port:
                  type: integer
                  minimum: 0
                  maximum: 65535
                  description: "Default, or 0: a free one."
                to:
                  type: string
                  maxLength: 300
                  description: Where a forward leads, as `host:port`.
              additionalProperties: false
            example:
              type: nmea
      responses:
        "201":
          description: Created.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Port"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    get:
      operationId: listPorts
      tags:
        - Ports
      summary: List the phone's ports
      description: A port that could not be opened again after a restart has an `error`. For the tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: limit
          in: query
          description: How many items at most. Default 100.
          schema:
            type: integer
            minimum: 1
            maximum: 1000
            description: How many items at most. Default 100.
        - name: cursor
          in: query
          description: The `next` of the previous page.
          schema:
            type: string
            maxLength: 200
            description: The `next` of the previous page.
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - next
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/Port"
                  next:
                    type:
                      - string
                      - "null"
                    description: The cursor of the next page; null on the last.
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/ports/{id}:
    get:
      operationId: getPort
      tags:
        - Ports
      summary: Read a port
      description: "`lastError` says why a client of a forward was last reset. For the tester only."
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Port"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    delete:
      operationId: closePort
      tags:
        - Ports
      summary: Close a port
      description: Its clients are reset. It emits no event. For the tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
      responses:
        "204":
          description: Done.
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/slp-hosts:
    post:
      operationId: createSlpHost
      tags:
        - SLP hosts
      summary: Add a host, last unless given a priority
      description: An app needs WriteDeviceData.
      x-access:
        - WriteDeviceData
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewSlpHost"
            example:
              address: slp.example.net
              authMoLr:
                - tls
      responses:
        "201":
          description: Created.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SlpHost"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    get:
      operationId: listSlpHosts
      tags:
        - SLP hosts
      summary: List hosts by priority
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: creatorId
          in: query
          description: A Symbian UID.
          schema:
            type: integer
            minimum: 0
            maximum: 4294967295
            description: A Symbian UID.
        - name: limit
          in: query
          description: How many items at most. Default 100.
          schema:
            type: integer
            minimum: 1
            maximum: 1000
            description: How many items at most. Default 100.
        - name: cursor
          in: query
          description: The `next` of the previous page.
          schema:
            type: string
            maxLength: 200
            description: The `next` of the previous page.
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - next
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/SlpHost"
                  next:
                    type:
                      - string
                      - "null"
                    description: The cursor of the next page; null on the last.
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/slp-hosts/default:
    get:
      operationId: getDefaultSlpHost
      tags:
        - SLP hosts
      summary: Read the default host, which is the first
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SlpHost"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    put:
      operationId: setDefaultSlpHost
      tags:
        - SLP hosts
      summary: Make a host the default, by moving it to the top
      description: An app needs WriteDeviceData.
      x-access:
        - WriteDeviceData
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required:
                - id
              properties:
                id:
                  type: integer
              additionalProperties: false
            example:
              id: 2
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SlpHost"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/slp-hosts/{id}/move:
    post:
      operationId: moveSlpHost
      tags:
        - SLP hosts
      summary: Move a host up or down the list
      description: An app needs WriteDeviceData.
      x-access:
        - WriteDeviceData
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
          example: 2
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required:
                - direction
              properties:
                direction:
                  type: string
                  enum:
                    - up
                    - down
                steps:
                  type: integer
                  minimum: 1
                  maximum: 100
              additionalProperties: false
            example:
              direction: down
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SlpHost"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/slp-hosts/{id}:
    get:
      operationId: getSlpHost
      tags:
        - SLP hosts
      summary: Read a host
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
          example: 1
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SlpHost"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    patch:
      operationId: changeSlpHost
      tags:
        - SLP hosts
      summary: Change a host
      description: An app needs WriteDeviceData.
      x-access:
        - WriteDeviceData
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
          example: 2
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SlpHostPatch"
            example:
              name: Lab
              enabled: false
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SlpHost"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    delete:
      operationId: deleteSlpHost
      tags:
        - SLP hosts
      summary: Delete a host
      description: An app needs WriteDeviceData.
      x-access:
        - WriteDeviceData
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
          example: 2
      responses:
        "204":
          description: Done.
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/supl/provisioning:
    post:
      operationId: provisionSlpHosts
      tags:
        - SLP hosts
      summary: Apply an OMA Client Provisioning document
      description: An app needs WriteDeviceData.
      x-access:
        - WriteDeviceData
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      requestBody:
        required: true
        content:
          text/vnd.wap.connectivity-xml:
            schema:
              type: string
            example: |
              <wap-provisioningdoc>
                <characteristic type="APPLICATION">
                  <parm name="APPID" value="ap0004"/>
                  <parm name="NAME" value="Home"/>
                  <parm name="ADDR" value="h-slp.mnc001.mcc001.pub.3gppnetwork.org"/>
                </characteristic>
              </wap-provisioningdoc>
          application/octet-stream:
            schema:
              type: string
              format: binary
          multipart/form-data:
            schema:
              type: object
              required:
                - file
              properties:
                file:
                  type: string
                  format: binary
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - hosts
                properties:
                  hosts:
                    type: array
                    items:
                      $ref: "#/components/schemas/SlpHost"
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/supl/dm:
    post:
      operationId: runDmSession
      tags:
        - SLP hosts
      summary: Run one OMA DM session on the node ./Supl
      description: An app needs WriteDeviceData.
      x-access:
        - WriteDeviceData
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required:
                - commands
              properties:
                commands:
                  type: array
                  items:
                    type: object
                    required:
                      - command
                      - uri
                    properties:
                      command:
                        type: string
                        enum:
                          - Get
                          - Replace
                          - Add
                          - Delete
                          - Exec
                          - Copy
                      uri:
                        type: string
                        maxLength: 200
                        description: Such as ./Supl/Name.
                      data:
                        type: string
                        maxLength: 1000
                    additionalProperties: false
                  maxItems: 100
              additionalProperties: false
            example:
              commands:
                - command: Get
                  uri: ./Supl/Name
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - results
                properties:
                  results:
                    type: array
                    items:
                      type: object
                      required:
                        - status
                      properties:
                        status:
                          type: integer
                          description: 200 done, 404 not found, 405 not allowed.
                        data:
                          type: string
                      additionalProperties: false
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/supl/settings:
    get:
      operationId: getSuplSettings
      tags:
        - SLP hosts
      summary: Read the phone's SUPL settings
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SuplSettings"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    patch:
      operationId: changeSuplSettings
      tags:
        - SLP hosts
      summary: Change the phone's SUPL settings
      description: An app needs WriteDeviceData.
      x-access:
        - WriteDeviceData
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                enabled:
                  type: boolean
                  description: Whether the phone has the SUPL feature.
                fallback:
                  type: boolean
                  description: Whether a session may go on to another server.
                usage:
                  type: string
                  enum:
                    - ask
                    - automatic
                    - automaticAtHome
                    - disabled
                  description: With `ask`, and with `automaticAtHome` while roaming, each session raises
                    `consentRequested` before it connects. `disabled` turns SUPL off.
                verHash:
                  type: string
                  enum:
                    - sha256
                    - sha1
                  description: For `ver` in ULP 2.0. S60 itself used SHA-1.
              additionalProperties: false
            example:
              fallback: false
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SuplSettings"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/supl/sessions:
    post:
      operationId: openSuplSession
      tags:
        - SUPL
      summary: Open a session
      description: An app needs CommDD.
      x-access:
        - CommDD
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                service:
                  type: string
                  enum:
                    - "1.0"
                    - "2.0"
                  description: The ULP version that it speaks.
              additionalProperties: false
            example:
              service: "2.0"
      responses:
        "201":
          description: Created.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SuplSession"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    get:
      operationId: listSuplSessions
      tags:
        - SUPL
      summary: List the caller's sessions, with their triggers
      description: An app needs CommDD.
      x-access:
        - CommDD
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: limit
          in: query
          description: How many items at most. Default 100.
          schema:
            type: integer
            minimum: 1
            maximum: 1000
            description: How many items at most. Default 100.
        - name: cursor
          in: query
          description: The `next` of the previous page.
          schema:
            type: string
            maxLength: 200
            description: The `next` of the previous page.
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - next
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/SuplSession"
                  next:
                    type:
                      - string
                      - "null"
                    description: The cursor of the next page; null on the last.
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/supl/sessions/{id}/run:
    post:
      operationId: runSuplSession
      tags:
        - SUPL
      summary: Ask for one fix
      description: A failed run is a `result`, not an error. An app needs CommDD.
      x-access:
        - CommDD
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
        - name: wait
          in: query
          description: Real seconds to wait at most.
          schema:
            type: number
            minimum: 0
            maximum: 300
            description: Real seconds to wait at most.
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RunRequest"
            example:
              qop:
                horizontalAccuracy: 1000
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SuplSession"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/supl/sessions/{id}/position:
    get:
      operationId: getSuplPosition
      tags:
        - SUPL
      summary: Read the fix of the last run
      description: An app needs CommDD and Location.
      x-access:
        - CommDD
        - Location
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - time
                  - latitude
                  - longitude
                  - result
                properties:
                  time:
                    type: string
                    format: date-time
                  latitude:
                    type: number
                  longitude:
                    type: number
                  altitude:
                    type: number
                    description: Metres.
                  horizontalAccuracy:
                    type: number
                    description: Metres.
                  verticalAccuracy:
                    type: number
                    description: Metres.
                  heading:
                    type: number
                    description: Degrees clockwise from north.
                  horizontalSpeed:
                    type: number
                    description: Metres per second.
                  horizontalSpeedError:
                    type: number
                    description: Metres per second.
                  verticalSpeed:
                    type: number
                    description: Metres per second, upwards.
                  verticalSpeedError:
                    type: number
                    description: Metres per second.
                  result:
                    type: string
                    enum:
                      - KErrNone
                      - KSuplPositionQualityLoss
                    description: Quality loss means less accurate or slower than the run asked for.
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/supl/sessions/{id}/trace:
    get:
      operationId: listSuplTrace
      tags:
        - SUPL
      summary: List its latest 200 PDUs, as hex and decoded
      description: An app needs CommDD and Location.
      x-access:
        - CommDD
        - Location
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
        - name: limit
          in: query
          description: How many items at most. Default 100.
          schema:
            type: integer
            minimum: 1
            maximum: 1000
            description: How many items at most. Default 100.
        - name: cursor
          in: query
          description: The `next` of the previous page.
          schema:
            type: string
            maxLength: 200
            description: The `next` of the previous page.
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - next
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/TraceItem"
                  next:
                    type:
                      - string
                      - "null"
                    description: The cursor of the next page; null on the last.
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/supl/sessions/{id}/trace.pcap:
    get:
      operationId: getSuplTraceAsPcap
      tags:
        - SUPL
      summary: Download its trace as a capture that Wireshark opens as ULP
      description: An app needs CommDD and Location.
      x-access:
        - CommDD
        - Location
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
      responses:
        "200":
          description: The content.
          content:
            application/vnd.tcpdump.pcap:
              schema:
                type: string
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/supl/sessions/{id}/cancel:
    post:
      operationId: cancelSuplRequest
      tags:
        - SUPL
      summary: Cancel its pending request, if it has one
      description: An app needs CommDD.
      x-access:
        - CommDD
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SuplSession"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/supl/sessions/{id}/trigger:
    post:
      operationId: startSuplTrigger
      tags:
        - SUPL
      summary: Start periodic fixes
      description: Each fix is a `triggerFired` event. The first is due after `start` seconds. An app
        needs CommDD.
      x-access:
        - CommDD
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
        - name: wait
          in: query
          description: Real seconds to wait at most.
          schema:
            type: number
            minimum: 0
            maximum: 300
            description: Real seconds to wait at most.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/TriggerRequest"
            example:
              numberOfFixes: 3
              interval: 60
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SuplSession"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    delete:
      operationId: stopSuplTrigger
      tags:
        - SUPL
      summary: Stop periodic fixes
      description: An app needs CommDD.
      x-access:
        - CommDD
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
      responses:
        "204":
          description: Done.
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/supl/sessions/{id}/next-fix:
    post:
      operationId: takeSuplFix
      tags:
        - SUPL
      summary: Take the oldest fix of a trigger that has not been taken
      description: Start a trigger first. Its latest 100 fixes are kept, until it is stopped. While one
        request is held by `wait`, another is ESuplDuplicateRequest. An app needs CommDD and
        Location.
      x-access:
        - CommDD
        - Location
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
        - name: wait
          in: query
          description: Real seconds to wait at most.
          schema:
            type: number
            minimum: 0
            maximum: 300
            description: Real seconds to wait at most.
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - state
                properties:
                  state:
                    type: string
                    enum:
                      - running
                      - done
                  result:
                    $ref: "#/components/schemas/SuplResult"
                  position:
                    $ref: "#/components/schemas/Fix"
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/supl/sessions/{id}:
    get:
      operationId: getSuplSession
      tags:
        - SUPL
      summary: Read a session, or await its request
      description: An app needs CommDD.
      x-access:
        - CommDD
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
        - name: wait
          in: query
          description: Real seconds to wait at most.
          schema:
            type: number
            minimum: 0
            maximum: 300
            description: Real seconds to wait at most.
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SuplSession"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    delete:
      operationId: closeSuplSession
      tags:
        - SUPL
      summary: Close a session
      description: An app needs CommDD.
      x-access:
        - CommDD
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
      responses:
        "204":
          description: Done.
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/supl/assistance:
    get:
      operationId: getSuplAssistance
      tags:
        - SUPL
      summary: Read the GPS assistance data that the phone was last sent
      description: An app needs CommDD and Location.
      x-access:
        - CommDD
        - Location
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AssistanceData"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/world/slp/init:
    post:
      operationId: sendSuplInit
      tags:
        - SUPL network
      summary: Have the built-in SLP send this phone an INIT
      description: For the tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/InitRequest"
            example:
              notificationType: notificationAndVerficationDeniedNA
              clientName: Friend finder
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InitOutcome"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/supl/sessions/{id}/consent:
    post:
      operationId: answerSuplConsent
      tags:
        - SUPL network
      summary: Answer a consent prompt, as the phone's user
      description: Answers a `consentRequested`. Refusing a `suplUsage` prompt ends the session with
        KErrAccessDenied, and nothing is sent. Refusing the prompt of an INIT sends END. For the
        tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 2
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required:
                - allow
              properties:
                allow:
                  type: boolean
              additionalProperties: false
            example:
              allow: true
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SuplSession"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/supl/inbox:
    post:
      operationId: receiveSuplInit
      tags:
        - SUPL network
      summary: "Deliver a SUPL INIT: raw, as SMS user data, or as a WAP push"
      description: The body is the bytes, or the same in hex. An app needs CommDD.
      x-access:
        - CommDD
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      requestBody:
        required: true
        content:
          text/plain:
            schema:
              type: string
            example: 000f02000040000000502e31d40030
          application/octet-stream:
            schema:
              type: string
              format: binary
          multipart/form-data:
            schema:
              type: object
              required:
                - file
              properties:
                file:
                  type: string
                  format: binary
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InitOutcome"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/slp:
    get:
      operationId: getSlpListener
      tags:
        - SUPL network
      summary: Read the built-in SLP's ports, certificate and cell table
      description: For the tester only.
      x-access: tester
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SlpListener"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    patch:
      operationId: changeSlpListener
      tags:
        - SUPL network
      summary: Change its name, default position, cell table or time
      description: For the tester only.
      x-access: tester
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                address:
                  type: string
                  pattern: ^[A-Za-z0-9.-]{1,255}$
                  description: The name in its session ids, and the key of `ver`.
                defaultPosition:
                  type:
                    - object
                    - "null"
                  required:
                    - latitude
                    - longitude
                  properties:
                    latitude:
                      type: number
                      minimum: -90
                      maximum: 90
                    longitude:
                      type: number
                      minimum: -180
                      maximum: 180
                    altitude:
                      type: number
                      minimum: -32767
                      maximum: 32767
                      description: Metres.
                    accuracy:
                      type: integer
                      minimum: 1
                      maximum: 1800000
                      description: Metres. Default 500.
                  additionalProperties: false
                cells:
                  type: array
                  items:
                    $ref: "#/components/schemas/Cell"
                  maxItems: 10000
                  description: A change replaces the whole table.
                time:
                  type:
                    - string
                    - "null"
                  format: date-time
                  description: The time at which its clock stands still for outside clients. null frees it.
              additionalProperties: false
            example:
              cells:
                - mcc: 244
                  mnc: 5
                  cellId: 12720
                  latitude: 61.5
                  longitude: 23.76
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SlpListener"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/slp/init:
    post:
      operationId: makeSuplInit
      tags:
        - SUPL network
      summary: Make an INIT for an outside client, whose answer the listener will expect
      description: For the tester only.
      x-access: tester
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/InitRequest"
            example: {}
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - hex
                properties:
                  hex:
                    type: string
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/world/slp:
    get:
      operationId: getBuiltInSlp
      tags:
        - SUPL network
      summary: Read how the built-in SLP treats this phone
      description: For the tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BuiltInSlp"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    patch:
      operationId: changeBuiltInSlp
      tags:
        - SUPL network
      summary: Change how the built-in SLP treats this phone
      description: For the tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                delay:
                  type: number
                  minimum: 0
                  maximum: 3600
                  description: Virtual seconds before each reply.
                accuracy:
                  type: integer
                  minimum: 1
                  maximum: 1800000
                  description: The uncertainty of its cell fixes, in metres.
              additionalProperties: false
            example:
              accuracy: 150
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BuiltInSlp"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/ulp/decode:
    post:
      operationId: decodePdu
      tags:
        - SUPL network
      summary: Decode one ULP, RRLP or LPP message
      description: For the tester only.
      x-access: tester
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required:
                - hex
              properties:
                hex:
                  type: string
                protocol:
                  type: string
                  enum:
                    - ulp
                    - rrlp
                    - lpp
                  description: "Default: ulp."
              additionalProperties: false
            example:
              hex: "26"
              protocol: rrlp
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - value
                properties:
                  value:
                    type: object
                    description: With the standard's own field names.
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/ulp/encode:
    post:
      operationId: encodePdu
      tags:
        - SUPL network
      summary: Encode one ULP, RRLP or LPP message
      description: For the tester only.
      x-access: tester
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required:
                - value
              properties:
                value:
                  type: object
                  description: With the standard's own field names.
                protocol:
                  type: string
                  enum:
                    - ulp
                    - rrlp
                    - lpp
                  description: "Default: ulp."
              additionalProperties: false
            example:
              value:
                version:
                  maj: 2
                  min: 0
                  servind: 0
                sessionID: {}
                message:
                  msSUPLEND:
                    statusCode: unspecified
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - hex
                properties:
                  hex:
                    type: string
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/sky:
    get:
      operationId: getSky
      tags:
        - Sky
      summary: List the satellites at one time
      description: Those below the horizon are listed too. With a place, each also has its direction and
        range from there. It causes no events. For the tester only.
      x-access: tester
      parameters:
        - name: time
          in: query
          description: "Default: the server's own time."
          schema:
            type: string
            format: date-time
            description: "Default: the server's own time."
          example: "2027-01-04T09:00:00Z"
        - name: latitude
          in: query
          schema:
            type: number
            minimum: -90
            maximum: 90
          example: 60.17
        - name: longitude
          in: query
          schema:
            type: number
            minimum: -180
            maximum: 180
          example: 24.94
        - name: altitude
          in: query
          description: Metres.
          schema:
            type: number
            minimum: -32767
            maximum: 32767
            description: Metres.
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Sky"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/sky/ephemerides:
    put:
      operationId: loadEphemerides
      tags:
        - Sky
      summary: Use the orbits of a RINEX navigation file
      description: "The file is the body: RINEX 2, 3 or 4 of up to 64 MB, which may be a gzip or zip. It
        replaces any earlier file, and serves the whole server at the times that its records cover.
        A broken record is skipped with a warning. It causes no events. For the tester only."
      x-access: tester
      requestBody:
        required: true
        content:
          text/plain:
            schema:
              type: string
            example: |2
                   3.04           N: GNSS NAV DATA    G: GPS              RINEX VERSION / TYPE
                                                                          END OF HEADER
              G05 2020 01 05 12 00 00 1.000000000000E-04 0.000000000000E+00 0.000000000000E+00
                   1.000000000000E+00 0.000000000000E+00 4.500000000000E-09 1.000000000000E+00
                   0.000000000000E+00 5.000000000000E-03 0.000000000000E+00 5.153600000000E+03
                   4.320000000000E+04 0.000000000000E+00 2.000000000000E+00 0.000000000000E+00
                   9.600000000000E-01 0.000000000000E+00 5.000000000000E-01-8.000000000000E-09
                   0.000000000000E+00 1.000000000000E+00 2.087000000000E+03 0.000000000000E+00
                   2.000000000000E+00 0.000000000000E+00 0.000000000000E+00 1.000000000000E+00
                   3.600000000000E+04 4.000000000000E+00
          application/octet-stream:
            schema:
              type: string
              format: binary
          multipart/form-data:
            schema:
              type: object
              required:
                - file
              properties:
                file:
                  type: string
                  format: binary
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Ephemerides"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    get:
      operationId: getEphemerides
      tags:
        - Sky
      summary: Read what the RINEX file held, and the times that it covers
      description: Without a file it gives KErrNotFound. It causes no events. For the tester only.
      x-access: tester
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Ephemerides"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    delete:
      operationId: deleteEphemerides
      tags:
        - Sky
      summary: Forget the RINEX file
      description: The nominal sky then serves all times. It causes no events. For the tester only.
      x-access: tester
      responses:
        "204":
          description: Done.
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/files/content:
    put:
      operationId: writeFile
      tags:
        - Files
      summary: Create or replace a file
      description: The body is stored byte for byte. Folders need no creating. Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: path
          in: query
          required: true
          description: A drive and a full path, with either kind of slash.
          schema:
            type: string
            description: A drive and a full path, with either kind of slash.
          example: c:/data/note.txt
      requestBody:
        required: true
        content:
          text/plain:
            schema:
              type: string
            example: Buy milk.
          application/octet-stream:
            schema:
              type: string
              format: binary
          multipart/form-data:
            schema:
              type: object
              required:
                - file
              properties:
                file:
                  type: string
                  format: binary
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/FileInfo"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    post:
      operationId: appendToFile
      tags:
        - Files
      summary: Add to the end of a file, creating it if need be
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: path
          in: query
          required: true
          description: A drive and a full path, with either kind of slash.
          schema:
            type: string
            description: A drive and a full path, with either kind of slash.
          example: c:/data/note.txt
      requestBody:
        required: true
        content:
          text/plain:
            schema:
              type: string
            example: " And bread."
          application/octet-stream:
            schema:
              type: string
              format: binary
          multipart/form-data:
            schema:
              type: object
              required:
                - file
              properties:
                file:
                  type: string
                  format: binary
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/FileInfo"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    get:
      operationId: readFile
      tags:
        - Files
      summary: Download a file
      description: It is always an untyped attachment, so that no browser runs it. Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: path
          in: query
          required: true
          description: A drive and a full path, with either kind of slash.
          schema:
            type: string
            description: A drive and a full path, with either kind of slash.
          example: c:/data/note.txt
      responses:
        "200":
          description: The content.
          content:
            application/octet-stream:
              schema:
                type: string
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    delete:
      operationId: deleteFile
      tags:
        - Files
      summary: Delete a file
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: path
          in: query
          required: true
          description: A drive and a full path, with either kind of slash.
          schema:
            type: string
            description: A drive and a full path, with either kind of slash.
          example: c:/data/note.txt
      responses:
        "204":
          description: Done.
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/files:
    get:
      operationId: listFiles
      tags:
        - Files
      summary: List the files that the caller may read, by path
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: folder
          in: query
          description: Only files in or below this folder.
          schema:
            type: string
            description: Only files in or below this folder.
        - name: limit
          in: query
          description: How many items at most. Default 100.
          schema:
            type: integer
            minimum: 1
            maximum: 1000
            description: How many items at most. Default 100.
        - name: cursor
          in: query
          description: The `next` of the previous page.
          schema:
            type: string
            maxLength: 200
            description: The `next` of the previous page.
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - next
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/FileInfo"
                  next:
                    type:
                      - string
                      - "null"
                    description: The cursor of the next page; null on the last.
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/files/usage:
    get:
      operationId: getFileUsage
      tags:
        - Files
      summary: Read how full the phone is
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/FileUsage"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/widgets:
    post:
      operationId: createWidget
      tags:
        - Home screen
      summary: Register a widget, or claim it again after an exit
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewWidget"
            example:
              template: tworows
              name: Weather
              identifier: weather-1
      responses:
        "201":
          description: Created.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Widget"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    get:
      operationId: listWidgets
      tags:
        - Home screen
      summary: List the widgets created in this run
      description: The tester gets those of every publisher. Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: limit
          in: query
          description: How many items at most. Default 100.
          schema:
            type: integer
            minimum: 1
            maximum: 1000
            description: How many items at most. Default 100.
        - name: cursor
          in: query
          description: The `next` of the previous page.
          schema:
            type: string
            maxLength: 200
            description: The `next` of the previous page.
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - next
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/Widget"
                  next:
                    type:
                      - string
                      - "null"
                    description: The cursor of the next page; null on the last.
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/widgets/match:
    get:
      operationId: matchWidget
      tags:
        - Home screen
      summary: Find a widget of this run by template, name and identifier
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: template
          in: query
          required: true
          description: "`posterwideimage` is another name of `wideimage`."
          schema:
            type: string
            enum:
              - wideimage
              - onerow
              - tworows
              - threerows
              - threetextrows
              - posterwideimage
            description: "`posterwideimage` is another name of `wideimage`."
          example: tworows
        - name: name
          in: query
          required: true
          description: Unique on the phone.
          schema:
            type: string
            minLength: 1
            maxLength: 255
            description: Unique on the phone.
          example: Weather
        - name: identifier
          in: query
          required: true
          description: Unique on the phone.
          schema:
            type: string
            minLength: 1
            maxLength: 255
            description: Unique on the phone.
          example: weather-1
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Widget"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/home-screen/catalog:
    get:
      operationId: listWidgetCatalog
      tags:
        - Home screen
      summary: Read the Add content list, in order of creation
      description: For the tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: limit
          in: query
          description: How many items at most. Default 100.
          schema:
            type: integer
            minimum: 1
            maximum: 1000
            description: How many items at most. Default 100.
        - name: cursor
          in: query
          description: The `next` of the previous page.
          schema:
            type: string
            maxLength: 200
            description: The `next` of the previous page.
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - next
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/WidgetCatalogEntry"
                  next:
                    type:
                      - string
                      - "null"
                    description: The cursor of the next page; null on the last.
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/home-screen/widgets:
    post:
      operationId: placeWidget
      tags:
        - Home screen
      summary: Place a widget on the home screen
      description: For the tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required:
                - widgetId
              properties:
                widgetId:
                  type: integer
                  minimum: 1
                  maximum: 2147483647
              additionalProperties: false
            example:
              widgetId: 1
      responses:
        "201":
          description: Created.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PlacedWidget"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/widgets/{id}/items/{name}:
    put:
      operationId: setWidgetItem
      tags:
        - Home screen
      summary: Add or overwrite an item of the draft
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
        - name: name
          in: path
          required: true
          schema:
            type: string
            minLength: 1
            maxLength: 255
          example: text1
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required:
                - value
              properties:
                value:
                  type:
                    - string
                    - integer
                  maxLength: 1024
                  description: Text, an image in one of its written forms, or a bitmap handle.
                  minimum: -2147483648
                  maximum: 2147483647
              additionalProperties: false
            example:
              value: Helsinki
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Widget"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    delete:
      operationId: removeWidgetItem
      tags:
        - Home screen
      summary: Remove an item from the draft
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
        - name: name
          in: path
          required: true
          schema:
            type: string
            minLength: 1
            maxLength: 255
          example: text1
      responses:
        "204":
          description: Done.
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/widgets/{id}/publish:
    post:
      operationId: publishWidget
      tags:
        - Home screen
      summary: Show the whole draft
      description: KErrNotFound unless the widget is placed. Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PlacedWidget"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/home-screen/widgets/{id}/tap:
    post:
      operationId: tapWidget
      tags:
        - Home screen
      summary: Tap a slot of a placed widget
      description: For the tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                slot:
                  type: string
                  maxLength: 255
                  description: Such as `text1`. A `wideimage` needs none.
              additionalProperties: false
            example:
              slot: text1
      responses:
        "204":
          description: Done.
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/home-screen:
    get:
      operationId: getHomeScreen
      tags:
        - Home screen
      summary: See what the home screen shows
      description: For the tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/HomeScreen"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    patch:
      operationId: changeHomeScreen
      tags:
        - Home screen
      summary: Send the home screen behind, or bring it to the front
      description: For the tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                inFront:
                  type: boolean
                  description: False while another application covers it.
              additionalProperties: false
            example:
              inFront: false
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/HomeScreen"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/home-screen/widgets/{id}:
    delete:
      operationId: takeOffWidget
      tags:
        - Home screen
      summary: Take a widget off, erasing what it shows
      description: For the tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
      responses:
        "204":
          description: Done.
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/widgets/{id}:
    get:
      operationId: getWidget
      tags:
        - Home screen
      summary: Read a widget and its draft
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Widget"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    delete:
      operationId: removeWidget
      tags:
        - Home screen
      summary: Remove a widget, with its content and its place
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
      responses:
        "204":
          description: Done.
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/widgets/exit:
    post:
      operationId: exitPublisher
      tags:
        - Home screen
      summary: End a publisher's run
      description: Its drafts are lost, and what is shown stays. The tester may name any `publisherUid`;
        the default is the caller. Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                publisherUid:
                  type: integer
                  minimum: 0
                  maximum: 4294967295
                  description: A Symbian UID.
              additionalProperties: false
            example: {}
      responses:
        "204":
          description: Done.
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/browsers:
    post:
      operationId: createBrowser
      tags:
        - Browser
      summary: Create a browser control
      description: To load over HTTP, its app needs NetworkServices. Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewBrowser"
            example: {}
      responses:
        "201":
          description: Created.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Browser"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    get:
      operationId: listBrowsers
      tags:
        - Browser
      summary: List the caller's controls
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: limit
          in: query
          description: How many items at most. Default 100.
          schema:
            type: integer
            minimum: 1
            maximum: 1000
            description: How many items at most. Default 100.
        - name: cursor
          in: query
          description: The `next` of the previous page.
          schema:
            type: string
            maxLength: 200
            description: The `next` of the previous page.
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - next
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/Browser"
                  next:
                    type:
                      - string
                      - "null"
                    description: The cursor of the next page; null on the last.
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/browsers/{id}/settings:
    get:
      operationId: getBrowserSettings
      tags:
        - Browser
      summary: Read the settings by name
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BrowserSettings"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    patch:
      operationId: changeBrowserSettings
      tags:
        - Browser
      summary: Change settings by name
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/BrowserSettingsPatch"
            example:
              sendRefererHeader: true
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BrowserSettings"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/browsers/{id}/settings/{setting}:
    get:
      operationId: getBrowserSetting
      tags:
        - Browser
      summary: Read a setting by its number
      description: An unknown one reads 0. Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
        - name: setting
          in: path
          required: true
          description: "ESettings: autoLoadImages 1, fontSize 2, cookiesEnabled 5, ecmaScriptEnabled 7,
            sendRefererHeader 10, securityWarnings 11, currentZoomLevelIndex 13, numOfDownloads 15,
            autoRefresh 20. Others from 0 to 40 are only stored."
          schema:
            type: integer
            minimum: -2147483648
            maximum: 2147483647
            description: "ESettings: autoLoadImages 1, fontSize 2, cookiesEnabled 5, ecmaScriptEnabled 7,
              sendRefererHeader 10, securityWarnings 11, currentZoomLevelIndex 13, numOfDownloads
              15, autoRefresh 20. Others from 0 to 40 are only stored."
          example: 13
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - value
                properties:
                  value:
                    type: integer
                    minimum: -2147483648
                    maximum: 2147483647
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    put:
      operationId: setBrowserSetting
      tags:
        - Browser
      summary: Change a setting by its number
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
        - name: setting
          in: path
          required: true
          description: "ESettings: autoLoadImages 1, fontSize 2, cookiesEnabled 5, ecmaScriptEnabled 7,
            sendRefererHeader 10, securityWarnings 11, currentZoomLevelIndex 13, numOfDownloads 15,
            autoRefresh 20. Others from 0 to 40 are only stored."
          schema:
            type: integer
            minimum: -2147483648
            maximum: 2147483647
            description: "ESettings: autoLoadImages 1, fontSize 2, cookiesEnabled 5, ecmaScriptEnabled 7,
              sendRefererHeader 10, securityWarnings 11, currentZoomLevelIndex 13, numOfDownloads
              15, autoRefresh 20. Others from 0 to 40 are only stored."
          example: 13
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required:
                - value
              properties:
                value:
                  type: integer
                  minimum: -2147483648
                  maximum: 2147483647
              additionalProperties: false
            example:
              value: 121
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - value
                properties:
                  value:
                    type: integer
                    minimum: -2147483648
                    maximum: 2147483647
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/browsers/{id}/params/{param}:
    put:
      operationId: setBrowserParam
      tags:
        - Browser
      summary: Replace a parameter
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
        - name: param
          in: path
          required: true
          description: selfDownloadContentTypes or 0, requestHeaders or 1.
          schema:
            type: string
            maxLength: 100
            description: selfDownloadContentTypes or 0, requestHeaders or 1.
          example: requestHeaders
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required:
                - value
              properties:
                value:
                  type: string
                  maxLength: 8192
              additionalProperties: false
            example:
              value: "X-Test: 1"
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BrowserParams"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/browsers/{id}/observers/{observer}:
    delete:
      operationId: removeBrowserObserver
      tags:
        - Browser
      summary: Remove the load or the state observer
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
        - name: observer
          in: path
          required: true
          description: The events and questions of an observer come only to a control that has it.
          schema:
            $ref: "#/components/schemas/BrowserObserver"
          example: state
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Browser"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    put:
      operationId: addBrowserObserver
      tags:
        - Browser
      summary: Add the load or the state observer
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
        - name: observer
          in: path
          required: true
          description: The events and questions of an observer come only to a control that has it.
          schema:
            $ref: "#/components/schemas/BrowserObserver"
          example: state
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Browser"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/browsers/{id}/cache:
    get:
      operationId: isUrlInCache
      tags:
        - Browser
      summary: Ask whether a URL is in the phone's cache, fresh or stale
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
        - name: url
          in: query
          required: true
          schema:
            type: string
            maxLength: 8192
          example: http://localhost:8080/
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - inCache
                properties:
                  inCache:
                    type: boolean
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    delete:
      operationId: clearBrowserCache
      tags:
        - Browser
      summary: Clear the phone's cache, or one URL from it
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
        - name: url
          in: query
          schema:
            type: string
            maxLength: 8192
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - bytesFreed
                properties:
                  bytesFreed:
                    type: integer
                    minimum: 0
                    maximum: 9007199254740991
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/browser-cookies:
    get:
      operationId: listBrowserCookies
      tags:
        - Browser
      summary: List the phone's cookies
      description: For the tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: limit
          in: query
          description: How many items at most. Default 100.
          schema:
            type: integer
            minimum: 1
            maximum: 1000
            description: How many items at most. Default 100.
        - name: cursor
          in: query
          description: The `next` of the previous page.
          schema:
            type: string
            maxLength: 200
            description: The `next` of the previous page.
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - next
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/Cookie"
                  next:
                    type:
                      - string
                      - "null"
                    description: The cursor of the next page; null on the last.
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    delete:
      operationId: clearBrowserCookies
      tags:
        - Browser
      summary: Delete the phone's cookies
      description: For the tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      responses:
        "204":
          description: Done.
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/browsers/{id}/load-incremental:
    post:
      operationId: initIncrementalLoad
      tags:
        - Browser
      summary: Begin a load whose data comes in chunks
      description: It supersedes any other load, and raises `newContentStart`. The old page stays until
        the first chunk. Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/IncrementalLoad"
            example:
              url: app://help/index.html
              contentType: text/html
              length: 100
      responses:
        "201":
          description: Created.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Load"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/browsers/{id}/loads/{load}/chunks:
    post:
      operationId: addLoadChunk
      tags:
        - Browser
      summary: Send the next chunk of an incremental load
      description: Raises `moreUrlContentArrived`, and replies once the page shows the chunk. Going past
        the declared length fails the load. Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
        - name: load
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
      requestBody:
        required: true
        content:
          text/plain:
            schema:
              type: string
            example: <title>Help</title>
          application/octet-stream:
            schema:
              type: string
              format: binary
          multipart/form-data:
            schema:
              type: object
              required:
                - file
              properties:
                file:
                  type: string
                  format: binary
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Load"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/browsers/{id}/loads/{load}/complete:
    post:
      operationId: completeIncrementalLoad
      tags:
        - Browser
      summary: Finish an incremental load
      description: The page's resources are fetched, its scripts run, and `loadFinished` follows. Any app
        may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
        - name: load
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
        - name: wait
          in: query
          description: Real seconds to wait at most.
          schema:
            type: number
            minimum: 0
            maximum: 300
            description: Real seconds to wait at most.
          example: 10
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Load"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/browsers/{id}/loads/{load}/error:
    post:
      operationId: failIncrementalLoad
      tags:
        - Browser
      summary: Fail an incremental load
      description: Raises `loadError`. What it has shown stays. For the example, begin another first. Any
        app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
        - name: load
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 2
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                error:
                  $ref: "#/components/schemas/ErrorCode"
              additionalProperties: false
            example: {}
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Load"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/browsers/{id}/load-saved-page:
    post:
      operationId: loadSavedPage
      tags:
        - Browser
      summary: Show a saved page, without the network
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
        - name: uid
          in: query
          description: Only stored, in the load.
          schema:
            type: integer
            minimum: 0
            maximum: 4294967295
            description: Only stored, in the load.
        - name: wait
          in: query
          description: Real seconds to wait at most.
          schema:
            type: number
            minimum: 0
            maximum: 300
            description: Real seconds to wait at most.
          example: 10
      requestBody:
        required: true
        content:
          text/plain:
            schema:
              type: string
            example: '{"format":"handset-saved-page","version":1,"document":{"head":{"url":"http://localhost:8080/","headers":{"content-type":"text/html"}},"content":"PHRpdGxlPlNhdmVkPC90aXRsZT4="},"resources":[]}'
          application/octet-stream:
            schema:
              type: string
              format: binary
          multipart/form-data:
            schema:
              type: object
              required:
                - file
              properties:
                file:
                  type: string
                  format: binary
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Load"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/browsers/{id}/load-file:
    post:
      operationId: loadBrowserFile
      tags:
        - Browser
      summary: Show one of the phone's files
      description: For the example, write that file first. Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
        - name: wait
          in: query
          description: Real seconds to wait at most.
          schema:
            type: number
            minimum: 0
            maximum: 300
            description: Real seconds to wait at most.
          example: 10
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required:
                - path
              properties:
                path:
                  type: string
                  maxLength: 256
              additionalProperties: false
            example:
              path: C:\Data\page.html
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Load"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/browsers/{id}/load-data:
    post:
      operationId: loadBrowserData
      tags:
        - Browser
      summary: Show the body of this request as a URL
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
        - name: url
          in: query
          required: true
          schema:
            type: string
            maxLength: 8192
          example: app://help/index.html
        - name: contentType
          in: query
          required: true
          description: A media type, such as text/html.
          schema:
            type: string
            maxLength: 255
            pattern: ^[!-~][ -~]*$
            description: A media type, such as text/html.
          example: text/html
        - name: charset
          in: query
          description: "Default: what the content declares."
          schema:
            type: string
            maxLength: 40
            description: "Default: what the content declares."
        - name: wait
          in: query
          description: Real seconds to wait at most.
          schema:
            type: number
            minimum: 0
            maximum: 300
            description: Real seconds to wait at most.
          example: 10
      requestBody:
        required: true
        content:
          text/plain:
            schema:
              type: string
            example: <title>Help</title>
          application/octet-stream:
            schema:
              type: string
              format: binary
          multipart/form-data:
            schema:
              type: object
              required:
                - file
              properties:
                file:
                  type: string
                  format: binary
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Load"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/browsers/{id}/load:
    post:
      operationId: loadUrl
      tags:
        - Browser
      summary: Load an http, https, file or data URL, or post to one
      description: A failed load is a `result`, not an error. Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
        - name: wait
          in: query
          description: Real seconds to wait at most.
          schema:
            type: number
            minimum: 0
            maximum: 300
            description: Real seconds to wait at most.
          example: 10
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/LoadRequest"
            example:
              url: data:text/html,<title>Hello</title><a href="tel:112">Call</a>
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Load"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/browsers/{id}/loads:
    get:
      operationId: listLoads
      tags:
        - Browser
      summary: List its last 20 loads
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
        - name: limit
          in: query
          description: How many items at most. Default 100.
          schema:
            type: integer
            minimum: 1
            maximum: 1000
            description: How many items at most. Default 100.
        - name: cursor
          in: query
          description: The `next` of the previous page.
          schema:
            type: string
            maxLength: 200
            description: The `next` of the previous page.
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - next
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/Load"
                  next:
                    type:
                      - string
                      - "null"
                    description: The cursor of the next page; null on the last.
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/browsers/{id}/loads/{load}:
    get:
      operationId: getLoad
      tags:
        - Browser
      summary: Read a load, or await it
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
        - name: load
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
        - name: wait
          in: query
          description: Real seconds to wait at most.
          schema:
            type: number
            minimum: 0
            maximum: 300
            description: Real seconds to wait at most.
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Load"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/browsers/{id}/loads/{load}/cancel:
    post:
      operationId: cancelLoad
      tags:
        - Browser
      summary: Cancel a load, if it has not ended
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
        - name: load
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Load"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/browsers/{id}/page:
    get:
      operationId: getPage
      tags:
        - Browser
      summary: Read the page
      description: "`wait` holds the reply until no load is running. Any app may call it."
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
        - name: wait
          in: query
          description: Real seconds to wait at most.
          schema:
            type: number
            minimum: 0
            maximum: 300
            description: Real seconds to wait at most.
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageInfo"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/browsers/{id}/page/elements:
    get:
      operationId: listPageElements
      tags:
        - Browser
      summary: List its links and fields, in document order
      description: With the findItem capability, the phone numbers, email addresses and URLs in its text
        follow them. Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
        - name: limit
          in: query
          description: How many items at most. Default 100.
          schema:
            type: integer
            minimum: 1
            maximum: 1000
            description: How many items at most. Default 100.
        - name: cursor
          in: query
          description: The `next` of the previous page.
          schema:
            type: string
            maxLength: 200
            description: The `next` of the previous page.
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - next
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/PageElement"
                  next:
                    type:
                      - string
                      - "null"
                    description: The cursor of the next page; null on the last.
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/browsers/{id}/keys:
    post:
      operationId: offerKey
      tags:
        - Browser
      summary: Press a key, or type
      description: Replies once the page has reacted. `wait` is for a load that it starts. Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
        - name: wait
          in: query
          description: Real seconds to wait at most.
          schema:
            type: number
            minimum: 0
            maximum: 300
            description: Real seconds to wait at most.
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/KeyPress"
            example:
              key: down
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BrowserReaction"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/browsers/{id}/focus:
    patch:
      operationId: changeBrowserFocus
      tags:
        - Browser
      summary: Give or take the focus, or move it to an element
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/FocusChange"
            example:
              element: 0
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BrowserReaction"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/browsers/{id}/page/focused-url:
    get:
      operationId: getFocusedUrl
      tags:
        - Browser
      summary: Read the URL of the link that has the focus
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - url
                properties:
                  url:
                    type: string
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/browsers/{id}/commands:
    post:
      operationId: sendBrowserCommand
      tags:
        - Browser
      summary: Send a command
      description: Replies once the page has reacted. `wait` is for a load that it starts. Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
        - name: wait
          in: query
          description: Real seconds to wait at most.
          schema:
            type: number
            minimum: 0
            maximum: 300
            description: Real seconds to wait at most.
          example: 10
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/BrowserCommand"
            example:
              command: reload
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BrowserReaction"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/browsers/{id}/find:
    post:
      operationId: findKeyword
      tags:
        - Browser
      summary: Find text in the page, in any letter case
      description: Without a keyword, the host is asked for one with dialogFind. Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                keyword:
                  type: string
                  maxLength: 1000
              additionalProperties: false
            example:
              keyword: call
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/FindResult"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/browsers/{id}/find-again:
    post:
      operationId: findKeywordAgain
      tags:
        - Browser
      summary: Move to the next match or the one before, wrapping round
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                forward:
                  type: boolean
                  description: Default true.
              additionalProperties: false
            example: {}
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/FindResult"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/browsers/{id}/history:
    get:
      operationId: getBrowserHistory
      tags:
        - Browser
      summary: Read the history
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BrowserHistory"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/browsers/{id}/page/menus:
    get:
      operationId: getPageMenus
      tags:
        - Browser
      summary: "Read the menu items of the page: feeds, WML options and others"
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageMenus"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/browsers/{id}/page/saved:
    get:
      operationId: savePage
      tags:
        - Browser
      summary: Download the page with its resources, as an opaque bundle
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
      responses:
        "200":
          description: The content.
          content:
            application/octet-stream:
              schema:
                type: string
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/browsers/{id}/page/favicon:
    get:
      operationId: getFavicon
      tags:
        - Browser
      summary: Download the page's icon, as its server sent it
      description: For a control with the favicon capability. Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 2
      responses:
        "200":
          description: The content.
          content:
            application/octet-stream:
              schema:
                type: string
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/browsers/{id}/page/thumbnail:
    get:
      operationId: getThumbnail
      tags:
        - Browser
      summary: Take a picture of the view
      description: For the chromium engine. Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 3
      responses:
        "200":
          description: The content.
          content:
            image/png:
              schema:
                type: string
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/browsers/{id}/page/layout:
    get:
      operationId: getPageLayout
      tags:
        - Browser
      summary: Read the size of the document, and the scroll position
      description: For the chromium engine. Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 3
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageLayout"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/browsers/{id}/page/scroll:
    post:
      operationId: scrollPage
      tags:
        - Browser
      summary: Scroll to a position
      description: For the chromium engine. Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 3
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required:
                - x
                - "y"
              properties:
                x:
                  type: integer
                  minimum: 0
                  maximum: 9007199254740991
                "y":
                  type: integer
                  minimum: 0
                  maximum: 9007199254740991
              additionalProperties: false
            example:
              x: 0
              "y": 100
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageLayout"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/browsers/{id}/questions:
    get:
      operationId: listBrowserQuestions
      tags:
        - Browser
      summary: List the questions that await an answer
      description: "`wait` holds the reply until one is pending. Any app may call it."
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
        - name: limit
          in: query
          description: How many items at most. Default 100.
          schema:
            type: integer
            minimum: 1
            maximum: 1000
            description: How many items at most. Default 100.
        - name: cursor
          in: query
          description: The `next` of the previous page.
          schema:
            type: string
            maxLength: 200
            description: The `next` of the previous page.
        - name: wait
          in: query
          description: Real seconds to wait at most.
          schema:
            type: number
            minimum: 0
            maximum: 300
            description: Real seconds to wait at most.
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - next
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/BrowserQuestion"
                  next:
                    type:
                      - string
                      - "null"
                    description: The cursor of the next page; null on the last.
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/browsers/{id}/questions/{question}:
    get:
      operationId: getBrowserQuestion
      tags:
        - Browser
      summary: Read a question
      description: For the example, have a second control ask one. Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 2
        - name: question
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BrowserQuestion"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/browsers/{id}/questions/{question}/answer:
    post:
      operationId: answerBrowserQuestion
      tags:
        - Browser
      summary: Answer a question
      description: "After 30 seconds of the phone's clock, no answer counts as \"accept\": false. Any app
        may call it."
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 2
        - name: question
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/BrowserAnswer"
            example:
              accept: false
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BrowserQuestion"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/browsers/{id}/downloads:
    get:
      operationId: listDownloads
      tags:
        - Browser
      summary: List its downloads
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
        - name: limit
          in: query
          description: How many items at most. Default 100.
          schema:
            type: integer
            minimum: 1
            maximum: 1000
            description: How many items at most. Default 100.
        - name: cursor
          in: query
          description: The `next` of the previous page.
          schema:
            type: string
            maxLength: 200
            description: The `next` of the previous page.
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - next
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/BrowserDownload"
                  next:
                    type:
                      - string
                      - "null"
                    description: The cursor of the next page; null on the last.
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/browsers/{id}/downloads/{download}:
    get:
      operationId: getDownload
      tags:
        - Browser
      summary: Read a download, or await its end
      description: For the example, load data:application/zip,PK first. Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
        - name: download
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
        - name: wait
          in: query
          description: Real seconds to wait at most.
          schema:
            type: number
            minimum: 0
            maximum: 300
            description: Real seconds to wait at most.
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BrowserDownload"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/browsers/{id}/downloads/{download}/commands:
    post:
      operationId: sendDownloadCommand
      tags:
        - Browser
      summary: Pause, resume, cancel or mark a download
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
        - name: download
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required:
                - command
              properties:
                command:
                  type: string
                  enum:
                    - pause
                    - resume
                    - cancel
                    - markAsProgressive
                    - markAsNotProgressive
                  description: EDownloadCmd, counting from 0.
              additionalProperties: false
            example:
              command: markAsProgressive
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BrowserDownload"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/browsers/{id}:
    get:
      operationId: getBrowser
      tags:
        - Browser
      summary: Read a control
      description: Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Browser"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    delete:
      operationId: closeBrowser
      tags:
        - Browser
      summary: Close a control
      description: Its unfinished downloads pause, and pass to its app's next control. Any app may call it.
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
      responses:
        "204":
          description: Done.
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/apps:
    post:
      operationId: createApp
      tags:
        - Apps
      summary: Install an app and get its token
      description: For the tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewApp"
            example:
              name: Agenda
              capabilities:
                - ReadUserData
                - WriteUserData
      responses:
        "201":
          description: Created.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AppWithToken"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    get:
      operationId: listApps
      tags:
        - Apps
      summary: List apps
      description: For the tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: limit
          in: query
          description: How many items at most. Default 100.
          schema:
            type: integer
            minimum: 1
            maximum: 1000
            description: How many items at most. Default 100.
        - name: cursor
          in: query
          description: The `next` of the previous page.
          schema:
            type: string
            maxLength: 200
            description: The `next` of the previous page.
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - next
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/App"
                  next:
                    type:
                      - string
                      - "null"
                    description: The cursor of the next page; null on the last.
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/apps/{id}/token:
    post:
      operationId: issueAppToken
      tags:
        - Apps
      summary: Issue a new token, ending the old one
      description: For the tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AppWithToken"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/apps/{id}:
    get:
      operationId: getApp
      tags:
        - Apps
      summary: Read an app
      description: For the tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/App"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    delete:
      operationId: deleteApp
      tags:
        - Apps
      summary: Remove an app, with its connections and sessions
      description: For the tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 1
      responses:
        "204":
          description: Done.
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/snapshot:
    get:
      operationId: getSnapshot
      tags:
        - Snapshots
      summary: Export a snapshot
      description: For the tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Snapshot"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    put:
      operationId: restoreSnapshot
      tags:
        - Snapshots
      summary: Replace all state with a snapshot
      description: The example is an empty phone, so it clears the device's settings. For the tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Snapshot"
            example:
              format: handset-snapshot
              version: 1
              origin:
                profile: default
                seed: 1
                timeZone: UTC
                clock: {}
              clock:
                mode: manual
                now: "2027-01-04T09:00:00Z"
                rate: 1
              counters: {}
              state: {}
          multipart/form-data:
            schema:
              type: object
              required:
                - file
              properties:
                file:
                  type: string
                  format: binary
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Device"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/faults:
    post:
      operationId: addFault
      tags:
        - Faults
      summary: Make an operation, the built-in SLP or a stream fail
      description: Each time that it takes effect, the phone emits `faultStruck`. For the tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                operation:
                  type: string
                  enum:
                    - getDevice
                    - changeDevice
                    - deleteDevice
                    - rebootDevice
                    - resetDevice
                    - getClock
                    - changeClock
                    - advanceClock
                    - cancelAdvance
                    - getWorld
                    - changeWorld
                    - playRoute
                    - getRoute
                    - listRoutePoints
                    - stopRoute
                    - putZones
                    - getZones
                    - summariseZones
                    - clearZones
                    - getOutlook
                    - getBearerSpeeds
                    - changeBearerSpeeds
                    - startTracker
                    - getTracker
                    - stopTracker
                    - listEvents
                    - connectAccessory
                    - listAccessories
                    - getAccessoryCapability
                    - getAccessory
                    - disconnectAccessory
                    - listAccessoryPresets
                    - createEntry
                    - listEntries
                    - changeNamedEntry
                    - listInstances
                    - getEntry
                    - changeEntry
                    - deleteEntry
                    - importCalendar
                    - exportCalendar
                    - deleteEntries
                    - createCalendar
                    - listCalendars
                    - getCalendar
                    - deleteCalendar
                    - createMethod
                    - listMethods
                    - getMethodAttribute
                    - copyMethod
                    - removeAllLinks
                    - getMethod
                    - changeMethod
                    - deleteMethod
                    - listBearers
                    - getBearer
                    - changeBearer
                    - getBearerAttribute
                    - createDestination
                    - listDestinations
                    - addLink
                    - listLinks
                    - moveLink
                    - getLink
                    - reorderLink
                    - removeLink
                    - resolveEmbeddedDestination
                    - getDestination
                    - changeDestination
                    - deleteDestination
                    - getDefaultConnection
                    - startConnection
                    - listConnections
                    - sendTraffic
                    - getConnection
                    - endConnection
                    - writeMonitorAttribute
                    - readMonitorAttribute
                    - getMonitorRequest
                    - cancelMonitorRequests
                    - getScanSettings
                    - changeScanSettings
                    - createMailAccount
                    - listMailAccounts
                    - connectMailAccount
                    - startMailTransfer
                    - getMailTransfer
                    - cancelMailTransfer
                    - answerMobilityOffer
                    - disconnectMailAccount
                    - getMailAccount
                    - changeMailAccount
                    - deleteMailAccount
                    - listConnectionHandles
                    - answerCarrierOffer
                    - sendHandleTraffic
                    - getConnectionHandle
                    - closeConnectionHandle
                    - getProxy
                    - changeProxy
                    - openPort
                    - listPorts
                    - getPort
                    - closePort
                    - createSlpHost
                    - listSlpHosts
                    - getDefaultSlpHost
                    - setDefaultSlpHost
                    - moveSlpHost
                    - getSlpHost
                    - changeSlpHost
                    - deleteSlpHost
                    - provisionSlpHosts
                    - runDmSession
                    - getSuplSettings
                    - changeSuplSettings
                    - openSuplSession
                    - listSuplSessions
                    - runSuplSession
                    - getSuplPosition
                    - listSuplTrace
                    - getSuplTraceAsPcap
                    - cancelSuplRequest
                    - startSuplTrigger
                    - takeSuplFix
                    - stopSuplTrigger
                    - getSuplSession
                    - closeSuplSession
                    - getSuplAssistance
                    - sendSuplInit
                    - answerSuplConsent
                    - receiveSuplInit
                    - getBuiltInSlp
                    - changeBuiltInSlp
                    - writeFile
                    - appendToFile
                    - readFile
                    - deleteFile
                    - listFiles
                    - getFileUsage
                    - createWidget
                    - listWidgets
                    - matchWidget
                    - listWidgetCatalog
                    - placeWidget
                    - setWidgetItem
                    - removeWidgetItem
                    - publishWidget
                    - tapWidget
                    - getHomeScreen
                    - changeHomeScreen
                    - takeOffWidget
                    - getWidget
                    - removeWidget
                    - exitPublisher
                    - createBrowser
                    - listBrowsers
                    - getBrowserSettings
                    - changeBrowserSettings
                    - getBrowserSetting
                    - setBrowserSetting
                    - setBrowserParam
                    - removeBrowserObserver
                    - addBrowserObserver
                    - isUrlInCache
                    - clearBrowserCache
                    - listBrowserCookies
                    - clearBrowserCookies
                    - initIncrementalLoad
                    - addLoadChunk
                    - completeIncrementalLoad
                    - failIncrementalLoad
                    - loadSavedPage
                    - loadBrowserFile
                    - loadBrowserData
                    - loadUrl
                    - listLoads
                    - getLoad
                    - cancelLoad
                    - getPage
                    - listPageElements
                    - offerKey
                    - changeBrowserFocus
                    - getFocusedUrl
                    - sendBrowserCommand
                    - findKeyword
                    - findKeywordAgain
                    - getBrowserHistory
                    - getPageMenus
                    - savePage
                    - getFavicon
                    - getThumbnail
                    - getPageLayout
                    - scrollPage
                    - listBrowserQuestions
                    - getBrowserQuestion
                    - answerBrowserQuestion
                    - listDownloads
                    - getDownload
                    - sendDownloadCommand
                    - getBrowser
                    - closeBrowser
                    - createApp
                    - listApps
                    - issueAppToken
                    - getApp
                    - deleteApp
                    - getSnapshot
                    - restoreSnapshot
                  description: The `operationId` whose calls fail with `code`, which is KErrGeneral by default.
                code:
                  $ref: "#/components/schemas/ErrorCode"
                slp:
                  type: string
                  enum:
                    - refuse
                    - silent
                    - end
                  description: "What the built-in SLP does: refuse a connection, or not answer, or answer END."
                statusCode:
                  type: string
                  enum:
                    - unspecified
                    - systemFailure
                    - unexpectedMessage
                    - protocolError
                    - dataMissing
                    - unexpectedDataValue
                    - posMethodFailure
                    - posMethodMismatch
                    - posProtocolMismatch
                    - targetSETnotReachable
                    - versionNotSupported
                    - resourceShortage
                    - invalidSessionId
                    - nonProxyModeNotSupported
                    - proxyModeNotSupported
                    - positioningNotPermitted
                    - authNetFailure
                    - authSuplinitFailure
                    - consentDeniedByUser
                    - consentGrantedByUser
                    - ver2-incompatibleProtectionLevel
                    - ver2-serviceNotSupported
                    - ver2-insufficientInterval
                    - ver2-noSUPLCoverage
                    - ver2-sessionStopped
                    - ver2-appIdDenied
                  description: "Of that END. Default: `systemFailure`."
                traffic:
                  type: string
                  enum:
                    - reset
                  description: What happens to streams of the proxy and of forwards.
                afterBytes:
                  type: integer
                  minimum: 0
                  maximum: 9007199254740991
                  description: "How many of the origin's bytes arrive before that. Default: 0."
                count:
                  type: integer
                  minimum: 1
                  maximum: 1000000
                  description: "How many more times it strikes. Default: until it is cleared."
              additionalProperties: false
            example:
              operation: connectAccessory
              code: KErrNoMemory
              count: 1
      responses:
        "201":
          description: Created.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Fault"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    get:
      operationId: listFaults
      tags:
        - Faults
      summary: List the faults that have yet to be used up
      description: For the tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: limit
          in: query
          description: How many items at most. Default 100.
          schema:
            type: integer
            minimum: 1
            maximum: 1000
            description: How many items at most. Default 100.
        - name: cursor
          in: query
          description: The `next` of the previous page.
          schema:
            type: string
            maxLength: 200
            description: The `next` of the previous page.
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - next
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/Fault"
                  next:
                    type:
                      - string
                      - "null"
                    description: The cursor of the next page; null on the last.
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    delete:
      operationId: clearFaults
      tags:
        - Faults
      summary: Clear all faults
      description: For the tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      responses:
        "204":
          description: Done.
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/faults/{id}:
    get:
      operationId: getFault
      tags:
        - Faults
      summary: Read a fault, with the count that is left
      description: Add a fault first. For the tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 2
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Fault"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    delete:
      operationId: clearFault
      tags:
        - Faults
      summary: Clear one fault
      description: For the tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 2
      responses:
        "204":
          description: Done.
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/devices/{device}/faults/observer-error:
    post:
      operationId: raiseObserverError
      tags:
        - Faults
      summary: Report a delivery fault to every accessory observer
      description: For the tester only.
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: default
      requestBody:
        required: false
        content:
          application/json:
            schema:
              type: object
              properties:
                code:
                  $ref: "#/components/schemas/ErrorCode"
              additionalProperties: false
            example:
              code: KErrNoMemory
      responses:
        "204":
          description: Done.
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/fleets:
    post:
      operationId: createFleet
      tags:
        - Fleets
      summary: Copy a device many times
      description: The copies are `ID-1` to `ID-count`, with the label `fleet:ID`, and each has its own
        seed and IMSI. Making them causes no event, and goes on after a restart. For the tester
        only.
      x-access: tester
      parameters:
        - name: wait
          in: query
          description: Real seconds to wait at most.
          schema:
            type: number
            minimum: 0
            maximum: 300
            description: Real seconds to wait at most.
          example: 60
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewFleet"
            example:
              id: vans
              from: default
              count: 10
      responses:
        "201":
          description: Created.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Fleet"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    get:
      operationId: listFleets
      tags:
        - Fleets
      summary: List fleets, by id
      description: "`GET /v1/devices?label=fleet:ID` lists the devices of one. For the tester only."
      x-access: tester
      parameters:
        - name: limit
          in: query
          description: How many items at most. Default 100.
          schema:
            type: integer
            minimum: 1
            maximum: 1000
            description: How many items at most. Default 100.
        - name: cursor
          in: query
          description: The `next` of the previous page.
          schema:
            type: string
            maxLength: 200
            description: The `next` of the previous page.
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - next
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/Fleet"
                  next:
                    type:
                      - string
                      - "null"
                    description: The cursor of the next page; null on the last.
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/fleets/{id}/cancel:
    post:
      operationId: cancelFleet
      tags:
        - Fleets
      summary: Stop making copies
      description: The result is KErrCancel, and the copies made so far stay. It causes no event. For the
        tester only.
      x-access: tester
      parameters:
        - name: id
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: vans
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Fleet"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/fleets/{id}/clock:
    patch:
      operationId: changeFleetClock
      tags:
        - Fleets
      summary: Set the mode, rate or date of every device
      description: Each has a `clockChanged` event. The reply has the first device's clock. For the tester only.
      x-access: tester
      parameters:
        - name: id
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: vans
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ClockSettings"
            example:
              mode: manual
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - count
                properties:
                  count:
                    type: integer
                    minimum: 0
                    maximum: 9007199254740991
                    description: How many devices it was done to.
                  mode:
                    type: string
                    enum:
                      - realtime
                      - manual
                    description: A manual clock moves only when it is advanced or set.
                  now:
                    type: string
                    format: date-time
                  rate:
                    type: number
                    minimum: 0.000001
                    maximum: 1000000000
                    description: Virtual seconds per real second, in realtime mode.
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/fleets/{id}/clock/advance:
    post:
      operationId: advanceFleet
      tags:
        - Fleets
      summary: Let time pass for every device
      description: Answers once each has done all the work that fell due, and has its events. For the
        tester only.
      x-access: tester
      parameters:
        - name: id
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: vans
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required:
                - seconds
              properties:
                seconds:
                  type:
                    - number
                    - string
                  minimum: 0
                  maxLength: 100
                  pattern: ^(?:\d+(?:\.\d+)?|(?:\d+(?:\.\d+)? ?(?:ms|s|m|h|d|w) ?)+)$
                  description: Seconds, or a duration such as 90s or 1h30m, in ms, s, m, h, d and w.
                  maximum: 3162240000
              additionalProperties: false
            example:
              seconds: 60
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - count
                properties:
                  count:
                    type: integer
                    minimum: 0
                    maximum: 9007199254740991
                    description: How many devices it was done to.
                  now:
                    type: string
                    format: date-time
                    description: By the first device's clock.
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/fleets/{id}/world:
    patch:
      operationId: changeFleetWorld
      tags:
        - Fleets
      summary: Change the world of all devices, or of a share of them
      description: Each has a `worldChanged` event, and reacts. The same share has the same devices each
        time, so an outage can be ended as it was begun. For the tester only.
      x-access: tester
      parameters:
        - name: id
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: vans
        - name: share
          in: query
          description: Default 1.
          schema:
            type: number
            minimum: 0
            maximum: 1
            description: Default 1.
          example: 0.3
        - name: seed
          in: query
          description: Another seed picks other devices.
          schema:
            type: string
            maxLength: 255
            description: Another seed picks other devices.
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/WorldPatch"
            example:
              power: offline
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - count
                properties:
                  count:
                    type: integer
                    minimum: 0
                    maximum: 9007199254740991
                    description: How many devices it was done to.
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/fleets/{id}/positions:
    get:
      operationId: getFleetPositions
      tags:
        - Fleets
      summary: Read where the devices are, as GeoJSON
      description: A fleet that is larger than `limit` is thinned evenly. For the tester only.
      x-access: tester
      parameters:
        - name: id
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: vans
        - name: limit
          in: query
          description: Default 1000.
          schema:
            type: integer
            minimum: 1
            maximum: 20000
            description: Default 1000.
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Positions"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/fleets/{id}:
    get:
      operationId: getFleet
      tags:
        - Fleets
      summary: Read a fleet's progress and lag
      description: "`wait` holds the reply until the copying has ended. For the tester only."
      x-access: tester
      parameters:
        - name: id
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: vans
        - name: wait
          in: query
          description: Real seconds to wait at most.
          schema:
            type: number
            minimum: 0
            maximum: 300
            description: Real seconds to wait at most.
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Fleet"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    delete:
      operationId: deleteFleet
      tags:
        - Fleets
      summary: Delete a fleet and its devices
      description: It causes no event, and the template stays. Sinks still deliver what is pending. For
        the tester only.
      x-access: tester
      parameters:
        - name: id
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: vans
      responses:
        "204":
          description: Done.
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/sinks:
    post:
      operationId: createSink
      tags:
        - Sinks
      summary: Deliver matching events, from now on
      description: Each arrives at least once, and in its device's order, across failures of the receiver
        and restarts of the server. A sink causes no event, but with `overPhone` each phone opens a
        connection and counts bytes on it. For the tester only.
      x-access: tester
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewSink"
            example:
              id: back-end
              url: http://127.0.0.1:8080/events
              label: team:delivery
              template:
                vehicle: "{deviceId}"
                at: "{time}"
                what: "{type}"
      responses:
        "201":
          description: Created.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Sink"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    get:
      operationId: listSinks
      tags:
        - Sinks
      summary: List sinks, oldest first
      description: Each comes with its counts and its latest error, and without its secrets. For the
        tester only.
      x-access: tester
      parameters:
        - name: limit
          in: query
          description: How many items at most. Default 100.
          schema:
            type: integer
            minimum: 1
            maximum: 1000
            description: How many items at most. Default 100.
        - name: cursor
          in: query
          description: The `next` of the previous page.
          schema:
            type: string
            maxLength: 200
            description: The `next` of the previous page.
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - items
                  - next
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/Sink"
                  next:
                    type:
                      - string
                      - "null"
                    description: The cursor of the next page; null on the last.
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/sinks/{id}:
    get:
      operationId: getSink
      tags:
        - Sinks
      summary: Read how far a sink has got
      description: When `pending` is 0, every event so far has been delivered or dropped. For the tester only.
      x-access: tester
      parameters:
        - name: id
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: back-end
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Sink"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
    delete:
      operationId: deleteSink
      tags:
        - Sinks
      summary: Delete a sink
      description: What is pending is not delivered. It causes no event. For the tester only.
      x-access: tester
      parameters:
        - name: id
          in: path
          required: true
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          example: back-end
      responses:
        "204":
          description: Done.
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/TooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedEncoding"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /healthz:
    get:
      operationId: getHealth
      tags:
        - Server
      summary: Check that the server answers
      description: It answers 503 until the scenarios of `--load` have been played. Needs no token.
      x-access: public
      security: []
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
                required:
                  - status
                properties:
                  status:
                    type: string
                    const: ok
                additionalProperties: false
        "400":
          $ref: "#/components/responses/BadRequest"
        "403":
          $ref: "#/components/responses/Forbidden"
        "503":
          $ref: "#/components/responses/Unavailable"
  /v1/backup:
    get:
      operationId: getBackup
      tags:
        - Server
      summary: Download a consistent copy of the database
      description: The server goes on working, and no event is caused. The copy holds every change that
        was answered before it began, and sinks' secrets too. `--db` opens it. For the tester only.
      x-access: tester
      responses:
        "200":
          description: The content.
          content:
            application/vnd.sqlite3:
              schema:
                type: string
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "422":
          $ref: "#/components/responses/NotSupported"
        "503":
          $ref: "#/components/responses/Unavailable"
  /metrics:
    get:
      operationId: getMetrics
      tags:
        - Server
      summary: Read Prometheus metrics
      description: For the tester only.
      x-access: tester
      responses:
        "200":
          description: The content.
          content:
            text/plain:
              schema:
                type: string
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
  /openapi.json:
    get:
      operationId: getOpenApiJson
      tags:
        - Server
      summary: Read the OpenApi contract as JSON
      description: Needs no token.
      x-access: public
      security: []
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
        "400":
          $ref: "#/components/responses/BadRequest"
        "403":
          $ref: "#/components/responses/Forbidden"
  /openapi.yaml:
    get:
      operationId: getOpenApiYaml
      tags:
        - Server
      summary: Read the OpenApi contract as YAML
      description: Needs no token.
      x-access: public
      security: []
      responses:
        "200":
          description: The content.
          content:
            application/yaml:
              schema:
                type: string
        "400":
          $ref: "#/components/responses/BadRequest"
        "403":
          $ref: "#/components/responses/Forbidden"
  /asyncapi.json:
    get:
      operationId: getAsyncApiJson
      tags:
        - Server
      summary: Read the AsyncApi contract as JSON
      description: Needs no token.
      x-access: public
      security: []
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                type: object
        "400":
          $ref: "#/components/responses/BadRequest"
        "403":
          $ref: "#/components/responses/Forbidden"
  /asyncapi.yaml:
    get:
      operationId: getAsyncApiYaml
      tags:
        - Server
      summary: Read the AsyncApi contract as YAML
      description: Needs no token.
      x-access: public
      security: []
      responses:
        "200":
          description: The content.
          content:
            application/yaml:
              schema:
                type: string
        "400":
          $ref: "#/components/responses/BadRequest"
        "403":
          $ref: "#/components/responses/Forbidden"
components:
  securitySchemes:
    token:
      type: http
      scheme: bearer
      description: The tester's token or an app's. A server on loopback may need none.
  responses:
    BadRequest:
      description: The input is not valid.
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
    Unauthorized:
      description: The token is missing or wrong.
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
    Forbidden:
      description: The caller, its Host or its Origin may not do this.
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
    NotFound:
      description: There is no such device or resource.
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
    Conflict:
      description: The phone's state does not allow it.
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
    Gone:
      description: Events after the cursor were pruned.
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
    TooLarge:
      description: The body is over the limit.
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
    UnsupportedEncoding:
      description: The Content-Encoding is not gzip, deflate or br.
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
    NotSupported:
      description: The phone does not support it.
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
    Unavailable:
      description: The server is busy or cannot store the change. Nothing was changed.
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
  schemas:
    Accessory:
      type: object
      required:
        - id
        - deviceType
        - physicalConnection
        - address
        - capabilities
      properties:
        id:
          type: string
          description: The capability numbers and the address, joined by hyphens.
        deviceType:
          type: string
          enum:
            - headset
            - carKit
            - office
            - loopset
            - tty
            - avDevice
        physicalConnection:
          type: string
          enum:
            - wired
            - bluetooth
            - usb
            - hdmi
        address:
          type: string
          pattern: ^((0[xX])?[0-9A-Fa-f]{1,16}|[0-9A-Fa-f]{2}(:[0-9A-Fa-f]{2}){1,7})$
          description: Up to 64 bits in hex.
        capabilities:
          type: array
          items:
            $ref: "#/components/schemas/AccessoryCapability"
          description: The type, the connection, then the features by ascending number.
      additionalProperties: false
    AccessoryCapability:
      type: string
      enum:
        - noDevice
        - headset
        - carKit
        - office
        - loopset
        - tty
        - avDevice
        - wired
        - bluetooth
        - usb
        - hdmi
        - stereoAudio
        - monoAudio
        - speakerAudioOutput
        - micAudioInput
        - audioOut
        - btHsp
        - btHfp
        - btAvrcp
        - btA2dp
        - videoOut
    App:
      type: object
      required:
        - id
        - name
        - uid
        - capabilities
      properties:
        id:
          type: integer
          minimum: 1
          maximum: 2147483647
        name:
          type: string
          minLength: 1
          maxLength: 255
          description: A label, which is only stored.
        uid:
          type: integer
          minimum: 0
          maximum: 4294967295
          description: A Symbian UID.
        capabilities:
          type: array
          items:
            $ref: "#/components/schemas/Capability"
          maxItems: 100
      additionalProperties: false
    AppWithToken:
      type: object
      required:
        - id
        - name
        - uid
        - capabilities
        - token
      properties:
        id:
          type: integer
          minimum: 1
          maximum: 2147483647
        name:
          type: string
          minLength: 1
          maxLength: 255
          description: A label, which is only stored.
        uid:
          type: integer
          minimum: 0
          maximum: 4294967295
          description: A Symbian UID.
        capabilities:
          type: array
          items:
            $ref: "#/components/schemas/Capability"
          maxItems: 100
        token:
          type: string
          description: Shown only in this reply.
      additionalProperties: false
    AssistanceData:
      type: object
      required:
        - requestId
        - time
        - data
      properties:
        requestId:
          type: integer
          minimum: 0
          maximum: 9007199254740991
        time:
          type: string
          format: date-time
        protocol:
          type: string
          enum:
            - rrlp
            - lpp
          description: "The positioning protocol inside ULP. LPP needs service 2.0. Default: rrlp."
        referenceLocation:
          $ref: "#/components/schemas/Fix"
        data:
          type: object
          description: With the standard's own field names.
      description: "`data` is RRLP's ControlHeader, or LPP's A-GNSS-ProvideAssistanceData."
      additionalProperties: false
    Attendee:
      type: object
      required:
        - address
        - role
        - status
        - rsvp
      properties:
        address:
          type: string
          minLength: 1
          pattern: ^[^\u0000-\u001f]*$
          description: One line of text.
        commonName:
          type: string
        role:
          type: string
          enum:
            - Required
            - Optional
            - NonParticipant
            - Chair
          x-ignore-case: true
        status:
          type: string
          enum:
            - NeedsAction
            - Accepted
            - Tentative
            - Confirmed
            - Declined
            - Completed
            - Delegated
            - InProcess
          x-ignore-case: true
        rsvp:
          type: boolean
      additionalProperties: false
    Bearer:
      type: object
      required:
        - bearerType
        - uid
        - defaultPriority
        - defaultUiPriority
        - coverage
        - virtual
        - destination
        - bearerHasUi
        - ipv6Supported
        - bearerIcon
      properties:
        bearerType:
          $ref: "#/components/schemas/BearerType"
        uid:
          type: integer
        defaultPriority:
          type: integer
          minimum: 0
          maximum: 256
          description: Places a new link in a destination. Lower is better.
        defaultUiPriority:
          type: integer
          minimum: 0
          maximum: 256
          description: Only stored.
        coverage:
          type: boolean
        virtual:
          type: boolean
        destination:
          type: boolean
        bearerHasUi:
          type: boolean
        ipv6Supported:
          type: boolean
        bearerIcon:
          type: string
      additionalProperties: false
    BearerGroupInfo:
      type: object
      required:
        - internal
        - bearerGroups
        - bearerGroups2
      properties:
        internal:
          type: boolean
        bearerGroups:
          type: array
          items:
            type: string
            enum:
              - cellular
              - nonCellular
              - cellularPacket
              - circuitSwitched
              - 2g
              - 2gPacket
              - 3g
              - 3gPacket
              - hspa
              - lanBased
              - wlan
              - ipOverConnectivityProtocol
              - wired
              - virtual
        bearerGroups2:
          type: array
          items:
            type: string
            enum:
              - cellular
              - nonCellular
              - cellularPacket
              - circuitSwitched
              - 2g
              - 2gPacket
              - 3g
              - 3gPacket
              - hspa
              - lanBased
              - wlan
              - ipOverConnectivityProtocol
              - wired
              - virtual
      additionalProperties: false
    BearerInfo:
      type: string
      enum:
        - unknown
        - csd
        - wcdma
        - lan
        - cdma2000
        - gprs
        - hscsd
        - edgeGprs
        - wlan
        - bluetooth
        - virtual
        - virtualVpn
        - wcdmaCsd
        - hsdpa
        - hsupa
        - hsxpa
        - lte
        - nr
    BearerType:
      type: string
      enum:
        - wlan
        - lan
        - packetData
        - csd
        - hscsd
        - vpn
        - embeddedDestination
    Browser:
      type: object
      required:
        - id
        - engine
        - rect
        - capabilities
        - commandBase
        - observers
        - settings
        - params
        - focused
        - navigationAvailable
        - minimumSize
        - zoomLevels
        - versionInfo
      properties:
        id:
          type: integer
          minimum: 1
          maximum: 2147483647
        appId:
          type: integer
          minimum: 1
          maximum: 2147483647
        engine:
          type: string
          enum:
            - embedded
            - chromium
          description: Default embedded.
        rect:
          type: object
          required:
            - width
            - height
          properties:
            x:
              type: integer
              minimum: 0
              maximum: 4096
            "y":
              type: integer
              minimum: 0
              maximum: 4096
            width:
              type: integer
              minimum: 20
              maximum: 4096
            height:
              type: integer
              minimum: 20
              maximum: 4096
          description: Default 240 by 320. The size is that of Chromium's view. `x` and `y` are only stored.
          additionalProperties: false
        capabilities:
          type: array
          items:
            $ref: "#/components/schemas/BrowserCapability"
          maxItems: 100
          description: Default displayScrollBar, loadHttpFw and useDlMgr.
        commandBase:
          type: integer
          minimum: 0
          maximum: 1073741824
          description: Default 15000.
        observers:
          type: array
          items:
            $ref: "#/components/schemas/BrowserObserver"
          maxItems: 100
          description: "Default: all but dialogs, window and download, whose questions need answers."
        settings:
          $ref: "#/components/schemas/BrowserSettings"
        params:
          $ref: "#/components/schemas/BrowserParams"
        focused:
          type: boolean
          description: Whether it takes keys.
        loadId:
          type: integer
          minimum: 1
          maximum: 2147483647
          description: The load that is running.
        navigationAvailable:
          type: object
          required:
            - back
            - forward
          properties:
            back:
              type: boolean
            forward:
              type: boolean
          additionalProperties: false
        minimumSize:
          type: object
          required:
            - width
            - height
          properties:
            width:
              type: integer
              minimum: 20
              maximum: 4096
            height:
              type: integer
              minimum: 20
              maximum: 4096
          additionalProperties: false
        zoomLevels:
          type: array
          items:
            type: integer
        versionInfo:
          type: object
          required:
            - name
            - version
            - build
          properties:
            name:
              type: string
            version:
              type: string
            build:
              type: string
          additionalProperties: false
      additionalProperties: false
    BrowserAnswer:
      type: object
      properties:
        accept:
          type: boolean
          description: Yes or no. False declines a question of any type.
        text:
          type: string
          maxLength: 65536
          description: For dialogPrompt and dialogFind.
        selected:
          type: array
          items:
            type: integer
            minimum: 0
            maximum: 9007199254740991
          maxItems: 10000
          description: Indexes of options.
        path:
          type: string
          maxLength: 256
          description: "For dialogFileSelect: a file of the phone."
        user:
          type: string
          maxLength: 255
        password:
          type: string
          maxLength: 255
        browserId:
          type: integer
          minimum: 1
          maximum: 2147483647
          description: "For findWindow and openWindow: the control to load in."
        content:
          type: object
          required:
            - contentType
          properties:
            contentType:
              type: string
              maxLength: 255
              pattern: ^[!-~][ -~]*$
              description: A media type, such as text/html.
            charset:
              type: string
              maxLength: 40
              description: "Default: what the content declares."
            text:
              type: string
              description: The content, which is sent as UTF-8.
            base64:
              type: string
              pattern: ^[A-Za-z0-9+/]*={0,2}$
              description: Or its bytes, in base64.
          description: HandleResolveComplete.
          additionalProperties: false
        error:
          $ref: "#/components/schemas/ErrorCode"
      additionalProperties: false
    BrowserCapability:
      type: string
      enum:
        - displayScrollBar
        - clientResolveEmbeddedUrl
        - clientNotifyUrl
        - disableInputAndPlugins
        - findItem
        - loadHttpFw
        - useDlMgr
        - launchViewer
        - savedPage
        - confirmDownloads
        - favicon
      description: "ECapability: displayScrollBar 0x1, clientResolveEmbeddedUrl 0x2, clientNotifyUrl 0x4,
        disableInputAndPlugins 0x8, findItem 0x10, loadHttpFw 0x20, useDlMgr 0x40, launchViewer
        0x80, savedPage 0x200, confirmDownloads 0x400, favicon 0x8000. launchViewer and savedPage
        are only stored."
    BrowserCommand:
      type: object
      properties:
        command:
          type: string
          enum:
            - disconnect
            - cancelFetch
            - open
            - reload
            - back
            - forward
            - clearHistory
            - showHistory
            - accept
            - cancel
            - removeFileName
            - showImages
            - loadImages
            - clearFind
            - openNewWindow
          description: "ECommand: disconnect 0, cancelFetch 1, open 2, reload 3, back 4, forward 5,
            clearHistory 6, showHistory 7, accept 8, cancel 9, removeFileName 13, showImages 14,
            loadImages 15, clearFind 23, openNewWindow 30."
        id:
          type: integer
          minimum: 0
          maximum: 9007199254740991
          description: Or the command base plus a number. An unknown id is ignored.
      additionalProperties: false
    BrowserDownload:
      type: object
      required:
        - id
        - url
        - contentType
        - fileName
        - state
        - bytes
        - total
        - pausable
        - resumable
        - progressive
      properties:
        id:
          type: integer
          minimum: 1
          maximum: 2147483647
        url:
          type: string
        contentType:
          type: string
        fileName:
          type: string
          description: Its path in the phone's files.
        state:
          type: string
          enum:
            - pending
            - running
            - paused
            - done
          description: It is pending while the host is being asked about it.
        bytes:
          type: integer
          minimum: 0
          maximum: 9007199254740991
          description: So far.
        total:
          type:
            - integer
            - "null"
          minimum: 0
          maximum: 9007199254740991
          description: Null until it is known.
        pausable:
          type: boolean
        resumable:
          type: boolean
          description: It is paused, or its transfer broke off.
        progressive:
          type: boolean
          description: The host's own mark, which is only stored.
        result:
          $ref: "#/components/schemas/Result"
        detail:
          type: string
      additionalProperties: false
    BrowserElementType:
      type: string
      enum:
        - none
        - imageBox
        - anchor
        - telAnchor
        - mailtoAnchor
        - inputBox
        - activatedInputBox
        - selectBox
        - button
        - textAreaBox
        - fileSelectionBoxNoContent
        - fileSelectionBoxWithContent
        - areaBox
        - checkBoxChecked
        - checkBoxUnChecked
        - radioButtonSelected
        - radioButtonUnSelected
        - selectMultiBox
      description: "EElement: in this order 0 to 9, 14 to 20, and 27. An imageBox has an image map."
    BrowserHistory:
      type: object
      required:
        - entries
        - current
      properties:
        entries:
          type: array
          items:
            type: object
            required:
              - url
              - title
              - method
            properties:
              url:
                type: string
              title:
                type:
                  - string
                  - "null"
              method:
                type: string
                enum:
                  - GET
                  - POST
            additionalProperties: false
        current:
          type:
            - integer
            - "null"
          minimum: 0
          maximum: 9007199254740991
          description: An index into `entries`.
      additionalProperties: false
    BrowserMenuItem:
      type: object
      required:
        - label
        - commandId
      properties:
        label:
          type: string
        commandId:
          type: integer
          minimum: 0
          maximum: 9007199254740991
      additionalProperties: false
    BrowserObserver:
      type: string
      enum:
        - load
        - state
        - specialLoad
        - softkeys
        - layout
        - linkResolver
        - dialogs
        - window
        - download
      description: The events and questions of an observer come only to a control that has it.
    BrowserParams:
      type: object
      required:
        - selfDownloadContentTypes
        - requestHeaders
      properties:
        selfDownloadContentTypes:
          type: string
          maxLength: 8192
          description: "Parameter 0: media types, separated by semicolons."
        requestHeaders:
          type: string
          maxLength: 8192
          description: "Parameter 1: `Name: value` lines, separated by CR or LF."
      additionalProperties: false
    BrowserQuestion:
      type: object
      required:
        - id
        - type
        - data
        - state
      properties:
        id:
          type: integer
          minimum: 1
          maximum: 2147483647
        type:
          type: string
          enum:
            - resolveLink
            - resolveEmbeddedLink
            - dialogAlert
            - dialogConfirm
            - dialogPrompt
            - dialogSelectOption
            - dialogFileSelect
            - dialogUserAuthentication
            - dialogDownloadObject
            - dialogFind
            - findWindow
            - openWindow
            - newDownload
        data:
          type: object
          description: As in the event of that type.
        state:
          type: string
          enum:
            - pending
            - claimed
            - done
          description: A link is claimed when the host has accepted it, and owes its content.
        result:
          $ref: "#/components/schemas/Result"
      additionalProperties: false
    BrowserReaction:
      type: object
      required:
        - consumed
        - focus
      properties:
        consumed:
          type: boolean
          description: Whether the control made use of it.
        focus:
          $ref: "#/components/schemas/PageFocus"
        load:
          $ref: "#/components/schemas/Load"
        result:
          $ref: "#/components/schemas/ErrorCode"
        detail:
          type: string
          description: Why the engine could not do it.
        questionId:
          type: integer
          minimum: 1
          maximum: 2147483647
          description: A question that the control now waits on.
      additionalProperties: false
    BrowserSettings:
      type: object
      required:
        - autoLoadImages
        - fontSize
        - cookiesEnabled
        - ecmaScriptEnabled
        - sendRefererHeader
        - securityWarnings
        - currentZoomLevelIndex
        - autoRefresh
        - numOfDownloads
      properties:
        autoLoadImages:
          type: boolean
        fontSize:
          type: integer
          minimum: -2147483648
          maximum: 2147483647
          description: From 0 to 4. Any other value changes nothing. With the embedded engine, it is only
            stored.
        cookiesEnabled:
          type: boolean
        ecmaScriptEnabled:
          type: boolean
        sendRefererHeader:
          type: boolean
        securityWarnings:
          type: boolean
        currentZoomLevelIndex:
          type: integer
          minimum: -2147483648
          maximum: 2147483647
          description: A percentage from 10 to 200. Any other value changes nothing. With the embedded engine,
            it is only stored.
        autoRefresh:
          type: boolean
        numOfDownloads:
          type: integer
          minimum: 0
          maximum: 9007199254740991
          description: How many are unfinished.
      additionalProperties: false
    BrowserSettingsPatch:
      type: object
      properties:
        autoLoadImages:
          type: boolean
        fontSize:
          type: integer
          minimum: -2147483648
          maximum: 2147483647
          description: From 0 to 4. Any other value changes nothing. With the embedded engine, it is only
            stored.
        cookiesEnabled:
          type: boolean
        ecmaScriptEnabled:
          type: boolean
        sendRefererHeader:
          type: boolean
        securityWarnings:
          type: boolean
        currentZoomLevelIndex:
          type: integer
          minimum: -2147483648
          maximum: 2147483647
          description: A percentage from 10 to 200. Any other value changes nothing. With the embedded engine,
            it is only stored.
        autoRefresh:
          type: boolean
      additionalProperties: false
    BuiltInSlp:
      type: object
      required:
        - delay
        - accuracy
      properties:
        delay:
          type: number
          minimum: 0
          maximum: 3600
          description: Virtual seconds before each reply.
        accuracy:
          type: integer
          minimum: 1
          maximum: 1800000
          description: The uncertainty of its cell fixes, in metres.
      additionalProperties: false
    CacheMode:
      type: string
      enum:
        - normal
        - history
        - noCache
        - onlyCache
      description: ECacheMode, counting from 0.
    Calendar:
      type: object
      required:
        - name
      properties:
        name:
          type: string
          pattern: ^[A-Za-z]:[^\u0000-\u001f<>:"/\\|?*]{1,250}$
          description: A drive letter, a colon and a file name, such as C:Work.
      additionalProperties: false
    Capability:
      type: string
      enum:
        - AllFiles
        - CommDD
        - DiskAdmin
        - DRM
        - LocalServices
        - Location
        - MultimediaDD
        - NetworkControl
        - NetworkServices
        - PowerMgmt
        - ProtServ
        - ReadDeviceData
        - ReadUserData
        - SurroundingsDD
        - SwEvent
        - TCB
        - TrustedUI
        - UserEnvironment
        - WriteDeviceData
        - WriteUserData
      description: A Symbian platform security capability.
    Cell:
      type: object
      required:
        - mcc
        - mnc
        - cellId
        - latitude
        - longitude
      properties:
        mcc:
          type: integer
          minimum: 0
          maximum: 999
        mnc:
          type: integer
          minimum: 0
          maximum: 999
        lac:
          type: integer
          minimum: 0
          maximum: 65535
          description: Compared only for GSM cells, and only if it is given.
        cellId:
          type: integer
          minimum: 0
          maximum: 268435455
        latitude:
          type: number
          minimum: -90
          maximum: 90
        longitude:
          type: number
          minimum: -180
          maximum: 180
        altitude:
          type: number
          minimum: -32767
          maximum: 32767
          description: Metres.
        accuracy:
          type: integer
          minimum: 1
          maximum: 1800000
          description: Metres. Default 500.
      additionalProperties: false
    Cellular:
      type: object
      required:
        - mode
        - registration
        - signalStrength
        - callActive
        - dualTransferMode
        - edge
        - hspa
        - mcc
        - mnc
        - lac
        - cellId
      properties:
        mode:
          type: string
          enum:
            - unknown
            - unregistered
            - gsm
            - amps
            - cdma95
            - cdma2000
            - wcdma
            - tdcdma
            - lte
            - nr
        registration:
          $ref: "#/components/schemas/Registration"
        signalStrength:
          type: integer
          minimum: 0
          maximum: 255
          description: dBm without its sign, so smaller is stronger.
          x-unsigned: true
        callActive:
          type: boolean
        dualTransferMode:
          type: boolean
          description: Whether data can flow during a voice call.
        edge:
          type: boolean
          description: Whether the cell has EDGE, in GSM mode.
        hspa:
          type: string
          enum:
            - none
            - hsdpa
            - hsupa
            - hsxpa
          description: What the cell has, in WCDMA mode.
        mcc:
          type: integer
          minimum: 0
          maximum: 999
        mnc:
          type: integer
          minimum: 0
          maximum: 999
        lac:
          type: integer
          minimum: 0
          maximum: 65535
        cellId:
          type: integer
          minimum: 0
          maximum: 268435455
          description: A GSM cell uses the low 16 bits.
      additionalProperties: false
    Clock:
      type: object
      required:
        - mode
        - now
        - rate
      properties:
        mode:
          type: string
          enum:
            - realtime
            - manual
          description: A manual clock moves only when it is advanced or set.
        now:
          type: string
          format: date-time
        rate:
          type: number
          minimum: 0.000001
          maximum: 1000000000
          description: Virtual seconds per real second, in realtime mode.
      additionalProperties: false
    ClockSettings:
      type: object
      properties:
        mode:
          type: string
          enum:
            - realtime
            - manual
          description: A manual clock moves only when it is advanced or set.
        now:
          type: string
          format: date-time
        rate:
          type: number
          minimum: 0.000001
          maximum: 1000000000
          description: Virtual seconds per real second, in realtime mode.
      additionalProperties: false
    Connection:
      type: object
      required:
        - id
        - bearer
        - bearerInfo
        - bearerGroupInfo
        - connectionStatus
        - networkStatus
        - networkRegistration
        - protocolType
        - startTime
        - downlinkData
        - uplinkData
      properties:
        id:
          type: integer
          minimum: 1
          maximum: 2147483647
        methodId:
          type: integer
          minimum: 1
          maximum: 2147483647
        destinationId:
          type: integer
          minimum: 1
          maximum: 2147483647
        bearer:
          $ref: "#/components/schemas/ConnectionBearer"
        bearerInfo:
          $ref: "#/components/schemas/BearerInfo"
        bearerGroupInfo:
          $ref: "#/components/schemas/BearerGroupInfo"
        connectionStatus:
          $ref: "#/components/schemas/Stage"
        networkStatus:
          $ref: "#/components/schemas/NetworkStatus"
        networkRegistration:
          $ref: "#/components/schemas/Registration"
        protocolType:
          type: string
          enum:
            - unknown
            - ipv4
            - ipv6
        startTime:
          type: string
          format: date-time
        downlinkData:
          type: integer
          minimum: 0
          maximum: 9007199254740991
          description: Bytes received.
        uplinkData:
          type: integer
          minimum: 0
          maximum: 9007199254740991
          description: Bytes sent.
        iapId:
          type: integer
          minimum: 1
          maximum: 2147483647
        iapName:
          type: string
        networkIdentifier:
          type: integer
          minimum: 1
          maximum: 2147483647
        clientInfo:
          type: array
          items:
            type: integer
            minimum: 0
            maximum: 4294967295
            description: A Symbian UID.
          description: The applications that use it.
        signalStrength:
          type: integer
        accessPointName:
          type: string
        telNumber:
          type: string
        networkName:
          type: string
        networkMode:
          type: string
          enum:
            - infraStructure
            - adHoc
            - secureInfra
        securityMode:
          type: string
          enum:
            - open
            - wep
            - 802d1x
            - wpa
            - wpaPsk
        transmitPower:
          type: integer
      description: Its attributes, without those that its bearer lacks.
      additionalProperties: false
    ConnectionBearer:
      type: string
      enum:
        - unknown
        - csd
        - wcdma
        - lan
        - cdma2000
        - gprs
        - hscsd
        - edgeGprs
        - wlan
        - bluetooth
        - virtual
        - virtualVpn
        - wcdmaCsd
        - lte
        - nr
        - externalCsd
        - externalWcdma
        - externalLan
        - externalCdma2000
        - externalGprs
        - externalHscsd
        - externalEdgeGprs
        - externalWlan
        - externalBluetooth
        - externalWcdmaCsd
        - externalLte
        - externalNr
    ConnectionHandle:
      type: object
      required:
        - id
        - destinationId
        - mobility
        - state
      properties:
        id:
          type: integer
          minimum: 1
          maximum: 2147483647
        appId:
          type: integer
          minimum: 1
          maximum: 2147483647
        destinationId:
          type: integer
          minimum: 1
          maximum: 2147483647
        mobility:
          type: string
          enum:
            - automatic
            - ask
          description: "`automatic` moves to the best method of the destination as methods come and go. `ask`
            offers each move first."
        state:
          type: string
          enum:
            - connected
            - waiting
          description: It is waiting while it has no carrier.
        methodId:
          type: integer
          minimum: 1
          maximum: 2147483647
        connectionId:
          type: integer
          minimum: 1
          maximum: 2147483647
        offer:
          type: object
          required:
            - newMethodId
            - isUpgrade
          properties:
            oldMethodId:
              type: integer
              minimum: 1
              maximum: 2147483647
            newMethodId:
              type: integer
              minimum: 1
              maximum: 2147483647
            isUpgrade:
              type: boolean
              description: False when it replaces a carrier that was just lost.
          description: The offer to which an answer is owed.
          additionalProperties: false
      additionalProperties: false
    ConnectionMethod:
      type: object
      required:
        - id
        - bearerType
        - destinationIds
        - attributes
      properties:
        id:
          type: integer
        bearerType:
          $ref: "#/components/schemas/BearerType"
        name:
          type: string
          description: An embedded destination shows none.
        destinationIds:
          type: array
          items:
            type: integer
            minimum: 4097
            maximum: 4351
          description: Empty when it is uncategorized.
        attributes:
          $ref: "#/components/schemas/MethodAttributes"
      additionalProperties: false
    Cookie:
      type: object
      required:
        - name
        - value
        - domain
        - path
        - expires
        - hostOnly
        - secure
        - httpOnly
      properties:
        name:
          type: string
        value:
          type: string
        domain:
          type: string
        path:
          type: string
        expires:
          type:
            - string
            - "null"
          format: date-time
          description: Null for a session cookie, which a reboot ends.
        hostOnly:
          type: boolean
        secure:
          type: boolean
        httpOnly:
          type: boolean
      additionalProperties: false
    Deletion:
      type: object
      properties:
        deleteAll:
          type: boolean
        idList:
          type: array
          items:
            type: string
          maxItems: 100000
        localIdList:
          type: array
          items:
            type: string
          maxItems: 100000
        startRange:
          type: string
          maxLength: 64
          description: ISO 8601. A local time or a date is read in the phone's zone.
        endRange:
          type: string
          maxLength: 64
          description: Exclusive.
      description: With a range, only the instances in it are removed.
      additionalProperties: false
    Destination:
      type: object
      required:
        - id
        - name
        - purpose
        - localised
        - highlight
        - hidden
        - iconName
        - protectionLevel
        - internet
        - connected
        - methods
      properties:
        id:
          type: integer
          minimum: 4097
          maximum: 4351
        name:
          type: string
        purpose:
          type: string
          enum:
            - unknown
            - internet
            - operator
            - mms
            - intranet
          description: Each belongs to one destination. `internet` makes it the default connection.
        localised:
          type: string
          enum:
            - notLocalised
            - internet
            - wap
            - mms
            - intranet
          description: Setting it sets the matching `purpose`.
        highlight:
          type: boolean
          description: Only stored.
        hidden:
          type: boolean
          description: Only stored. A hidden destination is still listed.
        iconName:
          type: string
          maxLength: 1024
          description: Only stored.
        protectionLevel:
          type: integer
          minimum: 0
          maximum: 3
          description: 0 none, 1 the destination and its methods, 2 itself, 3 its methods.
        internet:
          type: boolean
          description: The same as the purpose `internet`.
        connected:
          type: boolean
        methods:
          type: array
          items:
            $ref: "#/components/schemas/Link"
          description: Best first.
      additionalProperties: false
    DestinationPatch:
      type: object
      properties:
        name:
          type: string
        purpose:
          type: string
          enum:
            - unknown
            - internet
            - operator
            - mms
            - intranet
          description: Each belongs to one destination. `internet` makes it the default connection.
        localised:
          type: string
          enum:
            - notLocalised
            - internet
            - wap
            - mms
            - intranet
          description: Setting it sets the matching `purpose`.
        highlight:
          type: boolean
          description: Only stored.
        hidden:
          type: boolean
          description: Only stored. A hidden destination is still listed.
        iconName:
          type: string
          maxLength: 1024
          description: Only stored.
        protectionLevel:
          type: integer
          minimum: 0
          maximum: 3
          description: 0 none, 1 the destination and its methods, 2 itself, 3 its methods.
        internet:
          type: boolean
          description: The same as the purpose `internet`.
      additionalProperties: false
    Device:
      type: object
      required:
        - id
        - profile
        - seed
        - timeZone
        - clock
        - seq
        - labels
        - createdAt
        - expiresAt
      properties:
        id:
          type: string
          pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
        profile:
          type: string
          enum:
            - default
            - blank
          description: "`default` is a phone ready to use; `blank` has the same world and no settings."
        seed:
          type:
            - integer
            - string
          maxLength: 255
          description: Decides every generated id.
        timeZone:
          type: string
          maxLength: 64
          description: An IANA name.
        clock:
          $ref: "#/components/schemas/Clock"
        seq:
          type: integer
          minimum: 0
          maximum: 9007199254740991
          description: The number of its latest event.
        labels:
          type: object
          additionalProperties:
            type: string
            maxLength: 255
          maxProperties: 32
          description: Your own notes, by which devices are found. A key has 1 to 63 characters, and no colon.
        createdAt:
          type:
            - string
            - "null"
          format: date-time
          description: In real time. Null for a device that version 0.1 made.
        expiresAt:
          type:
            - string
            - "null"
          format: date-time
          description: The real time at which it will be deleted.
      additionalProperties: false
    DevicePatch:
      type: object
      properties:
        labels:
          type: object
          additionalProperties:
            type:
              - string
              - "null"
            maxLength: 255
          maxProperties: 64
          description: These are set, and those given as null are removed. Others stay.
        ttl:
          type:
            - number
            - "null"
          exclusiveMinimum: 0
          maximum: 316224000
          description: Real seconds from now, after which the device is deleted.
      additionalProperties: false
    Entry:
      type: object
      required:
        - calendarName
        - id
        - localId
        - type
        - seqNum
        - priority
        - replication
        - status
        - method
        - timeZone
      properties:
        calendarName:
          type: string
          pattern: ^[A-Za-z]:[^\u0000-\u001f<>:"/\\|?*]{1,250}$
          description: A drive letter, a colon and a file name, such as C:Work.
        id:
          type: string
          minLength: 1
          description: The UID. Children share it with their parent.
        localId:
          type: string
          description: Unique in its calendar.
          pattern: ^[1-9][0-9]{0,9}$
        type:
          type: string
          enum:
            - Anniversary
            - DayEvent
            - Meeting
            - Reminder
            - ToDo
          x-ignore-case: true
        summary:
          type: string
        description:
          type: string
        location:
          type: string
        seqNum:
          type: integer
          minimum: -2147483648
          maximum: 2147483647
        priority:
          type: integer
          minimum: 0
          maximum: 255
          description: Only stored and exported.
        replication:
          type: string
          enum:
            - Open
            - Private
            - Restricted
          x-ignore-case: true
          description: Only stored and exported.
        status:
          type: string
          enum:
            - NullStatus
            - Cancelled
            - Tentative
            - Confirmed
            - TodoNeedsAction
            - TodoCompleted
            - TodoInProcess
          x-ignore-case: true
          description: Tentative and Confirmed are for meetings, the Todo values for to-dos.
        method:
          type: string
          enum:
            - None
            - Publish
            - Request
            - Reply
            - Add
            - Cancel
            - Refresh
            - Counter
            - DeclineCounter
          x-ignore-case: true
          description: Only stored and exported.
        timeZone:
          type: string
          maxLength: 64
          description: "An IANA name. Default: the phone's."
        organizer:
          type: object
          required:
            - address
          properties:
            address:
              type: string
              minLength: 1
              pattern: ^[^\u0000-\u001f]*$
              description: One line of text.
            commonName:
              type: string
          description: Only stored and exported.
          additionalProperties: false
        attendees:
          type: array
          items:
            $ref: "#/components/schemas/Attendee"
        phoneOwner:
          type: string
          description: The address of the attendee who is the phone's user. Only stored and exported.
        startTime:
          type: string
          format: date-time
        endTime:
          type: string
          format: date-time
          description: For a to-do, when it is due.
        alarmTime:
          type: string
          format: date-time
          description: For the first instance. The others keep the same distance.
        repeatRule:
          $ref: "#/components/schemas/RepeatRule"
        rrule:
          type: string
          maxLength: 4000
          description: An RFC 5545 rule, for what `repeatRule` cannot say.
        repeatDates:
          type: array
          items:
            type: string
            format: date-time
          maxItems: 100000
        exDates:
          type: array
          items:
            type: string
            format: date-time
          maxItems: 100000
        originalStartTime:
          type: string
          format: date-time
          description: "On a child: the start of the instance that it replaces."
        localStartTime:
          type: string
          maxLength: 19
          description: Only on a series whose local start was skipped by a clock change.
      additionalProperties: false
    EntryPatch:
      type: object
      properties:
        summary:
          type:
            - string
            - "null"
        description:
          type:
            - string
            - "null"
        location:
          type:
            - string
            - "null"
        startTime:
          type:
            - string
            - "null"
          maxLength: 64
          description: ISO 8601. A local time or a date is read in the entry's zone.
        endTime:
          type:
            - string
            - "null"
          maxLength: 64
          description: ISO 8601. A local time or a date is read in the entry's zone.
        alarmTime:
          type:
            - string
            - "null"
          maxLength: 64
          description: ISO 8601. A local time or a date is read in the entry's zone.
        seqNum:
          type:
            - integer
            - "null"
          minimum: -2147483648
          maximum: 2147483647
        priority:
          type:
            - integer
            - "null"
          minimum: 0
          maximum: 255
          description: Only stored and exported.
        replication:
          type:
            - string
            - "null"
          enum:
            - Open
            - Private
            - Restricted
            - null
          x-ignore-case: true
          description: Only stored and exported.
        status:
          type:
            - string
            - "null"
          enum:
            - NullStatus
            - Cancelled
            - Tentative
            - Confirmed
            - TodoNeedsAction
            - TodoCompleted
            - TodoInProcess
            - null
          x-ignore-case: true
          description: Tentative and Confirmed are for meetings, the Todo values for to-dos.
        method:
          type:
            - string
            - "null"
          enum:
            - None
            - Publish
            - Request
            - Reply
            - Add
            - Cancel
            - Refresh
            - Counter
            - DeclineCounter
            - null
          x-ignore-case: true
          description: Only stored and exported.
        timeZone:
          type:
            - string
            - "null"
          maxLength: 64
          description: "An IANA name. Default: the phone's."
        organizer:
          type:
            - object
            - "null"
          required:
            - address
          properties:
            address:
              type: string
              minLength: 1
              pattern: ^[^\u0000-\u001f]*$
              description: One line of text.
            commonName:
              type: string
          description: Only stored and exported.
          additionalProperties: false
        attendees:
          type:
            - array
            - "null"
          items:
            type: object
            required:
              - address
            properties:
              address:
                type: string
                minLength: 1
                pattern: ^[^\u0000-\u001f]*$
                description: One line of text.
              commonName:
                type: string
              role:
                type: string
                enum:
                  - Required
                  - Optional
                  - NonParticipant
                  - Chair
                x-ignore-case: true
              status:
                type: string
                enum:
                  - NeedsAction
                  - Accepted
                  - Tentative
                  - Confirmed
                  - Declined
                  - Completed
                  - Delegated
                  - InProcess
                x-ignore-case: true
              rsvp:
                type: boolean
            description: Only stored and exported. No invitation is sent.
            additionalProperties: false
        phoneOwner:
          type:
            - string
            - "null"
          description: The address of the attendee who is the phone's user. Only stored and exported.
        repeatRule:
          type:
            - object
            - "null"
          required:
            - type
          properties:
            type:
              type: integer
              minimum: 1
              maximum: 4
              description: 1 daily, 2 weekly, 3 monthly, 4 yearly.
            interval:
              type: integer
              minimum: 1
              maximum: 255
            daysInWeek:
              type: array
              items:
                type: integer
                minimum: 0
                maximum: 6
                description: 0 is Monday, 6 is Sunday.
              maxItems: 100
              description: Weekly only.
            monthDays:
              type: array
              items:
                type: integer
                minimum: 0
                maximum: 30
                description: 0 is the 1st.
              maxItems: 100
              description: Monthly only.
            daysOfMonth:
              type: array
              items:
                type: object
                required:
                  - day
                  - weekNum
                properties:
                  day:
                    type: integer
                    minimum: 0
                    maximum: 6
                    description: 0 is Monday, 6 is Sunday.
                  weekNum:
                    type: integer
                    enum:
                      - 1
                      - 2
                      - 3
                      - 4
                      - -1
                    description: -1 is the last.
                additionalProperties: false
              maxItems: 100
              description: Monthly, or yearly together with `month`.
            month:
              type: integer
              minimum: 0
              maximum: 11
              description: 0 is January. Yearly only.
            startDate:
              type: string
              maxLength: 64
              description: ISO 8601. A local time or a date is read in the entry's zone.
            untilDate:
              type: string
              maxLength: 64
              description: ISO 8601. A local time or a date is read in the entry's zone.
          additionalProperties: false
        rrule:
          type:
            - string
            - "null"
          maxLength: 4000
          description: An RFC 5545 rule, for what `repeatRule` cannot say.
        repeatDates:
          type:
            - array
            - "null"
          items:
            type: string
            maxLength: 64
            description: ISO 8601. A local time or a date is read in the entry's zone.
          maxItems: 100000
        exDates:
          type:
            - array
            - "null"
          items:
            type: string
            maxLength: 64
            description: ISO 8601. A local time or a date is read in the entry's zone.
          maxItems: 100000
        instanceStartTime:
          type: string
          maxLength: 64
          description: Changes only this instance of a recurring meeting, as a child.
        type:
          type: string
          enum:
            - Anniversary
            - DayEvent
            - Meeting
            - Reminder
            - ToDo
          x-ignore-case: true
        id:
          type: string
          description: Cannot change, but may be sent back as it was read.
        localId:
          type: string
          description: Cannot change, but may be sent back as it was read.
        calendarName:
          type: string
          description: Cannot change, but may be sent back as it was read.
        originalStartTime:
          type: string
          description: Cannot change, but may be sent back as it was read.
        localStartTime:
          type: string
          description: Cannot change, but may be sent back as it was read.
      description: Omitted properties stay, null clears, and lists replace.
      additionalProperties: false
    Ephemerides:
      type: object
      required:
        - version
        - counts
        - otherRecords
        - from
        - to
        - warnings
      properties:
        version:
          type: number
          description: The version of RINEX.
        counts:
          type: object
          properties:
            gps:
              type: object
              required:
                - records
                - satellites
              properties:
                records:
                  type: integer
                  minimum: 0
                  maximum: 9007199254740991
                satellites:
                  type: integer
                  minimum: 0
                  maximum: 9007199254740991
              additionalProperties: false
            glonass:
              type: object
              required:
                - records
                - satellites
              properties:
                records:
                  type: integer
                  minimum: 0
                  maximum: 9007199254740991
                satellites:
                  type: integer
                  minimum: 0
                  maximum: 9007199254740991
              additionalProperties: false
            galileo:
              type: object
              required:
                - records
                - satellites
              properties:
                records:
                  type: integer
                  minimum: 0
                  maximum: 9007199254740991
                satellites:
                  type: integer
                  minimum: 0
                  maximum: 9007199254740991
              additionalProperties: false
          description: The sound records of each system, with those that repeat another.
          additionalProperties: false
        otherRecords:
          type: integer
          minimum: 0
          maximum: 9007199254740991
          description: Records of other systems and message types, which are not used.
        from:
          type: string
          format: date-time
          description: The first time at which any record is valid.
        to:
          type: string
          format: date-time
          description: The last time at which any record is valid.
        warnings:
          type: array
          items:
            type: object
            required:
              - detail
            properties:
              file:
                type: string
                description: The file, in a zip.
              line:
                type: integer
                description: Where the event, record or other part begins.
              pointer:
                type: string
                description: The item, in a JSON file.
              detail:
                type: string
            additionalProperties: false
      description: What was read from a RINEX navigation file.
      additionalProperties: false
    ErrorCode:
      type: string
      enum:
        - KErrNotFound
        - KErrGeneral
        - KErrCancel
        - KErrNoMemory
        - KErrNotSupported
        - KErrArgument
        - KErrOverflow
        - KErrUnderflow
        - KErrAlreadyExists
        - KErrInUse
        - KErrServerBusy
        - KErrCompletion
        - KErrNotReady
        - KErrAccessDenied
        - KErrLocked
        - KErrDiskFull
        - KErrTimedOut
        - KErrDisconnected
        - KErrTooBig
        - KErrPermissionDenied
        - SErrInvalidServiceArgument
        - SErrBadArgumentType
        - SErrServiceNotSupported
        - SErrEntryExists
        - SErrNotFound
        - ESuplServerBadHandle
        - ESuplDuplicateRequest
        - ESuplRequestsNotCancelled
    Event:
      type: object
      required:
        - seq
        - deviceId
        - time
        - channel
        - type
        - data
      properties:
        seq:
          type: integer
          minimum: 0
          maximum: 9007199254740991
          description: Counts 1, 2, 3 for each device, and never goes back.
        deviceId:
          type: string
        time:
          type: string
          format: date-time
          description: By the device's clock.
        channel:
          type: string
          enum:
            - accessories
            - connmon
            - supl
            - slp
            - calendar
            - mobility
            - homeScreen
            - browser
            - device
            - tracker
        type:
          type: string
        appId:
          type: integer
          minimum: 0
          maximum: 9007199254740991
          description: The app that it is for, or that caused it.
        data:
          type: object
      description: "`/asyncapi.json` gives the data of each type."
      additionalProperties: false
    Fault:
      type: object
      required:
        - id
      properties:
        id:
          type: integer
          minimum: 1
          maximum: 2147483647
        operation:
          type: string
          maxLength: 100
          description: The `operationId` whose calls fail.
        code:
          $ref: "#/components/schemas/ErrorCode"
        slp:
          type: string
          enum:
            - refuse
            - silent
            - end
          description: "What the built-in SLP does: refuse a connection, or not answer, or answer END."
        statusCode:
          type: string
          enum:
            - unspecified
            - systemFailure
            - unexpectedMessage
            - protocolError
            - dataMissing
            - unexpectedDataValue
            - posMethodFailure
            - posMethodMismatch
            - posProtocolMismatch
            - targetSETnotReachable
            - versionNotSupported
            - resourceShortage
            - invalidSessionId
            - nonProxyModeNotSupported
            - proxyModeNotSupported
            - positioningNotPermitted
            - authNetFailure
            - authSuplinitFailure
            - consentDeniedByUser
            - consentGrantedByUser
            - ver2-incompatibleProtectionLevel
            - ver2-serviceNotSupported
            - ver2-insufficientInterval
            - ver2-noSUPLCoverage
            - ver2-sessionStopped
            - ver2-appIdDenied
          description: "Of that END. Default: `systemFailure`."
        traffic:
          type: string
          enum:
            - reset
          description: What happens to streams of the proxy and of forwards.
        afterBytes:
          type: integer
          minimum: 0
          maximum: 9007199254740991
          description: "How many of the origin's bytes arrive before that. Default: 0."
        count:
          type: integer
          minimum: 1
          maximum: 1000000
          description: "How many more times it strikes. Default: until it is cleared."
      additionalProperties: false
    FileInfo:
      type: object
      required:
        - path
        - size
        - modified
      properties:
        path:
          type: string
          description: With backslashes, in the case that it was created with.
        size:
          type: integer
          minimum: 0
          maximum: 9007199254740991
          description: In bytes.
        modified:
          type: string
          format: date-time
          description: By the device's clock.
      additionalProperties: false
    FileUsage:
      type: object
      required:
        - files
        - maxFiles
        - bytes
        - maxBytes
      properties:
        files:
          type: integer
          minimum: 0
          maximum: 9007199254740991
        maxFiles:
          type: integer
          minimum: 0
          maximum: 9007199254740991
        bytes:
          type: integer
          minimum: 0
          maximum: 9007199254740991
        maxBytes:
          type: integer
          minimum: 0
          maximum: 9007199254740991
      additionalProperties: false
    FindResult:
      type: object
      required:
        - response
        - keyword
        - matches
        - current
      properties:
        response:
          type: string
          enum:
            - noMatches
            - match
          description: EFindNoMatches 0, EFindMatch 3.
        keyword:
          type: string
        matches:
          type: integer
          minimum: 0
          maximum: 9007199254740991
        current:
          type:
            - integer
            - "null"
          minimum: 0
          maximum: 9007199254740991
          description: The match that the search is at, counting from 0.
      additionalProperties: false
    Fix:
      type: object
      required:
        - time
        - latitude
        - longitude
      properties:
        time:
          type: string
          format: date-time
        latitude:
          type: number
        longitude:
          type: number
        altitude:
          type: number
          description: Metres.
        horizontalAccuracy:
          type: number
          description: Metres.
        verticalAccuracy:
          type: number
          description: Metres.
        heading:
          type: number
          description: Degrees clockwise from north.
        horizontalSpeed:
          type: number
          description: Metres per second.
        horizontalSpeedError:
          type: number
          description: Metres per second.
        verticalSpeed:
          type: number
          description: Metres per second, upwards.
        verticalSpeedError:
          type: number
          description: Metres per second.
      additionalProperties: false
    Fleet:
      type: object
      required:
        - id
        - from
        - count
        - stagger
        - state
        - created
        - devices
        - lag
        - events
      properties:
        id:
          type: string
          pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
        from:
          type:
            - string
            - array
          pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
          description: The id of the device to copy, or a list of those to copy in turn.
          items:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          minItems: 1
          maxItems: 100
        count:
          type: integer
          minimum: 0
          maximum: 9007199254740991
          description: How many copies were asked for.
        stagger:
          type: number
          minimum: 0
          maximum: 31622400
          description: Spreads the copies over this many seconds of the route, and over their intervals.
        state:
          type: string
          enum:
            - running
            - done
            - deleting
          description: "`running` while the copies are being made."
        result:
          $ref: "#/components/schemas/Result"
        detail:
          type: string
          description: Why the copying ended early.
        created:
          type: integer
          minimum: 0
          maximum: 9007199254740991
          description: How many copies have been made.
        devices:
          type: integer
          minimum: 0
          maximum: 9007199254740991
          description: How many of those still exist.
        lag:
          type: number
          description: The real seconds by which its latest timer is overdue.
        events:
          type: integer
          minimum: 0
          maximum: 9007199254740991
          description: How many events its devices have had since the server started.
      additionalProperties: false
    FocusChange:
      type: object
      properties:
        focused:
          type: boolean
          description: Whether the control takes keys.
        element:
          type: integer
          minimum: 0
          maximum: 9007199254740991
          description: An element of the page to move to.
      additionalProperties: false
    HomeScreen:
      type: object
      required:
        - inFront
        - widgets
      properties:
        inFront:
          type: boolean
          description: False while another application covers it.
        widgets:
          type: array
          items:
            $ref: "#/components/schemas/PlacedWidget"
          description: In the order of placement.
      additionalProperties: false
    ImportResult:
      type: object
      required:
        - imported
        - localIds
        - ids
        - warnings
      properties:
        imported:
          type: integer
        localIds:
          type: array
          items:
            type: string
            description: Unique in its calendar.
          description: In file order.
        ids:
          type: array
          items:
            type: string
          description: Each UID once.
        warnings:
          type: array
          items:
            type: object
            required:
              - detail
            properties:
              file:
                type: string
                description: The file, in a zip.
              line:
                type: integer
                description: Where the event, record or other part begins.
              pointer:
                type: string
                description: The item, in a JSON file.
              detail:
                type: string
            additionalProperties: false
      additionalProperties: false
    IncrementalLoad:
      type: object
      required:
        - url
        - contentType
        - length
      properties:
        url:
          type: string
          maxLength: 8192
        contentType:
          type: string
          maxLength: 255
          pattern: ^[!-~][ -~]*$
          description: A media type, such as text/html.
        charset:
          type: string
          maxLength: 40
          description: "Default: what the content declares."
        length:
          type: integer
          minimum: 0
          maximum: 4194304
          description: The most bytes that will come.
      additionalProperties: false
    InitOutcome:
      type: object
      required:
        - outcome
      properties:
        outcome:
          type: string
          enum:
            - accepted
            - dropped
            - ignored
            - incomplete
        sessionId:
          type: integer
          minimum: 1
          maximum: 2147483647
        state:
          type: string
          enum:
            - idle
            - running
            - done
          description: Of its latest run or trigger start.
        result:
          $ref: "#/components/schemas/SuplResult"
        detail:
          type: string
      additionalProperties: false
    InitRequest:
      type: object
      properties:
        service:
          type: string
          enum:
            - "1.0"
            - "2.0"
          description: The ULP version that it speaks.
        posMethod:
          type: string
          enum:
            - eCID
            - agpsSETbased
            - agpsSETassisted
            - agpsSETbasedpref
            - agpsSETassistedpref
            - noPosition
        notificationType:
          type: string
          enum:
            - noNotificationNoVerification
            - notificationOnly
            - notificationAndVerficationAllowedNA
            - notificationAndVerficationDeniedNA
            - privacyOverride
        requestorId:
          type: string
          maxLength: 50
        clientName:
          type: string
          maxLength: 50
        trigger:
          type: object
          required:
            - numberOfFixes
            - interval
          properties:
            numberOfFixes:
              type: integer
              minimum: 1
              maximum: 8639999
            interval:
              type: integer
              minimum: 1
              maximum: 8639999
              description: Seconds between fixes.
            start:
              type: integer
              minimum: 0
              maximum: 2678400
          additionalProperties: false
      description: "Default: ULP 2.0, `eCID`, and no notification."
      additionalProperties: false
    Instance:
      type: object
      required:
        - calendarName
        - id
        - localId
        - type
        - seqNum
        - priority
        - replication
        - status
        - method
        - timeZone
        - allDay
      properties:
        calendarName:
          type: string
          pattern: ^[A-Za-z]:[^\u0000-\u001f<>:"/\\|?*]{1,250}$
          description: A drive letter, a colon and a file name, such as C:Work.
        id:
          type: string
          minLength: 1
          description: The UID. Children share it with their parent.
        localId:
          type: string
          description: Unique in its calendar.
          pattern: ^[1-9][0-9]{0,9}$
        type:
          type: string
          enum:
            - Anniversary
            - DayEvent
            - Meeting
            - Reminder
            - ToDo
          x-ignore-case: true
        summary:
          type: string
        description:
          type: string
        location:
          type: string
        seqNum:
          type: integer
          minimum: -2147483648
          maximum: 2147483647
        priority:
          type: integer
          minimum: 0
          maximum: 255
          description: Only stored and exported.
        replication:
          type: string
          enum:
            - Open
            - Private
            - Restricted
          x-ignore-case: true
          description: Only stored and exported.
        status:
          type: string
          enum:
            - NullStatus
            - Cancelled
            - Tentative
            - Confirmed
            - TodoNeedsAction
            - TodoCompleted
            - TodoInProcess
          x-ignore-case: true
          description: Tentative and Confirmed are for meetings, the Todo values for to-dos.
        method:
          type: string
          enum:
            - None
            - Publish
            - Request
            - Reply
            - Add
            - Cancel
            - Refresh
            - Counter
            - DeclineCounter
          x-ignore-case: true
          description: Only stored and exported.
        timeZone:
          type: string
          maxLength: 64
          description: "An IANA name. Default: the phone's."
        organizer:
          type: object
          required:
            - address
          properties:
            address:
              type: string
              minLength: 1
              pattern: ^[^\u0000-\u001f]*$
              description: One line of text.
            commonName:
              type: string
          description: Only stored and exported.
          additionalProperties: false
        attendees:
          type: array
          items:
            $ref: "#/components/schemas/Attendee"
        phoneOwner:
          type: string
          description: The address of the attendee who is the phone's user. Only stored and exported.
        startTime:
          type: string
          format: date-time
        endTime:
          type: string
          format: date-time
          description: For a to-do, when it is due.
        alarmTime:
          type: string
          format: date-time
          description: For the first instance. The others keep the same distance.
        repeatRule:
          $ref: "#/components/schemas/RepeatRule"
        rrule:
          type: string
          maxLength: 4000
          description: An RFC 5545 rule, for what `repeatRule` cannot say.
        originalStartTime:
          type: string
          format: date-time
          description: "On a child: the start of the instance that it replaces."
        localStartTime:
          type: string
          maxLength: 19
          description: Only on a series whose local start was skipped by a clock change.
        instanceStartTime:
          type: string
          format: date-time
          description: Absent only on an undated to-do.
        instanceEndTime:
          type: string
          format: date-time
        startDate:
          type: string
          format: date
        endDate:
          type: string
          format: date
          description: The day after the last.
        allDay:
          type: boolean
      description: One occurrence, with its entry but not its lists of dates.
      additionalProperties: false
    KeyPress:
      type: object
      properties:
        key:
          type: string
          enum:
            - up
            - down
            - left
            - right
            - select
            - backspace
        text:
          type: string
          maxLength: 65536
          description: Or characters to type into the activated input, or for a page's scripts.
      additionalProperties: false
    Link:
      type: object
      required:
        - id
        - index
        - priority
        - bearerType
      properties:
        id:
          type: integer
          description: Of the method, or of an embedded destination.
        index:
          type: integer
        priority:
          type: integer
          description: The index plus 1, or 256 for a wildcard.
        bearerType:
          $ref: "#/components/schemas/BearerType"
        name:
          type: string
      description: One entry of a destination.
      additionalProperties: false
    Load:
      type: object
      required:
        - id
        - url
        - state
      properties:
        id:
          type: integer
          minimum: 1
          maximum: 2147483647
        url:
          type: string
          description: As asked for; once a page shows, where redirects led.
        state:
          type: string
          enum:
            - receiving
            - running
            - done
          description: An incremental load is receiving until it is completed.
        result:
          $ref: "#/components/schemas/Result"
        detail:
          type: string
          description: Why it failed.
        outcome:
          type: string
          enum:
            - page
            - download
            - handedOver
            - noContent
          description: What the load led to. Only `page` replaces the page.
        httpStatus:
          type: integer
          minimum: 0
          maximum: 9007199254740991
        downloadId:
          type: integer
          minimum: 1
          maximum: 2147483647
        uid:
          type: integer
          minimum: 0
          maximum: 9007199254740991
          description: The uid that a saved page was loaded with, which is only stored.
      additionalProperties: false
    LoadRequest:
      type: object
      required:
        - url
      properties:
        url:
          type: string
          maxLength: 8192
        cacheMode:
          $ref: "#/components/schemas/CacheMode"
        post:
          type: object
          required:
            - contentType
          properties:
            contentType:
              type: string
              maxLength: 255
              pattern: ^[!-~][ -~]*$
              description: A media type, such as text/html.
            boundary:
              type: string
              maxLength: 255
              pattern: ^[!-~][ -~]*$
              description: Is added to the content type.
            text:
              type: string
              description: The content, which is sent as UTF-8.
            base64:
              type: string
              pattern: ^[A-Za-z0-9+/]*={0,2}$
              description: Or its bytes, in base64.
          additionalProperties: false
      additionalProperties: false
    MailAccount:
      type: object
      required:
        - id
        - protocol
        - name
        - destinationId
        - bearerMobility
        - policy
        - carrierDelay
        - serverDelay
        - unreachableVia
        - state
      properties:
        id:
          type: integer
          minimum: 1
          maximum: 2147483647
        protocol:
          type: string
          enum:
            - pop3
            - imap4
            - smtp
          description: SMTP sends; the others fetch.
        name:
          type: string
          maxLength: 255
          description: A label, which is only stored.
        destinationId:
          type: integer
          minimum: 1
          maximum: 2147483647
        bearerMobility:
          type: boolean
        policy:
          $ref: "#/components/schemas/MobilityPolicy"
        carrierDelay:
          type: number
          minimum: 0
          maximum: 3600
          description: How long a new carrier takes to come up.
        serverDelay:
          type: number
          minimum: 0
          maximum: 3600
          description: How long reaching the mail server over it then takes.
        unreachableVia:
          type: array
          items:
            type: integer
            minimum: 1
            maximum: 2147483647
          maxItems: 254
          description: Methods that do not reach the server.
        state:
          $ref: "#/components/schemas/MobilityState"
        methodId:
          type: integer
          minimum: 1
          maximum: 2147483647
        connectionId:
          type: integer
          minimum: 1
          maximum: 2147483647
        offer:
          type: object
          required:
            - newMethodId
            - isUpgrade
            - isSeamless
          properties:
            oldMethodId:
              type: integer
              minimum: 1
              maximum: 2147483647
            newMethodId:
              type: integer
              minimum: 1
              maximum: 2147483647
            isUpgrade:
              type: boolean
            isSeamless:
              type: boolean
          description: The offer to which an answer is owed.
          additionalProperties: false
        transfer:
          $ref: "#/components/schemas/MailTransfer"
      additionalProperties: false
    MailAccountPatch:
      type: object
      properties:
        name:
          type: string
          maxLength: 255
          description: A label, which is only stored.
        destinationId:
          type: integer
          minimum: 1
          maximum: 2147483647
        bearerMobility:
          type: boolean
        policy:
          $ref: "#/components/schemas/MobilityPolicy"
        carrierDelay:
          type: number
          minimum: 0
          maximum: 3600
          description: How long a new carrier takes to come up.
        serverDelay:
          type: number
          minimum: 0
          maximum: 3600
          description: How long reaching the mail server over it then takes.
        unreachableVia:
          type: array
          items:
            type: integer
            minimum: 1
            maximum: 2147483647
          maxItems: 254
          description: Methods that do not reach the server.
      additionalProperties: false
    MailTransfer:
      type: object
      required:
        - state
        - messages
        - completed
        - currentBytes
        - totalBytes
        - repeated
      properties:
        state:
          type: string
          enum:
            - running
            - suspended
            - done
        result:
          $ref: "#/components/schemas/Result"
        messages:
          type: array
          items:
            type: integer
            minimum: 1
            maximum: 1000000000
          minItems: 1
          maxItems: 1000
          description: The bytes of each.
        completed:
          type: integer
          minimum: 0
          maximum: 9007199254740991
          description: How many messages are through.
        currentBytes:
          type: integer
          minimum: 0
          maximum: 9007199254740991
          description: How much of the next one is.
        totalBytes:
          type: integer
          minimum: 0
          maximum: 9007199254740991
          description: All that was moved, repeats included.
        repeated:
          type: array
          items:
            type: integer
            minimum: 0
            maximum: 9007199254740991
          description: Each message that was cut off and begun again, from 0.
      additionalProperties: false
    MethodAttributes:
      type: object
      properties:
        id:
          type: integer
        iapId:
          type: integer
        bearerType:
          type: string
        networkId:
          type: integer
        connected:
          type: boolean
        isLinked:
          type: boolean
          description: Whether a VPN runs over it.
        virtual:
          type: boolean
        destination:
          type: boolean
        name:
          type: string
          description: The monitor's `iapName`, and the name by which an SLP host picks it.
        namingMethod:
          type: string
          enum:
            - nothing
            - unique
            - notAccept
          description: What happens when its name clashes with that of another method.
        seamlessnessLevel:
          type: string
          enum:
            - notRoamedTo
            - confirmFirst
            - showprogress
            - fullySeamless
          description: Only stored.
        startPage:
          type: string
          description: Only stored.
        hidden:
          type: boolean
          description: Only stored.
        protected:
          type: boolean
          description: An app needs NetworkControl to change or delete it.
        metaHighlight:
          type: boolean
          description: Only stored.
        metaHiddenAgent:
          type: boolean
          description: Only stored.
        metaHotSpot:
          type: boolean
          description: Only stored.
        proxyUsageEnabled:
          type: boolean
          description: Whether the browser, and SLP hosts of the type `proxy`, go through its HTTP proxy.
        proxyServerName:
          type: string
          description: The HTTP proxy. Setting it sets `proxyUsageEnabled`.
        proxyPortNumber:
          type: integer
          description: The proxy's port. 0 means 80, or the port in `proxyServerName`.
        proxyProtocolName:
          type: string
          description: Only stored.
        proxyExceptions:
          type: string
          description: The hosts that are reached directly, separated by semicolons.
        wapIpProxyLoginName:
          type: string
          description: Is sent to the proxy, in Basic authentication. Needs ReadDeviceData.
        wapIpProxyLoginPass:
          type: string
          description: Is sent to the proxy, with the login name. Needs ReadDeviceData.
        ipAddress:
          type: string
          description: Only stored, though setting it sets `ipAddFromServer`. For packetData, wlan, lan.
        ipGateway:
          type: string
          description: Only stored. For packetData, wlan, lan.
        ipNameServer1:
          type: string
          description: Only stored. For packetData, wlan, lan.
        ipNameServer2:
          type: string
          description: Only stored. For packetData, wlan, lan.
        ipNetmask:
          type: string
          description: Only stored. For packetData, wlan, lan.
        ipAddFromServer:
          type: boolean
          description: Only stored. For packetData, wlan, lan.
        ipDnsAddrFromServer:
          type: boolean
          description: Only stored. For packetData, wlan, lan.
        apName:
          type: string
          description: The monitor's `accessPointName`. For packetData.
        ifAuthName:
          type: string
          description: Only stored. For packetData. Needs ReadDeviceData.
        ifAuthPass:
          type: string
          description: Only stored. For packetData. Needs ReadDeviceData.
        outGoing:
          type: boolean
          description: If false, the method is not available, and cannot be connected. For packetData.
        ifPromptForAuth:
          type: boolean
          description: Only stored. For packetData.
        disablePlainTextAuth:
          type: boolean
          description: Only stored. For packetData.
        pdpType:
          type: string
          enum:
            - ipv4
            - ipv6
          description: The monitor's `protocolType`. For packetData.
        ssid:
          type: string
          description: The WLAN that it joins. For wlan.
        scanSsid:
          type: boolean
          description: Whether it may join a hidden WLAN. For wlan.
        connectionMode:
          type: string
          enum:
            - adhoc
            - infra
          description: Only stored. For wlan.
        securityMode:
          type: string
          enum:
            - open
            - wep
            - 802_1x
            - wpa
            - wpa2
            - wapi
          description: Only stored. For wlan.
        enableWpaPsk:
          type: boolean
          description: Only stored. For wlan. Needs ReadDeviceData.
        wpaPreSharedKey:
          type: string
          description: Only stored. For wlan. Needs ReadDeviceData.
        wepKeyIndex:
          type: integer
          description: Only stored. For wlan. Needs ReadDeviceData.
        wepKey1InHex:
          type: string
          description: Only stored. For wlan. Needs ReadDeviceData.
        wepKey2InHex:
          type: string
          description: Only stored. For wlan. Needs ReadDeviceData.
        wepKey3InHex:
          type: string
          description: Only stored. For wlan. Needs ReadDeviceData.
        wepKey4InHex:
          type: string
          description: Only stored. For wlan. Needs ReadDeviceData.
        servicePolicy:
          type: string
          description: Only stored. For vpn.
        nextLayerIapId:
          type: integer
          description: The method that the VPN runs over. For vpn.
        nextLayerSnapId:
          type: integer
          description: The destination that the VPN runs over. For vpn.
        defaultTelNum:
          type: string
          description: The monitor's `telNumber`. For csd, hscsd.
        loginName:
          type: string
          description: Only stored. For csd, hscsd. Needs ReadDeviceData.
        loginPassword:
          type: string
          description: Only stored. For csd, hscsd. Needs ReadDeviceData.
      additionalProperties: false
    MethodPatch:
      type: object
      properties:
        name:
          type: string
        attributes:
          type: object
          additionalProperties: {}
          maxProperties: 100
          description: Any MethodAttributes that can be written. An enum may be given by its number.
      additionalProperties: false
    MobilityAnswer:
      type: string
      enum:
        - acceptImmediately
        - acceptStopCurrent
        - acceptCompleteCurrent
        - ignore
    MobilityPolicy:
      type: object
      required:
        - type
      properties:
        type:
          type: string
          enum:
            - default
            - fixed
            - manual
          description: A manual one is answered over REST.
        upgrade:
          $ref: "#/components/schemas/MobilityAnswer"
        downgrade:
          $ref: "#/components/schemas/MobilityAnswer"
      description: Only a fixed policy has `upgrade` and `downgrade`.
      additionalProperties: false
    MobilityState:
      type: string
      enum:
        - uninitialised
        - idle
        - waitForUpgradePolicy
        - waitForDowngradePolicy
        - waitForOldSocketClose
        - waitForUpgradePolicyAndOldSocketClose
        - waitForOldSocketCloseCarrierRejected
        - waitForMigrate
        - connectingToNewCarrier
    NetworkStatus:
      type: string
      enum:
        - notAvailable
        - unattached
        - attached
        - active
        - suspended
    NewAccessory:
      type: object
      properties:
        preset:
          type: string
          enum:
            - wired-stereo-headset
            - bt-mono-headset
            - bt-stereo-headset
            - bt-car-kit
            - usb-music-stand
            - loopset
            - tty
            - tv-out-cable
        deviceType:
          type:
            - string
            - integer
          description: An AccessoryCapability, or its Symbian number.
        physicalConnection:
          type:
            - string
            - integer
          description: An AccessoryCapability, or its Symbian number.
        capabilities:
          type: array
          items:
            type:
              - string
              - integer
            description: An AccessoryCapability, or its Symbian number.
          maxItems: 100
        address:
          type: string
          pattern: ^((0[xX])?[0-9A-Fa-f]{1,16}|[0-9A-Fa-f]{2}(:[0-9A-Fa-f]{2}){1,7})$
          description: Up to 64 bits in hex.
        values:
          type: object
          properties:
            audioOut:
              type: number
              const: 0
            videoOut:
              type: number
              const: 0
          description: Changes nothing, since 0 is the only value that either capability can have.
          additionalProperties: false
      description: A preset or a record. A record may list its type and connection as capabilities.
      additionalProperties: false
    NewApp:
      type: object
      required:
        - name
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 255
          description: A label, which is only stored.
        uid:
          type:
            - integer
            - string
          minimum: 0
          maximum: 4294967295
          description: "A number, or hex text such as 0xE0001234. Default: one from the test range."
          pattern: ^0[xX][0-9a-fA-F]{1,8}$
        capabilities:
          type: array
          items:
            $ref: "#/components/schemas/Capability"
          maxItems: 100
      additionalProperties: false
    NewBrowser:
      type: object
      properties:
        engine:
          type: string
          enum:
            - embedded
            - chromium
          description: Default embedded.
        rect:
          type: object
          required:
            - width
            - height
          properties:
            x:
              type: integer
              minimum: 0
              maximum: 4096
            "y":
              type: integer
              minimum: 0
              maximum: 4096
            width:
              type: integer
              minimum: 20
              maximum: 4096
            height:
              type: integer
              minimum: 20
              maximum: 4096
          description: Default 240 by 320. The size is that of Chromium's view. `x` and `y` are only stored.
          additionalProperties: false
        capabilities:
          type: array
          items:
            $ref: "#/components/schemas/BrowserCapability"
          maxItems: 100
          description: Default displayScrollBar, loadHttpFw and useDlMgr.
        commandBase:
          type: integer
          minimum: 0
          maximum: 1073741824
          description: Default 15000.
        observers:
          type: array
          items:
            $ref: "#/components/schemas/BrowserObserver"
          maxItems: 100
          description: "Default: all but dialogs, window and download, whose questions need answers."
        settings:
          $ref: "#/components/schemas/BrowserSettingsPatch"
      additionalProperties: false
    NewConnection:
      type: object
      properties:
        destinationId:
          type: integer
        methodId:
          type: integer
        external:
          type: string
          enum:
            - packetData
            - csd
            - hscsd
          description: The phone as a modem, with no method. For the tester only.
        mobility:
          type: string
          enum:
            - automatic
            - ask
          description: "`automatic` moves to the best method of the destination as methods come and go. `ask`
            offers each move first."
      description: One of `destinationId`, `methodId` and `external`, or none for the Internet
        destination. `mobility` needs a destination.
      additionalProperties: false
    NewDestination:
      type: object
      required:
        - name
      properties:
        id:
          type: integer
          minimum: 4097
          maximum: 4351
        name:
          type: string
        purpose:
          type: string
          enum:
            - unknown
            - internet
            - operator
            - mms
            - intranet
          description: Each belongs to one destination. `internet` makes it the default connection.
        localised:
          type: string
          enum:
            - notLocalised
            - internet
            - wap
            - mms
            - intranet
          description: Setting it sets the matching `purpose`.
        highlight:
          type: boolean
          description: Only stored.
        hidden:
          type: boolean
          description: Only stored. A hidden destination is still listed.
        iconName:
          type: string
          maxLength: 1024
          description: Only stored.
        protectionLevel:
          type: integer
          minimum: 0
          maximum: 3
          description: 0 none, 1 the destination and its methods, 2 itself, 3 its methods.
        internet:
          type: boolean
          description: The same as the purpose `internet`.
      additionalProperties: false
    NewDevice:
      type: object
      properties:
        id:
          type: string
          pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
        profile:
          type: string
          enum:
            - default
            - blank
          description: "`default` is a phone ready to use; `blank` has the same world and no settings."
        seed:
          type:
            - integer
            - string
          maxLength: 255
          description: Decides every generated id.
        timeZone:
          type: string
          maxLength: 64
          description: An IANA name.
        clock:
          $ref: "#/components/schemas/ClockSettings"
        world:
          $ref: "#/components/schemas/WorldPatch"
        labels:
          type: object
          additionalProperties:
            type: string
            maxLength: 255
          maxProperties: 32
          description: Your own notes, by which devices are found. A key has 1 to 63 characters, and no colon.
        ttl:
          type: number
          exclusiveMinimum: 0
          maximum: 316224000
          description: Real seconds from now, after which the device is deleted.
        snapshot:
          $ref: "#/components/schemas/Snapshot"
      additionalProperties: false
    NewEntry:
      type: object
      required:
        - type
      properties:
        type:
          type: string
          enum:
            - Anniversary
            - DayEvent
            - Meeting
            - Reminder
            - ToDo
          x-ignore-case: true
        summary:
          type:
            - string
            - "null"
        description:
          type:
            - string
            - "null"
        location:
          type:
            - string
            - "null"
        startTime:
          type:
            - string
            - "null"
          maxLength: 64
          description: ISO 8601. A local time or a date is read in the entry's zone.
        endTime:
          type:
            - string
            - "null"
          maxLength: 64
          description: ISO 8601. A local time or a date is read in the entry's zone.
        alarmTime:
          type:
            - string
            - "null"
          maxLength: 64
          description: ISO 8601. A local time or a date is read in the entry's zone.
        seqNum:
          type:
            - integer
            - "null"
          minimum: -2147483648
          maximum: 2147483647
        priority:
          type:
            - integer
            - "null"
          minimum: 0
          maximum: 255
          description: Only stored and exported.
        replication:
          type:
            - string
            - "null"
          enum:
            - Open
            - Private
            - Restricted
            - null
          x-ignore-case: true
          description: Only stored and exported.
        status:
          type:
            - string
            - "null"
          enum:
            - NullStatus
            - Cancelled
            - Tentative
            - Confirmed
            - TodoNeedsAction
            - TodoCompleted
            - TodoInProcess
            - null
          x-ignore-case: true
          description: Tentative and Confirmed are for meetings, the Todo values for to-dos.
        method:
          type:
            - string
            - "null"
          enum:
            - None
            - Publish
            - Request
            - Reply
            - Add
            - Cancel
            - Refresh
            - Counter
            - DeclineCounter
            - null
          x-ignore-case: true
          description: Only stored and exported.
        timeZone:
          type:
            - string
            - "null"
          maxLength: 64
          description: "An IANA name. Default: the phone's."
        organizer:
          type:
            - object
            - "null"
          required:
            - address
          properties:
            address:
              type: string
              minLength: 1
              pattern: ^[^\u0000-\u001f]*$
              description: One line of text.
            commonName:
              type: string
          description: Only stored and exported.
          additionalProperties: false
        attendees:
          type:
            - array
            - "null"
          items:
            type: object
            required:
              - address
            properties:
              address:
                type: string
                minLength: 1
                pattern: ^[^\u0000-\u001f]*$
                description: One line of text.
              commonName:
                type: string
              role:
                type: string
                enum:
                  - Required
                  - Optional
                  - NonParticipant
                  - Chair
                x-ignore-case: true
              status:
                type: string
                enum:
                  - NeedsAction
                  - Accepted
                  - Tentative
                  - Confirmed
                  - Declined
                  - Completed
                  - Delegated
                  - InProcess
                x-ignore-case: true
              rsvp:
                type: boolean
            description: Only stored and exported. No invitation is sent.
            additionalProperties: false
        phoneOwner:
          type:
            - string
            - "null"
          description: The address of the attendee who is the phone's user. Only stored and exported.
        repeatRule:
          type:
            - object
            - "null"
          required:
            - type
          properties:
            type:
              type: integer
              minimum: 1
              maximum: 4
              description: 1 daily, 2 weekly, 3 monthly, 4 yearly.
            interval:
              type: integer
              minimum: 1
              maximum: 255
            daysInWeek:
              type: array
              items:
                type: integer
                minimum: 0
                maximum: 6
                description: 0 is Monday, 6 is Sunday.
              maxItems: 100
              description: Weekly only.
            monthDays:
              type: array
              items:
                type: integer
                minimum: 0
                maximum: 30
                description: 0 is the 1st.
              maxItems: 100
              description: Monthly only.
            daysOfMonth:
              type: array
              items:
                type: object
                required:
                  - day
                  - weekNum
                properties:
                  day:
                    type: integer
                    minimum: 0
                    maximum: 6
                    description: 0 is Monday, 6 is Sunday.
                  weekNum:
                    type: integer
                    enum:
                      - 1
                      - 2
                      - 3
                      - 4
                      - -1
                    description: -1 is the last.
                additionalProperties: false
              maxItems: 100
              description: Monthly, or yearly together with `month`.
            month:
              type: integer
              minimum: 0
              maximum: 11
              description: 0 is January. Yearly only.
            startDate:
              type: string
              maxLength: 64
              description: ISO 8601. A local time or a date is read in the entry's zone.
            untilDate:
              type: string
              maxLength: 64
              description: ISO 8601. A local time or a date is read in the entry's zone.
          additionalProperties: false
        rrule:
          type:
            - string
            - "null"
          maxLength: 4000
          description: An RFC 5545 rule, for what `repeatRule` cannot say.
        repeatDates:
          type:
            - array
            - "null"
          items:
            type: string
            maxLength: 64
            description: ISO 8601. A local time or a date is read in the entry's zone.
          maxItems: 100000
        exDates:
          type:
            - array
            - "null"
          items:
            type: string
            maxLength: 64
            description: ISO 8601. A local time or a date is read in the entry's zone.
          maxItems: 100000
      additionalProperties: false
    NewFleet:
      type: object
      required:
        - from
        - count
      properties:
        from:
          type:
            - string
            - array
          pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
          description: The id of the device to copy, or a list of those to copy in turn.
          items:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
          minItems: 1
          maxItems: 100
        count:
          type: integer
          minimum: 1
          maximum: 200000
        id:
          type: string
          pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
        stagger:
          type: number
          minimum: 0
          maximum: 31622400
          description: Spreads the copies over this many seconds of the route, and over their intervals.
        clock:
          $ref: "#/components/schemas/ClockSettings"
        labels:
          type: object
          additionalProperties:
            type: string
            maxLength: 255
          maxProperties: 32
          description: Your own notes, by which devices are found. A key has 1 to 63 characters, and no colon.
        offset:
          type: integer
          minimum: 0
          maximum: 100000000
          description: "For a fleet split over servers: the copies in earlier parts."
        total:
          type: integer
          minimum: 1
          maximum: 100000000
          description: "For a fleet split over servers: the copies in all parts."
      additionalProperties: false
    NewMailAccount:
      type: object
      required:
        - protocol
      properties:
        protocol:
          type: string
          enum:
            - pop3
            - imap4
            - smtp
          description: SMTP sends; the others fetch.
        name:
          type: string
          maxLength: 255
          description: A label, which is only stored.
        destinationId:
          type: integer
          minimum: 1
          maximum: 2147483647
        bearerMobility:
          type: boolean
        policy:
          $ref: "#/components/schemas/MobilityPolicy"
        carrierDelay:
          type: number
          minimum: 0
          maximum: 3600
          description: How long a new carrier takes to come up.
        serverDelay:
          type: number
          minimum: 0
          maximum: 3600
          description: How long reaching the mail server over it then takes.
        unreachableVia:
          type: array
          items:
            type: integer
            minimum: 1
            maximum: 2147483647
          maxItems: 254
          description: Methods that do not reach the server.
      additionalProperties: false
    NewMethod:
      type: object
      required:
        - bearerType
      properties:
        bearerType:
          type: string
          enum:
            - packetData
            - wlan
            - lan
            - vpn
            - csd
            - hscsd
        name:
          type: string
        attributes:
          type: object
          additionalProperties: {}
          maxProperties: 100
          description: Any MethodAttributes that can be written. An enum may be given by its number.
        id:
          type: integer
          minimum: 1
          maximum: 254
        destinationId:
          type: integer
          description: Links it there.
      additionalProperties: false
    NewSink:
      type: object
      required:
        - url
      properties:
        url:
          type: string
          maxLength: 2000
          description: Begins http, https, mqtt, mqtts or nats. It may hold a user and password.
        id:
          type: string
          pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
        secret:
          type: string
          maxLength: 500
          description: "HTTP: signs each request as Standard Webhooks says."
        ca:
          type: string
          maxLength: 100000
          description: Certificate authorities to trust as well, in PEM.
        label:
          type: string
          pattern: "^[^:]{1,63}:"
          maxLength: 320
          description: A label as key:value, such as fleet:couriers.
        channels:
          type:
            - array
            - string
          items:
            type: string
            maxLength: 100
          maxItems: 200
          maxLength: 2000
          description: "The channels to deliver, as a list or comma-separated. Default: all."
        types:
          type:
            - array
            - string
          items:
            type: string
            maxLength: 100
          maxItems: 200
          maxLength: 2000
          description: "The event types to deliver, as a list or comma-separated. Default: all."
        template:
          type:
            - object
            - array
            - string
          description: The body, as JSON whose strings may hold placeholders such as `{deviceId}`.
        overPhone:
          type: boolean
          description: The phone is the sender, so its events wait while it cannot reach the internet.
        concurrency:
          type: integer
          minimum: 1
          maximum: 1000
          description: Deliveries under way at once. Default 128.
        batch:
          type: integer
          minimum: 1
          maximum: 1000
          description: "HTTP: sends arrays of up to this many events."
        headers:
          type: object
          additionalProperties:
            type: string
            maxLength: 4000
          maxProperties: 32
          description: "HTTP: added to each request. Their values are never shown again."
        topic:
          type: string
          maxLength: 500
          description: "MQTT. Default: `handset/{deviceId}/{channel}/{type}`."
        subject:
          type: string
          maxLength: 500
          description: "NATS. Default: `handset.{deviceId}.{channel}.{type}`."
      additionalProperties: false
    NewSlpHost:
      type: object
      required:
        - address
      properties:
        address:
          type: string
          minLength: 1
          maxLength: 255
          pattern: ^([\w.-]+|[0-9A-Fa-f]*:[0-9A-Fa-f.]*:[0-9A-Fa-f:.]*)$
          description: A host name or an IP address, without a port.
        port:
          type: integer
          minimum: 0
          maximum: 65535
        name:
          type: string
          maxLength: 256
          description: A label, which is only stored.
        providerId:
          type: string
          maxLength: 256
          description: Only stored.
        connectionId:
          type: integer
          minimum: -2147483647
          maximum: 2147483647
          description: A method or destination id, or -100 for the default connection.
        connectionType:
          type: string
          enum:
            - invalid
            - accessPoint
            - proxy
          description: With `proxy`, the phone goes through its connection method's proxy, if that has one.
            The other two dial the host directly.
        iapName:
          type: string
          maxLength: 100
          description: The name of the connection method to use.
        secondIapName:
          type: string
          maxLength: 100
          description: The method for a second try.
        authMoLr:
          type:
            - array
            - integer
          items:
            type: string
            enum:
              - none
              - tls
              - aca
              - pskTls
          maxItems: 4
          minimum: 0
          maximum: 15
          description: Names, or the Symbian mask.
        authMtLr:
          type:
            - array
            - integer
          items:
            type: string
            enum:
              - none
              - tls
              - aca
              - pskTls
          maxItems: 4
          minimum: 0
          maximum: 15
          description: Names, or the Symbian mask.
        enabled:
          type: boolean
        simChangeRemove:
          type: boolean
        usageInHomeNw:
          type: boolean
          description: "Home network only: skipped while roaming."
        readOnly:
          type: boolean
        dmSlp:
          type: string
          maxLength: 256
          description: An OMA DM leaf that is only stored.
        dmConRef:
          type: string
          maxLength: 256
          description: An OMA DM leaf that is only stored.
        dmAddrType:
          type: string
          maxLength: 256
          description: An OMA DM leaf that is only stored.
        priority:
          type: integer
          minimum: 1
          maximum: 100
          description: From 1, without gaps. The entry with 1 is the default.
        creatorId:
          type: integer
          minimum: 0
          maximum: 4294967295
          description: A Symbian UID.
      additionalProperties: false
    NewWidget:
      type: object
      required:
        - template
        - name
        - identifier
      properties:
        template:
          type: string
          enum:
            - wideimage
            - onerow
            - tworows
            - threerows
            - threetextrows
            - posterwideimage
          description: "`posterwideimage` is another name of `wideimage`."
        name:
          type: string
          minLength: 1
          maxLength: 255
          description: Unique on the phone.
        identifier:
          type: string
          minLength: 1
          maxLength: 255
          description: Unique on the phone.
        description:
          type: string
          maxLength: 1024
          description: Only stored, for the catalog.
        icon:
          type: string
          maxLength: 1024
          description: An image, written as for an image slot. Only stored, for the catalog.
      additionalProperties: false
    Origin:
      type: object
      required:
        - profile
        - seed
        - timeZone
        - clock
      properties:
        profile:
          type: string
          enum:
            - default
            - blank
          description: "`default` is a phone ready to use; `blank` has the same world and no settings."
        seed:
          type:
            - integer
            - string
          maxLength: 255
          description: Decides every generated id.
        timeZone:
          type: string
          maxLength: 64
          description: An IANA name.
        clock:
          $ref: "#/components/schemas/ClockSettings"
        world:
          $ref: "#/components/schemas/WorldPatch"
      additionalProperties: false
    Outlook:
      type: object
      required:
        - clock
        - timeZone
        - network
        - fixes
        - until
      properties:
        clock:
          $ref: "#/components/schemas/Clock"
        timeZone:
          type: string
        destinationId:
          type: integer
          minimum: 1
          maximum: 2147483647
        network:
          type:
            - object
            - "null"
          required:
            - bearer
            - speed
            - passesData
          properties:
            bearer:
              $ref: "#/components/schemas/BearerInfo"
            speed:
              $ref: "#/components/schemas/Speed"
            passesData:
              type: boolean
              description: False in a silent network, or if a call holds data.
          additionalProperties: false
        fixes:
          type: array
          items:
            $ref: "#/components/schemas/Fix"
          description: Where the phone finds itself now, and at each whole second before `until` while it
            moves. Without satellites the accuracy is that of a cell. Without coverage too, there is
            none.
        until:
          type: string
          format: date-time
          description: Left alone, nothing here but the position changes before this time.
      additionalProperties: false
    PageCertificate:
      type: object
      required:
        - subject
        - issuer
        - serialNumber
        - validFrom
        - validTo
        - fingerprint
      properties:
        subject:
          type: string
        issuer:
          type: string
        serialNumber:
          type: string
        validFrom:
          type: string
          format: date-time
        validTo:
          type: string
          format: date-time
        fingerprint:
          type: string
          description: SHA-256.
      additionalProperties: false
    PageElement:
      type: object
      required:
        - element
        - type
        - label
      properties:
        element:
          type: integer
          minimum: 0
          maximum: 9007199254740991
          description: Its number on this page.
        type:
          $ref: "#/components/schemas/BrowserElementType"
        label:
          type: string
        url:
          type: string
        name:
          type: string
        value:
          type: string
        options:
          type: array
          items:
            type: object
            required:
              - text
              - value
              - selected
            properties:
              text:
                type: string
              value:
                type: string
              selected:
                type: boolean
            additionalProperties: false
        inputFormat:
          type: string
          description: The mask that typed text must fit, such as `*N`.
        found:
          type: boolean
          description: It is plain text that the findItem capability found.
      additionalProperties: false
    PageFocus:
      type: object
      required:
        - type
        - imageMapView
      properties:
        type:
          $ref: "#/components/schemas/BrowserElementType"
        element:
          type: integer
          minimum: 0
          maximum: 9007199254740991
        value:
          type: string
          description: With any edit so far.
        imageMapView:
          type: boolean
      additionalProperties: false
    PageInfo:
      type: object
      required:
        - url
        - title
        - content
        - contentType
        - charset
        - imageCount
        - layoutOrigin
        - wmlView
        - focus
        - certInfo
      properties:
        url:
          type: string
          description: about:blank before the first load.
        title:
          type:
            - string
            - "null"
        content:
          type: string
          description: Text, not markup.
        contentType:
          type: string
        charset:
          type: string
        httpStatus:
          type: integer
          minimum: 0
          maximum: 9007199254740991
        imageCount:
          type: integer
          minimum: 0
          maximum: 9007199254740991
        layoutOrigin:
          type: string
          enum:
            - topLeft
            - topRight
        wmlView:
          type: boolean
        focus:
          $ref: "#/components/schemas/PageFocus"
        certInfo:
          anyOf:
            - $ref: "#/components/schemas/PageCertificate"
            - type: "null"
      additionalProperties: false
    PageLayout:
      type: object
      required:
        - contentSize
        - viewSize
        - position
      properties:
        contentSize:
          type: object
          required:
            - width
            - height
          properties:
            width:
              type: integer
              minimum: 0
              maximum: 9007199254740991
            height:
              type: integer
              minimum: 0
              maximum: 9007199254740991
          additionalProperties: false
        viewSize:
          type: object
          required:
            - width
            - height
          properties:
            width:
              type: integer
              minimum: 0
              maximum: 9007199254740991
            height:
              type: integer
              minimum: 0
              maximum: 9007199254740991
          additionalProperties: false
        position:
          type: object
          required:
            - x
            - "y"
          properties:
            x:
              type: integer
              minimum: 0
              maximum: 9007199254740991
            "y":
              type: integer
              minimum: 0
              maximum: 9007199254740991
          additionalProperties: false
      description: In CSS pixels.
      additionalProperties: false
    PageMenus:
      type: object
      required:
        - subscribeTo
        - wmlOptions
        - options
      properties:
        subscribeTo:
          type: array
          items:
            type: object
            required:
              - title
              - url
              - commandId
            properties:
              title:
                type: string
              url:
                type: string
              commandId:
                type: integer
                minimum: 0
                maximum: 9007199254740991
            additionalProperties: false
        wmlOptions:
          type: array
          items:
            $ref: "#/components/schemas/BrowserMenuItem"
        options:
          type: array
          items:
            $ref: "#/components/schemas/BrowserMenuItem"
      additionalProperties: false
    PlacedWidget:
      type: object
      required:
        - id
        - template
        - name
        - identifier
        - publisherUid
        - slots
        - loading
      properties:
        id:
          type: integer
          minimum: 1
          maximum: 2147483647
        template:
          $ref: "#/components/schemas/WidgetTemplate"
        name:
          type: string
          minLength: 1
          maxLength: 255
          description: Unique on the phone.
        identifier:
          type: string
          minLength: 1
          maxLength: 255
          description: Unique on the phone.
        publisherUid:
          type: integer
          minimum: 0
          maximum: 4294967295
          description: A Symbian UID.
        slots:
          $ref: "#/components/schemas/WidgetSlots"
        loading:
          type: boolean
          description: An empty `wideimage` shows a loading note.
      description: A widget as the user sees it.
      additionalProperties: false
    Port:
      type: object
      required:
        - id
        - type
        - port
      properties:
        id:
          type: integer
          minimum: 1
          maximum: 2147483647
        type:
          type: string
          enum:
            - forward
            - nmea
          description: "`forward` carries TCP over the phone's connection. `nmea` is its GPS receiver."
        port:
          type: integer
          minimum: 1
          maximum: 65535
        to:
          type: string
          maxLength: 300
          description: Where a forward leads, as `host:port`.
        error:
          type: string
          description: Why it could not be opened again after a restart.
        lastError:
          type: string
          description: Why a client of a forward was last reset.
        skippedSeconds:
          type: integer
          minimum: 0
          maximum: 9007199254740991
          description: How many seconds of NMEA slow clients have missed.
      additionalProperties: false
    Position:
      type: object
      required:
        - latitude
        - longitude
        - altitude
      properties:
        latitude:
          type: number
          minimum: -90
          maximum: 90
        longitude:
          type: number
          minimum: -180
          maximum: 180
        altitude:
          type: number
          minimum: -32767
          maximum: 32767
          description: Metres.
        speed:
          type: number
          minimum: 0
          description: Metres per second.
        heading:
          type: number
          minimum: 0
          maximum: 360
          description: Degrees clockwise from north.
      additionalProperties: false
    Positions:
      type: object
      required:
        - type
        - features
      properties:
        type:
          type: string
          const: FeatureCollection
        features:
          type: array
          items:
            type: object
            required:
              - type
              - id
              - geometry
              - properties
            properties:
              type:
                type: string
                const: Feature
              id:
                type: string
                pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
                description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
              geometry:
                type: object
                required:
                  - type
                  - coordinates
                properties:
                  type:
                    type: string
                    const: Point
                  coordinates:
                    type: array
                    items:
                      type: number
                    description: Longitude, then latitude.
                additionalProperties: false
              properties:
                type: object
                required:
                  - deviceId
                  - bearer
                  - altitude
                properties:
                  deviceId:
                    type: string
                    pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
                    description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                  bearer:
                    type: string
                    description: How it reaches the internet now, or `none`.
                  altitude:
                    type: number
                  speed:
                    type: number
                  heading:
                    type: number
                additionalProperties: false
            additionalProperties: false
      description: GeoJSON.
      additionalProperties: false
    Problem:
      type: object
      required:
        - title
        - status
        - code
        - errno
        - detail
      properties:
        title:
          type: string
        status:
          type: integer
        code:
          $ref: "#/components/schemas/ErrorCode"
        errno:
          type: integer
          description: The Symbian number of `code`.
        detail:
          type: string
        errors:
          type: array
          items:
            type: object
            required:
              - pointer
              - detail
            properties:
              pointer:
                type: string
                description: JSON Pointer to the field, or to the parameter by name.
              detail:
                type: string
            additionalProperties: false
      description: An error, as in RFC 9457.
      additionalProperties: false
    Proxy:
      type: object
      required:
        - whenOffline
      properties:
        whenOffline:
          type: string
          enum:
            - reply
            - reset
          description: "What a client meets when the phone cannot connect: a 503 that says why, or a reset
            socket."
        port:
          type: integer
          minimum: 1
          maximum: 65535
          description: The proxy's port, if the server has one.
        defaultDevice:
          type: string
          description: The server's `--proxy-device`.
      additionalProperties: false
    Qop:
      type: object
      properties:
        horizontalAccuracy:
          type: integer
          minimum: -1
          maximum: 1800000
          description: Metres, or -1 for unset.
        verticalAccuracy:
          type: integer
          minimum: -1
          maximum: 65535
          description: Metres, or -1 for unset.
        maxLocationAge:
          type: integer
          minimum: -1
          maximum: 65535
          description: Seconds, or -1 for unset.
        delay:
          type: integer
          minimum: 0
          maximum: 65535
          description: Seconds, or 0 for unset.
      description: The quality of position that is asked for.
      additionalProperties: false
    Reading:
      type: object
      properties:
        value:
          description: Its type depends on the attribute.
        total:
          type: integer
          minimum: 0
          maximum: 9007199254740991
          description: "For a list: how many there are, whatever fitted."
        requestId:
          type: integer
          minimum: 1
          maximum: 2147483647
        state:
          type: string
          enum:
            - pending
            - done
        result:
          $ref: "#/components/schemas/Result"
      description: A value. One that takes time is a request, and has its value once it is done.
      additionalProperties: false
    Registration:
      type: string
      enum:
        - notAvailable
        - unknown
        - noService
        - emergencyOnly
        - searching
        - busy
        - homeNetwork
        - denied
        - roaming
    RepeatRule:
      type: object
      required:
        - type
        - interval
        - startDate
        - untilDate
      properties:
        type:
          type: integer
          minimum: 1
          maximum: 4
          description: 1 daily, 2 weekly, 3 monthly, 4 yearly.
        interval:
          type: integer
          minimum: 1
          maximum: 255
        daysInWeek:
          type: array
          items:
            type: integer
            minimum: 0
            maximum: 6
            description: 0 is Monday, 6 is Sunday.
          maxItems: 100
          description: Weekly only.
        monthDays:
          type: array
          items:
            type: integer
            minimum: 0
            maximum: 30
            description: 0 is the 1st.
          maxItems: 100
          description: Monthly only.
        daysOfMonth:
          type: array
          items:
            type: object
            required:
              - day
              - weekNum
            properties:
              day:
                type: integer
                minimum: 0
                maximum: 6
                description: 0 is Monday, 6 is Sunday.
              weekNum:
                type: integer
                enum:
                  - 1
                  - 2
                  - 3
                  - 4
                  - -1
                description: -1 is the last.
            additionalProperties: false
          maxItems: 100
          description: Monthly, or yearly together with `month`.
        month:
          type: integer
          minimum: 0
          maximum: 11
          description: 0 is January. Yearly only.
        startDate:
          type: string
          format: date-time
        untilDate:
          type: string
          format: date-time
          description: The start of the last instance, or 2100-12-31T00:00:00Z for no end.
      additionalProperties: false
    Result:
      type: string
      enum:
        - KErrNone
        - KErrNotFound
        - KErrGeneral
        - KErrCancel
        - KErrNoMemory
        - KErrNotSupported
        - KErrArgument
        - KErrOverflow
        - KErrUnderflow
        - KErrAlreadyExists
        - KErrInUse
        - KErrServerBusy
        - KErrCompletion
        - KErrNotReady
        - KErrAccessDenied
        - KErrLocked
        - KErrDiskFull
        - KErrTimedOut
        - KErrDisconnected
        - KErrTooBig
        - KErrPermissionDenied
        - SErrInvalidServiceArgument
        - SErrBadArgumentType
        - SErrServiceNotSupported
        - SErrEntryExists
        - SErrNotFound
        - ESuplServerBadHandle
        - ESuplDuplicateRequest
        - ESuplRequestsNotCancelled
    Route:
      type: object
      required:
        - points
        - first
        - last
        - durationSeconds
        - playSeconds
        - loop
        - position
      properties:
        points:
          type: integer
          minimum: 0
          maximum: 9007199254740991
        first:
          type: object
          required:
            - latitude
            - longitude
          properties:
            latitude:
              type: number
              minimum: -90
              maximum: 90
            longitude:
              type: number
              minimum: -180
              maximum: 180
          additionalProperties: false
        last:
          type: object
          required:
            - latitude
            - longitude
          properties:
            latitude:
              type: number
              minimum: -90
              maximum: 90
            longitude:
              type: number
              minimum: -180
              maximum: 180
          additionalProperties: false
        durationSeconds:
          type:
            - number
            - "null"
          description: By the file's own times, if it has any.
        playSeconds:
          type: number
          minimum: 0
          description: How long the phone takes over it.
        loop:
          type: boolean
        position:
          $ref: "#/components/schemas/Position"
      additionalProperties: false
    RunRequest:
      type: object
      properties:
        qop:
          $ref: "#/components/schemas/Qop"
        protocol:
          type: string
          enum:
            - rrlp
            - lpp
          description: "The positioning protocol inside ULP. LPP needs service 2.0. Default: rrlp."
        requestId:
          type: integer
          minimum: 0
          maximum: 2147483647
          description: Only labels the assistance data that is received.
        server:
          type: string
          maxLength: 255
          description: The address of a listed host to try first, with `:port` if several share it.
        fallback:
          type: boolean
          description: Whether others may follow a named server. Default false.
        caps:
          type:
            - array
            - integer
          items:
            type: string
            enum:
              - setAssistedGps
              - setBasedGps
              - autonomousGps
              - aflt
              - enhancedCell
              - eotd
              - otdoa
              - cell
          maxItems: 8
          minimum: 0
          maximum: 255
          description: "The methods to offer, as names or the Symbian mask. GPS methods need a receiver.
            Default: all that the phone has, but SET-assisted GPS only for a trigger."
        firstReq:
          type: boolean
          description: If false, a recent failure is not tried again.
      additionalProperties: false
    Satellite:
      type: object
      required:
        - id
        - healthy
        - position
        - velocity
        - clockBias
      properties:
        id:
          type: string
          description: G for GPS, R for GLONASS or E for Galileo, and its number.
        healthy:
          type: boolean
        position:
          type: array
          items:
            type: number
          minItems: 3
          maxItems: 3
          description: Earth-fixed x, y and z, in metres.
        velocity:
          type: array
          items:
            type: number
          minItems: 3
          maxItems: 3
          description: Earth-fixed, in metres per second.
        clockBias:
          type: number
          description: Seconds by which its clock is ahead, with relativity but no group delay.
        azimuth:
          type: number
          description: Degrees clockwise from north.
        elevation:
          type: number
          description: Degrees above the horizon.
        range:
          type: number
          description: Metres that a signal arriving now has travelled.
        rangeRate:
          type: number
          description: Metres per second, for a receiver at rest.
        pseudorange:
          type: number
          description: The range in metres by the satellite's clock.
      description: The fields from `azimuth` on need a place.
      additionalProperties: false
    ScanSettings:
      type: object
      required:
        - scanOnChange
        - backgroundScanInterval
      properties:
        scanOnChange:
          type: boolean
          description: Whether the phone scans whenever `wlans` changes.
        backgroundScanInterval:
          type: integer
          minimum: 0
          maximum: 86400
          description: Seconds between scans, or 0 for none.
      additionalProperties: false
    Sink:
      type: object
      required:
        - id
        - url
        - signed
        - state
        - delivered
        - pending
        - dropped
        - lastError
        - lastErrorAt
      properties:
        id:
          type: string
          pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
          description: Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
        url:
          type: string
          description: Without its secrets.
        label:
          type: string
          pattern: "^[^:]{1,63}:"
          maxLength: 320
          description: A label as key:value, such as fleet:couriers.
        channels:
          type:
            - array
            - string
          items:
            type: string
            maxLength: 100
          maxItems: 200
          maxLength: 2000
          description: "The channels to deliver, as a list or comma-separated. Default: all."
        types:
          type:
            - array
            - string
          items:
            type: string
            maxLength: 100
          maxItems: 200
          maxLength: 2000
          description: "The event types to deliver, as a list or comma-separated. Default: all."
        template:
          type:
            - object
            - array
            - string
          description: The body, as JSON whose strings may hold placeholders such as `{deviceId}`.
        overPhone:
          type: boolean
          description: The phone is the sender, so its events wait while it cannot reach the internet.
        concurrency:
          type: integer
          minimum: 1
          maximum: 1000
          description: Deliveries under way at once. Default 128.
        batch:
          type: integer
          minimum: 1
          maximum: 1000
          description: "HTTP: sends arrays of up to this many events."
        headers:
          type: object
          additionalProperties:
            type: string
            maxLength: 4000
          maxProperties: 32
          description: "HTTP: added to each request. Their values are never shown again."
        topic:
          type: string
          maxLength: 500
          description: "MQTT. Default: `handset/{deviceId}/{channel}/{type}`."
        subject:
          type: string
          maxLength: 500
          description: "NATS. Default: `handset.{deviceId}.{channel}.{type}`."
        signed:
          type: boolean
          description: Whether it has a secret.
        state:
          type: string
          enum:
            - ok
            - failing
          description: "`failing` while a delivery awaits its retry."
        delivered:
          type: integer
          minimum: 0
          maximum: 9007199254740991
          description: Events that the receiver has acknowledged.
        pending:
          type: integer
          minimum: 0
          maximum: 9007199254740991
          description: Events that wait, or are on their way.
        dropped:
          type: integer
          minimum: 0
          maximum: 9007199254740991
          description: Events that will never be delivered.
        lastError:
          type:
            - string
            - "null"
          description: The latest since the server started.
        lastErrorAt:
          type:
            - string
            - "null"
          format: date-time
          description: In real time.
      additionalProperties: false
    Sky:
      type: object
      required:
        - source
        - items
      properties:
        source:
          type: string
          enum:
            - nominal
            - file
        items:
          type: array
          items:
            $ref: "#/components/schemas/Satellite"
      additionalProperties: false
    SlpHost:
      type: object
      required:
        - id
        - creatorId
        - address
        - port
        - name
        - providerId
        - connectionId
        - connectionType
        - iapName
        - secondIapName
        - authMoLr
        - authMtLr
        - enabled
        - simChangeRemove
        - usageInHomeNw
        - readOnly
        - lastModified
        - editable
        - priority
      properties:
        id:
          type: integer
          minimum: 1
          maximum: 2147483647
        creatorId:
          type: integer
          minimum: 0
          maximum: 4294967295
          description: A Symbian UID.
        address:
          type: string
          minLength: 1
          maxLength: 255
          pattern: ^([\w.-]+|[0-9A-Fa-f]*:[0-9A-Fa-f.]*:[0-9A-Fa-f:.]*)$
          description: A host name or an IP address, without a port.
        port:
          type: integer
          minimum: 0
          maximum: 65535
        name:
          type: string
          maxLength: 256
          description: A label, which is only stored.
        providerId:
          type: string
          maxLength: 256
          description: Only stored.
        connectionId:
          type: integer
          minimum: -2147483647
          maximum: 2147483647
          description: A method or destination id, or -100 for the default connection.
        connectionType:
          type: string
          enum:
            - invalid
            - accessPoint
            - proxy
          description: With `proxy`, the phone goes through its connection method's proxy, if that has one.
            The other two dial the host directly.
        iapName:
          type: string
          maxLength: 100
          description: The name of the connection method to use.
        secondIapName:
          type: string
          maxLength: 100
          description: The method for a second try.
        authMoLr:
          type: array
          items:
            type: string
            enum:
              - none
              - tls
              - aca
              - pskTls
          maxItems: 4
        authMtLr:
          type: array
          items:
            type: string
            enum:
              - none
              - tls
              - aca
              - pskTls
          maxItems: 4
        enabled:
          type: boolean
        simChangeRemove:
          type: boolean
        usageInHomeNw:
          type: boolean
          description: "Home network only: skipped while roaming."
        readOnly:
          type: boolean
        dmSlp:
          type: string
          maxLength: 256
          description: An OMA DM leaf that is only stored.
        dmConRef:
          type: string
          maxLength: 256
          description: An OMA DM leaf that is only stored.
        dmAddrType:
          type: string
          maxLength: 256
          description: An OMA DM leaf that is only stored.
        lastModified:
          type: string
          format: date-time
        lastUse:
          type: object
          required:
            - time
            - mcc
            - mnc
            - lac
            - cellId
          properties:
            time:
              type: string
              format: date-time
            mcc:
              type: integer
              minimum: 0
              maximum: 9007199254740991
            mnc:
              type: integer
              minimum: 0
              maximum: 9007199254740991
            lac:
              type: integer
              minimum: 0
              maximum: 9007199254740991
            cellId:
              type: integer
              minimum: 0
              maximum: 9007199254740991
          additionalProperties: false
        lastTried:
          type: object
          required:
            - time
            - mcc
            - mnc
            - lac
            - cellId
          properties:
            time:
              type: string
              format: date-time
            mcc:
              type: integer
              minimum: 0
              maximum: 9007199254740991
            mnc:
              type: integer
              minimum: 0
              maximum: 9007199254740991
            lac:
              type: integer
              minimum: 0
              maximum: 9007199254740991
            cellId:
              type: integer
              minimum: 0
              maximum: 9007199254740991
          additionalProperties: false
        editable:
          type: boolean
        priority:
          type: integer
          minimum: 1
          maximum: 100
          description: From 1, without gaps. The entry with 1 is the default.
      additionalProperties: false
    SlpHostPatch:
      type: object
      properties:
        address:
          type: string
          minLength: 1
          maxLength: 255
          pattern: ^([\w.-]+|[0-9A-Fa-f]*:[0-9A-Fa-f.]*:[0-9A-Fa-f:.]*)$
          description: A host name or an IP address, without a port.
        port:
          type: integer
          minimum: 0
          maximum: 65535
        name:
          type: string
          maxLength: 256
          description: A label, which is only stored.
        providerId:
          type: string
          maxLength: 256
          description: Only stored.
        connectionId:
          type: integer
          minimum: -2147483647
          maximum: 2147483647
          description: A method or destination id, or -100 for the default connection.
        connectionType:
          type: string
          enum:
            - invalid
            - accessPoint
            - proxy
          description: With `proxy`, the phone goes through its connection method's proxy, if that has one.
            The other two dial the host directly.
        iapName:
          type: string
          maxLength: 100
          description: The name of the connection method to use.
        secondIapName:
          type: string
          maxLength: 100
          description: The method for a second try.
        authMoLr:
          type:
            - array
            - integer
          items:
            type: string
            enum:
              - none
              - tls
              - aca
              - pskTls
          maxItems: 4
          minimum: 0
          maximum: 15
          description: Names, or the Symbian mask.
        authMtLr:
          type:
            - array
            - integer
          items:
            type: string
            enum:
              - none
              - tls
              - aca
              - pskTls
          maxItems: 4
          minimum: 0
          maximum: 15
          description: Names, or the Symbian mask.
        enabled:
          type: boolean
        simChangeRemove:
          type: boolean
        usageInHomeNw:
          type: boolean
          description: "Home network only: skipped while roaming."
        readOnly:
          type: boolean
        dmSlp:
          type: string
          maxLength: 256
          description: An OMA DM leaf that is only stored.
        dmConRef:
          type: string
          maxLength: 256
          description: An OMA DM leaf that is only stored.
        dmAddrType:
          type: string
          maxLength: 256
          description: An OMA DM leaf that is only stored.
        priority:
          type: integer
          minimum: 1
          maximum: 100
          description: From 1, without gaps. The entry with 1 is the default.
      additionalProperties: false
    SlpListener:
      type: object
      required:
        - address
        - defaultPosition
        - cells
      properties:
        address:
          type: string
          pattern: ^[A-Za-z0-9.-]{1,255}$
          description: The name in its session ids, and the key of `ver`.
        defaultPosition:
          type:
            - object
            - "null"
          required:
            - latitude
            - longitude
          properties:
            latitude:
              type: number
              minimum: -90
              maximum: 90
            longitude:
              type: number
              minimum: -180
              maximum: 180
            altitude:
              type: number
              minimum: -32767
              maximum: 32767
              description: Metres.
            accuracy:
              type: integer
              minimum: 1
              maximum: 1800000
              description: Metres. Default 500.
          additionalProperties: false
        cells:
          type: array
          items:
            $ref: "#/components/schemas/Cell"
          maxItems: 10000
          description: A change replaces the whole table.
        time:
          type:
            - string
            - "null"
          format: date-time
          description: The time at which its clock stands still for outside clients. null frees it.
        port:
          type: integer
        tlsPort:
          type: integer
        certificate:
          type: string
          description: What the TLS port presents, as PEM.
      additionalProperties: false
    Snapshot:
      type: object
      required:
        - format
        - version
        - origin
        - clock
        - counters
        - state
      properties:
        format:
          type: string
          const: handset-snapshot
        version:
          type: integer
          minimum: 1
          description: This server writes 1.
        origin:
          $ref: "#/components/schemas/Origin"
        clock:
          $ref: "#/components/schemas/Clock"
        counters:
          type: object
          additionalProperties:
            type: integer
            minimum: 0
            maximum: 2147483647
          maxProperties: 100
          description: The last id handed out, by kind.
        state:
          type: object
          additionalProperties:
            type: array
            items: {}
          description: The rows of each table. Their fields belong to the format version.
      description: All state of one phone, without tokens and events.
      additionalProperties: false
    Speed:
      type: object
      required:
        - downlink
        - uplink
        - latency
        - jitter
        - loss
      properties:
        downlink:
          type: integer
          minimum: 0
          maximum: 100000000000
          description: Bits per second, or 0 for no limit.
        uplink:
          type: integer
          minimum: 0
          maximum: 100000000000
          description: Bits per second, or 0 for no limit.
        latency:
          type: number
          minimum: 0
          maximum: 60
          description: The round trip, in seconds.
        jitter:
          type: number
          minimum: 0
          maximum: 60
          description: Each round trip is up to this many seconds longer or shorter.
        loss:
          type: number
          minimum: 0
          maximum: 1
          description: The share of packets that are lost and must be sent again.
      additionalProperties: false
    SpeedPatch:
      type: object
      properties:
        downlink:
          type: integer
          minimum: 0
          maximum: 100000000000
          description: Bits per second, or 0 for no limit.
        uplink:
          type: integer
          minimum: 0
          maximum: 100000000000
          description: Bits per second, or 0 for no limit.
        latency:
          type: number
          minimum: 0
          maximum: 60
          description: The round trip, in seconds.
        jitter:
          type: number
          minimum: 0
          maximum: 60
          description: Each round trip is up to this many seconds longer or shorter.
        loss:
          type: number
          minimum: 0
          maximum: 1
          description: The share of packets that are lost and must be sent again.
      additionalProperties: false
    Speeds:
      type: object
      required:
        - csd
        - hscsd
        - wcdmaCsd
        - gprs
        - edgeGprs
        - wcdma
        - hsdpa
        - hsupa
        - hsxpa
        - lte
        - nr
        - wlan
        - lan
      properties:
        csd:
          $ref: "#/components/schemas/Speed"
        hscsd:
          $ref: "#/components/schemas/Speed"
        wcdmaCsd:
          $ref: "#/components/schemas/Speed"
        gprs:
          $ref: "#/components/schemas/Speed"
        edgeGprs:
          $ref: "#/components/schemas/Speed"
        wcdma:
          $ref: "#/components/schemas/Speed"
        hsdpa:
          $ref: "#/components/schemas/Speed"
        hsupa:
          $ref: "#/components/schemas/Speed"
        hsxpa:
          $ref: "#/components/schemas/Speed"
        lte:
          $ref: "#/components/schemas/Speed"
        nr:
          $ref: "#/components/schemas/Speed"
        wlan:
          $ref: "#/components/schemas/Speed"
        lan:
          $ref: "#/components/schemas/Speed"
      additionalProperties: false
    SpeedsPatch:
      type: object
      properties:
        csd:
          $ref: "#/components/schemas/SpeedPatch"
        hscsd:
          $ref: "#/components/schemas/SpeedPatch"
        wcdmaCsd:
          $ref: "#/components/schemas/SpeedPatch"
        gprs:
          $ref: "#/components/schemas/SpeedPatch"
        edgeGprs:
          $ref: "#/components/schemas/SpeedPatch"
        wcdma:
          $ref: "#/components/schemas/SpeedPatch"
        hsdpa:
          $ref: "#/components/schemas/SpeedPatch"
        hsupa:
          $ref: "#/components/schemas/SpeedPatch"
        hsxpa:
          $ref: "#/components/schemas/SpeedPatch"
        lte:
          $ref: "#/components/schemas/SpeedPatch"
        nr:
          $ref: "#/components/schemas/SpeedPatch"
        wlan:
          $ref: "#/components/schemas/SpeedPatch"
        lan:
          $ref: "#/components/schemas/SpeedPatch"
      additionalProperties: false
    Stage:
      type: string
      enum:
        - connectionUninitialised
        - startingSelection
        - finishedSelection
        - connectionFailure
        - psdStartingConfiguration
        - psdFinishedConfiguration
        - startingConnection
        - connectionOpen
        - dataTransferTemporarilyBlocked
        - connectionStartingClose
        - connectionClosed
        - linkLayerOpen
        - linkLayerClosed
    StartedConnection:
      type: object
      required:
        - id
        - bearer
        - bearerInfo
        - bearerGroupInfo
        - connectionStatus
        - networkStatus
        - networkRegistration
        - protocolType
        - startTime
        - downlinkData
        - uplinkData
      properties:
        id:
          type: integer
          minimum: 1
          maximum: 2147483647
        methodId:
          type: integer
          minimum: 1
          maximum: 2147483647
        destinationId:
          type: integer
          minimum: 1
          maximum: 2147483647
        bearer:
          $ref: "#/components/schemas/ConnectionBearer"
        bearerInfo:
          $ref: "#/components/schemas/BearerInfo"
        bearerGroupInfo:
          $ref: "#/components/schemas/BearerGroupInfo"
        connectionStatus:
          $ref: "#/components/schemas/Stage"
        networkStatus:
          $ref: "#/components/schemas/NetworkStatus"
        networkRegistration:
          $ref: "#/components/schemas/Registration"
        protocolType:
          type: string
          enum:
            - unknown
            - ipv4
            - ipv6
        startTime:
          type: string
          format: date-time
        downlinkData:
          type: integer
          minimum: 0
          maximum: 9007199254740991
          description: Bytes received.
        uplinkData:
          type: integer
          minimum: 0
          maximum: 9007199254740991
          description: Bytes sent.
        iapId:
          type: integer
          minimum: 1
          maximum: 2147483647
        iapName:
          type: string
        networkIdentifier:
          type: integer
          minimum: 1
          maximum: 2147483647
        clientInfo:
          type: array
          items:
            type: integer
            minimum: 0
            maximum: 4294967295
            description: A Symbian UID.
          description: The applications that use it.
        signalStrength:
          type: integer
        accessPointName:
          type: string
        telNumber:
          type: string
        networkName:
          type: string
        networkMode:
          type: string
          enum:
            - infraStructure
            - adHoc
            - secureInfra
        securityMode:
          type: string
          enum:
            - open
            - wep
            - 802d1x
            - wpa
            - wpaPsk
        transmitPower:
          type: integer
        handleId:
          type: integer
          minimum: 1
          maximum: 2147483647
          description: "With `mobility`: the handle that follows it."
      additionalProperties: false
    SuplResult:
      type: string
      enum:
        - KErrNone
        - KErrNotFound
        - KErrGeneral
        - KErrCancel
        - KErrCompletion
        - KErrTimedOut
        - KErrDisconnected
        - KSuplPositionPresent
        - KErrAccessDenied
    SuplSession:
      type: object
      required:
        - id
        - service
        - origin
        - state
        - attempts
      properties:
        id:
          type: integer
          minimum: 1
          maximum: 2147483647
        service:
          type: string
          enum:
            - "1.0"
            - "2.0"
          description: The ULP version that it speaks.
        origin:
          type: string
          enum:
            - terminal
            - network
        state:
          type: string
          enum:
            - idle
            - running
            - done
          description: Of its latest run or trigger start.
        attempts:
          type: array
          items:
            type: object
            required:
              - server
            properties:
              server:
                type: string
              reason:
                type: string
                enum:
                  - noConnection
                  - dns
                  - policy
                  - refused
                  - unreachable
                  - timeout
                  - tls
              detail:
                type: string
            additionalProperties: false
          description: The servers that the latest request tried.
        appId:
          type: integer
          minimum: 1
          maximum: 2147483647
        result:
          $ref: "#/components/schemas/SuplResult"
        statusCode:
          type: string
          description: The ULP status that ended it, if any did.
        server:
          type: string
          description: The server used, once a request has ended with KErrNone.
        trigger:
          type: object
          required:
            - numberOfFixes
            - interval
            - start
            - fixesLeft
          properties:
            numberOfFixes:
              type: integer
              minimum: 1
              maximum: 8639999
            interval:
              type: integer
              minimum: 1
              maximum: 8639999
              description: Seconds between fixes.
            start:
              type: integer
              minimum: 0
              maximum: 2678400
              description: Seconds until the first fix.
            fixesLeft:
              type: integer
              minimum: 0
              maximum: 9007199254740991
          additionalProperties: false
        prompt:
          type: object
          required:
            - notificationType
          properties:
            notificationType:
              type: string
              description: That of the INIT, or `suplUsage` when the phone's `usage` setting asks.
            requestorId:
              type: string
            requestorIdType:
              type: string
            clientName:
              type: string
            clientNameType:
              type: string
          description: What the user is asked, while an answer is owed.
          additionalProperties: false
      description: A terminal sub-session.
      additionalProperties: false
    SuplSettings:
      type: object
      required:
        - enabled
        - fallback
        - usage
        - verHash
      properties:
        enabled:
          type: boolean
          description: Whether the phone has the SUPL feature.
        fallback:
          type: boolean
          description: Whether a session may go on to another server.
        usage:
          type: string
          enum:
            - ask
            - automatic
            - automaticAtHome
            - disabled
          description: With `ask`, and with `automaticAtHome` while roaming, each session raises
            `consentRequested` before it connects. `disabled` turns SUPL off.
        verHash:
          type: string
          enum:
            - sha256
            - sha1
          description: For `ver` in ULP 2.0. S60 itself used SHA-1.
      additionalProperties: false
    TraceItem:
      type: object
      required:
        - time
        - direction
        - hex
      properties:
        time:
          type: string
          format: date-time
        direction:
          type: string
          enum:
            - sent
            - received
          description: As the phone sees it.
        hex:
          type: string
          pattern: ^([0-9a-f]{2})*$
          description: Octets in hex.
        message:
          type: object
          description: With the standard's own field names.
        rrlp:
          type: object
          description: With the standard's own field names.
        lpp:
          type: array
          items:
            type: object
            description: With the standard's own field names.
          description: One PDU carries up to three LPP messages.
        error:
          type: string
      description: One ULP PDU. `error` says why any of it cannot be decoded.
      additionalProperties: false
    Tracker:
      type: object
      required:
        - interval
        - noise
      properties:
        interval:
          type: number
          minimum: 0.1
          maximum: 86400
          description: Seconds.
        noise:
          type: number
          minimum: 0
          maximum: 10000
          description: The standard deviation of the error to the east and to the north, in metres.
      additionalProperties: false
    TriggerRequest:
      type: object
      required:
        - numberOfFixes
        - interval
      properties:
        numberOfFixes:
          type: integer
          minimum: 1
          maximum: 8639999
        interval:
          type: integer
          minimum: 1
          maximum: 8639999
          description: Seconds between fixes.
        start:
          type: integer
          minimum: 0
          maximum: 2678400
          description: Seconds until the first fix.
        protocol:
          type: string
          enum:
            - rrlp
            - lpp
          description: "The positioning protocol inside ULP. LPP needs service 2.0. Default: rrlp."
        requestId:
          type: integer
          minimum: 0
          maximum: 2147483647
          description: Only labels the assistance data that is received.
        server:
          type: string
          maxLength: 255
          description: The address of a listed host to try first, with `:port` if several share it.
        fallback:
          type: boolean
          description: Whether others may follow a named server. Default false.
        caps:
          type:
            - array
            - integer
          items:
            type: string
            enum:
              - setAssistedGps
              - setBasedGps
              - autonomousGps
              - aflt
              - enhancedCell
              - eotd
              - otdoa
              - cell
          maxItems: 8
          minimum: 0
          maximum: 255
          description: "The methods to offer, as names or the Symbian mask. GPS methods need a receiver.
            Default: all that the phone has, but SET-assisted GPS only for a trigger."
      additionalProperties: false
    Widget:
      type: object
      required:
        - id
        - template
        - name
        - identifier
        - publisherUid
        - description
        - icon
        - state
        - items
      properties:
        id:
          type: integer
          minimum: 1
          maximum: 2147483647
        template:
          $ref: "#/components/schemas/WidgetTemplate"
        name:
          type: string
          minLength: 1
          maxLength: 255
          description: Unique on the phone.
        identifier:
          type: string
          minLength: 1
          maxLength: 255
          description: Unique on the phone.
        publisherUid:
          type: integer
          minimum: 0
          maximum: 4294967295
          description: A Symbian UID.
        description:
          type: string
          maxLength: 1024
          description: Only stored, for the catalog.
        icon:
          $ref: "#/components/schemas/WidgetImage"
        state:
          type: string
          enum:
            - inactive
            - suspended
            - resumed
          description: Unplaced; placed and behind; placed and in front. Only `inactive` cannot publish.
        items:
          type: array
          items:
            $ref: "#/components/schemas/WidgetItem"
          maxItems: 50
          description: In the order first set.
      description: A widget as its publisher has it. `items` is the draft.
      additionalProperties: false
    WidgetCatalogEntry:
      type: object
      required:
        - id
        - template
        - name
        - identifier
        - publisherUid
        - description
        - icon
        - placed
      properties:
        id:
          type: integer
          minimum: 1
          maximum: 2147483647
        template:
          $ref: "#/components/schemas/WidgetTemplate"
        name:
          type: string
          minLength: 1
          maxLength: 255
          description: Unique on the phone.
        identifier:
          type: string
          minLength: 1
          maxLength: 255
          description: Unique on the phone.
        publisherUid:
          type: integer
          minimum: 0
          maximum: 4294967295
          description: A Symbian UID.
        description:
          type: string
          maxLength: 1024
          description: Only stored, for the catalog.
        icon:
          $ref: "#/components/schemas/WidgetImage"
        placed:
          type: boolean
      description: A line of the Add content list.
      additionalProperties: false
    WidgetImage:
      anyOf:
        - type: object
          required:
            - kind
            - path
          properties:
            kind:
              type: string
              const: file
            path:
              type: string
              maxLength: 1024
              description: One of the phone's files, which was there when it was published.
          additionalProperties: false
        - type: object
          required:
            - kind
            - path
            - bitmapId
            - maskId
          properties:
            kind:
              type: string
              const: mif
            path:
              type: string
              maxLength: 1024
              description: One of the phone's files, which was there when it was published.
            bitmapId:
              type: integer
            maskId:
              type: integer
          additionalProperties: false
        - type: object
          required:
            - kind
            - major
            - minor
          properties:
            kind:
              type: string
              const: skin
            major:
              type: integer
            minor:
              type: integer
            fallback:
              type: object
              required:
                - kind
                - path
                - bitmapId
                - maskId
              properties:
                kind:
                  type: string
                  const: mif
                path:
                  type: string
                  maxLength: 1024
                  description: One of the phone's files, which was there when it was published.
                bitmapId:
                  type: integer
                maskId:
                  type: integer
              additionalProperties: false
          additionalProperties: false
        - type: object
          required:
            - kind
            - handle
          properties:
            kind:
              type: string
              const: bitmap
            handle:
              type: integer
            maskHandle:
              type: integer
          additionalProperties: false
        - type: "null"
      description: Null is blank.
    WidgetItem:
      type: object
      required:
        - name
        - value
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 255
        value:
          type:
            - string
            - integer
          maxLength: 1024
          description: Text, an image in one of its written forms, or a bitmap handle.
          minimum: -2147483648
          maximum: 2147483647
      additionalProperties: false
    WidgetSlots:
      type: object
      properties:
        image1:
          $ref: "#/components/schemas/WidgetImage"
        text1:
          type: string
          maxLength: 1024
        text2:
          type: string
          maxLength: 1024
        text3:
          type: string
          maxLength: 1024
      description: Exactly the template's slots. Empty text is blank.
      additionalProperties: false
    WidgetTemplate:
      type: string
      enum:
        - wideimage
        - onerow
        - tworows
        - threerows
        - threetextrows
    Wlan:
      type: object
      required:
        - ssid
        - bssid
        - signalStrength
        - mode
        - security
        - channel
        - hidden
      properties:
        ssid:
          type: string
          maxLength: 32
        bssid:
          type: string
          pattern: ^[0-9A-Fa-f]{2}([:-]?[0-9A-Fa-f]{2}){5}$
          description: Six octets in hex, such as 02:00:00:00:00:01.
        signalStrength:
          type: integer
          minimum: 0
          maximum: 255
          description: dBm without its sign, so smaller is stronger.
          x-unsigned: true
        mode:
          type: string
          enum:
            - infraStructure
            - adHoc
        security:
          type: string
          enum:
            - open
            - wep
            - 802d1x
            - wpa
            - wpaPsk
            - wpa2
            - wpa2Psk
            - wapi
        channel:
          type: integer
          minimum: 1
          maximum: 196
        hidden:
          type: boolean
          description: Found only by a scan for its SSID.
      additionalProperties: false
    World:
      type: object
      required:
        - position
        - gps
        - cellular
        - wlans
        - wlanTransmitPower
        - lan
        - sim
        - power
        - internet
      properties:
        position:
          $ref: "#/components/schemas/Position"
        gps:
          type: object
          required:
            - receiver
            - seesSatellites
          properties:
            receiver:
              type: boolean
              description: Whether the phone has one, and so offers the GPS methods.
            seesSatellites:
              type: boolean
            elevationMask:
              type: number
              minimum: 0
              maximum: 90
              description: Degrees. Lower satellites are hidden, as in a street canyon. Default 5.
          additionalProperties: false
        cellular:
          $ref: "#/components/schemas/Cellular"
        wlans:
          type: array
          items:
            $ref: "#/components/schemas/Wlan"
          maxItems: 200
        wlanTransmitPower:
          type: integer
          minimum: 0
          maximum: 1000
          description: The phone's own WLAN radio, in mW.
        lan:
          type: object
          required:
            - pluggedIn
          properties:
            pluggedIn:
              type: boolean
          additionalProperties: false
        sim:
          type: object
          required:
            - imsi
          properties:
            imsi:
              type: string
              pattern: ^[0-9]{1,15}$
              description: 15 digits.
          additionalProperties: false
        power:
          type: string
          enum:
            - "on"
            - offline
            - "off"
          description: "`offline` turns the radios off."
        internet:
          type: string
          enum:
            - reachable
            - silent
          description: When it is `silent`, the phone stays connected but no data passes.
      description: What surrounds the phone.
      additionalProperties: false
    WorldPatch:
      type: object
      properties:
        position:
          type: object
          properties:
            latitude:
              type: number
              minimum: -90
              maximum: 90
            longitude:
              type: number
              minimum: -180
              maximum: 180
            altitude:
              type: number
              minimum: -32767
              maximum: 32767
              description: Metres.
            speed:
              type: number
              minimum: 0
              description: Metres per second.
            heading:
              type: number
              minimum: 0
              maximum: 360
              description: Degrees clockwise from north.
          additionalProperties: false
        gps:
          type: object
          properties:
            receiver:
              type: boolean
              description: Whether the phone has one, and so offers the GPS methods.
            seesSatellites:
              type: boolean
            elevationMask:
              type: number
              minimum: 0
              maximum: 90
              description: Degrees. Lower satellites are hidden, as in a street canyon. Default 5.
          additionalProperties: false
        cellular:
          type: object
          properties:
            mode:
              type: string
              enum:
                - unknown
                - unregistered
                - gsm
                - amps
                - cdma95
                - cdma2000
                - wcdma
                - tdcdma
                - lte
                - nr
            registration:
              $ref: "#/components/schemas/Registration"
            signalStrength:
              type: integer
              minimum: 0
              maximum: 255
              description: dBm without its sign, so smaller is stronger.
              x-unsigned: true
            callActive:
              type: boolean
            dualTransferMode:
              type: boolean
              description: Whether data can flow during a voice call.
            edge:
              type: boolean
              description: Whether the cell has EDGE, in GSM mode.
            hspa:
              type: string
              enum:
                - none
                - hsdpa
                - hsupa
                - hsxpa
              description: What the cell has, in WCDMA mode.
            mcc:
              type: integer
              minimum: 0
              maximum: 999
            mnc:
              type: integer
              minimum: 0
              maximum: 999
            lac:
              type: integer
              minimum: 0
              maximum: 65535
            cellId:
              type: integer
              minimum: 0
              maximum: 268435455
              description: A GSM cell uses the low 16 bits.
          additionalProperties: false
        wlans:
          type: array
          items:
            type: object
            required:
              - ssid
            properties:
              ssid:
                type: string
                maxLength: 32
              bssid:
                type: string
                pattern: ^[0-9A-Fa-f]{2}([:-]?[0-9A-Fa-f]{2}){5}$
                description: Six octets in hex, such as 02:00:00:00:00:01.
              signalStrength:
                type: integer
                minimum: 0
                maximum: 255
                description: dBm without its sign, so smaller is stronger.
                x-unsigned: true
              mode:
                type: string
                enum:
                  - infraStructure
                  - adHoc
              security:
                type: string
                enum:
                  - open
                  - wep
                  - 802d1x
                  - wpa
                  - wpaPsk
                  - wpa2
                  - wpa2Psk
                  - wapi
              channel:
                type: integer
                minimum: 1
                maximum: 196
              hidden:
                type: boolean
                description: Found only by a scan for its SSID.
            additionalProperties: false
          maxItems: 200
          description: Replaces the whole list.
        wlanTransmitPower:
          type: integer
          minimum: 0
          maximum: 1000
          description: The phone's own WLAN radio, in mW.
        lan:
          type: object
          properties:
            pluggedIn:
              type: boolean
          additionalProperties: false
        sim:
          type: object
          properties:
            imsi:
              type: string
              pattern: ^[0-9]{1,15}$
              description: 15 digits.
          additionalProperties: false
        power:
          type: string
          enum:
            - "on"
            - offline
            - "off"
          description: "`offline` turns the radios off."
        internet:
          type: string
          enum:
            - reachable
            - silent
          description: When it is `silent`, the phone stays connected but no data passes.
      additionalProperties: false
    Zone:
      type: object
      required:
        - type
        - properties
        - geometry
      properties:
        type:
          type: string
          const: Feature
        properties:
          type: object
          required:
            - name
            - world
          properties:
            name:
              type: string
              minLength: 1
              maxLength: 200
            world:
              $ref: "#/components/schemas/ZoneWorld"
            radius:
              type: number
              exclusiveMinimum: 0
              maximum: 1000000
              description: A point's, in metres.
        geometry:
          type: object
          required:
            - type
            - coordinates
          properties:
            type:
              type: string
              enum:
                - Polygon
                - MultiPolygon
                - Point
            coordinates:
              type: array
              items: {}
      description: A GeoJSON feature. Other members, such as colours, are kept.
    ZoneWorld:
      type: object
      properties:
        gps:
          type: object
          properties:
            receiver:
              type: boolean
              description: Whether the phone has one, and so offers the GPS methods.
            seesSatellites:
              type: boolean
            elevationMask:
              type: number
              minimum: 0
              maximum: 90
              description: Degrees. Lower satellites are hidden, as in a street canyon. Default 5.
          additionalProperties: false
        cellular:
          type: object
          properties:
            mode:
              type: string
              enum:
                - unknown
                - unregistered
                - gsm
                - amps
                - cdma95
                - cdma2000
                - wcdma
                - tdcdma
                - lte
                - nr
            registration:
              $ref: "#/components/schemas/Registration"
            signalStrength:
              type: integer
              minimum: 0
              maximum: 255
              description: dBm without its sign, so smaller is stronger.
              x-unsigned: true
            callActive:
              type: boolean
            dualTransferMode:
              type: boolean
              description: Whether data can flow during a voice call.
            edge:
              type: boolean
              description: Whether the cell has EDGE, in GSM mode.
            hspa:
              type: string
              enum:
                - none
                - hsdpa
                - hsupa
                - hsxpa
              description: What the cell has, in WCDMA mode.
            mcc:
              type: integer
              minimum: 0
              maximum: 999
            mnc:
              type: integer
              minimum: 0
              maximum: 999
            lac:
              type: integer
              minimum: 0
              maximum: 65535
            cellId:
              type: integer
              minimum: 0
              maximum: 268435455
              description: A GSM cell uses the low 16 bits.
          additionalProperties: false
        wlans:
          type: array
          items:
            type: object
            required:
              - ssid
            properties:
              ssid:
                type: string
                maxLength: 32
              bssid:
                type: string
                pattern: ^[0-9A-Fa-f]{2}([:-]?[0-9A-Fa-f]{2}){5}$
                description: Six octets in hex, such as 02:00:00:00:00:01.
              signalStrength:
                type: integer
                minimum: 0
                maximum: 255
                description: dBm without its sign, so smaller is stronger.
                x-unsigned: true
              mode:
                type: string
                enum:
                  - infraStructure
                  - adHoc
              security:
                type: string
                enum:
                  - open
                  - wep
                  - 802d1x
                  - wpa
                  - wpaPsk
                  - wpa2
                  - wpa2Psk
                  - wapi
              channel:
                type: integer
                minimum: 1
                maximum: 196
              hidden:
                type: boolean
                description: Found only by a scan for its SSID.
            additionalProperties: false
          maxItems: 200
          description: Replaces the whole list.
        wlanTransmitPower:
          type: integer
          minimum: 0
          maximum: 1000
          description: The phone's own WLAN radio, in mW.
        lan:
          type: object
          properties:
            pluggedIn:
              type: boolean
          additionalProperties: false
        power:
          type: string
          enum:
            - "on"
            - offline
            - "off"
          description: "`offline` turns the radios off."
        internet:
          type: string
          enum:
            - reachable
            - silent
          description: When it is `silent`, the phone stays connected but no data passes.
      description: What is different inside the zone. `{}` makes a zone that only tells of crossings.
      additionalProperties: false
    Zones:
      type: object
      required:
        - type
        - features
      properties:
        type:
          type: string
          const: FeatureCollection
        features:
          type: array
          items:
            $ref: "#/components/schemas/Zone"
    ZonesSummary:
      type: object
      required:
        - zones
        - vertices
        - digest
        - inside
        - warnings
      properties:
        zones:
          type: integer
          minimum: 0
          maximum: 9007199254740991
        vertices:
          type: integer
          minimum: 0
          maximum: 9007199254740991
        digest:
          type: string
          description: It changes when the zones do.
        inside:
          type: array
          items:
            type: string
          description: The zones that hold the phone now.
        warnings:
          type: array
          items:
            type: string
      additionalProperties: false
