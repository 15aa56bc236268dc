# Generated from the schemas by `npm run contracts`.
openapi: 3.1.0
info:
  title: Handset
  version: 0.2.0
  description: >-
    Handset hosts simulated S60/Symbian phones, each with its own clock and a world that you
    control.

    You call it as the _tester_, who may do anything, unless you send the token of an _app_, which
    has limited rights.


    The examples use the phone `default`, and work in order on a new server. Their replies are real,
    with lists cut to two items.

    Each operation names the events that it can cause, and [asyncapi.yaml](/asyncapi.yaml) gives
    their fields.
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
    description: The phones themselves. Each is separate from all others, so make one for each test.
  - name: Clock
    description: The phone's own time, which you can stop, set, speed up or step forward.
  - name: World
    description: "What is around the phone: its position, coverage, WLANs, SIM and power. The phone
      reacts when you change them."
  - name: Events
    description: A phone's event log as a list, a long poll or a stream, and all phones' events.
  - name: Calendar
    description: Calendar entries, the times at which they happen, and iCalendar and vCalendar files.
  - name: Connection methods
    description: The ways in which a phone can get online, such as one WLAN or one mobile data access point.
  - name: Destinations
    description: Ranked lists of connection methods. An app connects to one, and gets the best method
      that is available.
  - name: Connections
    description: The connections that are open now. There is one for each method, however many apps share it.
  - name: SLP hosts
    description: The phone's list of location servers. SLP is short for SUPL Location Platform.
  - name: SUPL
    description: Location sessions, in which the phone asks a server where it is. SUPL is short for
      Secure User Plane Location.
  - name: SUPL network
    description: The location server that is built into Handset, sessions that the network starts, and a
      message codec.
  - name: Connection Monitor
    description: Live values of connections and networks, WLAN scans, and the thresholds at which you
      are told of changes.
  - name: Mail and mobility
    description: Simulated mail transfers, which show what a change of network does to work that is under way.
  - name: Connection handles
    description: Connections that roam between the methods of a destination. Starting a connection with
      `mobility` gives a handle.
  - name: Accessories
    description: Headsets, car kits and cables. The tester plugs them in, and apps see them.
  - name: Tracker
    description: Regular positions from the phone's own receiver, which needs no network.
  - name: Proxy
    description: The HTTP forward proxy, which runs real traffic over a phone's connection.
  - name: Ports
    description: TCP ports that lead to one phone, for programs that know no proxy.
  - name: Sky
    description: The GPS, GLONASS and Galileo satellites behind all assistance, measurements and NMEA sentences.
  - name: Files
    description: The phone's own files, for widget images and the browser. Apps cannot reach each
      other's private folders.
  - name: Home screen
    description: Widgets on the phone's home screen. Apps publish them, and the tester places and taps
      them as the user.
  - name: Browser
    description: Web browsers on the phone, which really fetch pages. Each is called a control, and your
      client is its host.
  - name: Apps
    description: Callers with limited rights. Each has a token for one phone, and a set of permissions
      called capabilities.
  - name: Snapshots
    description: The whole state of a phone as one document, which you can save and restore.
  - name: Faults
    description: Failures that you plan, to see how your program copes with them.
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
      summary: Create a phone
      description: >-
        Makes a new phone, which by default is ready to use: it has coverage, a position, a way to
        connect and a location server. Give a `seed` and a manual `clock` with its `now` to make its
        runs repeat exactly. `world` changes the surroundings that it starts in. With `snapshot`, it
        is a copy of a saved phone, which `clock` and `world` may then adjust.


        It causes no events.


        Only the tester may call it.
      x-events: []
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
          description: It was created.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Device"
              example:
                id: demo
                profile: default
                seed: 1
                timeZone: UTC
                clock:
                  mode: manual
                  now: "2027-01-04T09:00:00Z"
                  rate: 1
                seq: 0
                labels: {}
                createdAt: "2027-01-04T09:00:00Z"
                expiresAt: null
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
      summary: List phones
      description: >-
        Lists the phones on this server in order of id. You can narrow the list by a label, or by
        how the id begins.


        It causes no events.


        Only the tester may call it.
      x-events: []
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
                $ref: "#/components/schemas/ListDevicesReply"
              example:
                items:
                  - id: default
                    profile: default
                    seed: 1
                    timeZone: UTC
                    clock:
                      mode: manual
                      now: "2027-01-04T09:00:00Z"
                      rate: 1
                    seq: 0
                    labels: {}
                    createdAt: "2027-01-04T09:00:00Z"
                    expiresAt: null
                  - id: demo
                    profile: default
                    seed: 1
                    timeZone: UTC
                    clock:
                      mode: manual
                      now: "2027-01-04T09:00:00Z"
                      rate: 1
                    seq: 0
                    labels: {}
                    createdAt: "2027-01-04T09:00:00Z"
                    expiresAt: null
                next: null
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
      summary: Delete the phones that have a label or a prefix
      description: >-
        Deletes every phone that matches, and closes their event streams. A request with no filter
        is refused, so that you cannot delete them all by mistake.


        It causes no events.


        Only the tester may call it.
      x-events: []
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
                $ref: "#/components/schemas/DeleteDevicesReply"
              example:
                deleted: 0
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
      summary: Read a phone
      description: |-
        Gives the phone's seed, time zone and clock, and the number of its latest event as `seq`.

        It causes no events.

        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Device"
              example:
                id: default
                profile: default
                seed: 1
                timeZone: UTC
                clock:
                  mode: manual
                  now: "2027-01-04T09:00:00Z"
                  rate: 1
                seq: 0
                labels: {}
                createdAt: "2027-01-04T09:00:00Z"
                expiresAt: null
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
      summary: Change a phone's labels or lifetime
      description: >-
        Changes the phone's labels, or its `ttl`, which is the time after which it is deleted. A
        `ttl` counts from now, and `null` keeps the phone for good.


        It causes no events.


        Only the tester may call it.
      x-events: []
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                id: default
                profile: default
                seed: 1
                timeZone: UTC
                clock:
                  mode: manual
                  now: "2027-01-04T09:00:00Z"
                  rate: 1
                seq: 0
                labels:
                  team: maps
                createdAt: "2027-01-04T09:00:00Z"
                expiresAt: null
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
      summary: Delete a phone
      description: |-
        Deletes the phone with all its data and events, and closes its event streams.

        It causes no events.

        Only the tester may call it.
      x-events: []
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: demo
      responses:
        "204":
          description: It was done. The reply has no body.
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
      description: >-
        Switches the phone off and on again. Stored data and apps' tokens stay. Connections,
        location sessions, browsers, widgets and Bluetooth accessories go, and apps' event streams
        are closed.


        It can cause `rebooted` on the `device` channel. It can also cause `disconnected` on the
        `accessories` channel. It can also cause `screenChanged` on the `homeScreen` channel. It can
        also cause events on the `connmon`, `mobility`, `supl` and `browser` channels.


        Only the tester may call it.
      x-events:
        - device.rebooted
        - accessories.disconnected
        - homeScreen.screenChanged
        - connmon.*
        - mobility.*
        - supl.*
        - browser.*
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Device"
              example:
                id: default
                profile: default
                seed: 1
                timeZone: UTC
                clock:
                  mode: manual
                  now: "2027-01-04T09:00:00Z"
                  rate: 1
                seq: 1
                labels:
                  team: maps
                createdAt: "2027-01-04T09:00:00Z"
                expiresAt: null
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
      summary: Return the phone to how it was created
      description: >-
        Erases everything that has happened on the phone, and starts it again from its first
        profile, seed and clock. Apps and their tokens go. The event log stays, and goes on
        counting.


        It can cause `reset` on the `device` channel. It can also cause `added` on the `slp`
        channel. It can also cause events on the `connmon` channel.


        Only the tester may call it.
      x-events:
        - device.reset
        - connmon.*
        - slp.added
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Device"
              example:
                id: default
                profile: default
                seed: 1
                timeZone: UTC
                clock:
                  mode: manual
                  now: "2027-01-04T09:00:00Z"
                  rate: 1
                seq: 2
                labels:
                  team: maps
                createdAt: "2027-01-04T09:00:00Z"
                expiresAt: null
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
      description: >-
        Gives the time on this phone, and whether its clock runs by itself (`realtime`) or only when
        you advance it (`manual`).


        It causes no events.


        Only the tester may call it.
      x-events: []
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Clock"
              example:
                mode: manual
                now: "2027-01-04T09:00:00Z"
                rate: 1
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
      description: >-
        Stops or starts the phone's clock, changes its speed, or sets its date. Setting the date
        does not run the time in between. Anything that was waiting keeps its remaining time, and
        calendar alarms are planned again from the new date.


        It can cause `clockChanged` on the `device` channel.


        Only the tester may call it.
      x-events:
        - device.clockChanged
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                mode: manual
                now: "2027-01-04T09:00:00Z"
                rate: 1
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
      description: >-
        Moves the phone's clock forward, and runs everything that falls due on the way, such as
        alarms, location fixes and transfers. The reply comes once all of that is done. It works in
        both clock modes.


        It can cause events on every channel.


        Only the tester may call it.
      x-events:
        - accessories.*
        - connmon.*
        - supl.*
        - slp.*
        - calendar.*
        - mobility.*
        - homeScreen.*
        - browser.*
        - device.*
        - tracker.*
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/AdvanceClockRequest"
            example:
              seconds: 60
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AdvanceClockReply"
              example:
                now: "2027-01-04T09:01:00Z"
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
      description: >-
        Stops every advance that is running or waiting on this phone, and each of those requests
        answers `KErrCancel`. The time that has already passed is not undone.


        It causes no events.


        Only the tester may call it.
      x-events: []
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CancelAdvanceReply"
              example:
                cancelled: 0
                now: "2027-01-04T09:01:00Z"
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
      description: >-
        Gives the phone's surroundings as it feels them now. That includes where it is on its route,
        and the effect of any zones that it is in.


        It causes no events.


        Only the tester may call it.
      x-events: []
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/World"
              example:
                position:
                  latitude: 60.1699
                  longitude: 24.9384
                  altitude: 20
                gps:
                  receiver: false
                  seesSatellites: true
                cellular:
                  mode: wcdma
                  registration: homeNetwork
                  signalStrength: 70
                  callActive: false
                  dualTransferMode: false
                  edge: false
                  hspa: none
                  mcc: 1
                  mnc: 1
                  lac: 1
                  cellId: 1
                wlans:
                  - ssid: Handset
                    bssid: "02:00:00:00:00:01"
                    signalStrength: 50
                    mode: infraStructure
                    security: open
                    channel: 6
                    hidden: false
                wlanTransmitPower: 100
                lan:
                  pluggedIn: false
                sim:
                  imsi: "001010123456789"
                power: "on"
                internet: reachable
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
      description: >-
        Changes the parts of the phone's surroundings that you send, and the phone reacts as a real
        one would. For example, losing coverage closes its connections. A list of `wlans` replaces
        the old one, and a `position` ends the route. Zones still apply on top of what you set, and
        the reply shows the result.


        It can cause `worldChanged`, `zoneEntered` and `zoneLeft` on the `device` channel. It can
        also cause `added` and `deleted` on the `slp` channel. It can also cause events on the
        `connmon`, `mobility`, `supl` and `browser` channels.


        Only the tester may call it.
      x-events:
        - device.worldChanged
        - device.zoneEntered
        - device.zoneLeft
        - connmon.*
        - mobility.*
        - supl.*
        - browser.*
        - slp.added
        - slp.deleted
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                position:
                  latitude: 61.4978
                  longitude: 23.761
                  altitude: 20
                gps:
                  receiver: true
                  seesSatellites: true
                cellular:
                  mode: wcdma
                  registration: homeNetwork
                  signalStrength: 70
                  callActive: false
                  dualTransferMode: false
                  edge: false
                  hspa: none
                  mcc: 1
                  mnc: 1
                  lac: 1
                  cellId: 1
                wlans:
                  - ssid: Handset
                    bssid: "02:00:00:00:00:01"
                    signalStrength: 50
                    mode: infraStructure
                    security: open
                    channel: 6
                    hidden: false
                wlanTransmitPower: 100
                lan:
                  pluggedIn: false
                sim:
                  imsi: "001010123456789"
                power: "on"
                internet: reachable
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
      summary: Move the phone along a track
      description: >-
        Has the phone follow a GPX, KML, TCX, NMEA, GeoJSON or CSV track from now on, by its own
        clock. Send the file as the body, up to 20 MB, either plain or as a zip, KMZ or gzip.
        Movement causes events only when the phone enters or leaves a zone.


        It can cause `worldChanged`, `zoneEntered` and `zoneLeft` on the `device` channel. It can
        also cause events on the `connmon`, `mobility`, `supl` and `browser` channels.


        Only the tester may call it.
      x-events:
        - device.worldChanged
        - device.zoneEntered
        - device.zoneLeft
        - connmon.*
        - mobility.*
        - supl.*
        - browser.*
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                points: 2
                first:
                  latitude: 60.17
                  longitude: 24.94
                last:
                  latitude: 60.21
                  longitude: 24.66
                durationSeconds: null
                playSeconds: 1077.397
                loop: false
                position:
                  latitude: 60.17
                  longitude: 24.94
                  altitude: 20
                  speed: 14.99999396
                  heading: 286.1290253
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
      description: |-
        Gives a summary of the track that the phone is following, and its position on it now.

        It causes no events.

        Only the tester may call it.
      x-events: []
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Route"
              example:
                points: 2
                first:
                  latitude: 60.17
                  longitude: 24.94
                last:
                  latitude: 60.21
                  longitude: 24.66
                durationSeconds: null
                playSeconds: 1077.397
                loop: false
                position:
                  latitude: 60.17
                  longitude: 24.94
                  altitude: 20
                  speed: 14.99999396
                  heading: 286.1290253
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
      summary: Stop the phone on its route
      description: >-
        Removes the track, and leaves the phone where it has got to. If it has no track, nothing
        changes.


        It causes no events.


        Only the tester may call it.
      x-events: []
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
      responses:
        "204":
          description: It was done. The reply has no body.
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
      summary: List the points of the route
      description: >-
        Lists the points of the track that the phone is following, for drawing it on a map. A track
        with more than `limit` points is thinned evenly. To try the example, play a route first.


        It causes no events.


        Only the tester may call it.
      x-events: []
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
                $ref: "#/components/schemas/ListRoutePointsReply"
              example:
                items:
                  - latitude: 60.17
                    longitude: 24.94
                    seconds: 0
                next: null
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
      description: >-
        Sets areas in which the world is different, such as a tunnel with no coverage, and replaces
        all earlier ones. Send a GeoJSON FeatureCollection of up to 20 MB. Its features are
        polygons, multi-polygons, or points with a `radius` in metres, and each has the properties
        `name` and `world`. Events come whenever the phone crosses a border.


        It can cause `worldChanged`, `zoneEntered` and `zoneLeft` on the `device` channel. It can
        also cause events on the `connmon`, `mobility`, `supl` and `browser` channels.


        Only the tester may call it.
      x-events:
        - device.worldChanged
        - device.zoneEntered
        - device.zoneLeft
        - connmon.*
        - mobility.*
        - supl.*
        - browser.*
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                zones: 1
                vertices: 1
                digest: XIlt6uJgp0g56l/BEuInhA1hSybmwohpd5OobEEyBj8=
                inside: []
                warnings: []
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
      description: >-
        Gives the zones that were last set. A phone without zones gives a collection with no
        features.


        It causes no events.


        Only the tester may call it.
      x-events: []
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Zones"
              example:
                features:
                  - type: Feature
                    geometry:
                      type: Point
                      coordinates:
                        - 24.8
                        - 60.19
                    properties:
                      name: Tunnel
                      radius: 500
                      world:
                        cellular:
                          registration: noService
                        wlans: []
                type: FeatureCollection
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
      description: >-
        Deletes the zones. The phone leaves any that it was in, and feels the world as you set it
        without them.


        It can cause `worldChanged`, `zoneEntered` and `zoneLeft` on the `device` channel. It can
        also cause events on the `connmon`, `mobility`, `supl` and `browser` channels.


        Only the tester may call it.
      x-events:
        - device.worldChanged
        - device.zoneEntered
        - device.zoneLeft
        - connmon.*
        - mobility.*
        - supl.*
        - browser.*
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
      responses:
        "204":
          description: It was done. The reply has no body.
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
      description: |-
        It is small however large the zones are, so it suits polling.

        It causes no events.

        Only the tester may call it.
      x-events: []
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ZonesSummary"
              example:
                zones: 0
                vertices: 0
                digest: ""
                inside: []
                warnings: []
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
      description: >-
        This is for programs that play the phone to an app, as `handset-sim/playwright` does. They
        let the app run up to `until`, advance the phone as far, and ask again. It changes nothing.


        It causes no events.


        Only the tester may call it.
      x-events: []
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                clock:
                  mode: manual
                  now: "2027-01-04T09:01:00Z"
                  rate: 1
                timeZone: UTC
                destinationId: 4097
                network:
                  bearer: wlan
                  speed:
                    downlink: 20000000
                    uplink: 10000000
                    latency: 0.02
                    jitter: 0
                    loss: 0
                  passesData: true
                fixes:
                  - time: "2027-01-04T09:01:00Z"
                    latitude: 60.17
                    longitude: 24.94
                    altitude: 20
                    horizontalAccuracy: 5
                    verticalAccuracy: 5
                    heading: 0
                    horizontalSpeed: 0
                until: "2027-01-04T09:01:02Z"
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
      summary: Read the speed of each kind of network
      description: |-
        Gives the bandwidth, latency, jitter and loss that this phone meets on each kind of network.

        It causes no events.

        Only the tester may call it.
      x-events: []
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Speeds"
              example:
                csd:
                  downlink: 9600
                  uplink: 9600
                  latency: 0.8
                  jitter: 0
                  loss: 0
                hscsd:
                  downlink: 43200
                  uplink: 14400
                  latency: 0.7
                  jitter: 0
                  loss: 0
                wcdmaCsd:
                  downlink: 64000
                  uplink: 64000
                  latency: 0.3
                  jitter: 0
                  loss: 0
                gprs:
                  downlink: 50000
                  uplink: 20000
                  latency: 0.6
                  jitter: 0
                  loss: 0
                edgeGprs:
                  downlink: 200000
                  uplink: 100000
                  latency: 0.4
                  jitter: 0
                  loss: 0
                wcdma:
                  downlink: 384000
                  uplink: 128000
                  latency: 0.2
                  jitter: 0
                  loss: 0
                hsdpa:
                  downlink: 3600000
                  uplink: 384000
                  latency: 0.12
                  jitter: 0
                  loss: 0
                hsupa:
                  downlink: 384000
                  uplink: 1400000
                  latency: 0.12
                  jitter: 0
                  loss: 0
                hsxpa:
                  downlink: 7200000
                  uplink: 2000000
                  latency: 0.08
                  jitter: 0
                  loss: 0
                lte:
                  downlink: 30000000
                  uplink: 10000000
                  latency: 0.05
                  jitter: 0
                  loss: 0
                nr:
                  downlink: 150000000
                  uplink: 25000000
                  latency: 0.025
                  jitter: 0
                  loss: 0
                wlan:
                  downlink: 20000000
                  uplink: 10000000
                  latency: 0.02
                  jitter: 0
                  loss: 0
                lan:
                  downlink: 100000000
                  uplink: 100000000
                  latency: 0.002
                  jitter: 0
                  loss: 0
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
      summary: Change the speed of a kind of network
      description: >-
        Changes the bandwidth, latency, jitter or loss that this phone meets on the networks that
        you name. Mail transfers and traffic through the proxy feel it at once.


        It causes no events.


        Only the tester may call it.
      x-events: []
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                csd:
                  downlink: 9600
                  uplink: 9600
                  latency: 0.8
                  jitter: 0
                  loss: 0
                hscsd:
                  downlink: 43200
                  uplink: 14400
                  latency: 0.7
                  jitter: 0
                  loss: 0
                wcdmaCsd:
                  downlink: 64000
                  uplink: 64000
                  latency: 0.3
                  jitter: 0
                  loss: 0
                gprs:
                  downlink: 50000
                  uplink: 20000
                  latency: 0.6
                  jitter: 0
                  loss: 0
                edgeGprs:
                  downlink: 200000
                  uplink: 100000
                  latency: 0.4
                  jitter: 0
                  loss: 0
                wcdma:
                  downlink: 384000
                  uplink: 128000
                  latency: 0.2
                  jitter: 0
                  loss: 0
                hsdpa:
                  downlink: 3600000
                  uplink: 384000
                  latency: 0.12
                  jitter: 0
                  loss: 0
                hsupa:
                  downlink: 384000
                  uplink: 1400000
                  latency: 0.12
                  jitter: 0
                  loss: 0
                hsxpa:
                  downlink: 7200000
                  uplink: 2000000
                  latency: 0.08
                  jitter: 0
                  loss: 0
                lte:
                  downlink: 30000000
                  uplink: 10000000
                  latency: 0.05
                  jitter: 0
                  loss: 0
                nr:
                  downlink: 150000000
                  uplink: 25000000
                  latency: 0.025
                  jitter: 0
                  loss: 0
                wlan:
                  downlink: 1000000
                  uplink: 10000000
                  latency: 0.05
                  jitter: 0
                  loss: 0
                lan:
                  downlink: 100000000
                  uplink: 100000000
                  latency: 0.002
                  jitter: 0
                  loss: 0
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
      description: >-
        Lists what has happened on the phone, oldest first. To hear only what is new, pass the `seq`
        of the last reply as `after`, and add `wait` to hold the reply until there is an event. The
        same URL is also a WebSocket. With `Accept: text/event-stream` it gives server-sent events,
        which resume from `Last-Event-ID`. An app gets only the events that are meant for it.


        It causes no events.


        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
          description: The end of the range, which is not part of it.
          schema:
            type: string
            maxLength: 64
            description: The end of the range, which is not part of it.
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
                $ref: "#/components/schemas/ListEventsReply"
              example:
                items:
                  - seq: 1
                    deviceId: default
                    time: "2027-01-04T09:00:00Z"
                    channel: device
                    type: rebooted
                    data: {}
                  - seq: 2
                    deviceId: default
                    time: "2027-01-04T09:00:00Z"
                    channel: device
                    type: reset
                    data: {}
                next: null
                seq: 4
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
      description: >-
        Streams the events of all phones as they happen, in order for each phone. Upgrade to a
        WebSocket, or send `Accept: text/event-stream`. The reply never ends, so this page cannot
        show it. A reader that falls 8 MB behind is sent an error, and its stream is closed.


        It causes no events.


        Only the tester may call it.
      x-events: []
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
  /v1/devices/{device}/calendars/{name}/entries:
    post:
      operationId: createEntry
      tags:
        - Calendar
      summary: Add a calendar entry
      description: >-
        Stores a meeting, to-do, day event, reminder or anniversary, and gives it back with its
        `localId`. Add a `repeatRule` to make it repeat, or an `alarmTime` to have an alarm ring
        when the phone's clock gets there. A time without an offset is read in the entry's
        `timeZone`, which defaults to the phone's.


        It can cause `changed` and `alarm` on the `calendar` channel.


        The tester may call it, and so may an app with the `WriteUserData` capability.
      x-events:
        - calendar.changed
        - calendar.alarm
      x-access:
        - WriteUserData
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
        - name: name
          in: path
          required: true
          description: The name of a calendar. Every phone has C:Calendar.
          schema:
            type: string
            description: The name of a calendar. Every phone has C:Calendar.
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
          description: It was created.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Entry"
              example:
                calendarName: C:Calendar
                id: 00000001-11eb-4beb-8c2d-54c57803deb6
                localId: "1"
                type: Meeting
                summary: Stand-up
                seqNum: 0
                priority: 0
                replication: Open
                status: NullStatus
                method: None
                timeZone: Europe/Helsinki
                startTime: "2027-01-04T08:00:00Z"
                endTime: "2027-01-04T08:15:00Z"
                repeatRule:
                  type: 2
                  interval: 1
                  daysInWeek:
                    - 0
                    - 2
                    - 4
                  startDate: "2027-01-04T08:00:00Z"
                  untilDate: "2100-12-31T00:00:00Z"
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
      summary: List the stored entries
      description: >-
        Lists entries as they are stored, so a repeating entry appears once. An occurrence that was
        changed by itself is a separate child entry, with the same `id` as its parent. To see every
        occurrence, list the instances instead.


        It causes no events.


        The tester may call it, and so may an app with the `ReadUserData` capability.
      x-events: []
      x-access:
        - ReadUserData
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
        - name: name
          in: path
          required: true
          description: The name of a calendar. Every phone has C:Calendar.
          schema:
            type: string
            description: The name of a calendar. Every phone has C:Calendar.
          example: C:Calendar
        - name: id
          in: query
          description: Lists only the entry with this UID, followed by its changed occurrences.
          schema:
            type: string
            description: Lists only the entry with this UID, followed by its changed occurrences.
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
                $ref: "#/components/schemas/ListEntriesReply"
              example:
                items:
                  - calendarName: C:Calendar
                    id: 00000001-11eb-4beb-8c2d-54c57803deb6
                    localId: "1"
                    type: Meeting
                    summary: Stand-up
                    seqNum: 0
                    priority: 0
                    replication: Open
                    status: NullStatus
                    method: None
                    timeZone: Europe/Helsinki
                    startTime: "2027-01-04T08:00:00Z"
                    endTime: "2027-01-04T08:15:00Z"
                    repeatRule:
                      type: 2
                      interval: 1
                      daysInWeek:
                        - 0
                        - 2
                        - 4
                      startDate: "2027-01-04T08:00:00Z"
                      untilDate: "2100-12-31T00:00:00Z"
                next: null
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
      description: >-
        Does the same as changing an entry by its path, but finds the entry by the `localId` or the
        `id` in the body. Properties that you leave out stay as they are.


        It can cause `changed` and `alarm` on the `calendar` channel.


        The tester may call it, and so may an app with the `ReadUserData` and `WriteUserData`
        capabilities.
      x-events:
        - calendar.changed
        - calendar.alarm
      x-access:
        - ReadUserData
        - WriteUserData
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
        - name: name
          in: path
          required: true
          description: The name of a calendar. Every phone has C:Calendar.
          schema:
            type: string
            description: The name of a calendar. Every phone has C:Calendar.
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
              example:
                calendarName: C:Calendar
                id: 00000001-11eb-4beb-8c2d-54c57803deb6
                localId: "1"
                type: Meeting
                summary: Stand-up
                location: Kitchen
                seqNum: 0
                priority: 0
                replication: Open
                status: NullStatus
                method: None
                timeZone: Europe/Helsinki
                startTime: "2027-01-04T08:00:00Z"
                endTime: "2027-01-04T08:15:00Z"
                repeatRule:
                  type: 2
                  interval: 1
                  daysInWeek:
                    - 0
                    - 2
                    - 4
                  startDate: "2027-01-04T08:00:00Z"
                  untilDate: "2100-12-31T00:00:00Z"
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
      summary: List what happens in a range of time
      description: >-
        Lists the instances that overlap the range, ordered by start. An instance is one occurrence
        of an entry, so a repeating entry gives many. To-dos with no date come last, and only when
        you give no range.


        It causes no events.


        The tester may call it, and so may an app with the `ReadUserData` capability.
      x-events: []
      x-access:
        - ReadUserData
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
        - name: name
          in: path
          required: true
          description: The name of a calendar. Every phone has C:Calendar.
          schema:
            type: string
            description: The name of a calendar. Every phone has C:Calendar.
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
          description: The end of the range, which is not part of it.
          schema:
            type: string
            maxLength: 64
            description: The end of the range, which is not part of it.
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
                $ref: "#/components/schemas/ListInstancesReply"
              example:
                items:
                  - calendarName: C:Calendar
                    id: 00000001-11eb-4beb-8c2d-54c57803deb6
                    localId: "1"
                    type: Meeting
                    summary: Stand-up
                    location: Kitchen
                    seqNum: 0
                    priority: 0
                    replication: Open
                    status: NullStatus
                    method: None
                    timeZone: Europe/Helsinki
                    startTime: "2027-01-04T08:00:00Z"
                    endTime: "2027-01-04T08:15:00Z"
                    repeatRule:
                      type: 2
                      interval: 1
                      daysInWeek:
                        - 0
                        - 2
                        - 4
                      startDate: "2027-01-04T08:00:00Z"
                      untilDate: "2100-12-31T00:00:00Z"
                    allDay: false
                    instanceStartTime: "2027-01-04T08:00:00Z"
                    instanceEndTime: "2027-01-04T08:15:00Z"
                  - calendarName: C:Calendar
                    id: 00000001-11eb-4beb-8c2d-54c57803deb6
                    localId: "1"
                    type: Meeting
                    summary: Stand-up
                    location: Kitchen
                    seqNum: 0
                    priority: 0
                    replication: Open
                    status: NullStatus
                    method: None
                    timeZone: Europe/Helsinki
                    startTime: "2027-01-04T08:00:00Z"
                    endTime: "2027-01-04T08:15:00Z"
                    repeatRule:
                      type: 2
                      interval: 1
                      daysInWeek:
                        - 0
                        - 2
                        - 4
                      startDate: "2027-01-04T08:00:00Z"
                      untilDate: "2100-12-31T00:00:00Z"
                    allDay: false
                    instanceStartTime: "2027-01-06T08:00:00Z"
                    instanceEndTime: "2027-01-06T08:15:00Z"
                next: null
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
      description: |-
        Gives one stored entry, with its repeat rule if it has one.

        It causes no events.

        The tester may call it, and so may an app with the `ReadUserData` capability.
      x-events: []
      x-access:
        - ReadUserData
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
        - name: name
          in: path
          required: true
          description: The name of a calendar. Every phone has C:Calendar.
          schema:
            type: string
            description: The name of a calendar. Every phone has C:Calendar.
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
              example:
                calendarName: C:Calendar
                id: 00000001-11eb-4beb-8c2d-54c57803deb6
                localId: "1"
                type: Meeting
                summary: Stand-up
                location: Kitchen
                seqNum: 0
                priority: 0
                replication: Open
                status: NullStatus
                method: None
                timeZone: Europe/Helsinki
                startTime: "2027-01-04T08:00:00Z"
                endTime: "2027-01-04T08:15:00Z"
                repeatRule:
                  type: 2
                  interval: 1
                  daysInWeek:
                    - 0
                    - 2
                    - 4
                  startDate: "2027-01-04T08:00:00Z"
                  untilDate: "2100-12-31T00:00:00Z"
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
      description: >-
        Changes the properties that you send, and clears those that you send as `null`. With
        `instanceStartTime`, only that occurrence of a repeating meeting changes. It becomes a child
        entry with a `localId` of its own.


        It can cause `changed` and `alarm` on the `calendar` channel.


        The tester may call it, and so may an app with the `ReadUserData` and `WriteUserData`
        capabilities.
      x-events:
        - calendar.changed
        - calendar.alarm
      x-access:
        - ReadUserData
        - WriteUserData
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
        - name: name
          in: path
          required: true
          description: The name of a calendar. Every phone has C:Calendar.
          schema:
            type: string
            description: The name of a calendar. Every phone has C:Calendar.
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
              example:
                calendarName: C:Calendar
                id: 00000001-11eb-4beb-8c2d-54c57803deb6
                localId: "2"
                type: Meeting
                summary: Stand-up with cake
                location: Kitchen
                seqNum: 0
                priority: 0
                replication: Open
                status: NullStatus
                method: None
                timeZone: Europe/Helsinki
                startTime: "2027-01-06T08:00:00Z"
                endTime: "2027-01-06T08:15:00Z"
                originalStartTime: "2027-01-06T08:00:00Z"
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
      summary: Delete an entry
      description: >-
        Deletes the entry with all its occurrences, including those that were changed into child
        entries. If you delete a child, only that occurrence goes.


        It can cause `changed` on the `calendar` channel.


        The tester may call it, and so may an app with the `WriteUserData` capability.
      x-events:
        - calendar.changed
      x-access:
        - WriteUserData
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
        - name: name
          in: path
          required: true
          description: The name of a calendar. Every phone has C:Calendar.
          schema:
            type: string
            description: The name of a calendar. Every phone has C:Calendar.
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
          description: It was done. The reply has no body.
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
      description: >-
        Adds the entries of a file. Send the file as the body, up to 20 MB, either plain or as a zip
        or gzip. An entry whose UID is already in the calendar replaces the stored one, and a reply
        to an invitation or a cancellation is applied to it. Whatever cannot be used is skipped and
        reported in `warnings`.


        It can cause `changed` and `alarm` on the `calendar` channel.


        The tester may call it, and so may an app with the `WriteUserData` capability.
      x-events:
        - calendar.changed
        - calendar.alarm
      x-access:
        - WriteUserData
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
        - name: name
          in: path
          required: true
          description: The name of a calendar. Every phone has C:Calendar.
          schema:
            type: string
            description: The name of a calendar. Every phone has C:Calendar.
          example: C:Calendar
        - name: format
          in: query
          description: ICal, VCal or Json. You can leave it out, since the format is recognised from the
            content.
          schema:
            type: string
            maxLength: 20
            description: ICal, VCal or Json. You can leave it out, since the format is recognised from the
              content.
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
              example:
                imported: 1
                localIds:
                  - "3"
                ids:
                  - review@example.com
                warnings: []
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
      description: >-
        Downloads the calendar as a file that other calendar programs can read. Give `idList` or
        `localIdList` to export only some entries.


        It causes no events.


        The tester may call it, and so may an app with the `ReadUserData` capability.
      x-events: []
      x-access:
        - ReadUserData
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
        - name: name
          in: path
          required: true
          description: The name of a calendar. Every phone has C:Calendar.
          schema:
            type: string
            description: The name of a calendar. Every phone has C:Calendar.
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
          description: The UIDs to export, separated by commas. Their changed occurrences come too.
          schema:
            type: string
            description: The UIDs to export, separated by commas. Their changed occurrences come too.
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
              example: "BEGIN:VCALENDAR\r

                VERSION:2.0\r

                PRODID:-//Handset//Calendar//EN\r

                BEGIN:VTIMEZONE\r

                TZID:Europe/Helsinki\r

                BEGIN:STANDARD\r

                DTSTART:20260107T020000\r

                TZOFFSETFROM:+0200\r

                TZOFFSETTO:+0200\r

                END:STANDARD\r

                BEGIN:DAYLIGHT\r

                DTSTART:20260329T030000\r

                TZOFFSETFROM:+0200\r

                TZOFFSETTO:+0300\r

                RRULE:FREQ=YEARLY;BYMONTH=3;BYDAY=-1SU\r

                END:DAYLIGHT\r

                BEGIN:STANDARD\r

                DTSTART:20261025T040000\r

                TZOFFSETFROM:+0300\r

                TZOFFSETTO:+0200\r

                RRULE:FREQ=YEARLY;BYMONTH=10;BYDAY=-1SU\r

                END:STANDARD\r

                END:VTIMEZONE\r

                BEGIN:VEVENT\r

                UID:review@example.com\r

                X-EPOCAGENDAENTRYTYPE:APPOINTMENT\r

                SUMMARY:Review\r

                CLASS:PUBLIC\r

                SEQUENCE:0\r

                DTSTAMP:20270104T090100Z\r

                DTSTART;TZID=Europe/Helsinki:20270108T140000\r

                DTEND;TZID=Europe/Helsinki:20270108T150000\r

                RRULE:FREQ=MONTHLY;BYDAY=2FR\r

                END:VEVENT\r

                END:VCALENDAR\r\n"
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
      description: >-
        Deletes all entries with `deleteAll`, or those in `idList` or `localIdList`. If you give a
        range of time, only the occurrences in it go, and a repeating entry keeps its others. A
        change to more than 100 entries is reported as one event.


        It can cause `changed` on the `calendar` channel.


        The tester may call it, and so may an app with the `WriteUserData` capability.
      x-events:
        - calendar.changed
      x-access:
        - WriteUserData
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
        - name: name
          in: path
          required: true
          description: The name of a calendar. Every phone has C:Calendar.
          schema:
            type: string
            description: The name of a calendar. Every phone has C:Calendar.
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
                $ref: "#/components/schemas/DeleteEntriesReply"
              example:
                deleted: 0
                modified: 1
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
      description: >-
        Adds an empty calendar. Its name is a drive letter, a colon and a file name, such as
        `C:Work`. Every phone already has `C:Calendar`.


        It causes no events.


        The tester may call it, and so may an app with the `WriteUserData` capability.
      x-events: []
      x-access:
        - WriteUserData
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
          description: It was created.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Calendar"
              example:
                name: C:Work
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
      description: |-
        Lists the names of the phone's calendars. The first is always `C:Calendar`.

        It causes no events.

        The tester may call it, and so may an app with the `ReadUserData` capability.
      x-events: []
      x-access:
        - ReadUserData
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
                $ref: "#/components/schemas/ListCalendarsReply"
              example:
                items:
                  - name: C:Calendar
                  - name: C:Work
                next: null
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
      description: |-
        Checks that a calendar exists, in any letter case, and gives its name as it was created.

        It causes no events.

        The tester may call it, and so may an app with the `ReadUserData` capability.
      x-events: []
      x-access:
        - ReadUserData
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
        - name: name
          in: path
          required: true
          description: The name of a calendar. Every phone has C:Calendar.
          schema:
            type: string
            description: The name of a calendar. Every phone has C:Calendar.
          example: C:Calendar
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Calendar"
              example:
                name: C:Calendar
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
      description: >-
        Deletes the calendar with everything in it. The default calendar, `C:Calendar`, can be
        emptied but not deleted.


        It can cause `changed` on the `calendar` channel.


        The tester may call it, and so may an app with the `WriteUserData` capability.
      x-events:
        - calendar.changed
      x-access:
        - WriteUserData
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
        - name: name
          in: path
          required: true
          description: The name of a calendar. Every phone has C:Calendar.
          schema:
            type: string
            description: The name of a calendar. Every phone has C:Calendar.
          example: C:Work
      responses:
        "204":
          description: It was done. The reply has no body.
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
      description: >-
        Adds one way to get online. Its `bearerType` says what kind of network it uses, and its
        `attributes` hold the settings for that kind, such as a WLAN's `ssid`. Give a
        `destinationId` to put it into a destination at once. If its name is taken, it gets a
        number, as in `Guest(01)`.


        It can cause `iapAvailabilityChange`, `snapsAvailabilityChange`, `createConnection`,
        `connectionStatusChange`, `networkStatusChange` and `deleteConnection` on the `connmon`
        channel. It can also cause events on the `mobility` channel.


        The tester may call it, and so may an app with the `WriteDeviceData` capability.
      x-events:
        - connmon.iapAvailabilityChange
        - connmon.snapsAvailabilityChange
        - connmon.createConnection
        - connmon.connectionStatusChange
        - connmon.networkStatusChange
        - connmon.deleteConnection
        - mobility.*
      x-access:
        - WriteDeviceData
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
          description: It was created.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ConnectionMethod"
              example:
                id: 3
                bearerType: wlan
                name: Guest
                destinationIds: []
                attributes:
                  id: 3
                  iapId: 3
                  bearerType: wlan
                  networkId: 3
                  connected: false
                  isLinked: false
                  virtual: false
                  destination: false
                  name: Guest
                  namingMethod: unique
                  seamlessnessLevel: showprogress
                  startPage: ""
                  hidden: false
                  protected: false
                  metaHighlight: false
                  metaHiddenAgent: false
                  metaHotSpot: false
                  proxyUsageEnabled: false
                  proxyServerName: ""
                  proxyPortNumber: 0
                  proxyProtocolName: ""
                  proxyExceptions: ""
                  wapIpProxyLoginName: ""
                  wapIpProxyLoginPass: ""
                  ipAddress: 0.0.0.0
                  ipGateway: 0.0.0.0
                  ipNameServer1: 0.0.0.0
                  ipNameServer2: 0.0.0.0
                  ipNetmask: ""
                  ipAddFromServer: true
                  ipDnsAddrFromServer: true
                  ssid: Guest
                  scanSsid: false
                  connectionMode: infra
                  securityMode: open
                  enableWpaPsk: false
                  wpaPreSharedKey: ""
                  wepKeyIndex: 0
                  wepKey1InHex: ""
                  wepKey2InHex: ""
                  wepKey3InHex: ""
                  wepKey4InHex: ""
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
      summary: List connection methods
      description: >-
        Lists all the phone's methods with their attributes, including hidden ones. Passwords and
        keys are left out for an app without `ReadDeviceData`.


        It causes no events.


        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
        - name: uncategorized
          in: query
          description: Lists only the methods that are in no destination.
          schema:
            type: boolean
            description: Lists only the methods that are in no destination.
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
                $ref: "#/components/schemas/ListMethodsReply"
              example:
                items:
                  - id: 1
                    bearerType: wlan
                    name: WLAN
                    destinationIds:
                      - 4097
                    attributes:
                      id: 1
                      iapId: 1
                      bearerType: wlan
                      networkId: 1
                      connected: false
                      isLinked: false
                      virtual: false
                      destination: false
                      name: WLAN
                      namingMethod: unique
                      seamlessnessLevel: showprogress
                      startPage: ""
                      hidden: false
                      protected: false
                      metaHighlight: false
                      metaHiddenAgent: false
                      metaHotSpot: false
                      proxyUsageEnabled: false
                      proxyServerName: ""
                      proxyPortNumber: 0
                      proxyProtocolName: ""
                      proxyExceptions: ""
                      wapIpProxyLoginName: ""
                      wapIpProxyLoginPass: ""
                      ipAddress: 0.0.0.0
                      ipGateway: 0.0.0.0
                      ipNameServer1: 0.0.0.0
                      ipNameServer2: 0.0.0.0
                      ipNetmask: ""
                      ipAddFromServer: true
                      ipDnsAddrFromServer: true
                      ssid: Handset
                      scanSsid: false
                      connectionMode: infra
                      securityMode: open
                      enableWpaPsk: false
                      wpaPreSharedKey: ""
                      wepKeyIndex: 0
                      wepKey1InHex: ""
                      wepKey2InHex: ""
                      wepKey3InHex: ""
                      wepKey4InHex: ""
                  - id: 2
                    bearerType: packetData
                    name: Packet data
                    destinationIds:
                      - 4097
                    attributes:
                      id: 2
                      iapId: 2
                      bearerType: packetData
                      networkId: 2
                      connected: false
                      isLinked: false
                      virtual: false
                      destination: false
                      name: Packet data
                      namingMethod: unique
                      seamlessnessLevel: confirmFirst
                      startPage: ""
                      hidden: false
                      protected: false
                      metaHighlight: false
                      metaHiddenAgent: false
                      metaHotSpot: false
                      proxyUsageEnabled: false
                      proxyServerName: ""
                      proxyPortNumber: 0
                      proxyProtocolName: ""
                      proxyExceptions: ""
                      wapIpProxyLoginName: ""
                      wapIpProxyLoginPass: ""
                      ipAddress: 0.0.0.0
                      ipGateway: 0.0.0.0
                      ipNameServer1: 0.0.0.0
                      ipNameServer2: 0.0.0.0
                      ipNetmask: ""
                      ipAddFromServer: true
                      ipDnsAddrFromServer: true
                      apName: internet
                      ifAuthName: ""
                      ifAuthPass: ""
                      outGoing: true
                      ifPromptForAuth: false
                      disablePlainTextAuth: true
                      pdpType: ipv4
                next: null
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
      description: >-
        Gives one setting of a method by its name, such as `ssid` or `apName`. The attributes of the
        method's bearer type can be read here too. To read a password or a key, an app needs
        `ReadDeviceData`.


        It causes no events.


        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
                $ref: "#/components/schemas/GetMethodAttributeReply"
              example:
                value: internet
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
      summary: Duplicate a connection method
      description: >-
        Makes a new method with the same settings. The copy is in no destination.


        It can cause `iapAvailabilityChange`, `snapsAvailabilityChange`, `createConnection`,
        `connectionStatusChange`, `networkStatusChange` and `deleteConnection` on the `connmon`
        channel. It can also cause events on the `mobility` channel.


        The tester may call it, and so may an app with the `WriteDeviceData` capability.
      x-events:
        - connmon.iapAvailabilityChange
        - connmon.snapsAvailabilityChange
        - connmon.createConnection
        - connmon.connectionStatusChange
        - connmon.networkStatusChange
        - connmon.deleteConnection
        - mobility.*
      x-access:
        - WriteDeviceData
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
          example: 2
      responses:
        "201":
          description: It was created.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ConnectionMethod"
              example:
                id: 4
                bearerType: packetData
                name: Packet data(01)
                destinationIds: []
                attributes:
                  id: 4
                  iapId: 4
                  bearerType: packetData
                  networkId: 4
                  connected: false
                  isLinked: false
                  virtual: false
                  destination: false
                  name: Packet data(01)
                  namingMethod: unique
                  seamlessnessLevel: confirmFirst
                  startPage: ""
                  hidden: false
                  protected: false
                  metaHighlight: false
                  metaHiddenAgent: false
                  metaHotSpot: false
                  proxyUsageEnabled: false
                  proxyServerName: ""
                  proxyPortNumber: 0
                  proxyProtocolName: ""
                  proxyExceptions: ""
                  wapIpProxyLoginName: ""
                  wapIpProxyLoginPass: ""
                  ipAddress: 0.0.0.0
                  ipGateway: 0.0.0.0
                  ipNameServer1: 0.0.0.0
                  ipNameServer2: 0.0.0.0
                  ipNetmask: ""
                  ipAddFromServer: true
                  ipDnsAddrFromServer: true
                  apName: internet
                  ifAuthName: ""
                  ifAuthPass: ""
                  outGoing: true
                  ifPromptForAuth: false
                  disablePlainTextAuth: true
                  pdpType: ipv4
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
      description: >-
        Takes the method out of every destination that lists it, and keeps the method itself. This
        is refused while a connection runs on it.


        It can cause `iapAvailabilityChange`, `snapsAvailabilityChange`, `createConnection`,
        `connectionStatusChange`, `networkStatusChange` and `deleteConnection` on the `connmon`
        channel. It can also cause events on the `mobility` channel.


        The tester may call it, and so may an app with the `WriteDeviceData` capability.
      x-events:
        - connmon.iapAvailabilityChange
        - connmon.snapsAvailabilityChange
        - connmon.createConnection
        - connmon.connectionStatusChange
        - connmon.networkStatusChange
        - connmon.deleteConnection
        - mobility.*
      x-access:
        - WriteDeviceData
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
          example: 3
      responses:
        "204":
          description: It was done. The reply has no body.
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
      description: >-
        Gives a method with its attributes. Passwords and keys are left out for an app without
        `ReadDeviceData`.


        It causes no events.


        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                id: 2
                bearerType: packetData
                name: Packet data
                destinationIds:
                  - 4097
                attributes:
                  id: 2
                  iapId: 2
                  bearerType: packetData
                  networkId: 2
                  connected: false
                  isLinked: false
                  virtual: false
                  destination: false
                  name: Packet data
                  namingMethod: unique
                  seamlessnessLevel: confirmFirst
                  startPage: ""
                  hidden: false
                  protected: false
                  metaHighlight: false
                  metaHiddenAgent: false
                  metaHotSpot: false
                  proxyUsageEnabled: false
                  proxyServerName: ""
                  proxyPortNumber: 0
                  proxyProtocolName: ""
                  proxyExceptions: ""
                  wapIpProxyLoginName: ""
                  wapIpProxyLoginPass: ""
                  ipAddress: 0.0.0.0
                  ipGateway: 0.0.0.0
                  ipNameServer1: 0.0.0.0
                  ipNameServer2: 0.0.0.0
                  ipNetmask: ""
                  ipAddFromServer: true
                  ipDnsAddrFromServer: true
                  apName: internet
                  ifAuthName: ""
                  ifAuthPass: ""
                  outGoing: true
                  ifPromptForAuth: false
                  disablePlainTextAuth: true
                  pdpType: ipv4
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
      summary: Change a connection method
      description: >-
        Changes the name or the attributes that you send, and leaves the others as they are. To
        change a protected method, an app also needs `NetworkControl`.


        It can cause `iapAvailabilityChange`, `snapsAvailabilityChange`, `createConnection`,
        `connectionStatusChange`, `networkStatusChange` and `deleteConnection` on the `connmon`
        channel. It can also cause events on the `mobility` channel.


        The tester may call it, and so may an app with the `WriteDeviceData` capability.
      x-events:
        - connmon.iapAvailabilityChange
        - connmon.snapsAvailabilityChange
        - connmon.createConnection
        - connmon.connectionStatusChange
        - connmon.networkStatusChange
        - connmon.deleteConnection
        - mobility.*
      x-access:
        - WriteDeviceData
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                id: 2
                bearerType: packetData
                name: Packet data
                destinationIds:
                  - 4097
                attributes:
                  id: 2
                  iapId: 2
                  bearerType: packetData
                  networkId: 2
                  connected: false
                  isLinked: false
                  virtual: false
                  destination: false
                  name: Packet data
                  namingMethod: unique
                  seamlessnessLevel: confirmFirst
                  startPage: ""
                  hidden: false
                  protected: false
                  metaHighlight: false
                  metaHiddenAgent: false
                  metaHotSpot: false
                  proxyUsageEnabled: false
                  proxyServerName: ""
                  proxyPortNumber: 0
                  proxyProtocolName: ""
                  proxyExceptions: ""
                  wapIpProxyLoginName: ""
                  wapIpProxyLoginPass: ""
                  ipAddress: 0.0.0.0
                  ipGateway: 0.0.0.0
                  ipNameServer1: 0.0.0.0
                  ipNameServer2: 0.0.0.0
                  ipNetmask: ""
                  ipAddFromServer: true
                  ipDnsAddrFromServer: true
                  apName: internet
                  ifAuthName: ""
                  ifAuthPass: ""
                  outGoing: true
                  ifPromptForAuth: false
                  disablePlainTextAuth: true
                  pdpType: ipv6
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
      description: >-
        Deletes the method, and takes it out of its destinations. This is refused while a connection
        runs on it, or while a VPN is set to run over it.


        It can cause `iapAvailabilityChange`, `snapsAvailabilityChange`, `createConnection`,
        `connectionStatusChange`, `networkStatusChange` and `deleteConnection` on the `connmon`
        channel. It can also cause events on the `mobility` channel.


        The tester may call it, and so may an app with the `WriteDeviceData` capability.
      x-events:
        - connmon.iapAvailabilityChange
        - connmon.snapsAvailabilityChange
        - connmon.createConnection
        - connmon.connectionStatusChange
        - connmon.networkStatusChange
        - connmon.deleteConnection
        - mobility.*
      x-access:
        - WriteDeviceData
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
          example: 3
      responses:
        "204":
          description: It was done. The reply has no body.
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
      summary: List the kinds of network
      description: >-
        Lists the bearer types, which are the kinds of network that a method can use, such as WLAN
        or packet data (mobile data). Each says whether the phone has coverage for it now.


        It causes no events.


        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
                $ref: "#/components/schemas/ListBearersReply"
              example:
                items:
                  - bearerType: wlan
                    uid: 271063985
                    defaultPriority: 0
                    defaultUiPriority: 0
                    coverage: true
                    virtual: false
                    destination: false
                    bearerHasUi: false
                    ipv6Supported: true
                    bearerIcon: bearer-wlan
                  - bearerType: lan
                    uid: 270562170
                    defaultPriority: 0
                    defaultUiPriority: 0
                    coverage: false
                    virtual: false
                    destination: false
                    bearerHasUi: false
                    ipv6Supported: true
                    bearerIcon: bearer-lan
                next: null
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
      description: |-
        Gives the priorities of one kind of network, and whether the phone has coverage for it now.

        It causes no events.

        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                bearerType: wlan
                uid: 271063985
                defaultPriority: 0
                defaultUiPriority: 0
                coverage: true
                virtual: false
                destination: false
                bearerHasUi: false
                ipv6Supported: true
                bearerIcon: bearer-wlan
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
      description: >-
        Changes the priorities of one kind of network. They decide where a method goes when it is
        next added to a destination. Methods that are already listed do not move.


        It causes no events.


        The tester may call it, and so may an app with the `WriteDeviceData` capability.
      x-events: []
      x-access:
        - WriteDeviceData
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              $ref: "#/components/schemas/ChangeBearerRequest"
            example:
              defaultUiPriority: 5
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Bearer"
              example:
                bearerType: lan
                uid: 270562170
                defaultPriority: 0
                defaultUiPriority: 5
                coverage: false
                virtual: false
                destination: false
                bearerHasUi: false
                ipv6Supported: true
                bearerIcon: bearer-lan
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
      description: >-
        Gives one property of a kind of network by its name, such as `coverage` or
        `defaultPriority`.


        It causes no events.


        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
                $ref: "#/components/schemas/GetBearerAttributeReply"
              example:
                value: true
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
      description: >-
        Adds an empty destination, to which you can then add connection methods. Its name must be
        new on this phone, and each `purpose` can belong to only one destination.


        It causes no events.


        The tester may call it, and so may an app with the `WriteDeviceData` capability.
      x-events: []
      x-access:
        - WriteDeviceData
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
          description: It was created.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Destination"
              example:
                id: 4098
                name: Office
                purpose: unknown
                localised: notLocalised
                highlight: false
                hidden: false
                iconName: ""
                protectionLevel: 0
                internet: false
                connected: false
                methods: []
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
      summary: List destinations
      description: >-
        Lists all the phone's destinations, including hidden ones. Each comes with its methods, best
        first.


        It causes no events.


        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
                $ref: "#/components/schemas/ListDestinationsReply"
              example:
                items:
                  - id: 4097
                    name: Internet
                    purpose: internet
                    localised: internet
                    highlight: false
                    hidden: false
                    iconName: ""
                    protectionLevel: 0
                    internet: true
                    connected: false
                    methods:
                      - id: 1
                        index: 0
                        priority: 1
                        bearerType: wlan
                        name: WLAN
                      - id: 2
                        index: 1
                        priority: 2
                        bearerType: packetData
                        name: Packet data
                  - id: 4098
                    name: Office
                    purpose: unknown
                    localised: notLocalised
                    highlight: false
                    hidden: false
                    iconName: ""
                    protectionLevel: 0
                    internet: false
                    connected: false
                    methods: []
                next: null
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
      summary: Add a method or another destination to a destination
      description: >-
        With `methodId`, adds an existing method to the list, at a place that follows from its kind
        of network. With `destinationId`, embeds another destination, whose methods are tried after
        this one's own. A destination can embed one other, and only one level deep.


        It can cause `iapAvailabilityChange`, `snapsAvailabilityChange`, `createConnection`,
        `connectionStatusChange`, `networkStatusChange` and `deleteConnection` on the `connmon`
        channel. It can also cause events on the `mobility` channel.


        The tester may call it, and so may an app with the `WriteDeviceData` capability.
      x-events:
        - connmon.iapAvailabilityChange
        - connmon.snapsAvailabilityChange
        - connmon.createConnection
        - connmon.connectionStatusChange
        - connmon.networkStatusChange
        - connmon.deleteConnection
        - mobility.*
      x-access:
        - WriteDeviceData
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              $ref: "#/components/schemas/AddLinkRequest"
            example:
              destinationId: 4097
      responses:
        "201":
          description: It was created.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Link"
              example:
                id: 4097
                index: 0
                priority: 256
                bearerType: embeddedDestination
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
      description: >-
        Lists the destination's methods, and any destination that it embeds, in the order in which
        the phone tries them.


        It causes no events.


        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
          example: 4097
        - name: index
          in: query
          description: Lists only the entry at this place, counting from 0.
          schema:
            type: integer
            description: Lists only the entry at this place, counting from 0.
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
                $ref: "#/components/schemas/ListLinksReply"
              example:
                items:
                  - id: 1
                    index: 0
                    priority: 1
                    bearerType: wlan
                    name: WLAN
                  - id: 2
                    index: 1
                    priority: 2
                    bearerType: packetData
                    name: Packet data
                next: null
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
      description: >-
        Takes a method out of this destination and adds it to another, in one step.


        It can cause `iapAvailabilityChange`, `snapsAvailabilityChange`, `createConnection`,
        `connectionStatusChange`, `networkStatusChange` and `deleteConnection` on the `connmon`
        channel. It can also cause events on the `mobility` channel.


        The tester may call it, and so may an app with the `WriteDeviceData` capability.
      x-events:
        - connmon.iapAvailabilityChange
        - connmon.snapsAvailabilityChange
        - connmon.createConnection
        - connmon.connectionStatusChange
        - connmon.networkStatusChange
        - connmon.deleteConnection
        - mobility.*
      x-access:
        - WriteDeviceData
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              $ref: "#/components/schemas/MoveLinkRequest"
            example:
              destinationId: 4098
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Link"
              example:
                id: 1
                index: 0
                priority: 1
                bearerType: wlan
                name: WLAN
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
      summary: Read one entry of a destination
      description: |-
        Gives one method of a destination, with its place and its priority in that list.

        It causes no events.

        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                id: 2
                index: 0
                priority: 1
                bearerType: packetData
                name: Packet data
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
      description: >-
        Moves a method up or down the list, which changes the order in which the phone tries them.
        Index 0 is tried first. An embedded destination always stays at the end.


        It can cause `iapAvailabilityChange`, `snapsAvailabilityChange`, `createConnection`,
        `connectionStatusChange`, `networkStatusChange` and `deleteConnection` on the `connmon`
        channel. It can also cause events on the `mobility` channel.


        The tester may call it, and so may an app with the `WriteDeviceData` capability.
      x-events:
        - connmon.iapAvailabilityChange
        - connmon.snapsAvailabilityChange
        - connmon.createConnection
        - connmon.connectionStatusChange
        - connmon.networkStatusChange
        - connmon.deleteConnection
        - mobility.*
      x-access:
        - WriteDeviceData
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              $ref: "#/components/schemas/ReorderLinkRequest"
            example:
              index: 0
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Link"
              example:
                id: 2
                index: 0
                priority: 1
                bearerType: packetData
                name: Packet data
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
      description: >-
        Takes an entry out of the destination. The method itself is kept, unless you give
        `deleteMethod=true`. This is refused while a connection runs on the method.


        It can cause `iapAvailabilityChange`, `snapsAvailabilityChange`, `createConnection`,
        `connectionStatusChange`, `networkStatusChange` and `deleteConnection` on the `connmon`
        channel. It can also cause events on the `mobility` channel.


        The tester may call it, and so may an app with the `WriteDeviceData` capability.
      x-events:
        - connmon.iapAvailabilityChange
        - connmon.snapsAvailabilityChange
        - connmon.createConnection
        - connmon.connectionStatusChange
        - connmon.networkStatusChange
        - connmon.deleteConnection
        - mobility.*
      x-access:
        - WriteDeviceData
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
          description: It was done. The reply has no body.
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
      description: >-
        An embedded destination is listed among the methods of the one that holds it. Given the id
        of such an entry, this gives the destination itself. An ordinary method answers
        `KErrNotSupported`.


        It causes no events.


        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                id: 4097
                name: Internet
                purpose: internet
                localised: internet
                highlight: false
                hidden: false
                iconName: ""
                protectionLevel: 0
                internet: true
                connected: false
                methods:
                  - id: 2
                    index: 0
                    priority: 1
                    bearerType: packetData
                    name: Packet data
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
      description: |-
        Gives a destination with its methods, in the order in which the phone tries them.

        It causes no events.

        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                id: 4097
                name: Internet
                purpose: internet
                localised: internet
                highlight: false
                hidden: false
                iconName: ""
                protectionLevel: 0
                internet: true
                connected: false
                methods:
                  - id: 2
                    index: 0
                    priority: 1
                    bearerType: packetData
                    name: Packet data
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
      summary: Change a destination
      description: >-
        Changes the name, purpose, flags or protection level that you send. The Internet destination
        cannot be renamed or hidden. To change a protected destination, an app also needs
        `NetworkControl`.


        It causes no events.


        The tester may call it, and so may an app with the `WriteDeviceData` capability.
      x-events: []
      x-access:
        - WriteDeviceData
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                id: 4098
                name: Office
                purpose: intranet
                localised: intranet
                highlight: false
                hidden: false
                iconName: ""
                protectionLevel: 0
                internet: false
                connected: false
                methods:
                  - id: 4097
                    index: 0
                    priority: 256
                    bearerType: embeddedDestination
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
      summary: Delete a destination
      description: >-
        Deletes the destination and its methods, except those that another destination or a VPN
        uses. Connection handles that roam within it are closed.


        It can cause `iapAvailabilityChange`, `snapsAvailabilityChange`, `createConnection`,
        `connectionStatusChange`, `networkStatusChange` and `deleteConnection` on the `connmon`
        channel. It can also cause events on the `mobility` channel.


        The tester may call it, and so may an app with the `WriteDeviceData` capability.
      x-events:
        - connmon.iapAvailabilityChange
        - connmon.snapsAvailabilityChange
        - connmon.createConnection
        - connmon.connectionStatusChange
        - connmon.networkStatusChange
        - connmon.deleteConnection
        - mobility.*
      x-access:
        - WriteDeviceData
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
          example: 4098
      responses:
        "204":
          description: It was done. The reply has no body.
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
      summary: Read the default connection
      description: >-
        Names the destination that is used when a caller asks for no particular one. It is always
        the one whose `purpose` is `internet`.


        It causes no events.


        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/GetDefaultConnectionReply"
              example:
                type: destination
                id: 4097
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
      description: >-
        Connects on a method, or on the first available method of a destination. With neither, it
        uses the Internet destination. If that method is already connected, the caller shares its
        connection. With `mobility`, the reply also has a `handleId`, which stays the same while the
        caller moves from network to network.


        It can cause `createConnection`, `connectionStatusChange` and `networkStatusChange` on the
        `connmon` channel.


        The tester may call it, and so may an app with the `NetworkServices` capability.
      x-events:
        - connmon.createConnection
        - connmon.connectionStatusChange
        - connmon.networkStatusChange
      x-access:
        - NetworkServices
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
          description: It was created.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StartedConnection"
              example:
                id: 1
                methodId: 2
                destinationId: 4097
                bearer: wcdma
                bearerInfo: wcdma
                bearerGroupInfo:
                  internal: true
                  bearerGroups:
                    - cellular
                    - cellularPacket
                    - 3g
                  bearerGroups2: []
                connectionStatus: linkLayerOpen
                networkStatus: active
                networkRegistration: homeNetwork
                protocolType: ipv6
                startTime: "2027-01-04T09:01:00Z"
                downlinkData: 0
                uplinkData: 0
                signalStrength: 70
                iapId: 2
                iapName: Packet data
                networkIdentifier: 2
                clientInfo:
                  - 3758096384
                accessPointName: internet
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
      description: >-
        Lists every open connection on the phone, whoever started it, with its network, its users
        and its byte counts.


        It causes no events.


        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
                $ref: "#/components/schemas/ListConnectionsReply"
              example:
                items:
                  - id: 1
                    methodId: 2
                    destinationId: 4097
                    bearer: wcdma
                    bearerInfo: wcdma
                    bearerGroupInfo:
                      internal: true
                      bearerGroups:
                        - cellular
                        - cellularPacket
                        - 3g
                      bearerGroups2: []
                    connectionStatus: linkLayerOpen
                    networkStatus: active
                    networkRegistration: homeNetwork
                    protocolType: ipv6
                    startTime: "2027-01-04T09:01:00Z"
                    downlinkData: 0
                    uplinkData: 0
                    signalStrength: 70
                    iapId: 2
                    iapName: Packet data
                    networkIdentifier: 2
                    clientInfo:
                      - 3758096384
                    accessPointName: internet
                next: null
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
      description: >-
        Adds simulated bytes to the connection's counts. No real data is sent. An app must be one of
        the connection's users. While no data can pass, as during a voice call, the answer is
        `KErrNotReady`.


        It can cause `downlinkDataThreshold`, `uplinkDataThreshold` and `connectionActivityChange`
        on the `connmon` channel.


        The tester may call it, and so may an app with the `NetworkServices` capability.
      x-events:
        - connmon.downlinkDataThreshold
        - connmon.uplinkDataThreshold
        - connmon.connectionActivityChange
      x-access:
        - NetworkServices
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              $ref: "#/components/schemas/SendTrafficRequest"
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
              example:
                id: 1
                methodId: 2
                destinationId: 4097
                bearer: wcdma
                bearerInfo: wcdma
                bearerGroupInfo:
                  internal: true
                  bearerGroups:
                    - cellular
                    - cellularPacket
                    - 3g
                  bearerGroups2: []
                connectionStatus: linkLayerOpen
                networkStatus: active
                networkRegistration: homeNetwork
                protocolType: ipv6
                startTime: "2027-01-04T09:01:00Z"
                downlinkData: 200000
                uplinkData: 1500
                signalStrength: 70
                iapId: 2
                iapName: Packet data
                networkIdentifier: 2
                clientInfo:
                  - 3758096384
                accessPointName: internet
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
      description: |-
        Gives one open connection, with its network, its users and its byte counts.

        It causes no events.

        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                id: 1
                methodId: 2
                destinationId: 4097
                bearer: wcdma
                bearerInfo: wcdma
                bearerGroupInfo:
                  internal: true
                  bearerGroups:
                    - cellular
                    - cellularPacket
                    - 3g
                  bearerGroups2: []
                connectionStatus: linkLayerOpen
                networkStatus: active
                networkRegistration: homeNetwork
                protocolType: ipv6
                startTime: "2027-01-04T09:01:00Z"
                downlinkData: 200000
                uplinkData: 1500
                signalStrength: 70
                iapId: 2
                iapName: Packet data
                networkIdentifier: 2
                clientInfo:
                  - 3758096384
                accessPointName: internet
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
      description: >-
        Takes the caller off the connection, which closes if nobody else uses it. If the tester
        calls this on a connection that it does not use, the connection is stopped for all its
        users. Either way, the handles that lose it are closed.


        It can cause `deleteConnection`, `connectionStatusChange` and `networkStatusChange` on the
        `connmon` channel. It can also cause events on the `mobility`, `supl` and `browser`
        channels.


        The tester may call it, and so may an app with the `NetworkServices` capability.
      x-events:
        - connmon.deleteConnection
        - connmon.connectionStatusChange
        - connmon.networkStatusChange
        - mobility.*
        - supl.*
        - browser.*
      x-access:
        - NetworkServices
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
          example: 1
      responses:
        "204":
          description: It was done. The reply has no body.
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
      summary: Add a location server
      description: >-
        Adds a server that the phone can ask for its position. It goes last in the list unless you
        give a `priority`. No two hosts may have both the same address and the same port. The app
        that makes a change to this list is not sent its event.


        It can cause `added` on the `slp` channel.


        The tester may call it, and so may an app with the `WriteDeviceData` capability.
      x-events:
        - slp.added
      x-access:
        - WriteDeviceData
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
          description: It was created.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SlpHost"
              example:
                id: 2
                creatorId: 3758096384
                address: slp.example.net
                port: 7275
                name: ""
                providerId: ""
                connectionId: -100
                connectionType: accessPoint
                iapName: ""
                secondIapName: ""
                authMoLr:
                  - tls
                authMtLr:
                  - tls
                  - pskTls
                enabled: true
                simChangeRemove: false
                usageInHomeNw: true
                readOnly: false
                lastModified: "2027-01-04T09:01:00Z"
                editable: true
                priority: 2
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
      summary: List the location servers
      description: >-
        Lists the hosts in the order in which the phone tries them. A default phone starts with one,
        its operator's, which leads to the location server that is built into Handset.


        It causes no events.


        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
                $ref: "#/components/schemas/ListSlpHostsReply"
              example:
                items:
                  - id: 1
                    creatorId: 0
                    address: h-slp.mnc001.mcc001.pub.3gppnetwork.org
                    port: 7275
                    name: ""
                    providerId: ""
                    connectionId: -100
                    connectionType: accessPoint
                    iapName: ""
                    secondIapName: ""
                    authMoLr:
                      - tls
                      - pskTls
                    authMtLr:
                      - tls
                      - pskTls
                    enabled: true
                    simChangeRemove: true
                    usageInHomeNw: true
                    readOnly: true
                    lastModified: "2027-01-04T09:00:00Z"
                    editable: false
                    priority: 1
                  - id: 2
                    creatorId: 3758096384
                    address: slp.example.net
                    port: 7275
                    name: ""
                    providerId: ""
                    connectionId: -100
                    connectionType: accessPoint
                    iapName: ""
                    secondIapName: ""
                    authMoLr:
                      - tls
                    authMtLr:
                      - tls
                      - pskTls
                    enabled: true
                    simChangeRemove: false
                    usageInHomeNw: true
                    readOnly: false
                    lastModified: "2027-01-04T09:01:00Z"
                    editable: true
                    priority: 2
                next: null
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
      summary: Read the default location server
      description: |-
        Gives the first host in the list. If the list is empty, the answer is `KErrNotFound`.

        It causes no events.

        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SlpHost"
              example:
                id: 1
                creatorId: 0
                address: h-slp.mnc001.mcc001.pub.3gppnetwork.org
                port: 7275
                name: ""
                providerId: ""
                connectionId: -100
                connectionType: accessPoint
                iapName: ""
                secondIapName: ""
                authMoLr:
                  - tls
                  - pskTls
                authMtLr:
                  - tls
                  - pskTls
                enabled: true
                simChangeRemove: true
                usageInHomeNw: true
                readOnly: true
                lastModified: "2027-01-04T09:00:00Z"
                editable: false
                priority: 1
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
      summary: Make a location server the default
      description: |-
        Moves the host to the top of the list, so that the phone tries it first.

        It can cause `updated` on the `slp` channel.

        The tester may call it, and so may an app with the `WriteDeviceData` capability.
      x-events:
        - slp.updated
      x-access:
        - WriteDeviceData
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SetDefaultSlpHostRequest"
            example:
              id: 2
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SlpHost"
              example:
                id: 2
                creatorId: 3758096384
                address: slp.example.net
                port: 7275
                name: ""
                providerId: ""
                connectionId: -100
                connectionType: accessPoint
                iapName: ""
                secondIapName: ""
                authMoLr:
                  - tls
                authMtLr:
                  - tls
                  - pskTls
                enabled: true
                simChangeRemove: false
                usageInHomeNw: true
                readOnly: false
                lastModified: "2027-01-04T09:01:00Z"
                editable: true
                priority: 1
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
      description: >-
        Moves the host by one place, or by `steps` places. A move past either end of the list is
        refused.


        It can cause `updated` on the `slp` channel.


        The tester may call it, and so may an app with the `WriteDeviceData` capability.
      x-events:
        - slp.updated
      x-access:
        - WriteDeviceData
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              $ref: "#/components/schemas/MoveSlpHostRequest"
            example:
              direction: down
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SlpHost"
              example:
                id: 2
                creatorId: 3758096384
                address: slp.example.net
                port: 7275
                name: ""
                providerId: ""
                connectionId: -100
                connectionType: accessPoint
                iapName: ""
                secondIapName: ""
                authMoLr:
                  - tls
                authMtLr:
                  - tls
                  - pskTls
                enabled: true
                simChangeRemove: false
                usageInHomeNw: true
                readOnly: false
                lastModified: "2027-01-04T09:01:00Z"
                editable: true
                priority: 2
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
      summary: Read a location server
      description: |-
        Gives the host's settings and its priority, and when the phone last used it.

        It causes no events.

        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                id: 1
                creatorId: 0
                address: h-slp.mnc001.mcc001.pub.3gppnetwork.org
                port: 7275
                name: ""
                providerId: ""
                connectionId: -100
                connectionType: accessPoint
                iapName: ""
                secondIapName: ""
                authMoLr:
                  - tls
                  - pskTls
                authMtLr:
                  - tls
                  - pskTls
                enabled: true
                simChangeRemove: true
                usageInHomeNw: true
                readOnly: true
                lastModified: "2027-01-04T09:00:00Z"
                editable: false
                priority: 1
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
      summary: Change a location server
      description: >-
        Changes the fields that you send. Of a read-only host, only `enabled` and `priority` can
        change.


        It can cause `updated` on the `slp` channel.


        The tester may call it, and so may an app with the `WriteDeviceData` capability.
      x-events:
        - slp.updated
      x-access:
        - WriteDeviceData
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                id: 2
                creatorId: 3758096384
                address: slp.example.net
                port: 7275
                name: Lab
                providerId: ""
                connectionId: -100
                connectionType: accessPoint
                iapName: ""
                secondIapName: ""
                authMoLr:
                  - tls
                authMtLr:
                  - tls
                  - pskTls
                enabled: false
                simChangeRemove: false
                usageInHomeNw: true
                readOnly: false
                lastModified: "2027-01-04T09:01:00Z"
                editable: true
                priority: 2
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
      summary: Delete a location server
      description: |-
        Takes the host off the list. A read-only host can be disabled, but not deleted.

        It can cause `deleted` on the `slp` channel.

        The tester may call it, and so may an app with the `WriteDeviceData` capability.
      x-events:
        - slp.deleted
      x-access:
        - WriteDeviceData
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
          example: 2
      responses:
        "204":
          description: It was done. The reply has no body.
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
      summary: Set location servers from an operator's settings message
      description: >-
        Applies an OMA Client Provisioning document, which is the XML that an operator sends to set
        up a phone. Each application `ap0004` in it adds or updates a host, and puts it first.


        It can cause `added` and `updated` on the `slp` channel.


        The tester may call it, and so may an app with the `WriteDeviceData` capability.
      x-events:
        - slp.added
        - slp.updated
      x-access:
        - WriteDeviceData
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
                $ref: "#/components/schemas/ProvisionSlpHostsReply"
              example:
                hosts:
                  - id: 1
                    creatorId: 0
                    address: h-slp.mnc001.mcc001.pub.3gppnetwork.org
                    port: 7275
                    name: Home
                    providerId: ""
                    connectionId: -100
                    connectionType: accessPoint
                    iapName: ""
                    secondIapName: ""
                    authMoLr:
                      - tls
                      - pskTls
                    authMtLr:
                      - tls
                      - pskTls
                    enabled: true
                    simChangeRemove: true
                    usageInHomeNw: true
                    readOnly: true
                    lastModified: "2027-01-04T09:01:00Z"
                    editable: false
                    priority: 1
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
      summary: Manage the location server as an operator would
      description: >-
        Runs commands of OMA Device Management, which operators use to read and change a phone's
        settings from afar. They act on the node `./Supl`, where `Name` is the host's address. Each
        command gets a status of its own.


        It can cause `added` and `updated` on the `slp` channel.


        The tester may call it, and so may an app with the `WriteDeviceData` capability.
      x-events:
        - slp.added
        - slp.updated
      x-access:
        - WriteDeviceData
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RunDmSessionRequest"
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
                $ref: "#/components/schemas/RunDmSessionReply"
              example:
                results:
                  - status: 200
                    data: h-slp.mnc001.mcc001.pub.3gppnetwork.org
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
      description: >-
        Gives the settings that apply to all location sessions, such as whether the user is asked
        first, and whether the phone tries another server when one fails.


        It causes no events.


        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SuplSettings"
              example:
                enabled: true
                fallback: true
                usage: automatic
                verHash: sha256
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
      description: >-
        Changes the settings that you send. For example, `"usage": "ask"` makes each location
        session ask the user before it connects.


        It causes no events.


        The tester may call it, and so may an app with the `WriteDeviceData` capability.
      x-events: []
      x-access:
        - WriteDeviceData
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ChangeSuplSettingsRequest"
            example:
              fallback: false
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SuplSettings"
              example:
                enabled: true
                fallback: false
                usage: automatic
                verHash: sha256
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
      summary: Open a location session
      description: >-
        Opens a session, on which you can then ask for the phone's position. Nothing is sent yet.
        `service` is the version of SUPL, and periodic fixes need `2.0`. A phone holds up to 32
        sessions.


        It causes no events.


        The tester may call it, and so may an app with the `CommDD` capability.
      x-events: []
      x-access:
        - CommDD
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/OpenSuplSessionRequest"
            example:
              service: "2.0"
      responses:
        "201":
          description: It was created.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SuplSession"
              example:
                id: 1
                service: "2.0"
                origin: terminal
                state: idle
                attempts: []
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
      summary: List the caller's location sessions
      description: >-
        Lists sessions with their state and any periodic trigger. An app sees its own. The tester
        sees all, including those that the network started.


        It causes no events.


        The tester may call it, and so may an app with the `CommDD` capability.
      x-events: []
      x-access:
        - CommDD
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
                $ref: "#/components/schemas/ListSuplSessionsReply"
              example:
                items:
                  - id: 1
                    service: "2.0"
                    origin: terminal
                    state: idle
                    attempts: []
                next: null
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
      summary: Ask for the phone's position once
      description: >-
        Connects to a location server and exchanges SUPL messages with it to get one position, which
        is called a fix. `qop` is the quality of position that you want. Use `wait` to hold the
        reply until the run is done, and then read the session's position. A run that fails still
        answers 200, with the error in its `result`.


        It can cause `requestCompleted` and `consentRequested` on the `supl` channel. It can also
        cause `createConnection`, `connectionStatusChange`, `networkStatusChange`,
        `deleteConnection`, `downlinkDataThreshold`, `uplinkDataThreshold` and
        `connectionActivityChange` on the `connmon` channel.


        The tester may call it, and so may an app with the `CommDD` capability.
      x-events:
        - supl.requestCompleted
        - supl.consentRequested
        - connmon.createConnection
        - connmon.connectionStatusChange
        - connmon.networkStatusChange
        - connmon.deleteConnection
        - connmon.downlinkDataThreshold
        - connmon.uplinkDataThreshold
        - connmon.connectionActivityChange
      x-access:
        - CommDD
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                id: 1
                service: "2.0"
                origin: terminal
                state: done
                attempts:
                  - server: h-slp.mnc001.mcc001.pub.3gppnetwork.org
                server: h-slp.mnc001.mcc001.pub.3gppnetwork.org
                result: KErrNone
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
      summary: Read the position from the last run
      description: >-
        Gives the position that the session's last run found, with its accuracy. If there is none,
        the answer is `KErrNotFound`. While a periodic trigger runs, positions come as events
        instead.


        It causes no events.


        The tester may call it, and so may an app with the `CommDD` and `Location` capabilities.
      x-events: []
      x-access:
        - CommDD
        - Location
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
                $ref: "#/components/schemas/GetSuplPositionReply"
              example:
                time: "2027-01-04T09:01:00Z"
                latitude: 60.16999483
                longitude: 24.93999481
                horizontalAccuracy: 6
                altitude: 20
                verticalAccuracy: 11.19883365
                heading: 0
                horizontalSpeed: 0
                horizontalSpeedError: 0.2777777778
                result: KErrNone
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
      summary: List the messages that a session exchanged
      description: >-
        Lists the latest 200 messages between the phone and the location server, each as its bytes
        in hex and decoded.


        It causes no events.


        The tester may call it, and so may an app with the `CommDD` and `Location` capabilities.
      x-events: []
      x-access:
        - CommDD
        - Location
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
                $ref: "#/components/schemas/ListSuplTraceReply"
              example:
                items:
                  - time: "2027-01-04T09:01:00Z"
                    direction: sent
                    hex: 002402000080004c000404850d961fe459a24020ca4000107fff02000802000000241800
                    message:
                      length: 36
                      version:
                        maj: 2
                        min: 0
                        servind: 0
                      sessionID:
                        setSessionID:
                          sessionId: 1
                          setId:
                            imsi: 00010121436587f9
                      message:
                        msSUPLSTART:
                          sETCapabilities:
                            posTechnology:
                              agpsSETassisted: false
                              agpsSETBased: true
                              autonomousGPS: true
                              aflt: false
                              ecid: true
                              eotd: false
                              otdoa: false
                            prefMethod: agpsSETBasedPreferred
                            posProtocol:
                              tia801: false
                              rrlp: true
                              rrc: false
                            ver2-SETCapabilities-extension:
                              serviceCapabilities:
                                servicesSupported:
                                  periodicTrigger: true
                                  areaEventTrigger: false
                                reportingCapabilities:
                                  minInt: 1
                                  repMode:
                                    realtime: true
                                    quasirealtime: false
                                    batch: false
                                sessionCapabilities:
                                  maxNumberTotalSessions: 32
                                  maxNumberPeriodicSessions: 32
                                  maxNumberTriggeredSessions: 32
                          locationId:
                            cellInfo:
                              wcdmaCell:
                                refMCC: 1
                                refMNC: 1
                                refUC: 1
                            status: current
                          qoP:
                            horacc: 48
                  - time: "2027-01-04T09:01:00Z"
                    direction: received
                    hex: 0034020000c0004c000404850d961fe40000000926b40e31d41cb3a02083072a280820c1d7a9c116cd75ceae7cd37c01d37b0802
                    message:
                      length: 52
                      version:
                        maj: 2
                        min: 0
                        servind: 0
                      sessionID:
                        setSessionID:
                          sessionId: 1
                          setId:
                            imsi: 00010121436587f9
                        slpSessionID:
                          sessionID: "00000002"
                          slpId:
                            fqdn: h-slp.mnc001.mcc001.pub.3gppnetwork.org
                      message:
                        msSUPLRESPONSE:
                          posMethod: agpsSETbased
                next: null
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
      summary: Download a session's messages for Wireshark
      description: >-
        Gives the session's latest messages as a packet capture. Wireshark decodes them as ULP,
        which is the protocol of SUPL.


        It causes no events.


        The tester may call it, and so may an app with the `CommDD` and `Location` capabilities.
      x-events: []
      x-access:
        - CommDD
        - Location
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
      summary: Cancel a session's pending request
      description: >-
        Ends the request that is under way with `KErrCancel`. If there is none, nothing changes. The
        session stays open.


        It can cause `requestCompleted` and `triggerEnded` on the `supl` channel. It can also cause
        `deleteConnection`, `connectionStatusChange`, `networkStatusChange`,
        `downlinkDataThreshold`, `uplinkDataThreshold` and `connectionActivityChange` on the
        `connmon` channel.


        The tester may call it, and so may an app with the `CommDD` capability.
      x-events:
        - supl.requestCompleted
        - supl.triggerEnded
        - connmon.deleteConnection
        - connmon.connectionStatusChange
        - connmon.networkStatusChange
        - connmon.downlinkDataThreshold
        - connmon.uplinkDataThreshold
        - connmon.connectionActivityChange
      x-access:
        - CommDD
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                id: 1
                service: "2.0"
                origin: terminal
                state: done
                attempts:
                  - server: h-slp.mnc001.mcc001.pub.3gppnetwork.org
                server: h-slp.mnc001.mcc001.pub.3gppnetwork.org
                result: KErrNone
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
      description: >-
        Asks for `numberOfFixes` positions, one every `interval` seconds of the phone's clock. The
        first is due after `start` seconds, and each arrives as an event. The session must have been
        opened with `"service": "2.0"`.


        It can cause `requestCompleted`, `consentRequested`, `triggerFired`, `triggerMissed` and
        `triggerEnded` on the `supl` channel. It can also cause `createConnection`,
        `connectionStatusChange`, `networkStatusChange`, `deleteConnection`,
        `downlinkDataThreshold`, `uplinkDataThreshold` and `connectionActivityChange` on the
        `connmon` channel.


        The tester may call it, and so may an app with the `CommDD` capability.
      x-events:
        - supl.requestCompleted
        - supl.consentRequested
        - supl.triggerFired
        - supl.triggerMissed
        - supl.triggerEnded
        - connmon.createConnection
        - connmon.connectionStatusChange
        - connmon.networkStatusChange
        - connmon.deleteConnection
        - connmon.downlinkDataThreshold
        - connmon.uplinkDataThreshold
        - connmon.connectionActivityChange
      x-access:
        - CommDD
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                id: 1
                service: "2.0"
                origin: terminal
                state: done
                attempts:
                  - server: h-slp.mnc001.mcc001.pub.3gppnetwork.org
                trigger:
                  numberOfFixes: 3
                  interval: 60
                  start: 0
                  fixesLeft: 2
                server: h-slp.mnc001.mcc001.pub.3gppnetwork.org
                result: KErrNone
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
      description: >-
        Ends the session's trigger early, and tells the location server. If it has no trigger, the
        answer is `KErrNotFound`.


        It can cause `triggerEnded` and `requestCompleted` on the `supl` channel. It can also cause
        `createConnection`, `connectionStatusChange`, `networkStatusChange`, `deleteConnection`,
        `downlinkDataThreshold`, `uplinkDataThreshold` and `connectionActivityChange` on the
        `connmon` channel.


        The tester may call it, and so may an app with the `CommDD` capability.
      x-events:
        - supl.triggerEnded
        - supl.requestCompleted
        - connmon.createConnection
        - connmon.connectionStatusChange
        - connmon.networkStatusChange
        - connmon.deleteConnection
        - connmon.downlinkDataThreshold
        - connmon.uplinkDataThreshold
        - connmon.connectionActivityChange
      x-access:
        - CommDD
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
          description: It was done. The reply has no body.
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
      summary: Take the next periodic fix
      description: >-
        Gives the oldest position of a trigger that you have not yet taken, for callers that poll
        instead of listening to events. The latest 100 are kept until the trigger is stopped. Use
        `wait` to hold the reply until one comes. Meanwhile, a second such request answers
        `ESuplDuplicateRequest`. To try the example, start a trigger first.


        It causes no events.


        The tester may call it, and so may an app with the `CommDD` and `Location` capabilities.
      x-events: []
      x-access:
        - CommDD
        - Location
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
                $ref: "#/components/schemas/TakeSuplFixReply"
              example:
                state: done
                result: KErrNone
                position:
                  time: "2027-01-04T09:01:00Z"
                  latitude: 60.16999483
                  longitude: 24.93999481
                  horizontalAccuracy: 6
                  altitude: 20
                  verticalAccuracy: 11.19883365
                  heading: 0
                  horizontalSpeed: 0
                  horizontalSpeedError: 0.2777777778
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
      description: >-
        Gives the session's state, the servers that it tried, and the `result` of its last request.
        Use `wait` to hold the reply until a running request is done.


        It causes no events.


        The tester may call it, and so may an app with the `CommDD` capability.
      x-events: []
      x-access:
        - CommDD
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                id: 1
                service: "2.0"
                origin: terminal
                state: done
                attempts:
                  - server: h-slp.mnc001.mcc001.pub.3gppnetwork.org
                server: h-slp.mnc001.mcc001.pub.3gppnetwork.org
                result: KErrNone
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
      description: >-
        Deletes the session with its trace, and ends any periodic trigger. If a request is still
        running, cancel it first.


        It can cause `triggerEnded` on the `supl` channel. It can also cause `deleteConnection`,
        `connectionStatusChange`, `networkStatusChange`, `downlinkDataThreshold`,
        `uplinkDataThreshold` and `connectionActivityChange` on the `connmon` channel.


        The tester may call it, and so may an app with the `CommDD` capability.
      x-events:
        - supl.triggerEnded
        - connmon.deleteConnection
        - connmon.connectionStatusChange
        - connmon.networkStatusChange
        - connmon.downlinkDataThreshold
        - connmon.uplinkDataThreshold
        - connmon.connectionActivityChange
      x-access:
        - CommDD
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
          description: It was done. The reply has no body.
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
      description: >-
        Gives the data that a location server last sent to help the phone's GPS receiver find
        satellites, such as their orbits and the time.


        It causes no events.


        The tester may call it, and so may an app with the `CommDD` and `Location` capabilities.
      x-events: []
      x-access:
        - CommDD
        - Location
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AssistanceData"
              example:
                requestId: 0
                time: "2027-01-04T09:01:00Z"
                referenceLocation:
                  time: "2027-01-04T09:01:00Z"
                  latitude: 60.16999483
                  longitude: 24.93999481
                  horizontalAccuracy: 487
                  altitude: 20
                  verticalAccuracy: 499.9076667
                data:
                  referenceTime:
                    gpsTime:
                      gpsTOW23b: 1485975
                      gpsWeek: 404
                  refLocation:
                    threeDLocation: 9055933a11bc3000142929006544
                  navigationModel:
                    navModelList:
                      - satelliteID: 4
                        satStatus:
                          newSatelliteAndModelUC:
                            ephemCodeOnL2: 1
                            ephemURA: 0
                            ephemSVhealth: 0
                            ephemIODC: 130
                            ephemL2Pflag: 0
                            ephemSF1Rsvd:
                              reserved1: 0
                              reserved2: 0
                              reserved3: 0
                              reserved4: 0
                            ephemTgd: 14
                            ephemToc: 7650
                            ephemAF2: 0
                            ephemAF1: 42
                            ephemAF0: -364079
                            ephemCrs: 0
                            ephemDeltaN: 12832
                            ephemM0: 2081227528
                            ephemCuc: 0
                            ephemE: 60129542
                            ephemCus: 2811
                            ephemAPowerHalf: 2701981168
                            ephemToe: 7650
                            ephemFitFlag: 0
                            ephemAODA: 0
                            ephemCic: 0
                            ephemOmegaA0: 682122791
                            ephemCis: 0
                            ephemI0: 656175559
                            ephemCrc: 8901
                            ephemW: -387151285
                            ephemOmegaADot: -21937
                            ephemIDot: 0
                      - satelliteID: 9
                        satStatus:
                          newSatelliteAndModelUC:
                            ephemCodeOnL2: 1
                            ephemURA: 0
                            ephemSVhealth: 0
                            ephemIODC: 130
                            ephemL2Pflag: 0
                            ephemSF1Rsvd:
                              reserved1: 0
                              reserved2: 0
                              reserved3: 0
                              reserved4: 0
                            ephemTgd: -21
                            ephemToc: 7650
                            ephemAF2: 0
                            ephemAF1: 16
                            ephemAF0: 624794
                            ephemCrs: 0
                            ephemDeltaN: 12832
                            ephemM0: -1969754059
                            ephemCuc: 0
                            ephemE: 34359738
                            ephemCus: 2811
                            ephemAPowerHalf: 2701981168
                            ephemToe: 7650
                            ephemFitFlag: 0
                            ephemAODA: 0
                            ephemCic: 0
                            ephemOmegaA0: 1397950673
                            ephemCis: 0
                            ephemI0: 656175559
                            ephemCrc: 8901
                            ephemW: -774302570
                            ephemOmegaADot: -21937
                            ephemIDot: 0
                  ionosphericModel:
                    alfa0: 12
                    alfa1: 1
                    alfa2: -1
                    alfa3: -1
                    beta0: 44
                    beta1: 1
                    beta2: -3
                    beta3: -1
                  utcModel:
                    utcA1: 0
                    utcA0: 0
                    utcTot: 29
                    utcWNt: 148
                    utcDeltaTls: 18
                    utcWNlsf: 137
                    utcDN: 7
                    utcDeltaTlsf: 18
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
      summary: Have the network ask where this phone is
      description: >-
        Has the built-in location server send the phone a SUPL INIT, which is the message that
        starts a session from the network's side. Its `notificationType` decides whether the user is
        told or asked first. The server of the phone's operator is added to its hosts if it is
        missing.


        It can cause `createConnection`, `connectionStatusChange`, `networkStatusChange`,
        `deleteConnection`, `downlinkDataThreshold`, `uplinkDataThreshold` and
        `connectionActivityChange` on the `connmon` channel. It can also cause `added` on the `slp`
        channel. It can also cause events on the `supl` channel.


        Only the tester may call it.
      x-events:
        - supl.*
        - connmon.createConnection
        - connmon.connectionStatusChange
        - connmon.networkStatusChange
        - connmon.deleteConnection
        - connmon.downlinkDataThreshold
        - connmon.uplinkDataThreshold
        - connmon.connectionActivityChange
        - slp.added
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                outcome: accepted
                sessionId: 2
                state: running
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
      description: >-
        Answers a `consentRequested` event. If you allow it, the session goes on. Refusing a
        `suplUsage` prompt ends the session with `KErrAccessDenied`, and nothing is sent. Refusing a
        request from the network sends the server a SUPL END that says so.


        It can cause `createConnection`, `connectionStatusChange`, `networkStatusChange`,
        `deleteConnection`, `downlinkDataThreshold`, `uplinkDataThreshold` and
        `connectionActivityChange` on the `connmon` channel. It can also cause events on the `supl`
        channel.


        Only the tester may call it.
      x-events:
        - supl.*
        - connmon.createConnection
        - connmon.connectionStatusChange
        - connmon.networkStatusChange
        - connmon.deleteConnection
        - connmon.downlinkDataThreshold
        - connmon.uplinkDataThreshold
        - connmon.connectionActivityChange
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              $ref: "#/components/schemas/AnswerSuplConsentRequest"
            example:
              allow: true
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SuplSession"
              example:
                id: 2
                service: "2.0"
                origin: network
                state: done
                attempts:
                  - server: h-slp.mnc001.mcc001.pub.3gppnetwork.org
                server: h-slp.mnc001.mcc001.pub.3gppnetwork.org
                result: KErrNone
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
      description: >-
        Hands the phone the message with which a location server starts a session, as if it had come
        over the air. Send its bytes as the body, or the same in hex. Send the parts of a long SMS
        one by one. A message from a server that is not an enabled host of the phone is dropped, and
        the reply says so.


        It can cause `createConnection`, `connectionStatusChange`, `networkStatusChange`,
        `deleteConnection`, `downlinkDataThreshold`, `uplinkDataThreshold` and
        `connectionActivityChange` on the `connmon` channel. It can also cause `added` on the `slp`
        channel. It can also cause events on the `supl` channel.


        The tester may call it, and so may an app with the `CommDD` capability.
      x-events:
        - supl.*
        - connmon.createConnection
        - connmon.connectionStatusChange
        - connmon.networkStatusChange
        - connmon.deleteConnection
        - connmon.downlinkDataThreshold
        - connmon.uplinkDataThreshold
        - connmon.connectionActivityChange
        - slp.added
      x-access:
        - CommDD
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                outcome: accepted
                sessionId: 3
                state: done
                result: KErrNone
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
      summary: Read the built-in location server's settings
      description: >-
        Gives what outside clients need to reach the built-in location server, such as its ports and
        its certificate, and its table of where each cell is.


        It causes no events.


        Only the tester may call it.
      x-events: []
      x-access: tester
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SlpListener"
              example:
                address: localhost
                defaultPosition:
                  latitude: 60.1699
                  longitude: 24.9384
                cells: []
                time: null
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
      summary: Change the built-in location server's settings
      description: >-
        Changes the settings that you send, for the whole server. A list of `cells` replaces the old
        table, from which the server looks up a client's position.


        It causes no events.


        Only the tester may call it.
      x-events: []
      x-access: tester
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ChangeSlpListenerRequest"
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
              example:
                address: localhost
                defaultPosition:
                  latitude: 60.1699
                  longitude: 24.9384
                cells:
                  - mcc: 244
                    mnc: 5
                    cellId: 12720
                    latitude: 61.5
                    longitude: 23.76
                time: null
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
      summary: Make a SUPL INIT for an outside client
      description: >-
        Gives the bytes of the message that starts a session from the network's side, for you to
        deliver to a client of your own. The built-in location server then expects that client's
        answer on its port.


        It causes no events.


        Only the tester may call it.
      x-events: []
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
                $ref: "#/components/schemas/MakeSuplInitReply"
              example:
                hex: 001402000057308eeed08c74a26c6dd38e400300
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
      summary: Read how the built-in location server treats this phone
      description: >-
        Gives the settings that the built-in location server has for this phone alone, such as the
        accuracy of its positions and its delay before each reply.


        It causes no events.


        Only the tester may call it.
      x-events: []
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BuiltInSlp"
              example:
                delay: 0
                accuracy: 500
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
      summary: Change how the built-in location server treats this phone
      description: >-
        Changes the settings that you send, for this phone alone. Use it to make the server slow, or
        its positions less accurate.


        It causes no events.


        Only the tester may call it.
      x-events: []
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ChangeBuiltInSlpRequest"
            example:
              accuracy: 150
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BuiltInSlp"
              example:
                delay: 0
                accuracy: 150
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
      description: >-
        Turns the bytes of one message, given in hex, into JSON. ULP is the protocol of SUPL, and
        RRLP and LPP are the positioning protocols that it carries. No phone is involved.


        It causes no events.


        Only the tester may call it.
      x-events: []
      x-access: tester
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DecodePduRequest"
            example:
              hex: "26"
              protocol: rrlp
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DecodePduReply"
              example:
                value:
                  referenceNumber: 1
                  component:
                    assistanceDataAck: null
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
      description: >-
        Turns one message from JSON into its bytes, in hex. It is the reverse of decoding, and fills
        in the length of a ULP message for you. No phone is involved.


        It causes no events.


        Only the tester may call it.
      x-events: []
      x-access: tester
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/EncodePduRequest"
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
                $ref: "#/components/schemas/EncodePduReply"
              example:
                hex: "00070200001480"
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
      description: >-
        Writes one value of the Connection Monitor. A threshold asks for events, for example after
        every so many bytes, and each caller has its own. Writing `true` to `connectionStop` or
        `connectionStopAll` closes connections for all their users, and for that an app needs
        `NetworkServices` and `NetworkControl`.


        It can cause events on the `connmon`, `mobility`, `supl` and `browser` channels.


        The tester and any app may call it.
      x-events:
        - connmon.*
        - mobility.*
        - supl.*
        - browser.*
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              $ref: "#/components/schemas/WriteMonitorAttributeRequest"
            example:
              value: 30
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Reading"
              example:
                value: 30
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
      description: >-
        Gives one live value of a connection or of a kind of network, such as `signalStrength`.
        Reading a list of networks, such as `wlanNetworks`, scans for WLANs unless the last scan is
        recent. Only such a scan causes events. A reading that takes time answers with a
        `requestId`, which you can follow.


        It can cause `newWlanNetworkDetected`, `oldWlanNetworkLost`, `bearerAvailabilityChange`,
        `iapAvailabilityChange`, `snapsAvailabilityChange`, `createConnection`,
        `connectionStatusChange`, `networkStatusChange` and `deleteConnection` on the `connmon`
        channel. It can also cause events on the `mobility` channel.


        The tester and any app may call it.
      x-events:
        - connmon.newWlanNetworkDetected
        - connmon.oldWlanNetworkLost
        - connmon.bearerAvailabilityChange
        - connmon.iapAvailabilityChange
        - connmon.snapsAvailabilityChange
        - connmon.createConnection
        - connmon.connectionStatusChange
        - connmon.networkStatusChange
        - connmon.deleteConnection
        - mobility.*
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
          description: Which connection `connectionInfo` is to describe, counting from 1.
          schema:
            type: integer
            description: Which connection `connectionInfo` is to describe, counting from 1.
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
              example:
                requestId: 1
                state: pending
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
      description: >-
        Gives the state of a reading that answered with a `requestId`, such as a delayed WLAN scan,
        and its value once it is done. Use `wait` to hold the reply until then.


        It causes no events.


        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                requestId: 1
                state: pending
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
      description: >-
        Cancels those of the caller's unfinished readings that are of the given kind. Each ends with
        `KErrCancel`. WLAN scans are of the kind `pckgAttribute`.


        It causes no events.


        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CancelMonitorRequestsRequest"
            example:
              kind: pckgAttribute
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CancelMonitorRequestsReply"
              example:
                cancelled: 1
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
      description: >-
        Says whether the phone scans for WLANs whenever those in range change, and how often it
        scans in the background. It learns that a WLAN has come or gone only by scanning.


        It causes no events.


        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScanSettings"
              example:
                scanOnChange: true
                backgroundScanInterval: 0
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
      description: >-
        Turns the phone's own WLAN scans on or off, or sets the seconds between its background
        scans. Events come later, from the scans that find a change.


        It can cause `newWlanNetworkDetected`, `oldWlanNetworkLost`, `bearerAvailabilityChange`,
        `iapAvailabilityChange`, `snapsAvailabilityChange`, `createConnection`,
        `connectionStatusChange`, `networkStatusChange` and `deleteConnection` on the `connmon`
        channel. It can also cause events on the `mobility` channel.


        The tester may call it, and so may an app with the `WriteDeviceData` capability.
      x-events:
        - connmon.newWlanNetworkDetected
        - connmon.oldWlanNetworkLost
        - connmon.bearerAvailabilityChange
        - connmon.iapAvailabilityChange
        - connmon.snapsAvailabilityChange
        - connmon.createConnection
        - connmon.connectionStatusChange
        - connmon.networkStatusChange
        - connmon.deleteConnection
        - mobility.*
      x-access:
        - WriteDeviceData
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ChangeScanSettingsRequest"
            example:
              backgroundScanInterval: 300
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ScanSettings"
              example:
                scanOnChange: true
                backgroundScanInterval: 300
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
      summary: Create a mail account
      description: >-
        Adds a simulated mail account, which starts disconnected. No real mail server is involved.
        With `bearerMobility`, it moves between the methods of its destination as networks come and
        go, and its `policy` decides when.


        It causes no events.


        The tester may call it, and so may an app with the `WriteUserData` capability.
      x-events: []
      x-access:
        - WriteUserData
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
          description: It was created.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MailAccount"
              example:
                id: 1
                protocol: imap4
                name: ""
                destinationId: 4097
                bearerMobility: true
                policy:
                  type: manual
                carrierDelay: 0
                serverDelay: 0
                unreachableVia: []
                state: uninitialised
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
      summary: List mail accounts
      description: |-
        Lists the phone's mail accounts, each with its settings, its state and its latest transfer.

        It causes no events.

        The tester may call it, and so may an app with the `ReadUserData` capability.
      x-events: []
      x-access:
        - ReadUserData
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
                $ref: "#/components/schemas/ListMailAccountsReply"
              example:
                items:
                  - id: 1
                    protocol: imap4
                    name: ""
                    destinationId: 4097
                    bearerMobility: true
                    policy:
                      type: manual
                    carrierDelay: 0
                    serverDelay: 0
                    unreachableVia: []
                    state: uninitialised
                next: null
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
      summary: Connect a mail account
      description: >-
        Connects the account on the best available method of its destination. If it is connected
        already, nothing changes.


        It can cause `stateChanged` on the `mobility` channel. It can also cause `createConnection`,
        `connectionStatusChange` and `networkStatusChange` on the `connmon` channel.


        The tester may call it, and so may an app with the `ReadUserData` and `NetworkServices`
        capabilities.
      x-events:
        - mobility.stateChanged
        - connmon.createConnection
        - connmon.connectionStatusChange
        - connmon.networkStatusChange
      x-access:
        - ReadUserData
        - NetworkServices
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                id: 1
                protocol: imap4
                name: ""
                destinationId: 4097
                bearerMobility: true
                policy:
                  type: manual
                carrierDelay: 0
                serverDelay: 0
                unreachableVia: []
                state: idle
                connectionId: 8
                methodId: 2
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
      description: >-
        Starts a transfer of messages with the sizes that you list, in bytes. It takes as long on
        the phone's clock as the network's speed requires, so on a manual clock you must advance it.
        An account runs one transfer at a time.


        It can cause `createConnection`, `connectionStatusChange`, `networkStatusChange`,
        `deleteConnection`, `downlinkDataThreshold`, `uplinkDataThreshold` and
        `connectionActivityChange` on the `connmon` channel. It can also cause events on the
        `mobility` channel.


        The tester may call it, and so may an app with the `ReadUserData` and `NetworkServices`
        capabilities.
      x-events:
        - mobility.*
        - connmon.createConnection
        - connmon.connectionStatusChange
        - connmon.networkStatusChange
        - connmon.deleteConnection
        - connmon.downlinkDataThreshold
        - connmon.uplinkDataThreshold
        - connmon.connectionActivityChange
      x-access:
        - ReadUserData
        - NetworkServices
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              $ref: "#/components/schemas/StartMailTransferRequest"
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
              example:
                state: running
                messages:
                  - 200000
                  - 50000
                  - 800000
                completed: 0
                currentBytes: 0
                totalBytes: 0
                repeated: []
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
      description: >-
        Gives the progress of the account's latest transfer, and its `result` once it is done. Use
        `wait` to hold the reply until then.


        It causes no events.


        The tester may call it, and so may an app with the `ReadUserData` capability.
      x-events: []
      x-access:
        - ReadUserData
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                state: running
                messages:
                  - 200000
                  - 50000
                  - 800000
                completed: 0
                currentBytes: 0
                totalBytes: 0
                repeated: []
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
      description: >-
        Ends the running transfer with `KErrCancel`. The account stays connected, and a change of
        network that was waiting for the transfer goes ahead.


        It can cause `createConnection`, `connectionStatusChange`, `networkStatusChange` and
        `deleteConnection` on the `connmon` channel. It can also cause events on the `mobility`
        channel.


        The tester may call it, and so may an app with the `ReadUserData` and `NetworkServices`
        capabilities.
      x-events:
        - mobility.*
        - connmon.createConnection
        - connmon.connectionStatusChange
        - connmon.networkStatusChange
        - connmon.deleteConnection
      x-access:
        - ReadUserData
        - NetworkServices
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                state: done
                messages:
                  - 200000
                  - 50000
                  - 800000
                completed: 0
                currentBytes: 0
                totalBytes: 0
                repeated: []
                result: KErrCancel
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
      summary: Answer an offer to change network
      description: >-
        Answers a `preferredCarrierAvailable` event, for an account whose policy is `manual`. The
        account can move at once, after the current message, after the whole transfer, or not at
        all. To get an offer for the example, plug in the LAN in the world, and create a `lan`
        method in destination 4097.


        It can cause `createConnection`, `connectionStatusChange`, `networkStatusChange` and
        `deleteConnection` on the `connmon` channel. It can also cause events on the `mobility`
        channel.


        The tester may call it, and so may an app with the `ReadUserData` and `NetworkServices`
        capabilities.
      x-events:
        - connmon.createConnection
        - connmon.connectionStatusChange
        - connmon.networkStatusChange
        - connmon.deleteConnection
        - mobility.*
      x-access:
        - ReadUserData
        - NetworkServices
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              $ref: "#/components/schemas/AnswerMobilityOfferRequest"
            example:
              action: acceptStopCurrent
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MailAccount"
              example:
                id: 1
                protocol: imap4
                name: ""
                destinationId: 4097
                bearerMobility: true
                policy:
                  type: manual
                carrierDelay: 0
                serverDelay: 0
                unreachableVia: []
                state: idle
                connectionId: 9
                methodId: 3
                transfer:
                  state: done
                  messages:
                    - 200000
                    - 50000
                    - 800000
                  completed: 0
                  currentBytes: 0
                  totalBytes: 0
                  repeated: []
                  result: KErrCancel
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
      summary: Disconnect a mail account
      description: >-
        Takes the account off its connection. A running transfer ends with `KErrCancel`, and an
        unanswered offer is withdrawn.


        It can cause `stateChanged`, `transferCompleted` and `cancel` on the `mobility` channel. It
        can also cause `deleteConnection`, `connectionStatusChange` and `networkStatusChange` on the
        `connmon` channel.


        The tester may call it, and so may an app with the `ReadUserData` and `NetworkServices`
        capabilities.
      x-events:
        - mobility.stateChanged
        - mobility.transferCompleted
        - mobility.cancel
        - connmon.deleteConnection
        - connmon.connectionStatusChange
        - connmon.networkStatusChange
      x-access:
        - ReadUserData
        - NetworkServices
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                id: 1
                protocol: imap4
                name: ""
                destinationId: 4097
                bearerMobility: true
                policy:
                  type: manual
                carrierDelay: 0
                serverDelay: 0
                unreachableVia: []
                state: uninitialised
                transfer:
                  state: done
                  messages:
                    - 200000
                    - 50000
                    - 800000
                  completed: 0
                  currentBytes: 0
                  totalBytes: 0
                  repeated: []
                  result: KErrCancel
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
      summary: Read a mail account
      description: >-
        Gives the account's settings, its latest transfer, and its `state`, which tells how far a
        change of network has got.


        It causes no events.


        The tester may call it, and so may an app with the `ReadUserData` capability.
      x-events: []
      x-access:
        - ReadUserData
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                id: 1
                protocol: imap4
                name: ""
                destinationId: 4097
                bearerMobility: true
                policy:
                  type: manual
                carrierDelay: 0
                serverDelay: 0
                unreachableVia: []
                state: uninitialised
                transfer:
                  state: done
                  messages:
                    - 200000
                    - 50000
                    - 800000
                  completed: 0
                  currentBytes: 0
                  totalBytes: 0
                  repeated: []
                  result: KErrCancel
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
      summary: Change a mail account
      description: >-
        Changes the settings that you send. The account must be disconnected before you change its
        `destinationId` or `bearerMobility`.


        It causes no events.


        The tester may call it, and so may an app with the `ReadUserData` and `WriteUserData`
        capabilities.
      x-events: []
      x-access:
        - ReadUserData
        - WriteUserData
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                id: 1
                protocol: imap4
                name: ""
                destinationId: 4097
                bearerMobility: true
                policy:
                  type: fixed
                  upgrade: ignore
                carrierDelay: 0
                serverDelay: 0
                unreachableVia: []
                state: uninitialised
                transfer:
                  state: done
                  messages:
                    - 200000
                    - 50000
                    - 800000
                  completed: 0
                  currentBytes: 0
                  totalBytes: 0
                  repeated: []
                  result: KErrCancel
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
      summary: Delete a mail account
      description: >-
        Disconnects the account, which cancels any running transfer, and then deletes it.


        It can cause `stateChanged`, `transferCompleted` and `cancel` on the `mobility` channel. It
        can also cause `deleteConnection`, `connectionStatusChange` and `networkStatusChange` on the
        `connmon` channel.


        The tester may call it, and so may an app with the `WriteUserData` capability.
      x-events:
        - mobility.stateChanged
        - mobility.transferCompleted
        - mobility.cancel
        - connmon.deleteConnection
        - connmon.connectionStatusChange
        - connmon.networkStatusChange
      x-access:
        - WriteUserData
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
          description: It was done. The reply has no body.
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
      description: >-
        Lists the handles that are open. A handle stands for a connection that moves from network to
        network. An app sees its own, and the tester sees all.


        It causes no events.


        The tester may call it, and so may an app with the `NetworkServices` capability.
      x-events: []
      x-access:
        - NetworkServices
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
                $ref: "#/components/schemas/ListConnectionHandlesReply"
              example:
                items:
                  - id: 1
                    destinationId: 4097
                    mobility: ask
                    state: connected
                    methodId: 2
                    connectionId: 10
                    offer:
                      oldMethodId: 2
                      newMethodId: 3
                      isUpgrade: true
                next: null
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
      description: >-
        Answers a `carrierOffered` event, which proposes a move to another network. Accepting opens
        the new connection, leaves the old one and raises `carrierChanged`. An ignored method is
        offered again only after it has gone and returned. To get an offer, start a connection with
        `"mobility": "ask"`, and then bring a better method into reach.


        It can cause `createConnection`, `connectionStatusChange`, `networkStatusChange` and
        `deleteConnection` on the `connmon` channel. It can also cause events on the `mobility`
        channel.


        The tester may call it, and so may an app with the `NetworkServices` capability.
      x-events:
        - connmon.createConnection
        - connmon.connectionStatusChange
        - connmon.networkStatusChange
        - connmon.deleteConnection
        - mobility.*
      x-access:
        - NetworkServices
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              $ref: "#/components/schemas/AnswerCarrierOfferRequest"
            example:
              action: accept
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ConnectionHandle"
              example:
                id: 1
                destinationId: 4097
                mobility: ask
                state: connected
                methodId: 3
                connectionId: 11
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
      description: >-
        Adds simulated bytes to the counts of whichever connection carries the handle now. A handle
        that is waiting for a network answers `KErrNotReady`.


        It can cause `downlinkDataThreshold`, `uplinkDataThreshold` and `connectionActivityChange`
        on the `connmon` channel.


        The tester may call it, and so may an app with the `NetworkServices` capability.
      x-events:
        - connmon.downlinkDataThreshold
        - connmon.uplinkDataThreshold
        - connmon.connectionActivityChange
      x-access:
        - NetworkServices
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              $ref: "#/components/schemas/SendHandleTrafficRequest"
            example:
              downlinkBytes: 200000
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Connection"
              example:
                id: 11
                methodId: 3
                destinationId: 4097
                bearer: lan
                bearerInfo: lan
                bearerGroupInfo:
                  internal: true
                  bearerGroups:
                    - nonCellular
                    - lanBased
                    - wired
                  bearerGroups2: []
                connectionStatus: linkLayerOpen
                networkStatus: notAvailable
                networkRegistration: notAvailable
                protocolType: unknown
                startTime: "2027-01-04T09:01:00Z"
                downlinkData: 200000
                uplinkData: 0
                iapId: 3
                iapName: Connection Method
                networkIdentifier: 3
                clientInfo:
                  - 3758096384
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
      description: >-
        Gives the handle's state, the connection that carries it now, and any offer that awaits an
        answer.


        It causes no events.


        The tester may call it, and so may an app with the `NetworkServices` capability.
      x-events: []
      x-access:
        - NetworkServices
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                id: 1
                destinationId: 4097
                mobility: ask
                state: connected
                methodId: 3
                connectionId: 11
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
      description: >-
        Ends the handle and leaves its connection. The connection closes if nobody else uses it.


        It can cause `handleClosed` and `carrierOfferCancelled` on the `mobility` channel. It can
        also cause `deleteConnection`, `connectionStatusChange` and `networkStatusChange` on the
        `connmon` channel.


        The tester may call it, and so may an app with the `NetworkServices` capability.
      x-events:
        - mobility.handleClosed
        - mobility.carrierOfferCancelled
        - connmon.deleteConnection
        - connmon.connectionStatusChange
        - connmon.networkStatusChange
      x-access:
        - NetworkServices
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
          description: It was done. The reply has no body.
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
  /v1/devices/{device}/accessories:
    post:
      operationId: connectAccessory
      tags:
        - Accessories
      summary: Connect an accessory
      description: >-
        Plugs in or pairs an accessory. Name a `preset`, or describe the accessory yourself. Its id
        follows from what it is, so it gets the same id each time that it connects.


        It can cause `connected` on the `accessories` channel.


        Only the tester may call it.
      x-events:
        - accessories.connected
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
          description: It was created.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Accessory"
              example:
                id: 1-17-81-83-84-0
                deviceType: headset
                physicalConnection: wired
                address: "0"
                capabilities:
                  - headset
                  - wired
                  - stereoAudio
                  - speakerAudioOutput
                  - micAudioInput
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
      description: >-
        Lists what is connected to the phone now. Give `capabilities` to list only the accessories
        with certain features. A phone that is off answers `KErrNotReady`.


        It causes no events.


        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
                $ref: "#/components/schemas/ListAccessoriesReply"
              example:
                items:
                  - id: 1-17-81-83-84-0
                    deviceType: headset
                    physicalConnection: wired
                    address: "0"
                    capabilities:
                      - headset
                      - wired
                      - stereoAudio
                      - speakerAudioOutput
                      - micAudioInput
                next: null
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
      summary: Read one feature of an accessory
      description: >-
        Checks that a connected accessory has a feature, such as `stereoAudio`. If it does, the
        reply is Symbian's value for the feature, which is always 0. If not, the answer is
        `KErrNotFound`.


        It causes no events.


        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
          description: The name of the feature, or its Symbian number.
          schema:
            type: string
            description: The name of the feature, or its Symbian number.
          example: stereoAudio
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/GetAccessoryCapabilityReply"
              example:
                value: 0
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
      description: >-
        Gives the type of a connected accessory, how it is connected, and its features. A phone that
        is off answers `KErrNotReady`.


        It causes no events.


        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                id: 1-17-81-83-84-0
                deviceType: headset
                physicalConnection: wired
                address: "0"
                capabilities:
                  - headset
                  - wired
                  - stereoAudio
                  - speakerAudioOutput
                  - micAudioInput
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
      description: |-
        Unplugs an accessory, which takes it off the list of connected ones.

        It can cause `disconnected` on the `accessories` channel.

        Only the tester may call it.
      x-events:
        - accessories.disconnected
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: string
          example: 1-17-81-83-84-0
      responses:
        "204":
          description: It was done. The reply has no body.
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
      summary: List the ready-made accessories
      description: |-
        Lists the accessories that you can connect just by naming them as the `preset`.

        It causes no events.

        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
                $ref: "#/components/schemas/ListAccessoryPresetsReply"
              example:
                items:
                  - preset: wired-stereo-headset
                    id: 1-17-81-83-84-0
                    deviceType: headset
                    physicalConnection: wired
                    address: "0"
                    capabilities:
                      - headset
                      - wired
                      - stereoAudio
                      - speakerAudioOutput
                      - micAudioInput
                  - preset: bt-mono-headset
                    id: 1-18-82-83-84-97-98-001A1B000001
                    deviceType: headset
                    physicalConnection: bluetooth
                    address: 001A1B000001
                    capabilities:
                      - headset
                      - bluetooth
                      - monoAudio
                      - speakerAudioOutput
                      - micAudioInput
                      - btHsp
                      - btHfp
                next: null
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
  /v1/devices/{device}/tracker:
    put:
      operationId: startTracker
      tags:
        - Tracker
      summary: Have the phone report its position at an interval
      description: >-
        Has the phone report its position every `interval` seconds of its clock, starting one
        interval from now. There is no report while the phone is off or sees too few satellites.


        It can cause `fix` on the `tracker` channel.


        Only the tester may call it.
      x-events:
        - tracker.fix
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/StartTrackerRequest"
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
              example:
                interval: 60
                noise: 3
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
      description: >-
        Gives the interval and the noise of the phone's tracker. A phone without a tracker answers
        `KErrNotFound`.


        It causes no events.


        Only the tester may call it.
      x-events: []
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Tracker"
              example:
                interval: 60
                noise: 3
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
      description: |-
        Ends the phone's position reports. If it has no tracker, nothing changes.

        It causes no events.

        Only the tester may call it.
      x-events: []
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
      responses:
        "204":
          description: It was done. The reply has no body.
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
      description: >-
        Gives the port of the HTTP proxy, and what this phone's clients meet while it is offline.
        There is no `port` unless the server was started with `--proxy-port`.


        It causes no events.


        Only the tester may call it.
      x-events: []
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Proxy"
              example:
                whenOffline: reply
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
      description: >-
        Sets how the proxy fails this phone's clients while it is offline. With `reset`, their
        sockets are reset, so that `fetch` rejects and curl fails as they would on a real phone.


        It causes no events.


        Only the tester may call it.
      x-events: []
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ChangeProxyRequest"
            example:
              whenOffline: reset
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Proxy"
              example:
                whenOffline: reset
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
      description: >-
        Opens a TCP port that leads to this phone. A forward carries its clients' traffic over the
        phone's default connection, and events come only when a client uses it. An NMEA port acts as
        the phone's GPS receiver, and gives sentences for each second of its clock. Ports ask for no
        login, so beyond loopback they open only within `--port-range`. They open again after a
        restart, and are not in snapshots.


        It can cause `createConnection`, `connectionStatusChange`, `networkStatusChange`,
        `deleteConnection`, `downlinkDataThreshold`, `uplinkDataThreshold` and
        `connectionActivityChange` on the `connmon` channel.


        Only the tester may call it.
      x-events:
        - connmon.createConnection
        - connmon.connectionStatusChange
        - connmon.networkStatusChange
        - connmon.deleteConnection
        - connmon.downlinkDataThreshold
        - connmon.uplinkDataThreshold
        - connmon.connectionActivityChange
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/OpenPortRequest"
            example:
              type: nmea
      responses:
        "201":
          description: It was created.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Port"
              example:
                id: 1
                type: nmea
                port: 40001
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
      description: >-
        Lists the TCP ports that lead to this phone. One that could not be opened again after a
        restart has an `error`.


        It causes no events.


        Only the tester may call it.
      x-events: []
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
                $ref: "#/components/schemas/ListPortsReply"
              example:
                items:
                  - id: 1
                    type: nmea
                    port: 40001
                next: null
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
      description: >-
        Gives one port's number and settings. For a forward, `lastError` says why a client was last
        reset.


        It causes no events.


        Only the tester may call it.
      x-events: []
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                id: 1
                type: nmea
                port: 40001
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
      description: |-
        Stops listening on the port, and resets the connections of its clients.

        It causes no events.

        Only the tester may call it.
      x-events: []
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
          description: It was done. The reply has no body.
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
      description: >-
        Lists the navigation satellites and where they are at a time, including those below the
        horizon. If you give a place, each also has its direction and range from there.


        It causes no events.


        Only the tester may call it.
      x-events: []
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
              example:
                source: nominal
                items:
                  - id: G01
                    healthy: true
                    position:
                      - -14883605.36
                      - 13672927.06
                      - -17242301.87
                    velocity:
                      - 231.296732
                      - -2176.264086
                      - -1943.127071
                    clockBias: 0.0002767445561
                    azimuth: 95.66492905
                    elevation: -53.28750298
                    range: 31391440.59
                    rangeRate: 422.5262876
                    pseudorange: 31308475.08
                  - id: G02
                    healthy: true
                    position:
                      - -11941317.79
                      - -12439306.66
                      - -20067328.12
                    velocity:
                      - 589.9296968
                      - -2511.786904
                      - 1199.849029
                    clockBias: 0.0003917272873
                    azimuth: 302.51408
                    elevation: -76.87939401
                    range: 32617358.67
                    rangeRate: -147.808076
                    pseudorange: 32499920.95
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
      description: >-
        Replaces the built-in satellite orbits with real ones, for the whole server, at the times
        that the file covers. Send a RINEX 2, 3 or 4 navigation file as the body, up to 64 MB,
        either plain or as a gzip or zip. It replaces any earlier file. A broken record is skipped
        with a warning.


        It causes no events.


        Only the tester may call it.
      x-events: []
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
              example:
                version: 3.04
                counts:
                  gps:
                    records: 1
                    satellites: 1
                otherRecords: 0
                from: "2020-01-05T09:59:42Z"
                to: "2020-01-05T13:59:42Z"
                warnings: []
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
      description: >-
        Gives a summary of the orbit file that was loaded. If there is none, the answer is
        `KErrNotFound`.


        It causes no events.


        Only the tester may call it.
      x-events: []
      x-access: tester
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Ephemerides"
              example:
                version: 3.04
                counts:
                  gps:
                    records: 1
                    satellites: 1
                otherRecords: 0
                from: "2020-01-05T09:59:42Z"
                to: "2020-01-05T13:59:42Z"
                warnings: []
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
      description: |-
        Removes the orbit file that was loaded, so that the built-in orbits are used at all times.

        It causes no events.

        Only the tester may call it.
      x-events: []
      x-access: tester
      responses:
        "204":
          description: It was done. The reply has no body.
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
      description: >-
        Stores the request's body, byte for byte, as a file on the phone. You do not need to create
        its folder first. A phone holds up to 1,000 files and 16 MB.


        It causes no events.


        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                path: c:\data\note.txt
                size: 9
                modified: "2027-01-04T09:01:00Z"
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
      description: >-
        Adds the request's body to the end of a file on the phone. If there is no such file, it is
        created.


        It causes no events.


        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                path: c:\data\note.txt
                size: 20
                modified: "2027-01-04T09:01:00Z"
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
      description: >-
        Gives the bytes of one of the phone's files. They always come as an attachment of type
        `application/octet-stream`, so that no browser runs them.


        It causes no events.


        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
      description: |-
        Deletes one of the phone's files. A folder disappears with its last file.

        It causes no events.

        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
          description: It was done. The reply has no body.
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
      description: >-
        Lists the path, size and time of last change of each file. An app is not shown the files
        that it may not read.


        It causes no events.


        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
                $ref: "#/components/schemas/ListFilesReply"
              example:
                items:
                  - path: c:\data\list.txt
                    size: 5
                    modified: "2027-01-04T09:01:00Z"
                next: null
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
      description: |-
        Gives the number of files and bytes that the phone holds, and the most that it can hold.

        It causes no events.

        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/FileUsage"
              example:
                files: 1
                maxFiles: 1000
                bytes: 5
                maxBytes: 16777216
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
      description: >-
        Adds a widget to those that the user can place on the home screen. The caller becomes its
        publisher. A publisher that has exited gets its widget back by creating it again with the
        same template, name and identifier, and then hears of the taps that it missed.


        It can cause `screenChanged`, `activate`, `resume` and `select` on the `homeScreen` channel.


        The tester and any app may call it.
      x-events:
        - homeScreen.screenChanged
        - homeScreen.activate
        - homeScreen.resume
        - homeScreen.select
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
          description: It was created.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Widget"
              example:
                id: 1
                template: tworows
                name: Weather
                identifier: weather-1
                publisherUid: 3758096384
                description: ""
                icon: null
                state: inactive
                items: []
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
      summary: List the caller's widgets
      description: >-
        Lists the widgets that the caller has created since it last exited, with their drafts. The
        tester gets those of every publisher.


        It causes no events.


        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
                $ref: "#/components/schemas/ListWidgetsReply"
              example:
                items:
                  - id: 1
                    template: tworows
                    name: Weather
                    identifier: weather-1
                    publisherUid: 3758096384
                    description: ""
                    icon: null
                    state: inactive
                    items: []
                next: null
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
      summary: Find a widget by template, name and identifier
      description: >-
        Gives the widget that has all three, so that you can learn its id. It finds only those that
        their publisher has created since it last exited.


        It causes no events.


        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                id: 1
                template: tworows
                name: Weather
                identifier: weather-1
                publisherUid: 3758096384
                description: ""
                icon: null
                state: inactive
                items: []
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
      summary: List the widgets that the user can place
      description: >-
        Lists every publisher's widgets in order of creation, as the phone's "Add content" menu
        does. Each says whether it is placed.


        It causes no events.


        Only the tester may call it.
      x-events: []
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
                $ref: "#/components/schemas/ListWidgetCatalogReply"
              example:
                items:
                  - id: 1
                    template: tworows
                    name: Weather
                    identifier: weather-1
                    publisherUid: 3758096384
                    description: ""
                    icon: null
                    placed: false
                next: null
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
      description: >-
        Puts a widget on the home screen, as the phone's user would. Its publisher is told that it
        may now publish, or is launched if it has exited. The screen holds six widgets.


        It can cause `screenChanged`, `activate`, `resume` and `publisherLaunched` on the
        `homeScreen` channel.


        Only the tester may call it.
      x-events:
        - homeScreen.screenChanged
        - homeScreen.activate
        - homeScreen.resume
        - homeScreen.publisherLaunched
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PlaceWidgetRequest"
            example:
              widgetId: 1
      responses:
        "201":
          description: It was created.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PlacedWidget"
              example:
                id: 1
                template: tworows
                name: Weather
                identifier: weather-1
                publisherUid: 3758096384
                slots:
                  image1: null
                  text1: ""
                  text2: ""
                loading: false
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
      description: >-
        Sets one named value in the widget's draft, such as `text1` or `image1`. Nothing shows until
        you publish the draft.


        It causes no events.


        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              $ref: "#/components/schemas/SetWidgetItemRequest"
            example:
              value: Helsinki
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Widget"
              example:
                id: 1
                template: tworows
                name: Weather
                identifier: weather-1
                publisherUid: 3758096384
                description: ""
                icon: null
                state: resumed
                items:
                  - name: text1
                    value: Helsinki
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
      description: >-
        Takes one named value out of the widget's draft. Its slot on the screen goes blank when you
        next publish.


        It causes no events.


        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
          description: It was done. The reply has no body.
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
      description: >-
        Replaces all that the widget shows with its draft. If the widget is not on the home screen,
        the answer is `KErrNotFound` and the draft is kept.


        It can cause `screenChanged` on the `homeScreen` channel.


        The tester and any app may call it.
      x-events:
        - homeScreen.screenChanged
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                id: 1
                template: tworows
                name: Weather
                identifier: weather-1
                publisherUid: 3758096384
                slots:
                  image1: null
                  text1: ""
                  text2: ""
                loading: false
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
      description: >-
        Taps one text or image of a widget, as the phone's user would. The publisher hears of it if
        the draft has that item. A publisher that has exited is launched, and the tap waits for it.
        The home screen must be in front.


        It can cause `select` and `publisherLaunched` on the `homeScreen` channel.


        Only the tester may call it.
      x-events:
        - homeScreen.select
        - homeScreen.publisherLaunched
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              $ref: "#/components/schemas/TapWidgetRequest"
            example:
              slot: text1
      responses:
        "204":
          description: It was done. The reply has no body.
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
      description: >-
        Gives the placed widgets with what each last published, and whether the home screen is in
        front.


        It causes no events.


        Only the tester may call it.
      x-events: []
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/HomeScreen"
              example:
                inFront: true
                widgets:
                  - id: 1
                    template: tworows
                    name: Weather
                    identifier: weather-1
                    publisherUid: 3758096384
                    slots:
                      image1: null
                      text1: ""
                      text2: ""
                    loading: false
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
      description: >-
        Covers or uncovers the home screen, as when the user opens or leaves another app. The
        publisher of each placed widget is told of the change.


        It can cause `screenChanged`, `suspend` and `resume` on the `homeScreen` channel.


        Only the tester may call it.
      x-events:
        - homeScreen.screenChanged
        - homeScreen.suspend
        - homeScreen.resume
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ChangeHomeScreenRequest"
            example:
              inFront: false
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/HomeScreen"
              example:
                inFront: false
                widgets:
                  - id: 1
                    template: tworows
                    name: Weather
                    identifier: weather-1
                    publisherUid: 3758096384
                    slots:
                      image1: null
                      text1: ""
                      text2: ""
                    loading: false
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
      description: >-
        Takes a widget off the home screen, as the phone's user would. Its draft is kept, and it can
        be placed again.


        It can cause `screenChanged` and `deactivate` on the `homeScreen` channel.


        Only the tester may call it.
      x-events:
        - homeScreen.screenChanged
        - homeScreen.deactivate
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
          description: It was done. The reply has no body.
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
      description: |-
        Gives a widget as its publisher sees it, with the draft that the next publish will show.

        It causes no events.

        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                id: 1
                template: tworows
                name: Weather
                identifier: weather-1
                publisherUid: 3758096384
                description: ""
                icon: null
                state: inactive
                items: []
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
      description: >-
        Deletes the widget for good. It leaves the home screen, and the list of those that can be
        placed.


        It can cause `screenChanged` on the `homeScreen` channel.


        The tester and any app may call it.
      x-events:
        - homeScreen.screenChanged
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
          description: It was done. The reply has no body.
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
      summary: Simulate the exit of a publisher
      description: >-
        Acts as if the publisher's process had ended. Its drafts are lost, and what its widgets show
        stays on the screen. An app can end only itself, and the tester may name any `publisherUid`.


        It causes no events.


        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ExitPublisherRequest"
            example: {}
      responses:
        "204":
          description: It was done. The reply has no body.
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
      description: >-
        Opens an empty browser, which belongs to the caller. Its `observers` choose the groups of
        events that it raises, and only the `chromium` engine runs scripts. It takes over any paused
        downloads that its app left. To load over HTTP, its app needs `NetworkServices`.


        It can cause `resumeDownload` on the `browser` channel.


        The tester and any app may call it.
      x-events:
        - browser.resumeDownload
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
          description: It was created.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Browser"
              example:
                id: 1
                engine: embedded
                rect:
                  width: 240
                  height: 320
                capabilities:
                  - displayScrollBar
                  - loadHttpFw
                  - useDlMgr
                commandBase: 15000
                observers:
                  - load
                  - state
                  - specialLoad
                  - softkeys
                  - layout
                  - linkResolver
                settings:
                  autoLoadImages: true
                  fontSize: 2
                  cookiesEnabled: true
                  ecmaScriptEnabled: true
                  sendRefererHeader: false
                  securityWarnings: true
                  currentZoomLevelIndex: 100
                  numOfDownloads: 0
                  autoRefresh: true
                params:
                  selfDownloadContentTypes: ""
                  requestHeaders: ""
                focused: true
                navigationAvailable:
                  back: false
                  forward: false
                minimumSize:
                  width: 20
                  height: 20
                zoomLevels:
                  - 54
                  - 60
                  - 66
                  - 73
                  - 81
                  - 90
                  - 100
                  - 110
                  - 121
                  - 133
                  - 146
                  - 160
                  - 176
                  - 193
                versionInfo:
                  name: Handset
                  version: 0.2.0
                  build: embedded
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
      summary: List the caller's browsers
      description: |-
        Lists the open browsers with their settings. An app sees its own, and the tester sees all.

        It causes no events.

        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
                $ref: "#/components/schemas/ListBrowsersReply"
              example:
                items:
                  - id: 1
                    engine: embedded
                    rect:
                      width: 240
                      height: 320
                    capabilities:
                      - displayScrollBar
                      - loadHttpFw
                      - useDlMgr
                    commandBase: 15000
                    observers:
                      - load
                      - state
                      - specialLoad
                      - softkeys
                      - layout
                      - linkResolver
                    settings:
                      autoLoadImages: true
                      fontSize: 2
                      cookiesEnabled: true
                      ecmaScriptEnabled: true
                      sendRefererHeader: false
                      securityWarnings: true
                      currentZoomLevelIndex: 100
                      numOfDownloads: 0
                      autoRefresh: true
                    params:
                      selfDownloadContentTypes: ""
                      requestHeaders: ""
                    focused: true
                    navigationAvailable:
                      back: false
                      forward: false
                    minimumSize:
                      width: 20
                      height: 20
                    zoomLevels:
                      - 54
                      - 60
                      - 66
                      - 73
                      - 81
                      - 90
                      - 100
                      - 110
                      - 121
                      - 133
                      - 146
                      - 160
                      - 176
                      - 193
                    versionInfo:
                      name: Handset
                      version: 0.2.0
                      build: embedded
                next: null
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
      description: |-
        Gives all the browser's settings, such as its font size and whether it loads images.

        It causes no events.

        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                autoLoadImages: true
                fontSize: 2
                cookiesEnabled: true
                ecmaScriptEnabled: true
                sendRefererHeader: false
                securityWarnings: true
                currentZoomLevelIndex: 100
                numOfDownloads: 0
                autoRefresh: true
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
      description: >-
        Changes the settings that you send. In Chromium, the reply comes once the page has taken
        them on, and a new layout can raise events.


        It can cause events on the `browser` channel.


        The tester and any app may call it.
      x-events:
        - browser.*
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                autoLoadImages: true
                fontSize: 2
                cookiesEnabled: true
                ecmaScriptEnabled: true
                sendRefererHeader: true
                securityWarnings: true
                currentZoomLevelIndex: 100
                numOfDownloads: 0
                autoRefresh: true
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
      description: |-
        Gives one setting by the number that Symbian has for it. An unknown number reads as 0.

        It causes no events.

        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
                $ref: "#/components/schemas/GetBrowserSettingReply"
              example:
                value: 100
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
      description: >-
        Changes one setting by the number that Symbian has for it, and gives the value that it then
        has. In Chromium, a new layout can raise events.


        It can cause events on the `browser` channel.


        The tester and any app may call it.
      x-events:
        - browser.*
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              $ref: "#/components/schemas/SetBrowserSettingRequest"
            example:
              value: 121
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SetBrowserSettingReply"
              example:
                value: 121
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
      summary: Set extra request headers, or the types that the host downloads
      description: >-
        Replaces one of two parameters. `requestHeaders` holds header lines that go with every
        request. `selfDownloadContentTypes` lists the content types that are handed to the host
        instead of being downloaded.


        It causes no events.


        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              $ref: "#/components/schemas/SetBrowserParamRequest"
            example:
              value: "X-Test: 1"
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BrowserParams"
              example:
                selfDownloadContentTypes: ""
                requestHeaders: "X-Test: 1"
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
      summary: Stop load or state events
      description: >-
        Stops the browser from raising the events of the `load` or the `state` group. The other
        groups are fixed when the browser is created.


        It causes no events.


        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                id: 1
                engine: embedded
                rect:
                  width: 240
                  height: 320
                capabilities:
                  - displayScrollBar
                  - loadHttpFw
                  - useDlMgr
                commandBase: 15000
                observers:
                  - load
                  - specialLoad
                  - softkeys
                  - layout
                  - linkResolver
                settings:
                  autoLoadImages: true
                  fontSize: 2
                  cookiesEnabled: true
                  ecmaScriptEnabled: true
                  sendRefererHeader: true
                  securityWarnings: true
                  currentZoomLevelIndex: 121
                  numOfDownloads: 0
                  autoRefresh: true
                params:
                  selfDownloadContentTypes: ""
                  requestHeaders: "X-Test: 1"
                focused: true
                navigationAvailable:
                  back: false
                  forward: false
                minimumSize:
                  width: 20
                  height: 20
                zoomLevels:
                  - 54
                  - 60
                  - 66
                  - 73
                  - 81
                  - 90
                  - 100
                  - 110
                  - 121
                  - 133
                  - 146
                  - 160
                  - 176
                  - 193
                versionInfo:
                  name: Handset
                  version: 0.2.0
                  build: embedded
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
      summary: Start load or state events
      description: >-
        Has the browser raise the events of the `load` or the `state` group from now on. The other
        groups are fixed when the browser is created.


        It causes no events.


        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                id: 1
                engine: embedded
                rect:
                  width: 240
                  height: 320
                capabilities:
                  - displayScrollBar
                  - loadHttpFw
                  - useDlMgr
                commandBase: 15000
                observers:
                  - load
                  - specialLoad
                  - softkeys
                  - layout
                  - linkResolver
                  - state
                settings:
                  autoLoadImages: true
                  fontSize: 2
                  cookiesEnabled: true
                  ecmaScriptEnabled: true
                  sendRefererHeader: true
                  securityWarnings: true
                  currentZoomLevelIndex: 121
                  numOfDownloads: 0
                  autoRefresh: true
                params:
                  selfDownloadContentTypes: ""
                  requestHeaders: "X-Test: 1"
                focused: true
                navigationAvailable:
                  back: false
                  forward: false
                minimumSize:
                  width: 20
                  height: 20
                zoomLevels:
                  - 54
                  - 60
                  - 66
                  - 73
                  - 81
                  - 90
                  - 100
                  - 110
                  - 121
                  - 133
                  - 146
                  - 160
                  - 176
                  - 193
                versionInfo:
                  name: Handset
                  version: 0.2.0
                  build: embedded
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
      summary: Ask whether a URL is in the cache
      description: >-
        Says whether the phone has a stored reply for the URL, even one that has expired. All of a
        phone's browsers share one cache.


        It causes no events.


        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
                $ref: "#/components/schemas/IsUrlInCacheReply"
              example:
                inCache: false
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
      description: >-
        Empties the cache that the phone's browsers share, and says how many bytes that freed. Give
        a `url` to remove only that one.


        It causes no events.


        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
                $ref: "#/components/schemas/ClearBrowserCacheReply"
              example:
                bytesFreed: 0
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
      description: |-
        Lists the cookies that the phone's browsers share. They expire by the phone's clock.

        It causes no events.

        Only the tester may call it.
      x-events: []
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
                $ref: "#/components/schemas/ListBrowserCookiesReply"
              example:
                items: []
                next: null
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
      description: |-
        Deletes every cookie, for all of the phone's browsers.

        It causes no events.

        Only the tester may call it.
      x-events: []
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
      responses:
        "204":
          description: It was done. The reply has no body.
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
      description: >-
        Begins a page whose content you will send piece by piece, up to the `length` that you
        declare. It cancels any other load, and raises `newContentStart`. The old page stays until
        the first chunk.


        It can cause events on the `browser` channel.


        The tester and any app may call it.
      x-events:
        - browser.*
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
          description: It was created.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Load"
              example:
                id: 1
                url: app://help/index.html
                state: receiving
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
      description: >-
        Adds the request's body to the page, and raises `moreUrlContentArrived`. The reply comes
        once the page shows it. Going past the declared length fails the load.


        It can cause events on the `browser` channel.


        The tester and any app may call it.
      x-events:
        - browser.*
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                id: 1
                url: app://help/index.html
                state: receiving
                outcome: page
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
      description: >-
        Says that the last chunk has been sent. The page's resources are then fetched, its scripts
        run, and `loadFinished` follows.


        It can cause `createConnection`, `connectionStatusChange`, `networkStatusChange`,
        `deleteConnection`, `downlinkDataThreshold`, `uplinkDataThreshold` and
        `connectionActivityChange` on the `connmon` channel. It can also cause events on the
        `browser` channel.


        The tester and any app may call it.
      x-events:
        - browser.*
        - connmon.createConnection
        - connmon.connectionStatusChange
        - connmon.networkStatusChange
        - connmon.deleteConnection
        - connmon.downlinkDataThreshold
        - connmon.uplinkDataThreshold
        - connmon.connectionActivityChange
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                id: 1
                url: app://help/index.html
                state: done
                outcome: page
                result: KErrNone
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
      description: >-
        Ends a load that comes in chunks with an error, and raises `loadError`. What it has shown so
        far stays. To try the example, begin another such load first.


        It can cause events on the `browser` channel.


        The tester and any app may call it.
      x-events:
        - browser.*
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              $ref: "#/components/schemas/FailIncrementalLoadRequest"
            example: {}
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Load"
              example:
                id: 2
                url: app:x
                state: done
                result: KErrGeneral
                detail: The host gave up.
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
      description: >-
        Shows a page that was downloaded earlier from `page/saved`. Send that bundle as the body.
        Its images and other resources come from the bundle.


        It can cause `createConnection`, `connectionStatusChange`, `networkStatusChange`,
        `deleteConnection`, `downlinkDataThreshold`, `uplinkDataThreshold` and
        `connectionActivityChange` on the `connmon` channel. It can also cause events on the
        `browser` channel.


        The tester and any app may call it.
      x-events:
        - browser.*
        - connmon.createConnection
        - connmon.connectionStatusChange
        - connmon.networkStatusChange
        - connmon.deleteConnection
        - connmon.downlinkDataThreshold
        - connmon.uplinkDataThreshold
        - connmon.connectionActivityChange
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
          description: A Symbian UID, which is recorded in the load and has no other effect.
          schema:
            type: integer
            minimum: 0
            maximum: 4294967295
            description: A Symbian UID, which is recorded in the load and has no other effect.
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
              example:
                id: 3
                url: http://localhost:8080/
                state: done
                outcome: page
                result: KErrNone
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
      description: >-
        Loads a page from the phone's own files, with the rights of the browser's app. To try the
        example, write that file first.


        It can cause `createConnection`, `connectionStatusChange`, `networkStatusChange`,
        `deleteConnection`, `downlinkDataThreshold`, `uplinkDataThreshold` and
        `connectionActivityChange` on the `connmon` channel. It can also cause events on the
        `browser` channel.


        The tester and any app may call it.
      x-events:
        - browser.*
        - connmon.createConnection
        - connmon.connectionStatusChange
        - connmon.networkStatusChange
        - connmon.deleteConnection
        - connmon.downlinkDataThreshold
        - connmon.uplinkDataThreshold
        - connmon.connectionActivityChange
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              $ref: "#/components/schemas/LoadBrowserFileRequest"
            example:
              path: C:\Data\page.html
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Load"
              example:
                id: 4
                url: file:///c:/data/page.html
                state: done
                outcome: page
                result: KErrNone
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
      summary: Show content that you send
      description: >-
        Shows the request's body as if it had been fetched from `url`. Relative links in it are
        resolved against that URL.


        It can cause `createConnection`, `connectionStatusChange`, `networkStatusChange`,
        `deleteConnection`, `downlinkDataThreshold`, `uplinkDataThreshold` and
        `connectionActivityChange` on the `connmon` channel. It can also cause events on the
        `browser` channel.


        The tester and any app may call it.
      x-events:
        - browser.*
        - connmon.createConnection
        - connmon.connectionStatusChange
        - connmon.networkStatusChange
        - connmon.deleteConnection
        - connmon.downlinkDataThreshold
        - connmon.uplinkDataThreshold
        - connmon.connectionActivityChange
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                id: 5
                url: app://help/index.html
                state: done
                outcome: page
                result: KErrNone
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
      description: >-
        Fetches a page and shows it, which cancels any load that is under way. A request to a server
        runs over the phone's connection. Use `wait` to hold the reply until the load is done. A
        load that fails still answers 200, with the error in its `result`. Its events begin with
        `newContentStart` and end with `loadFinished`.


        It can cause `createConnection`, `connectionStatusChange`, `networkStatusChange`,
        `deleteConnection`, `downlinkDataThreshold`, `uplinkDataThreshold` and
        `connectionActivityChange` on the `connmon` channel. It can also cause events on the
        `browser` channel.


        The tester and any app may call it.
      x-events:
        - browser.*
        - connmon.createConnection
        - connmon.connectionStatusChange
        - connmon.networkStatusChange
        - connmon.deleteConnection
        - connmon.downlinkDataThreshold
        - connmon.uplinkDataThreshold
        - connmon.connectionActivityChange
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                id: 6
                url: data:text/html,<title>Hello</title><a href="tel:112">Call</a>
                state: done
                outcome: page
                result: KErrNone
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
      summary: List a browser's latest loads
      description: |-
        Lists the loads that the browser remembers, oldest first, each with its state and result.

        It causes no events.

        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
                $ref: "#/components/schemas/ListLoadsReply"
              example:
                items:
                  - id: 1
                    url: app://help/index.html
                    state: done
                    outcome: page
                    result: KErrNone
                  - id: 2
                    url: app:x
                    state: done
                    result: KErrGeneral
                    detail: The host gave up.
                next: null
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
      description: >-
        Gives the state of one load, and its `result` once it is done. Use `wait` to hold the reply
        until then.


        It causes no events.


        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                id: 1
                url: app://help/index.html
                state: done
                outcome: page
                result: KErrNone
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
      description: >-
        Ends a running load with `KErrCancel`, and raises `loadError`. A load that has already ended
        stays as it is.


        It can cause `deleteConnection`, `connectionStatusChange` and `networkStatusChange` on the
        `connmon` channel. It can also cause events on the `browser` channel.


        The tester and any app may call it.
      x-events:
        - browser.*
        - connmon.deleteConnection
        - connmon.connectionStatusChange
        - connmon.networkStatusChange
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                id: 1
                url: app://help/index.html
                state: done
                outcome: page
                result: KErrNone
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
      description: >-
        Gives the URL, title and text of the page that is shown. Use `wait` to hold the reply until
        no load is running.


        It causes no events.


        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                url: data:text/html,<title>Hello</title><a href="tel:112">Call</a>
                title: Hello
                content: Call
                contentType: text/html
                charset: utf-8
                imageCount: 0
                layoutOrigin: topLeft
                wmlView: false
                focus:
                  type: none
                  imageMapView: false
                certInfo: null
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
      summary: List the page's links and fields
      description: >-
        Lists what can take the focus, in document order. If the browser has the `findItem`
        capability, the phone numbers, email addresses and URLs in the page's text come after them.


        It causes no events.


        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
                $ref: "#/components/schemas/ListPageElementsReply"
              example:
                items:
                  - element: 0
                    type: telAnchor
                    label: Call
                    url: tel:112
                next: null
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
      description: >-
        Presses one key or types text, as the phone's user would. `up` and `down` move the focus,
        and `select` opens what has it. The reply comes once the page has reacted. If that starts a
        load, `wait` holds the reply until it is done.


        It can cause `createConnection`, `connectionStatusChange`, `networkStatusChange`,
        `deleteConnection`, `downlinkDataThreshold`, `uplinkDataThreshold` and
        `connectionActivityChange` on the `connmon` channel. It can also cause events on the
        `browser` channel.


        The tester and any app may call it.
      x-events:
        - browser.*
        - connmon.createConnection
        - connmon.connectionStatusChange
        - connmon.networkStatusChange
        - connmon.deleteConnection
        - connmon.downlinkDataThreshold
        - connmon.uplinkDataThreshold
        - connmon.connectionActivityChange
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                consumed: true
                focus:
                  type: telAnchor
                  element: 0
                  imageMapView: false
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
      description: >-
        Moves the focus straight to one of the page's links or fields, or tells the browser whether
        it has the keyboard at all.


        It can cause `createConnection`, `connectionStatusChange`, `networkStatusChange`,
        `deleteConnection`, `downlinkDataThreshold`, `uplinkDataThreshold` and
        `connectionActivityChange` on the `connmon` channel. It can also cause events on the
        `browser` channel.


        The tester and any app may call it.
      x-events:
        - browser.*
        - connmon.createConnection
        - connmon.connectionStatusChange
        - connmon.networkStatusChange
        - connmon.deleteConnection
        - connmon.downlinkDataThreshold
        - connmon.uplinkDataThreshold
        - connmon.connectionActivityChange
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                consumed: true
                focus:
                  type: telAnchor
                  element: 0
                  imageMapView: false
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
      description: |-
        Gives the address that would be opened if the user pressed `select` on the focused link now.

        It causes no events.

        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
                $ref: "#/components/schemas/GetFocusedUrlReply"
              example:
                url: tel:112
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
      summary: Go back, reload, or send another command
      description: >-
        Runs one of the browser's menu commands, by its name or its id. The reply comes once the
        page has reacted. If that starts a load, `wait` holds the reply until it is done.


        It can cause `createConnection`, `connectionStatusChange`, `networkStatusChange`,
        `deleteConnection`, `downlinkDataThreshold`, `uplinkDataThreshold` and
        `connectionActivityChange` on the `connmon` channel. It can also cause events on the
        `browser` channel.


        The tester and any app may call it.
      x-events:
        - browser.*
        - connmon.createConnection
        - connmon.connectionStatusChange
        - connmon.networkStatusChange
        - connmon.deleteConnection
        - connmon.downlinkDataThreshold
        - connmon.uplinkDataThreshold
        - connmon.connectionActivityChange
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                consumed: true
                focus:
                  type: none
                  imageMapView: false
                load:
                  id: 7
                  url: data:text/html,<title>Hello</title><a href="tel:112">Call</a>
                  state: done
                  outcome: page
                  result: KErrNone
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
      description: >-
        Searches the page's text, and moves to the first match. If you give no `keyword`, the
        browser asks its host for one with the question `dialogFind`.


        It can cause events on the `browser` channel.


        The tester and any app may call it.
      x-events:
        - browser.*
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              $ref: "#/components/schemas/FindKeywordRequest"
            example:
              keyword: call
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/FindResult"
              example:
                response: match
                keyword: call
                matches: 1
                current: 0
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
      summary: Move to the next or the previous match
      description: |-
        Continues the last search of the page. After the last match it wraps round to the first.

        It can cause events on the `browser` channel.

        The tester and any app may call it.
      x-events:
        - browser.*
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              $ref: "#/components/schemas/FindKeywordAgainRequest"
            example: {}
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/FindResult"
              example:
                response: match
                keyword: call
                matches: 1
                current: 0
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
      description: |-
        Gives the pages that this browser can go back or forward to, and which of them is shown.

        It causes no events.

        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                entries:
                  - url: app://help/index.html
                    title: Help
                    method: GET
                  - url: http://localhost:8080/
                    title: Saved
                    method: GET
                current: 4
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
      summary: Read the menu items of the page
      description: >-
        Gives the items that the phone would put in its options menu for this page, such as its news
        feeds. Each has an id that you can send as a command.


        It causes no events.


        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                subscribeTo: []
                wmlOptions: []
                options: []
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
      summary: Save the page with its resources
      description: >-
        Downloads the page and its resources as one bundle, which `load-saved-page` can show later
        without a network.


        It causes no events.


        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
      description: >-
        Gives the bytes of the page's icon. It is fetched only by a browser that was created with
        the `favicon` capability.


        It causes no events.


        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
      description: |-
        Gives a PNG picture of what the browser shows. It needs the `chromium` engine.

        It causes no events.

        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
      description: >-
        Gives the size of the laid-out page in pixels, and how far it is scrolled. It needs the
        `chromium` engine.


        It causes no events.


        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                contentSize:
                  width: 240
                  height: 320
                viewSize:
                  width: 240
                  height: 320
                position:
                  x: 0
                  "y": 0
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
      description: >-
        Scrolls the page to a position in pixels, and gives the layout that results. It needs the
        `chromium` engine.


        It can cause `createConnection`, `connectionStatusChange`, `networkStatusChange`,
        `deleteConnection`, `downlinkDataThreshold`, `uplinkDataThreshold` and
        `connectionActivityChange` on the `connmon` channel. It can also cause events on the
        `browser` channel.


        The tester and any app may call it.
      x-events:
        - browser.*
        - connmon.createConnection
        - connmon.connectionStatusChange
        - connmon.networkStatusChange
        - connmon.deleteConnection
        - connmon.downlinkDataThreshold
        - connmon.uplinkDataThreshold
        - connmon.connectionActivityChange
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              $ref: "#/components/schemas/ScrollPageRequest"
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
              example:
                contentSize:
                  width: 240
                  height: 320
                viewSize:
                  width: 240
                  height: 320
                position:
                  x: 0
                  "y": 0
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
      description: >-
        Lists what the browser is waiting to hear from its host, such as a password or the answer to
        a script's prompt. Use `wait` to hold the reply until there is a question.


        It causes no events.


        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
        - name: id
          in: path
          required: true
          schema:
            type: integer
            minimum: 1
            maximum: 2147483647
          example: 2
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
                $ref: "#/components/schemas/ListBrowserQuestionsReply"
              example:
                items:
                  - id: 1
                    type: dialogSelectOption
                    data:
                      title: History
                      selectType: none
                      options:
                        - text: app://test/index.html
                          selected: true
                    state: pending
                next: null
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
      description: >-
        Gives one question that the browser has asked its host. To try the example, have a second
        browser ask one, with the command `showHistory`.


        It causes no events.


        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                id: 1
                type: dialogSelectOption
                data:
                  title: History
                  selectType: none
                  options:
                    - text: app://test/index.html
                      selected: true
                state: pending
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
      description: >-
        Answers a question, so that the work that asked it can go on. `"accept": false` declines any
        question, and so does leaving it for 30 seconds of the phone's clock.


        It can cause `createConnection`, `connectionStatusChange`, `networkStatusChange`,
        `deleteConnection`, `downlinkDataThreshold`, `uplinkDataThreshold` and
        `connectionActivityChange` on the `connmon` channel. It can also cause events on the
        `browser` channel.


        The tester and any app may call it.
      x-events:
        - browser.*
        - connmon.createConnection
        - connmon.connectionStatusChange
        - connmon.networkStatusChange
        - connmon.deleteConnection
        - connmon.downlinkDataThreshold
        - connmon.uplinkDataThreshold
        - connmon.connectionActivityChange
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                id: 1
                type: dialogSelectOption
                data:
                  title: History
                  selectType: none
                  options:
                    - text: app://test/index.html
                      selected: true
                state: done
                result: KErrNone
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
      summary: List a browser's downloads
      description: >-
        Lists the browser's downloads, finished or not, with their progress. A reply that the
        browser cannot show is downloaded into `C:\Data\Downloads`.


        It causes no events.


        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
                $ref: "#/components/schemas/ListDownloadsReply"
              example:
                items:
                  - id: 1
                    url: data:application/zip,PK
                    contentType: application/zip
                    fileName: C:\Data\Downloads\download
                    state: done
                    bytes: 2
                    total: 2
                    pausable: false
                    resumable: false
                    progressive: false
                    result: KErrNone
                next: null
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
      description: >-
        Gives the progress of one download, which follows the phone's clock. Use `wait` to hold the
        reply until it is done. To try the example, load `data:application/zip,PK` first.


        It causes no events.


        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                id: 1
                url: data:application/zip,PK
                contentType: application/zip
                fileName: C:\Data\Downloads\download
                state: done
                bytes: 2
                total: 2
                pausable: false
                resumable: false
                progressive: false
                result: KErrNone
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
      description: >-
        Controls one download. It can be paused and resumed only if its server takes range requests.
        Cancelling deletes the partial file.


        It can cause `createConnection`, `connectionStatusChange`, `networkStatusChange`,
        `deleteConnection`, `downlinkDataThreshold`, `uplinkDataThreshold` and
        `connectionActivityChange` on the `connmon` channel. It can also cause events on the
        `browser` channel.


        The tester and any app may call it.
      x-events:
        - browser.*
        - connmon.createConnection
        - connmon.connectionStatusChange
        - connmon.networkStatusChange
        - connmon.deleteConnection
        - connmon.downlinkDataThreshold
        - connmon.uplinkDataThreshold
        - connmon.connectionActivityChange
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              $ref: "#/components/schemas/SendDownloadCommandRequest"
            example:
              command: markAsProgressive
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BrowserDownload"
              example:
                id: 1
                url: data:application/zip,PK
                contentType: application/zip
                fileName: C:\Data\Downloads\download
                state: done
                bytes: 2
                total: 2
                pausable: false
                resumable: false
                progressive: true
                result: KErrNone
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
      summary: Read a browser
      description: >-
        Gives the browser's settings, whether it can go back or forward, and the id of any load that
        is under way.


        It causes no events.


        The tester and any app may call it.
      x-events: []
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                id: 1
                engine: embedded
                rect:
                  width: 240
                  height: 320
                capabilities:
                  - displayScrollBar
                  - loadHttpFw
                  - useDlMgr
                commandBase: 15000
                observers:
                  - load
                  - specialLoad
                  - softkeys
                  - layout
                  - linkResolver
                  - state
                settings:
                  autoLoadImages: true
                  fontSize: 2
                  cookiesEnabled: true
                  ecmaScriptEnabled: true
                  sendRefererHeader: true
                  securityWarnings: true
                  currentZoomLevelIndex: 121
                  numOfDownloads: 0
                  autoRefresh: true
                params:
                  selfDownloadContentTypes: ""
                  requestHeaders: "X-Test: 1"
                focused: true
                navigationAvailable:
                  back: true
                  forward: false
                minimumSize:
                  width: 20
                  height: 20
                zoomLevels:
                  - 54
                  - 60
                  - 66
                  - 73
                  - 81
                  - 90
                  - 100
                  - 110
                  - 121
                  - 133
                  - 146
                  - 160
                  - 176
                  - 193
                versionInfo:
                  name: Handset
                  version: 0.2.0
                  build: embedded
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
      summary: Close a browser
      description: >-
        Closes the browser, which cancels its load and its open questions. Downloads that can be
        resumed are paused, and pass to the next browser that its app creates.


        It can cause `deleteConnection`, `connectionStatusChange` and `networkStatusChange` on the
        `connmon` channel. It can also cause events on the `browser` channel.


        The tester and any app may call it.
      x-events:
        - browser.*
        - connmon.deleteConnection
        - connmon.connectionStatusChange
        - connmon.networkStatusChange
      x-access: []
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
          description: It was done. The reply has no body.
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
      description: >-
        Adds an app to the phone, with the capabilities (permissions) that you list. Send its token
        as a bearer token to make requests as that app. The token is shown only in this reply.


        It causes no events.


        Only the tester may call it.
      x-events: []
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
          description: It was created.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AppWithToken"
              example:
                id: 1
                name: Agenda
                uid: 3758096385
                capabilities:
                  - ReadUserData
                  - WriteUserData
                token: app_…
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
      description: |-
        Lists the apps on the phone with their capabilities. Their tokens cannot be read back.

        It causes no events.

        Only the tester may call it.
      x-events: []
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
                $ref: "#/components/schemas/ListAppsReply"
              example:
                items:
                  - id: 1
                    name: Agenda
                    uid: 3758096385
                    capabilities:
                      - ReadUserData
                      - WriteUserData
                next: null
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
      description: >-
        Gives the app a new token. The old one stops working, and event streams that were opened
        with it are closed. Use this after a restore, which brings back apps but not their tokens.


        It causes no events.


        Only the tester may call it.
      x-events: []
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                id: 1
                name: Agenda
                uid: 3758096385
                capabilities:
                  - ReadUserData
                  - WriteUserData
                token: app_…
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
      description: >-
        Gives the app's name, its capabilities, and its UID, which is the number that identifies a
        Symbian program.


        It causes no events.


        Only the tester may call it.
      x-events: []
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                id: 1
                name: Agenda
                uid: 3758096385
                capabilities:
                  - ReadUserData
                  - WriteUserData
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
      description: >-
        Uninstalls the app and ends its token. Its browsers, location sessions and widgets are
        removed, and it leaves its connections. Its private files are deleted unless another app has
        the same UID.


        It can cause `deleteConnection`, `connectionStatusChange` and `networkStatusChange` on the
        `connmon` channel. It can also cause `handleClosed` on the `mobility` channel. It can also
        cause `screenChanged` on the `homeScreen` channel. It can also cause events on the `browser`
        channel.


        Only the tester may call it.
      x-events:
        - connmon.deleteConnection
        - connmon.connectionStatusChange
        - connmon.networkStatusChange
        - mobility.handleClosed
        - homeScreen.screenChanged
        - browser.*
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
          description: It was done. The reply has no body.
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
      description: >-
        Gives the whole state of the phone as one JSON document, including its clock and whatever is
        waiting to happen. Tokens and past events are left out. You can restore it later, or create
        new phones from it.


        It causes no events.


        Only the tester may call it.
      x-events: []
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
      responses:
        "200":
          description: The result.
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
                  clock:
                    mode: manual
                    now: "2027-01-04T09:00:00Z"
                clock:
                  mode: manual
                  now: "2027-01-04T09:01:00Z"
                  rate: 1
                counters:
                  slpHost: 2
                  uuid: 5
                  entry: 3
                  calendar: 1
                  connection: 11
                  suplSession: 3
                  ulpSession: 5
                  request: 1
                  mailAccount: 1
                  connectionHandle: 1
                  widget: 1
                  browser: 3
                  browserTransaction: 11
                  browserJob: 18
                  browserQuestion: 1
                  browserDownload: 1
                  app: 1
                state:
                  apps: []
                  world:
                    - position:
                        latitude: 60.17
                        longitude: 24.94
                        altitude: 20
                      gps:
                        receiver: true
                        seesSatellites: true
                      cellular:
                        mode: wcdma
                        registration: homeNetwork
                        signalStrength: 70
                        callActive: false
                        dualTransferMode: false
                        edge: false
                        hspa: none
                        mcc: 1
                        mnc: 1
                        lac: 1
                        cellId: 1
                      wlans:
                        - ssid: Handset
                          bssid: "02:00:00:00:00:01"
                          signalStrength: 50
                          mode: infraStructure
                          security: open
                          channel: 6
                          hidden: false
                      wlanTransmitPower: 100
                      lan:
                        pluggedIn: true
                      sim:
                        imsi: "001010123456789"
                      power: "on"
                      internet: reachable
                  route:
                    - points: 1
                      first:
                        latitude: 60.17
                        longitude: 24.94
                      last:
                        latitude: 60.17
                        longitude: 24.94
                      durationSeconds: null
                      playSeconds: 0
                      loop: false
                      startedAt: 1799053260000
                      legStarts:
                        - 0
                  route_legs:
                    - id: 1
                      points:
                        - latitude: 60.17
                          longitude: 24.94
                          altitude: 20
                          at: 0
                  zone_sheets: []
                  zone_presence:
                    - null
                  tracker:
                    - null
                  accessories:
                    - []
                  calendars: []
                  calendar_entries:
                    - - entry:
                          calendarName: C:Calendar
                          id: review@example.com
                          localId: "3"
                          type: Meeting
                          summary: Review
                          seqNum: 0
                          priority: 0
                          replication: Open
                          status: NullStatus
                          method: None
                          timeZone: Europe/Helsinki
                          startTime: "2027-01-08T12:00:00Z"
                          endTime: "2027-01-08T13:00:00Z"
                          repeatRule:
                            type: 3
                            interval: 1
                            daysOfMonth:
                              - day: 4
                                weekNum: 2
                            startDate: "2027-01-08T12:00:00Z"
                            untilDate: "2100-12-31T00:00:00Z"
                          exDates:
                            - "2027-02-12T12:00:00Z"
                  destinations:
                    - id: 4097
                      name: Internet
                      purpose: internet
                      localised: internet
                      highlight: false
                      hidden: false
                      iconName: ""
                      protectionLevel: 0
                      methodIds:
                        - 3
                        - 2
                  connection_methods:
                    - id: 1
                      bearerType: wlan
                      values:
                        name: WLAN
                        ssid: Handset
                    - id: 2
                      bearerType: packetData
                      values:
                        name: Packet data
                        apName: internet
                        pdpType: ipv6
                  bearer_priorities:
                    - lan:
                        defaultUiPriority: 5
                  connections: []
                  monitor_clients:
                    - - client: 0
                        bearerAvailabilityThreshold: 1
                        signalStrengthThreshold: 1
                        bearerGroupThreshold: 0
                        wlanScanCacheLifetime: -1
                        wlanScanMaxDelay: 30
                        wlanSsid: ""
                        counted: []
                  monitor_requests:
                    - id: 1
                      client: 0
                      state: done
                      attribute: wlanNetworks
                      limits: {}
                      kind: pckgAttribute
                      result: KErrCancel
                  monitor_announced:
                    - status: attached
                      isWlanAvailable: true
                      methodIds:
                        - 1
                        - 2
                        - 3
                        - 4
                      destinationIds:
                        - 4097
                      reachesInternet: true
                  wlan_scan:
                    - at: 1799053200000
                      networks:
                        - ssid: Handset
                          bssid: "02:00:00:00:00:01"
                          signalStrength: 50
                          mode: infraStructure
                          security: open
                          channel: 6
                          hidden: false
                  wlan_scan_settings:
                    - scanOnChange: true
                      backgroundScanInterval: 300
                  bearer_speeds:
                    - csd:
                        downlink: 9600
                        uplink: 9600
                        latency: 0.8
                        jitter: 0
                        loss: 0
                      hscsd:
                        downlink: 43200
                        uplink: 14400
                        latency: 0.7
                        jitter: 0
                        loss: 0
                      wcdmaCsd:
                        downlink: 64000
                        uplink: 64000
                        latency: 0.3
                        jitter: 0
                        loss: 0
                      gprs:
                        downlink: 50000
                        uplink: 20000
                        latency: 0.6
                        jitter: 0
                        loss: 0
                      edgeGprs:
                        downlink: 200000
                        uplink: 100000
                        latency: 0.4
                        jitter: 0
                        loss: 0
                      wcdma:
                        downlink: 384000
                        uplink: 128000
                        latency: 0.2
                        jitter: 0
                        loss: 0
                      hsdpa:
                        downlink: 3600000
                        uplink: 384000
                        latency: 0.12
                        jitter: 0
                        loss: 0
                      hsupa:
                        downlink: 384000
                        uplink: 1400000
                        latency: 0.12
                        jitter: 0
                        loss: 0
                      hsxpa:
                        downlink: 7200000
                        uplink: 2000000
                        latency: 0.08
                        jitter: 0
                        loss: 0
                      lte:
                        downlink: 30000000
                        uplink: 10000000
                        latency: 0.05
                        jitter: 0
                        loss: 0
                      nr:
                        downlink: 150000000
                        uplink: 25000000
                        latency: 0.025
                        jitter: 0
                        loss: 0
                      wlan:
                        downlink: 1000000
                        uplink: 10000000
                        latency: 0.05
                        jitter: 0
                        loss: 0
                      lan:
                        downlink: 100000000
                        uplink: 100000000
                        latency: 0.002
                        jitter: 0
                        loss: 0
                  mail_accounts: []
                  connection_handles:
                    - []
                  proxy:
                    - whenOffline: reset
                  slp_hosts:
                    - - id: 1
                        creatorId: 0
                        address: h-slp.mnc001.mcc001.pub.3gppnetwork.org
                        port: 7275
                        name: Home
                        providerId: ""
                        connectionId: -100
                        connectionType: accessPoint
                        iapName: ""
                        secondIapName: ""
                        authMoLr:
                          - tls
                          - pskTls
                        authMtLr:
                          - tls
                          - pskTls
                        enabled: true
                        simChangeRemove: true
                        usageInHomeNw: true
                        readOnly: true
                        lastModified: "2027-01-04T09:01:00Z"
                        lastUse:
                          time: "2027-01-04T09:01:00Z"
                          mcc: 1
                          mnc: 1
                          lac: 1
                          cellId: 1
                  supl_settings:
                    - enabled: true
                      fallback: false
                      usage: automatic
                      verHash: sha256
                  supl_sessions:
                    - id: 2
                      service: "2.0"
                      origin: network
                      state: done
                      attempts:
                        - server: h-slp.mnc001.mcc001.pub.3gppnetwork.org
                      traced: 3
                      position:
                        time: "2027-01-04T09:01:00Z"
                        latitude: 60.16999483
                        longitude: 24.93999481
                        horizontalAccuracy: 487
                        altitude: 20
                        verticalAccuracy: 499.9076667
                        result: KErrNone
                      server: h-slp.mnc001.mcc001.pub.3gppnetwork.org
                      result: KErrNone
                    - id: 3
                      service: "2.0"
                      origin: network
                      state: done
                      attempts:
                        - server: h-slp.mnc001.mcc001.pub.3gppnetwork.org
                      traced: 3
                      position:
                        time: "2027-01-04T09:01:00Z"
                        latitude: 60.16999483
                        longitude: 24.93999481
                        horizontalAccuracy: 487
                        altitude: 20
                        verticalAccuracy: 499.9076667
                        result: KErrNone
                      server: h-slp.mnc001.mcc001.pub.3gppnetwork.org
                      result: KErrNone
                  supl_traces:
                    - session: 2
                      number: 1
                      time: "2027-01-04T09:01:00Z"
                      direction: received
                      hex: 005902000040000001526b40e31d41cb3a02083072a280820c1d7a9c116cd75ceae7cd37c01d37b01832668c467269656e642066696e646572049ad038c75072ce80820c1ca8a02083075ea7045b35d73ab9f34df0074dec00
                    - session: 2
                      number: 2
                      time: "2027-01-04T09:01:00Z"
                      direction: sent
                      hex: 004d020000c0010c000404850d961fe40000001526b40e31d41cb3a02083072a280820c1d7a9c116cd75ceae7cd37c01d37b0c3744804194800020fffe04001004000000490b1def8091b429b8
                  supl_fixes: []
                  supl_last_fix:
                    - fix:
                        time: "2027-01-04T09:01:00Z"
                        latitude: 60.16999483
                        longitude: 24.93999481
                        horizontalAccuracy: 487
                        altitude: 20
                        verticalAccuracy: 499.9076667
                      cell: 1-1-1-1
                      at: 1799053260000
                  supl_assistance:
                    - requestId: 0
                      time: "2027-01-04T09:01:00Z"
                      referenceLocation:
                        time: "2027-01-04T09:01:00Z"
                        latitude: 60.16999483
                        longitude: 24.93999481
                        horizontalAccuracy: 487
                        altitude: 20
                        verticalAccuracy: 499.9076667
                      data:
                        referenceTime:
                          gpsTime:
                            gpsTOW23b: 1485975
                            gpsWeek: 404
                        refLocation:
                          threeDLocation: 9055933a11bc3000142929006544
                        navigationModel:
                          navModelList:
                            - satelliteID: 4
                              satStatus:
                                newSatelliteAndModelUC:
                                  ephemCodeOnL2: 1
                                  ephemURA: 0
                                  ephemSVhealth: 0
                                  ephemIODC: 130
                                  ephemL2Pflag: 0
                                  ephemSF1Rsvd:
                                    reserved1: 0
                                    reserved2: 0
                                    reserved3: 0
                                    reserved4: 0
                                  ephemTgd: 14
                                  ephemToc: 7650
                                  ephemAF2: 0
                                  ephemAF1: 42
                                  ephemAF0: -364079
                                  ephemCrs: 0
                                  ephemDeltaN: 12832
                                  ephemM0: 2081227528
                                  ephemCuc: 0
                                  ephemE: 60129542
                                  ephemCus: 2811
                                  ephemAPowerHalf: 2701981168
                                  ephemToe: 7650
                                  ephemFitFlag: 0
                                  ephemAODA: 0
                                  ephemCic: 0
                                  ephemOmegaA0: 682122791
                                  ephemCis: 0
                                  ephemI0: 656175559
                                  ephemCrc: 8901
                                  ephemW: -387151285
                                  ephemOmegaADot: -21937
                                  ephemIDot: 0
                            - satelliteID: 9
                              satStatus:
                                newSatelliteAndModelUC:
                                  ephemCodeOnL2: 1
                                  ephemURA: 0
                                  ephemSVhealth: 0
                                  ephemIODC: 130
                                  ephemL2Pflag: 0
                                  ephemSF1Rsvd:
                                    reserved1: 0
                                    reserved2: 0
                                    reserved3: 0
                                    reserved4: 0
                                  ephemTgd: -21
                                  ephemToc: 7650
                                  ephemAF2: 0
                                  ephemAF1: 16
                                  ephemAF0: 624794
                                  ephemCrs: 0
                                  ephemDeltaN: 12832
                                  ephemM0: -1969754059
                                  ephemCuc: 0
                                  ephemE: 34359738
                                  ephemCus: 2811
                                  ephemAPowerHalf: 2701981168
                                  ephemToe: 7650
                                  ephemFitFlag: 0
                                  ephemAODA: 0
                                  ephemCic: 0
                                  ephemOmegaA0: 1397950673
                                  ephemCis: 0
                                  ephemI0: 656175559
                                  ephemCrc: 8901
                                  ephemW: -774302570
                                  ephemOmegaADot: -21937
                                  ephemIDot: 0
                        ionosphericModel:
                          alfa0: 12
                          alfa1: 1
                          alfa2: -1
                          alfa3: -1
                          beta0: 44
                          beta1: 1
                          beta2: -3
                          beta3: -1
                        utcModel:
                          utcA1: 0
                          utcA0: 0
                          utcTot: 29
                          utcWNt: 148
                          utcDeltaTls: 18
                          utcWNlsf: 137
                          utcDN: 7
                          utcDeltaTlsf: 18
                  built_in_slp:
                    - delay: 0
                      accuracy: 150
                  supl_sms_parts:
                    - []
                  files:
                    - path: C:\Data\Downloads\download
                      modified: "2027-01-04T09:01:00Z"
                      content: UEs=
                    - path: c:\data\list.txt
                      modified: "2027-01-04T09:01:00Z"
                      content: RWdncy4=
                  widgets: []
                  home_screen:
                    - inFront: false
                      placed: []
                      running: []
                  browsers:
                    - id: 2
                      engine: embedded
                      rect:
                        width: 240
                        height: 320
                      capabilities:
                        - favicon
                      commandBase: 15000
                      observers:
                        - dialogs
                      settings:
                        - 0
                        - 1
                        - 2
                        - 0
                        - 0
                        - 1
                        - 0
                        - 1
                        - 0
                        - 0
                        - 0
                        - 1
                        - 0
                        - 100
                        - 0
                        - 0
                        - 0
                        - 0
                        - 0
                        - 0
                        - 1
                        - 0
                        - 0
                        - 0
                        - 0
                        - 0
                        - 0
                        - 0
                        - 0
                        - 0
                        - 0
                        - 0
                        - 0
                        - 0
                        - 0
                        - 0
                        - 0
                        - 0
                        - 0
                        - 0
                        - 0
                      params:
                        selfDownloadContentTypes: ""
                        requestHeaders: ""
                      focused: true
                      history:
                        - url: app://test/index.html
                          title: null
                          input:
                            kind: data
                            loadId: 8
                      position: 0
                      loads:
                        - id: 8
                          url: app://test/index.html
                          state: done
                          outcome: page
                          result: KErrNone
                      jobs: []
                      logins: []
                      variables: {}
                      page:
                        id: 8
                        url: app://test/index.html
                        contentType: text/html
                        hops: 0
                        ticks: 0
                    - id: 3
                      engine: chromium
                      rect:
                        width: 240
                        height: 320
                      capabilities:
                        - displayScrollBar
                        - loadHttpFw
                        - useDlMgr
                      commandBase: 15000
                      observers:
                        - load
                        - state
                        - specialLoad
                        - softkeys
                        - layout
                        - linkResolver
                      settings:
                        - 0
                        - 1
                        - 2
                        - 0
                        - 0
                        - 1
                        - 0
                        - 1
                        - 0
                        - 0
                        - 0
                        - 1
                        - 0
                        - 100
                        - 0
                        - 0
                        - 0
                        - 0
                        - 0
                        - 0
                        - 1
                        - 0
                        - 0
                        - 0
                        - 0
                        - 0
                        - 0
                        - 0
                        - 0
                        - 0
                        - 0
                        - 0
                        - 0
                        - 0
                        - 0
                        - 0
                        - 0
                        - 0
                        - 0
                        - 0
                        - 0
                      params:
                        selfDownloadContentTypes: ""
                        requestHeaders: ""
                      focused: true
                      history:
                        - url: app://test/index.html
                          title: null
                          input:
                            kind: data
                            loadId: 10
                      position: 0
                      loads:
                        - id: 10
                          url: app://test/index.html
                          state: done
                          outcome: page
                          result: KErrNone
                      jobs: []
                      logins: []
                      variables: {}
                      page:
                        id: 10
                        url: app://test/index.html
                        contentType: text/html
                        hops: 0
                        ticks: 0
                        layout:
                          contentSize:
                            width: 240
                            height: 320
                          viewSize:
                            width: 240
                            height: 320
                          position:
                            x: 0
                            "y": 0
                  browser_outlines:
                    - id: 2
                      outline:
                        title: null
                        content: ""
                        baseUrl: app://test/index.html
                        charset: utf-8
                        isRightToLeft: false
                        imageCount: 0
                        images: []
                        resources: []
                        feeds: []
                        forms: []
                        elements: []
                        icon: data:image/gif,GIF89a
                    - id: 3
                      outline:
                        title: null
                        content: Hello
                        baseUrl: app://test/index.html
                        charset: utf-8
                        isRightToLeft: false
                        imageCount: 0
                        images: []
                        resources: []
                        feeds: []
                        forms: []
                        elements: []
                  browser_questions:
                    - id: 1
                      browserId: 2
                      jobId: 16
                      type: dialogSelectOption
                      data:
                        title: History
                        selectType: none
                        options:
                          - text: app://test/index.html
                            selected: true
                      state: done
                      result: KErrNone
                  browser_downloads: []
                  browser_cookies:
                    - []
                  browser_contents:
                    - shelf: input 2
                      name: "8"
                      head:
                        url: app://test/index.html
                        headers:
                          content-type: text/html
                      content: PGxpbmsgcmVsPSJpY29uIiBocmVmPSJkYXRhOmltYWdlL2dpZixHSUY4OWEiPg==
                    - shelf: page 2
                      name: document
                      head:
                        url: app://test/index.html
                        headers:
                          content-type: text/html
                      content: PGxpbmsgcmVsPSJpY29uIiBocmVmPSJkYXRhOmltYWdlL2dpZixHSUY4OWEiPg==
                  faults: []
                  timers:
                    - kind: connmon.backgroundScan
                      key: 0
                      due: "2027-01-04T09:06:00Z"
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
      description: >-
        Replaces the whole state of the phone with a snapshot. Apps' tokens stop working, and work
        that was waiting on a real server fails. The event log goes on from where it was. The
        example is an empty phone, so trying it clears this phone's settings.


        It can cause `restored` on the `device` channel. It can also cause `deleteConnection`,
        `connectionStatusChange` and `networkStatusChange` on the `connmon` channel. It can also
        cause events on the `mobility`, `supl` and `browser` channels.


        Only the tester may call it.
      x-events:
        - device.restored
        - mobility.*
        - supl.*
        - browser.*
        - connmon.deleteConnection
        - connmon.connectionStatusChange
        - connmon.networkStatusChange
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                id: default
                profile: default
                seed: 1
                timeZone: UTC
                clock:
                  mode: manual
                  now: "2027-01-04T09:00:00Z"
                  rate: 1
                seq: 286
                labels:
                  team: maps
                createdAt: "2027-01-04T09:00:00Z"
                expiresAt: null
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
      summary: Make an operation, the location server or a stream fail
      description: >-
        Plans a failure on this phone. With a `count`, it strikes that many times and is then gone.
        Without one, it lasts until you clear it. An event is raised each time that it strikes, and
        not when you add it.


        It can cause `faultStruck` on the `device` channel.


        Only the tester may call it.
      x-events:
        - device.faultStruck
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/AddFaultRequest"
            example:
              operation: connectAccessory
              code: KErrNoMemory
              count: 1
      responses:
        "201":
          description: It was created.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Fault"
              example:
                id: 1
                operation: connectAccessory
                code: KErrNoMemory
                count: 1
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
      summary: List the planned faults
      description: >-
        Lists the faults that are still in force, each with the number of strikes that it has left
        if it was given a `count`.


        It causes no events.


        Only the tester may call it.
      x-events: []
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
                $ref: "#/components/schemas/ListFaultsReply"
              example:
                items:
                  - id: 1
                    operation: connectAccessory
                    code: KErrNoMemory
                    count: 1
                next: null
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
      description: |-
        Removes every planned fault, so that the phone works normally again.

        It causes no events.

        Only the tester may call it.
      x-events: []
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
      responses:
        "204":
          description: It was done. The reply has no body.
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
      summary: Read a planned fault
      description: >-
        Gives one fault, with the `count` that it has left. A fault that is used up is no longer
        found. To try the example, add a second fault first.


        It causes no events.


        Only the tester may call it.
      x-events: []
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
              example:
                id: 2
                slp: silent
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
      description: |-
        Removes one planned fault, and leaves the others in force.

        It causes no events.

        Only the tester may call it.
      x-events: []
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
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
          description: It was done. The reply has no body.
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
      summary: Send an error to everyone who listens for accessories
      description: >-
        Simulates a failure in the delivery of accessory events. Every subscriber to that channel is
        sent the error at once, and its subscription then goes on.


        It can cause `observerError` on the `accessories` channel.


        Only the tester may call it.
      x-events:
        - accessories.observerError
      x-access: tester
      parameters:
        - name: device
          in: path
          required: true
          description: The id of a phone. A new server has `default`.
          schema:
            type: string
            pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            description: The id of a phone. A new server has `default`.
          example: default
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RaiseObserverErrorRequest"
            example:
              code: KErrNoMemory
      responses:
        "204":
          description: It was done. The reply has no body.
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
      description: >-
        Makes `count` copies of a phone, named `ID-1`, `ID-2` and so on, with the label `fleet:ID`.
        Each has its own seed and SIM number (IMSI). Copying runs in the background and goes on
        after a restart. Use `wait` to hold the reply until it is done.


        It causes no events.


        Only the tester may call it.
      x-events: []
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
          description: It was created.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Fleet"
              example:
                id: vans
                from: default
                count: 10
                stagger: 0
                state: done
                result: KErrNone
                created: 10
                devices: 10
                lag: 0
                events: 0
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
      description: >-
        Lists the fleets on this server with their progress. To list the phones of one, use `GET
        /v1/devices?label=fleet:ID`.


        It causes no events.


        Only the tester may call it.
      x-events: []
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
                $ref: "#/components/schemas/ListFleetsReply"
              example:
                items:
                  - id: vans
                    from: default
                    count: 10
                    stagger: 0
                    state: done
                    result: KErrNone
                    created: 10
                    devices: 10
                    lag: 0
                    events: 0
                next: null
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
      description: >-
        Stops the copying, and the fleet's `result` becomes `KErrCancel`. The copies that were made
        so far stay.


        It causes no events.


        Only the tester may call it.
      x-events: []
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
              example:
                id: vans
                from: default
                count: 10
                stagger: 0
                state: done
                result: KErrNone
                created: 10
                devices: 10
                lag: 0
                events: 0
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
      description: >-
        Makes the same change to the clock of every phone in the fleet. The reply shows the first
        phone's clock.


        It can cause `clockChanged` on the `device` channel.


        Only the tester may call it.
      x-events:
        - device.clockChanged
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
                $ref: "#/components/schemas/ChangeFleetClockReply"
              example:
                count: 10
                mode: manual
                now: "2027-01-04T09:00:00Z"
                rate: 1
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
      description: >-
        Moves the clock of every phone in the fleet forward. The reply comes once each has done all
        the work that fell due.


        It can cause events on every channel.


        Only the tester may call it.
      x-events:
        - accessories.*
        - connmon.*
        - supl.*
        - slp.*
        - calendar.*
        - mobility.*
        - homeScreen.*
        - browser.*
        - device.*
        - tracker.*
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
              $ref: "#/components/schemas/AdvanceFleetRequest"
            example:
              seconds: 60
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AdvanceFleetReply"
              example:
                count: 10
                now: "2027-01-04T09:01:00Z"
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
      description: >-
        Makes the same change to the surroundings of the fleet's phones, and each reacts. The same
        `share` picks the same phones each time, so you can end an outage for exactly those that had
        it.


        It can cause `worldChanged`, `zoneEntered` and `zoneLeft` on the `device` channel. It can
        also cause `added` and `deleted` on the `slp` channel. It can also cause events on the
        `connmon`, `mobility`, `supl` and `browser` channels.


        Only the tester may call it.
      x-events:
        - device.worldChanged
        - device.zoneEntered
        - device.zoneLeft
        - connmon.*
        - mobility.*
        - supl.*
        - browser.*
        - slp.added
        - slp.deleted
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
                $ref: "#/components/schemas/ChangeFleetWorldReply"
              example:
                count: 3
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
      description: >-
        Gives a point for each phone of the fleet, for drawing on a map. A fleet that is larger than
        `limit` is thinned evenly.


        It causes no events.


        Only the tester may call it.
      x-events: []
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
              example:
                type: FeatureCollection
                features:
                  - type: Feature
                    id: vans-1
                    geometry:
                      type: Point
                      coordinates:
                        - 24.9384
                        - 60.1699
                    properties:
                      deviceId: vans-1
                      bearer: none
                      altitude: 20
                  - type: Feature
                    id: vans-2
                    geometry:
                      type: Point
                      coordinates:
                        - 24.9384
                        - 60.1699
                    properties:
                      deviceId: vans-2
                      bearer: none
                      altitude: 20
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
      description: >-
        Gives how many copies have been made, and how far their work lags behind real time. Use
        `wait` to hold the reply until the copying has ended.


        It causes no events.


        Only the tester may call it.
      x-events: []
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
              example:
                id: vans
                from: default
                count: 10
                stagger: 0
                state: done
                result: KErrNone
                created: 10
                devices: 10
                lag: 0
                events: 31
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
      description: >-
        Deletes the fleet and all its copies. The phone that they were copied from stays, and sinks
        still deliver what is pending.


        It causes no events.


        Only the tester may call it.
      x-events: []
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
          description: It was done. The reply has no body.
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
      summary: Send events to your back end
      description: >-
        Delivers matching events to a URL, from now on. Each arrives at least once, and in order for
        its phone, even across failures of the receiver and restarts of the server. A sink itself
        causes events only with `overPhone`, where each phone opens a connection and counts the
        bytes on it.


        It can cause `createConnection`, `connectionStatusChange`, `networkStatusChange`,
        `deleteConnection`, `downlinkDataThreshold`, `uplinkDataThreshold` and
        `connectionActivityChange` on the `connmon` channel.


        Only the tester may call it.
      x-events:
        - connmon.createConnection
        - connmon.connectionStatusChange
        - connmon.networkStatusChange
        - connmon.deleteConnection
        - connmon.downlinkDataThreshold
        - connmon.uplinkDataThreshold
        - connmon.connectionActivityChange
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
          description: It was created.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Sink"
              example:
                id: back-end
                url: http://127.0.0.1:8080/events
                label: team:delivery
                template:
                  vehicle: "{deviceId}"
                  at: "{time}"
                  what: "{type}"
                signed: false
                state: ok
                delivered: 0
                pending: 0
                dropped: 0
                lastError: null
                lastErrorAt: null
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
      description: >-
        Lists the sinks on this server, each with its counts and its latest error. Their secrets are
        left out.


        It causes no events.


        Only the tester may call it.
      x-events: []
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
                $ref: "#/components/schemas/ListSinksReply"
              example:
                items:
                  - id: back-end
                    url: http://127.0.0.1:8080/events
                    label: team:delivery
                    template:
                      vehicle: "{deviceId}"
                      at: "{time}"
                      what: "{type}"
                    signed: false
                    state: ok
                    delivered: 0
                    pending: 0
                    dropped: 0
                    lastError: null
                    lastErrorAt: null
                next: null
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
      description: >-
        Gives the sink's counts and its latest error. When `pending` is 0, every event so far has
        been delivered or dropped.


        It causes no events.


        Only the tester may call it.
      x-events: []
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
              example:
                id: back-end
                url: http://127.0.0.1:8080/events
                label: team:delivery
                template:
                  vehicle: "{deviceId}"
                  at: "{time}"
                  what: "{type}"
                signed: false
                state: ok
                delivered: 0
                pending: 0
                dropped: 0
                lastError: null
                lastErrorAt: null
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
      description: |-
        Stops the sink and deletes it. Events that are still pending are not delivered.

        It causes no events.

        Only the tester may call it.
      x-events: []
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
          description: It was done. The reply has no body.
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
      description: >-
        Answers 200 when the server is ready for requests. It answers 503 until the scenarios of
        `--load` have been played.


        It causes no events.


        It needs no token.
      x-events: []
      x-access: public
      security: []
      responses:
        "200":
          description: The result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/GetHealthReply"
              example:
                status: ok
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
      description: >-
        Gives a SQLite file that `--db` can open, while the server goes on working. It holds every
        change that was answered before the request began. It also holds the secrets of sinks, so
        keep it safe.


        It causes no events.


        Only the tester may call it.
      x-events: []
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
      description: >-
        Gives the server's counters and timings, such as those of its requests, in the text format
        that Prometheus reads.


        It causes no events.


        Only the tester may call it.
      x-events: []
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
      description: |-
        Gives the document that describes every operation of this API, as JSON.

        It causes no events.

        It needs no token.
      x-events: []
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
      description: |-
        Gives the document that describes every operation of this API, as YAML.

        It causes no events.

        It needs no token.
      x-events: []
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
      description: |-
        Gives the document that describes every event and its fields, as JSON.

        It causes no events.

        It needs no token.
      x-events: []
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
      description: |-
        Gives the document that describes every event and its fields, as YAML.

        It causes no events.

        It needs no token.
      x-events: []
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
          example:
            title: Bad Request
            status: 400
            code: KErrArgument
            errno: -6
            detail: Unknown field "purpos". Did you mean "purpose"?
            errors:
              - pointer: /purpos
                detail: Unknown field "purpos". Did you mean "purpose"?
    Unauthorized:
      description: The token is missing or wrong.
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
          example:
            title: Unauthorized
            status: 401
            code: KErrPermissionDenied
            errno: -46
            detail: The token is not valid. An app token ends with a reset, a restore or a new token.
    Forbidden:
      description: The caller may not do this, or its Host or Origin header is not allowed.
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
          example:
            title: Forbidden
            status: 403
            code: KErrPermissionDenied
            errno: -46
            detail: listCalendars needs the ReadUserData capability, which this app lacks.
    NotFound:
      description: There is no such device or resource.
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
          example:
            title: Not Found
            status: 404
            code: KErrNotFound
            errno: -1
            detail: There is no device "unknown". GET /v1/devices lists them.
    Conflict:
      description: The phone's state does not allow it.
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
          example:
            title: Conflict
            status: 409
            code: KErrAlreadyExists
            errno: -11
            detail: There is a device "demo" already.
            errors:
              - pointer: /id
                detail: There is a device "demo" already.
    Gone:
      description: Some of the events that you asked for are too old, and are no longer kept.
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
          example:
            title: Gone
            status: 410
            code: KErrNotFound
            errno: -1
            detail: Events up to 2 were pruned. Read the state again, and resume from the device's "seq".
    TooLarge:
      description: The body is over the limit.
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
          example:
            title: Content Too Large
            status: 413
            code: KErrTooBig
            errno: -40
            detail: The body is over this route's limit of 1 MB.
    UnsupportedEncoding:
      description: The Content-Encoding is not gzip, deflate or br.
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
          example:
            title: Unsupported Media Type
            status: 415
            code: KErrNotSupported
            errno: -5
            detail: The Content-Encoding "compress" is not supported. Use gzip, deflate or br.
    NotSupported:
      description: The phone does not support it.
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
          example:
            title: Unprocessable Content
            status: 422
            code: SErrServiceNotSupported
            errno: 1004
            detail: The default calendar cannot be deleted. Empty it with "deleteAll".
    Unavailable:
      description: The server is busy or cannot store the change. Nothing was changed.
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
          example:
            title: Service Unavailable
            status: 503
            code: KErrServerBusy
            errno: -16
            detail: getWorld failed, as planned by fault 1.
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
    AddFaultRequest:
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
            - listEvents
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
            - connectAccessory
            - listAccessories
            - getAccessoryCapability
            - getAccessory
            - disconnectAccessory
            - listAccessoryPresets
            - startTracker
            - getTracker
            - stopTracker
            - getProxy
            - changeProxy
            - openPort
            - listPorts
            - getPort
            - closePort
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
          description: "The status that the server gives for the fault `end`. Default: `systemFailure`."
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
    AddLinkRequest:
      type: object
      properties:
        methodId:
          type: integer
        destinationId:
          type: integer
      additionalProperties: false
    AdvanceClockReply:
      type: object
      required:
        - now
      properties:
        now:
          type: string
          format: date-time
      additionalProperties: false
    AdvanceClockRequest:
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
    AdvanceFleetReply:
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
    AdvanceFleetRequest:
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
    AnswerCarrierOfferRequest:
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
    AnswerMobilityOfferRequest:
      type: object
      required:
        - action
      properties:
        action:
          $ref: "#/components/schemas/MobilityAnswer"
      additionalProperties: false
    AnswerSuplConsentRequest:
      type: object
      required:
        - allow
      properties:
        allow:
          type: boolean
      additionalProperties: false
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
          description: Decides where a method goes when it is added to a destination. Lower comes first.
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
              description: The bytes of the content in base64, instead of `text`.
          description: The page or resource that the host supplies, when it is asked to resolve a link.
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
          description: "Instead of `command`: the `commandBase` plus its number. An unknown id is ignored."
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
          description: How many bytes have arrived so far.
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
          description: The seconds before each reply, by the clock of the phone.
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
      description: How the load uses the cache. Symbian numbers these from 0, as ECacheMode.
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
    CancelAdvanceReply:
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
    CancelMonitorRequestsReply:
      type: object
      required:
        - cancelled
      properties:
        cancelled:
          type: integer
          minimum: 0
          maximum: 9007199254740991
      additionalProperties: false
    CancelMonitorRequestsRequest:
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
    ChangeBearerRequest:
      type: object
      properties:
        defaultPriority:
          type: integer
          minimum: 0
          maximum: 256
          description: Decides where a method goes when it is added to a destination. Lower comes first.
        defaultUiPriority:
          type: integer
          minimum: 0
          maximum: 256
          description: Only stored.
      additionalProperties: false
    ChangeBuiltInSlpRequest:
      type: object
      properties:
        delay:
          type: number
          minimum: 0
          maximum: 3600
          description: The seconds before each reply, by the clock of the phone.
        accuracy:
          type: integer
          minimum: 1
          maximum: 1800000
          description: The uncertainty of its cell fixes, in metres.
      additionalProperties: false
    ChangeFleetClockReply:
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
    ChangeFleetWorldReply:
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
    ChangeHomeScreenRequest:
      type: object
      properties:
        inFront:
          type: boolean
          description: False while another application covers it.
      additionalProperties: false
    ChangeProxyRequest:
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
    ChangeScanSettingsRequest:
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
    ChangeSlpListenerRequest:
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
    ChangeSuplSettingsRequest:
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
    ClearBrowserCacheReply:
      type: object
      required:
        - bytesFreed
      properties:
        bytesFreed:
          type: integer
          minimum: 0
          maximum: 9007199254740991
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
          description: An embedded destination has no name here.
        destinationIds:
          type: array
          items:
            type: integer
            minimum: 4097
            maximum: 4351
          description: The destinations that list this method, if any do.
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
    DecodePduReply:
      type: object
      required:
        - value
      properties:
        value:
          type: object
          description: With the standard's own field names.
      additionalProperties: false
    DecodePduRequest:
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
    DeleteDevicesReply:
      type: object
      required:
        - deleted
      properties:
        deleted:
          type: integer
          minimum: 0
          maximum: 9007199254740991
      additionalProperties: false
    DeleteEntriesReply:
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
          description: How many repeating entries lost occurrences but remain.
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
          description: The end of the range, which is not part of it.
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
    EncodePduReply:
      type: object
      required:
        - hex
      properties:
        hex:
          type: string
      additionalProperties: false
    EncodePduRequest:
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
          description: The UID. A repeating entry shares it with its changed occurrences.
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
          description: For a changed occurrence, the time at which it would have started.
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
          $ref: "#/components/schemas/NewRepeatRuleOrNull"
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
      description: A property that you leave out stays as it is, null clears one, and a list replaces the
        old list.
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
    ExitPublisherRequest:
      type: object
      properties:
        publisherUid:
          type: integer
          minimum: 0
          maximum: 4294967295
          description: A Symbian UID.
      additionalProperties: false
    FailIncrementalLoadRequest:
      type: object
      properties:
        error:
          $ref: "#/components/schemas/ErrorCode"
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
          description: "The status that the server gives for the fault `end`. Default: `systemFailure`."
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
    FindKeywordAgainRequest:
      type: object
      properties:
        forward:
          type: boolean
          description: Default true.
      additionalProperties: false
    FindKeywordRequest:
      type: object
      properties:
        keyword:
          type: string
          maxLength: 1000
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
          description: Whether the text was found. In Symbian, these are EFindNoMatches (0) and EFindMatch (3).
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
          description: The id of the device to copy, or a list of those to copy in turn.
          oneOf:
            - type: string
              pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            - type: array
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
    GetAccessoryCapabilityReply:
      type: object
      required:
        - value
      properties:
        value:
          type: integer
          minimum: 0
          maximum: 9007199254740991
      additionalProperties: false
    GetBearerAttributeReply:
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
    GetBrowserSettingReply:
      type: object
      required:
        - value
      properties:
        value:
          type: integer
          minimum: -2147483648
          maximum: 2147483647
      additionalProperties: false
    GetDefaultConnectionReply:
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
    GetFocusedUrlReply:
      type: object
      required:
        - url
      properties:
        url:
          type: string
      additionalProperties: false
    GetHealthReply:
      type: object
      required:
        - status
      properties:
        status:
          type: string
          const: ok
      additionalProperties: false
    GetMethodAttributeReply:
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
    GetSuplPositionReply:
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
          description: The local ids of the imported entries, in the order of the file.
        ids:
          type: array
          items:
            type: string
          description: The UIDs of the imported entries, each listed once.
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
          description: The state of the latest request for a fix, or for periodic fixes.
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
          description: The UID. A repeating entry shares it with its changed occurrences.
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
          description: For a changed occurrence, the time at which it would have started.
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
    IsUrlInCacheReply:
      type: object
      required:
        - inCache
      properties:
        inCache:
          type: boolean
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
          description: The id of the method, or of an embedded destination.
        index:
          type: integer
        priority:
          type: integer
          description: The index plus 1, or 256 for an entry that always stays last, such as an embedded
            destination.
        bearerType:
          $ref: "#/components/schemas/BearerType"
        name:
          type: string
      description: One entry of a destination.
      additionalProperties: false
    ListAccessoriesReply:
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
    ListAccessoryPresetsReply:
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
    ListAppsReply:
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
    ListBearersReply:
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
    ListBrowserCookiesReply:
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
    ListBrowserQuestionsReply:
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
    ListBrowsersReply:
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
    ListCalendarsReply:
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
    ListConnectionHandlesReply:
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
    ListConnectionsReply:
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
    ListDestinationsReply:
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
    ListDevicesReply:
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
    ListDownloadsReply:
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
    ListEntriesReply:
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
    ListEventsReply:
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
    ListFaultsReply:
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
    ListFilesReply:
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
    ListFleetsReply:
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
    ListInstancesReply:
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
    ListLinksReply:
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
    ListLoadsReply:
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
    ListMailAccountsReply:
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
    ListMethodsReply:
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
    ListPageElementsReply:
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
    ListPortsReply:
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
    ListRoutePointsReply:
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
    ListSinksReply:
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
    ListSlpHostsReply:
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
    ListSuplSessionsReply:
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
    ListSuplTraceReply:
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
    ListWidgetCatalogReply:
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
    ListWidgetsReply:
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
          description: The URL that was asked for. Once a page shows, it is the one that any redirects led to.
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
    LoadBrowserFileRequest:
      type: object
      required:
        - path
      properties:
        path:
          type: string
          maxLength: 256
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
              description: The bytes of the content in base64, instead of `text`.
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
          description: The size of each message, in bytes.
        completed:
          type: integer
          minimum: 0
          maximum: 9007199254740991
          description: How many messages are through.
        currentBytes:
          type: integer
          minimum: 0
          maximum: 9007199254740991
          description: How many bytes of the current message are through.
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
    MakeSuplInitReply:
      type: object
      required:
        - hex
      properties:
        hex:
          type: string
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
          description: With `manual`, you answer each offer to change network yourself.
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
    MoveLinkRequest:
      type: object
      required:
        - destinationId
      properties:
        destinationId:
          type: integer
      additionalProperties: false
    MoveSlpHostRequest:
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
          $ref: "#/components/schemas/NewRepeatRuleOrNull"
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
          description: The id of the device to copy, or a list of those to copy in turn.
          oneOf:
            - type: string
              pattern: ^[A-Za-z0-9_-][A-Za-z0-9._-]{0,63}$
            - type: array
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
          description: The destination to which the new method is added.
      additionalProperties: false
    NewRepeatRuleOrNull:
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
          description: "The channels to deliver, as a list or comma-separated. Default: all."
          oneOf:
            - type: array
              items:
                type: string
                maxLength: 100
              maxItems: 200
            - type: string
              maxLength: 2000
        types:
          description: "The event types to deliver, as a list or comma-separated. Default: all."
          oneOf:
            - type: array
              items:
                type: string
                maxLength: 100
              maxItems: 200
            - type: string
              maxLength: 2000
        template:
          description: The body, as JSON whose strings may hold placeholders such as `{deviceId}`.
          oneOf:
            - type: object
            - type: array
              items: {}
            - type: string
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
          description: The ways to authenticate, as a list of names or as a Symbian bit mask. `none` alone
            means plain TCP.
          oneOf:
            - type: array
              items:
                type: string
                enum:
                  - none
                  - tls
                  - aca
                  - pskTls
              maxItems: 4
            - type: integer
              minimum: 0
              maximum: 15
        authMtLr:
          description: The ways to authenticate, as a list of names or as a Symbian bit mask. `none` alone
            means plain TCP.
          oneOf:
            - type: array
              items:
                type: string
                enum:
                  - none
                  - tls
                  - aca
                  - pskTls
              maxItems: 4
            - type: integer
              minimum: 0
              maximum: 15
        enabled:
          type: boolean
        simChangeRemove:
          type: boolean
        usageInHomeNw:
          type: boolean
          description: Whether the host is for the home network only, and so is skipped while roaming.
        readOnly:
          type: boolean
        dmSlp:
          type: string
          maxLength: 256
          description: A value that an operator can set through OMA Device Management. It is only stored.
        dmConRef:
          type: string
          maxLength: 256
          description: A value that an operator can set through OMA Device Management. It is only stored.
        dmAddrType:
          type: string
          maxLength: 256
          description: A value that an operator can set through OMA Device Management. It is only stored.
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
    OpenPortRequest:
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
    OpenSuplSessionRequest:
      type: object
      properties:
        service:
          type: string
          enum:
            - "1.0"
            - "2.0"
          description: The ULP version that it speaks.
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
          description: What the field holds, including any edit that is under way.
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
    PlaceWidgetRequest:
      type: object
      required:
        - widgetId
      properties:
        widgetId:
          type: integer
          minimum: 1
          maximum: 2147483647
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
    ProvisionSlpHostsReply:
      type: object
      required:
        - hosts
      properties:
        hosts:
          type: array
          items:
            $ref: "#/components/schemas/SlpHost"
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
      description: "The quality of position that is asked for: how accurate, how recent and how soon."
      additionalProperties: false
    RaiseObserverErrorRequest:
      type: object
      properties:
        code:
          $ref: "#/components/schemas/ErrorCode"
      additionalProperties: false
    Reading:
      type: object
      properties:
        value: {}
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
      description: The type of `value` depends on the attribute. A reading that takes time has a
        `requestId`, and gets its value once it is done.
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
    ReorderLinkRequest:
      type: object
      required:
        - index
      properties:
        index:
          type: integer
          description: The new place in the list, counting from 0.
      additionalProperties: false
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
    RunDmSessionReply:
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
    RunDmSessionRequest:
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
          description: Whether other hosts may be tried if the named `server` cannot be reached. Default false.
        caps:
          description: "The methods to offer, as names or the Symbian mask. GPS methods need a receiver.
            Default: all that the phone has, but SET-assisted GPS only for a trigger."
          oneOf:
            - type: array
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
            - type: integer
              minimum: 0
              maximum: 255
        firstReq:
          type: boolean
          description: If false, a request that failed within the hour in the same conditions fails at once.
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
    ScrollPageRequest:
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
    SendDownloadCommandRequest:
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
          description: What to do with the download. Symbian numbers these from 0, as EDownloadCmd.
      additionalProperties: false
    SendHandleTrafficRequest:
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
    SendTrafficRequest:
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
    SetBrowserParamRequest:
      type: object
      required:
        - value
      properties:
        value:
          type: string
          maxLength: 8192
      additionalProperties: false
    SetBrowserSettingReply:
      type: object
      required:
        - value
      properties:
        value:
          type: integer
          minimum: -2147483648
          maximum: 2147483647
      additionalProperties: false
    SetBrowserSettingRequest:
      type: object
      required:
        - value
      properties:
        value:
          type: integer
          minimum: -2147483648
          maximum: 2147483647
      additionalProperties: false
    SetDefaultSlpHostRequest:
      type: object
      required:
        - id
      properties:
        id:
          type: integer
      additionalProperties: false
    SetWidgetItemRequest:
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
          description: "The channels to deliver, as a list or comma-separated. Default: all."
          oneOf:
            - type: array
              items:
                type: string
                maxLength: 100
              maxItems: 200
            - type: string
              maxLength: 2000
        types:
          description: "The event types to deliver, as a list or comma-separated. Default: all."
          oneOf:
            - type: array
              items:
                type: string
                maxLength: 100
              maxItems: 200
            - type: string
              maxLength: 2000
        template:
          description: The body, as JSON whose strings may hold placeholders such as `{deviceId}`.
          oneOf:
            - type: object
            - type: array
              items: {}
            - type: string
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
          description: Whether the host is for the home network only, and so is skipped while roaming.
        readOnly:
          type: boolean
        dmSlp:
          type: string
          maxLength: 256
          description: A value that an operator can set through OMA Device Management. It is only stored.
        dmConRef:
          type: string
          maxLength: 256
          description: A value that an operator can set through OMA Device Management. It is only stored.
        dmAddrType:
          type: string
          maxLength: 256
          description: A value that an operator can set through OMA Device Management. It is only stored.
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
          description: The ways to authenticate, as a list of names or as a Symbian bit mask. `none` alone
            means plain TCP.
          oneOf:
            - type: array
              items:
                type: string
                enum:
                  - none
                  - tls
                  - aca
                  - pskTls
              maxItems: 4
            - type: integer
              minimum: 0
              maximum: 15
        authMtLr:
          description: The ways to authenticate, as a list of names or as a Symbian bit mask. `none` alone
            means plain TCP.
          oneOf:
            - type: array
              items:
                type: string
                enum:
                  - none
                  - tls
                  - aca
                  - pskTls
              maxItems: 4
            - type: integer
              minimum: 0
              maximum: 15
        enabled:
          type: boolean
        simChangeRemove:
          type: boolean
        usageInHomeNw:
          type: boolean
          description: Whether the host is for the home network only, and so is skipped while roaming.
        readOnly:
          type: boolean
        dmSlp:
          type: string
          maxLength: 256
          description: A value that an operator can set through OMA Device Management. It is only stored.
        dmConRef:
          type: string
          maxLength: 256
          description: A value that an operator can set through OMA Device Management. It is only stored.
        dmAddrType:
          type: string
          maxLength: 256
          description: A value that an operator can set through OMA Device Management. It is only stored.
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
    StartMailTransferRequest:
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
          description: The size of each message, in bytes.
      additionalProperties: false
    StartTrackerRequest:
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
          description: The state of the latest request for a fix, or for periodic fixes.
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
      description: A location session between the phone and a location server.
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
    TakeSuplFixReply:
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
    TapWidgetRequest:
      type: object
      properties:
        slot:
          type: string
          maxLength: 255
          description: Such as `text1`. A `wideimage` needs none.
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
      description: One SUPL message. If part of it cannot be decoded, `error` says why.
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
          description: Whether other hosts may be tried if the named `server` cannot be reached. Default false.
        caps:
          description: "The methods to offer, as names or the Symbian mask. GPS methods need a receiver.
            Default: all that the phone has, but SET-assisted GPS only for a trigger."
          oneOf:
            - type: array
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
            - type: integer
              minimum: 0
              maximum: 255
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
      description: An image of a widget, or null for a blank one.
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
              description: Whether the phone has a GPS receiver, and so can be located by satellite.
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
              description: Whether the phone has a GPS receiver, and so can be located by satellite.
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
    WriteMonitorAttributeRequest:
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
              description: Whether the phone has a GPS receiver, and so can be located by satellite.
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
