# Generated from the schemas by `npm run contracts`.
asyncapi: 3.0.0
info:
  title: Handset events
  version: 0.2.0
  description: |-
    One socket is one subscription, to the events of one device or of all. Commands go over REST.
    A token travels as `Authorization: Bearer`, or as the subprotocols `handset, bearer.TOKEN`.

    After a `problem` that ends it, a socket closes with 4000 plus the status. Other close codes:

    - 1001: The server is shutting down.
    - 1012: The phone restarted.
    - 4401: The token is no longer valid.
    - 4404: The device was deleted.
  license:
    name: MIT
defaultContentType: application/json
servers:
  local:
    host: 127.0.0.1:6060
    protocol: ws
channels:
  events:
    address: /v1/devices/{device}/events
    parameters:
      device:
        description: The id of a device.
        examples:
          - default
    bindings:
      ws:
        method: GET
        query:
          type: object
          properties:
            channels:
              type: string
              maxLength: 500
              description: "Comma-separated, from: accessories, connmon, supl, slp, calendar, mobility,
                homeScreen, browser, device, tracker. Default: all."
            types:
              type: string
              maxLength: 2000
              description: "Comma-separated event types. Default: all."
            after:
              type: integer
              minimum: 0
              maximum: 9007199254740991
              description: "A `seq`. Default: now on a socket, the oldest kept in a list."
            capabilities:
              type: string
              maxLength: 1000
              description: Accessories that have all of these, by name or number.
            accessory:
              type: string
              maxLength: 200
              description: Only the accessory with this id, connected now or not.
            calendarName:
              type: string
              maxLength: 255
              description: Only events of this calendar.
            localIdList:
              type: string
              maxLength: 4000
              description: Only events of these entries, comma-separated.
            includeUndatedTodos:
              type: boolean
              description: "Default: false once `channels` or a calendar filter is given."
            startRange:
              type: string
              maxLength: 64
              description: ISO 8601. A local time or a date is read in the phone's zone.
            endRange:
              type: string
              maxLength: 64
              description: The end of the range, which is not part of it.
          additionalProperties: false
    messages:
      subscribed:
        $ref: "#/components/messages/subscribed"
      problem:
        $ref: "#/components/messages/problem"
      device.rebooted:
        $ref: "#/components/messages/device.rebooted"
      device.reset:
        $ref: "#/components/messages/device.reset"
      device.restored:
        $ref: "#/components/messages/device.restored"
      device.clockChanged:
        $ref: "#/components/messages/device.clockChanged"
      device.worldChanged:
        $ref: "#/components/messages/device.worldChanged"
      device.zoneEntered:
        $ref: "#/components/messages/device.zoneEntered"
      device.zoneLeft:
        $ref: "#/components/messages/device.zoneLeft"
      tracker.fix:
        $ref: "#/components/messages/tracker.fix"
      accessories.connected:
        $ref: "#/components/messages/accessories.connected"
      accessories.disconnected:
        $ref: "#/components/messages/accessories.disconnected"
      accessories.observerError:
        $ref: "#/components/messages/accessories.observerError"
      calendar.changed:
        $ref: "#/components/messages/calendar.changed"
      calendar.alarm:
        $ref: "#/components/messages/calendar.alarm"
      connmon.createConnection:
        $ref: "#/components/messages/connmon.createConnection"
      connmon.deleteConnection:
        $ref: "#/components/messages/connmon.deleteConnection"
      connmon.downlinkDataThreshold:
        $ref: "#/components/messages/connmon.downlinkDataThreshold"
      connmon.uplinkDataThreshold:
        $ref: "#/components/messages/connmon.uplinkDataThreshold"
      connmon.networkStatusChange:
        $ref: "#/components/messages/connmon.networkStatusChange"
      connmon.connectionStatusChange:
        $ref: "#/components/messages/connmon.connectionStatusChange"
      connmon.connectionActivityChange:
        $ref: "#/components/messages/connmon.connectionActivityChange"
      connmon.networkRegistrationChange:
        $ref: "#/components/messages/connmon.networkRegistrationChange"
      connmon.bearerChange:
        $ref: "#/components/messages/connmon.bearerChange"
      connmon.signalStrengthChange:
        $ref: "#/components/messages/connmon.signalStrengthChange"
      connmon.bearerAvailabilityChange:
        $ref: "#/components/messages/connmon.bearerAvailabilityChange"
      connmon.iapAvailabilityChange:
        $ref: "#/components/messages/connmon.iapAvailabilityChange"
      connmon.transmitPowerChange:
        $ref: "#/components/messages/connmon.transmitPowerChange"
      connmon.snapsAvailabilityChange:
        $ref: "#/components/messages/connmon.snapsAvailabilityChange"
      connmon.newWlanNetworkDetected:
        $ref: "#/components/messages/connmon.newWlanNetworkDetected"
      connmon.oldWlanNetworkLost:
        $ref: "#/components/messages/connmon.oldWlanNetworkLost"
      connmon.packetDataAvailable:
        $ref: "#/components/messages/connmon.packetDataAvailable"
      connmon.packetDataUnavailable:
        $ref: "#/components/messages/connmon.packetDataUnavailable"
      connmon.bearerInfoChange:
        $ref: "#/components/messages/connmon.bearerInfoChange"
      connmon.bearerGroupChange:
        $ref: "#/components/messages/connmon.bearerGroupChange"
      mobility.preferredCarrierAvailable:
        $ref: "#/components/messages/mobility.preferredCarrierAvailable"
      mobility.cancel:
        $ref: "#/components/messages/mobility.cancel"
      mobility.migrationComplete:
        $ref: "#/components/messages/mobility.migrationComplete"
      mobility.stateChanged:
        $ref: "#/components/messages/mobility.stateChanged"
      mobility.messageTransferred:
        $ref: "#/components/messages/mobility.messageTransferred"
      mobility.transferCompleted:
        $ref: "#/components/messages/mobility.transferCompleted"
      mobility.carrierOffered:
        $ref: "#/components/messages/mobility.carrierOffered"
      mobility.carrierOfferCancelled:
        $ref: "#/components/messages/mobility.carrierOfferCancelled"
      mobility.carrierChanged:
        $ref: "#/components/messages/mobility.carrierChanged"
      mobility.carrierLost:
        $ref: "#/components/messages/mobility.carrierLost"
      mobility.handleClosed:
        $ref: "#/components/messages/mobility.handleClosed"
      slp.added:
        $ref: "#/components/messages/slp.added"
      slp.updated:
        $ref: "#/components/messages/slp.updated"
      slp.deleted:
        $ref: "#/components/messages/slp.deleted"
      supl.userNotified:
        $ref: "#/components/messages/supl.userNotified"
      supl.consentRequested:
        $ref: "#/components/messages/supl.consentRequested"
      supl.requestCompleted:
        $ref: "#/components/messages/supl.requestCompleted"
      supl.triggerFired:
        $ref: "#/components/messages/supl.triggerFired"
      supl.triggerMissed:
        $ref: "#/components/messages/supl.triggerMissed"
      supl.triggerEnded:
        $ref: "#/components/messages/supl.triggerEnded"
      homeScreen.activate:
        $ref: "#/components/messages/homeScreen.activate"
      homeScreen.deactivate:
        $ref: "#/components/messages/homeScreen.deactivate"
      homeScreen.suspend:
        $ref: "#/components/messages/homeScreen.suspend"
      homeScreen.resume:
        $ref: "#/components/messages/homeScreen.resume"
      homeScreen.select:
        $ref: "#/components/messages/homeScreen.select"
      homeScreen.publisherLaunched:
        $ref: "#/components/messages/homeScreen.publisherLaunched"
      homeScreen.screenChanged:
        $ref: "#/components/messages/homeScreen.screenChanged"
      browser.newContentStart:
        $ref: "#/components/messages/browser.newContentStart"
      browser.urlLoadingStart:
        $ref: "#/components/messages/browser.urlLoadingStart"
      browser.newUrlContentArrived:
        $ref: "#/components/messages/browser.newUrlContentArrived"
      browser.moreUrlContentArrived:
        $ref: "#/components/messages/browser.moreUrlContentArrived"
      browser.newContentDisplayed:
        $ref: "#/components/messages/browser.newContentDisplayed"
      browser.moreContentDisplayed:
        $ref: "#/components/messages/browser.moreContentDisplayed"
      browser.urlLoadingFinished:
        $ref: "#/components/messages/browser.urlLoadingFinished"
      browser.loadFinished:
        $ref: "#/components/messages/browser.loadFinished"
      browser.contentFinished:
        $ref: "#/components/messages/browser.contentFinished"
      browser.titleAvailable:
        $ref: "#/components/messages/browser.titleAvailable"
      browser.loadError:
        $ref: "#/components/messages/browser.loadError"
      browser.enteringSecurePage:
        $ref: "#/components/messages/browser.enteringSecurePage"
      browser.exitingSecurePage:
        $ref: "#/components/messages/browser.exitingSecurePage"
      browser.someItemsNotSecure:
        $ref: "#/components/messages/browser.someItemsNotSecure"
      browser.repostConfirmation:
        $ref: "#/components/messages/browser.repostConfirmation"
      browser.authenticationFailed:
        $ref: "#/components/messages/browser.authenticationFailed"
      browser.cancelLoad:
        $ref: "#/components/messages/browser.cancelLoad"
      browser.stateChanged:
        $ref: "#/components/messages/browser.stateChanged"
      browser.cancelAll:
        $ref: "#/components/messages/browser.cancelAll"
      browser.networkConnectionNeeded:
        $ref: "#/components/messages/browser.networkConnectionNeeded"
      browser.handleRequest:
        $ref: "#/components/messages/browser.handleRequest"
      browser.handleDownload:
        $ref: "#/components/messages/browser.handleDownload"
      browser.updateSoftkey:
        $ref: "#/components/messages/browser.updateSoftkey"
      browser.updateBrowserVScrollBar:
        $ref: "#/components/messages/browser.updateBrowserVScrollBar"
      browser.updateBrowserHScrollBar:
        $ref: "#/components/messages/browser.updateBrowserHScrollBar"
      browser.notifyLayoutChange:
        $ref: "#/components/messages/browser.notifyLayoutChange"
      browser.updateTitle:
        $ref: "#/components/messages/browser.updateTitle"
      browser.dialogNote:
        $ref: "#/components/messages/browser.dialogNote"
      browser.dialogNotifyError:
        $ref: "#/components/messages/browser.dialogNotifyError"
      browser.dialogNotifyHttpError:
        $ref: "#/components/messages/browser.dialogNotifyHttpError"
      browser.dialogDisplayPageImages:
        $ref: "#/components/messages/browser.dialogDisplayPageImages"
      browser.dialogCancelAll:
        $ref: "#/components/messages/browser.dialogCancelAll"
      browser.handleWindowCommand:
        $ref: "#/components/messages/browser.handleWindowCommand"
      browser.resumeDownload:
        $ref: "#/components/messages/browser.resumeDownload"
      browser.downloadStarted:
        $ref: "#/components/messages/browser.downloadStarted"
      browser.downloadCompleted:
        $ref: "#/components/messages/browser.downloadCompleted"
      browser.downloadProgress:
        $ref: "#/components/messages/browser.downloadProgress"
      browser.downloadCanceled:
        $ref: "#/components/messages/browser.downloadCanceled"
      browser.downloadError:
        $ref: "#/components/messages/browser.downloadError"
      browser.downloadPaused:
        $ref: "#/components/messages/browser.downloadPaused"
      browser.downloadResumed:
        $ref: "#/components/messages/browser.downloadResumed"
      browser.downloadPausable:
        $ref: "#/components/messages/browser.downloadPausable"
      browser.resolveLink:
        $ref: "#/components/messages/browser.resolveLink"
      browser.resolveEmbeddedLink:
        $ref: "#/components/messages/browser.resolveEmbeddedLink"
      browser.dialogAlert:
        $ref: "#/components/messages/browser.dialogAlert"
      browser.dialogConfirm:
        $ref: "#/components/messages/browser.dialogConfirm"
      browser.dialogPrompt:
        $ref: "#/components/messages/browser.dialogPrompt"
      browser.dialogSelectOption:
        $ref: "#/components/messages/browser.dialogSelectOption"
      browser.dialogFileSelect:
        $ref: "#/components/messages/browser.dialogFileSelect"
      browser.dialogUserAuthentication:
        $ref: "#/components/messages/browser.dialogUserAuthentication"
      browser.dialogDownloadObject:
        $ref: "#/components/messages/browser.dialogDownloadObject"
      browser.dialogFind:
        $ref: "#/components/messages/browser.dialogFind"
      browser.findWindow:
        $ref: "#/components/messages/browser.findWindow"
      browser.openWindow:
        $ref: "#/components/messages/browser.openWindow"
      browser.newDownload:
        $ref: "#/components/messages/browser.newDownload"
      device.faultStruck:
        $ref: "#/components/messages/device.faultStruck"
  allEvents:
    address: /v1/events
    bindings:
      ws:
        method: GET
        query:
          type: object
          properties:
            label:
              type: string
              pattern: "^[^:]{1,63}:"
              maxLength: 320
              description: A label as key:value, such as fleet:couriers.
            channels:
              type: string
              maxLength: 500
              description: "Comma-separated, from: accessories, connmon, supl, slp, calendar, mobility,
                homeScreen, browser, device, tracker. Default: all."
            types:
              type: string
              maxLength: 2000
              description: "Comma-separated event types. Default: all."
          additionalProperties: false
    messages:
      subscribed:
        $ref: "#/components/messages/subscribed"
      problem:
        $ref: "#/components/messages/problem"
      device.rebooted:
        $ref: "#/components/messages/device.rebooted"
      device.reset:
        $ref: "#/components/messages/device.reset"
      device.restored:
        $ref: "#/components/messages/device.restored"
      device.clockChanged:
        $ref: "#/components/messages/device.clockChanged"
      device.worldChanged:
        $ref: "#/components/messages/device.worldChanged"
      device.zoneEntered:
        $ref: "#/components/messages/device.zoneEntered"
      device.zoneLeft:
        $ref: "#/components/messages/device.zoneLeft"
      tracker.fix:
        $ref: "#/components/messages/tracker.fix"
      accessories.connected:
        $ref: "#/components/messages/accessories.connected"
      accessories.disconnected:
        $ref: "#/components/messages/accessories.disconnected"
      accessories.observerError:
        $ref: "#/components/messages/accessories.observerError"
      calendar.changed:
        $ref: "#/components/messages/calendar.changed"
      calendar.alarm:
        $ref: "#/components/messages/calendar.alarm"
      connmon.createConnection:
        $ref: "#/components/messages/connmon.createConnection"
      connmon.deleteConnection:
        $ref: "#/components/messages/connmon.deleteConnection"
      connmon.downlinkDataThreshold:
        $ref: "#/components/messages/connmon.downlinkDataThreshold"
      connmon.uplinkDataThreshold:
        $ref: "#/components/messages/connmon.uplinkDataThreshold"
      connmon.networkStatusChange:
        $ref: "#/components/messages/connmon.networkStatusChange"
      connmon.connectionStatusChange:
        $ref: "#/components/messages/connmon.connectionStatusChange"
      connmon.connectionActivityChange:
        $ref: "#/components/messages/connmon.connectionActivityChange"
      connmon.networkRegistrationChange:
        $ref: "#/components/messages/connmon.networkRegistrationChange"
      connmon.bearerChange:
        $ref: "#/components/messages/connmon.bearerChange"
      connmon.signalStrengthChange:
        $ref: "#/components/messages/connmon.signalStrengthChange"
      connmon.bearerAvailabilityChange:
        $ref: "#/components/messages/connmon.bearerAvailabilityChange"
      connmon.iapAvailabilityChange:
        $ref: "#/components/messages/connmon.iapAvailabilityChange"
      connmon.transmitPowerChange:
        $ref: "#/components/messages/connmon.transmitPowerChange"
      connmon.snapsAvailabilityChange:
        $ref: "#/components/messages/connmon.snapsAvailabilityChange"
      connmon.newWlanNetworkDetected:
        $ref: "#/components/messages/connmon.newWlanNetworkDetected"
      connmon.oldWlanNetworkLost:
        $ref: "#/components/messages/connmon.oldWlanNetworkLost"
      connmon.packetDataAvailable:
        $ref: "#/components/messages/connmon.packetDataAvailable"
      connmon.packetDataUnavailable:
        $ref: "#/components/messages/connmon.packetDataUnavailable"
      connmon.bearerInfoChange:
        $ref: "#/components/messages/connmon.bearerInfoChange"
      connmon.bearerGroupChange:
        $ref: "#/components/messages/connmon.bearerGroupChange"
      mobility.preferredCarrierAvailable:
        $ref: "#/components/messages/mobility.preferredCarrierAvailable"
      mobility.cancel:
        $ref: "#/components/messages/mobility.cancel"
      mobility.migrationComplete:
        $ref: "#/components/messages/mobility.migrationComplete"
      mobility.stateChanged:
        $ref: "#/components/messages/mobility.stateChanged"
      mobility.messageTransferred:
        $ref: "#/components/messages/mobility.messageTransferred"
      mobility.transferCompleted:
        $ref: "#/components/messages/mobility.transferCompleted"
      mobility.carrierOffered:
        $ref: "#/components/messages/mobility.carrierOffered"
      mobility.carrierOfferCancelled:
        $ref: "#/components/messages/mobility.carrierOfferCancelled"
      mobility.carrierChanged:
        $ref: "#/components/messages/mobility.carrierChanged"
      mobility.carrierLost:
        $ref: "#/components/messages/mobility.carrierLost"
      mobility.handleClosed:
        $ref: "#/components/messages/mobility.handleClosed"
      slp.added:
        $ref: "#/components/messages/slp.added"
      slp.updated:
        $ref: "#/components/messages/slp.updated"
      slp.deleted:
        $ref: "#/components/messages/slp.deleted"
      supl.userNotified:
        $ref: "#/components/messages/supl.userNotified"
      supl.consentRequested:
        $ref: "#/components/messages/supl.consentRequested"
      supl.requestCompleted:
        $ref: "#/components/messages/supl.requestCompleted"
      supl.triggerFired:
        $ref: "#/components/messages/supl.triggerFired"
      supl.triggerMissed:
        $ref: "#/components/messages/supl.triggerMissed"
      supl.triggerEnded:
        $ref: "#/components/messages/supl.triggerEnded"
      homeScreen.activate:
        $ref: "#/components/messages/homeScreen.activate"
      homeScreen.deactivate:
        $ref: "#/components/messages/homeScreen.deactivate"
      homeScreen.suspend:
        $ref: "#/components/messages/homeScreen.suspend"
      homeScreen.resume:
        $ref: "#/components/messages/homeScreen.resume"
      homeScreen.select:
        $ref: "#/components/messages/homeScreen.select"
      homeScreen.publisherLaunched:
        $ref: "#/components/messages/homeScreen.publisherLaunched"
      homeScreen.screenChanged:
        $ref: "#/components/messages/homeScreen.screenChanged"
      browser.newContentStart:
        $ref: "#/components/messages/browser.newContentStart"
      browser.urlLoadingStart:
        $ref: "#/components/messages/browser.urlLoadingStart"
      browser.newUrlContentArrived:
        $ref: "#/components/messages/browser.newUrlContentArrived"
      browser.moreUrlContentArrived:
        $ref: "#/components/messages/browser.moreUrlContentArrived"
      browser.newContentDisplayed:
        $ref: "#/components/messages/browser.newContentDisplayed"
      browser.moreContentDisplayed:
        $ref: "#/components/messages/browser.moreContentDisplayed"
      browser.urlLoadingFinished:
        $ref: "#/components/messages/browser.urlLoadingFinished"
      browser.loadFinished:
        $ref: "#/components/messages/browser.loadFinished"
      browser.contentFinished:
        $ref: "#/components/messages/browser.contentFinished"
      browser.titleAvailable:
        $ref: "#/components/messages/browser.titleAvailable"
      browser.loadError:
        $ref: "#/components/messages/browser.loadError"
      browser.enteringSecurePage:
        $ref: "#/components/messages/browser.enteringSecurePage"
      browser.exitingSecurePage:
        $ref: "#/components/messages/browser.exitingSecurePage"
      browser.someItemsNotSecure:
        $ref: "#/components/messages/browser.someItemsNotSecure"
      browser.repostConfirmation:
        $ref: "#/components/messages/browser.repostConfirmation"
      browser.authenticationFailed:
        $ref: "#/components/messages/browser.authenticationFailed"
      browser.cancelLoad:
        $ref: "#/components/messages/browser.cancelLoad"
      browser.stateChanged:
        $ref: "#/components/messages/browser.stateChanged"
      browser.cancelAll:
        $ref: "#/components/messages/browser.cancelAll"
      browser.networkConnectionNeeded:
        $ref: "#/components/messages/browser.networkConnectionNeeded"
      browser.handleRequest:
        $ref: "#/components/messages/browser.handleRequest"
      browser.handleDownload:
        $ref: "#/components/messages/browser.handleDownload"
      browser.updateSoftkey:
        $ref: "#/components/messages/browser.updateSoftkey"
      browser.updateBrowserVScrollBar:
        $ref: "#/components/messages/browser.updateBrowserVScrollBar"
      browser.updateBrowserHScrollBar:
        $ref: "#/components/messages/browser.updateBrowserHScrollBar"
      browser.notifyLayoutChange:
        $ref: "#/components/messages/browser.notifyLayoutChange"
      browser.updateTitle:
        $ref: "#/components/messages/browser.updateTitle"
      browser.dialogNote:
        $ref: "#/components/messages/browser.dialogNote"
      browser.dialogNotifyError:
        $ref: "#/components/messages/browser.dialogNotifyError"
      browser.dialogNotifyHttpError:
        $ref: "#/components/messages/browser.dialogNotifyHttpError"
      browser.dialogDisplayPageImages:
        $ref: "#/components/messages/browser.dialogDisplayPageImages"
      browser.dialogCancelAll:
        $ref: "#/components/messages/browser.dialogCancelAll"
      browser.handleWindowCommand:
        $ref: "#/components/messages/browser.handleWindowCommand"
      browser.resumeDownload:
        $ref: "#/components/messages/browser.resumeDownload"
      browser.downloadStarted:
        $ref: "#/components/messages/browser.downloadStarted"
      browser.downloadCompleted:
        $ref: "#/components/messages/browser.downloadCompleted"
      browser.downloadProgress:
        $ref: "#/components/messages/browser.downloadProgress"
      browser.downloadCanceled:
        $ref: "#/components/messages/browser.downloadCanceled"
      browser.downloadError:
        $ref: "#/components/messages/browser.downloadError"
      browser.downloadPaused:
        $ref: "#/components/messages/browser.downloadPaused"
      browser.downloadResumed:
        $ref: "#/components/messages/browser.downloadResumed"
      browser.downloadPausable:
        $ref: "#/components/messages/browser.downloadPausable"
      browser.resolveLink:
        $ref: "#/components/messages/browser.resolveLink"
      browser.resolveEmbeddedLink:
        $ref: "#/components/messages/browser.resolveEmbeddedLink"
      browser.dialogAlert:
        $ref: "#/components/messages/browser.dialogAlert"
      browser.dialogConfirm:
        $ref: "#/components/messages/browser.dialogConfirm"
      browser.dialogPrompt:
        $ref: "#/components/messages/browser.dialogPrompt"
      browser.dialogSelectOption:
        $ref: "#/components/messages/browser.dialogSelectOption"
      browser.dialogFileSelect:
        $ref: "#/components/messages/browser.dialogFileSelect"
      browser.dialogUserAuthentication:
        $ref: "#/components/messages/browser.dialogUserAuthentication"
      browser.dialogDownloadObject:
        $ref: "#/components/messages/browser.dialogDownloadObject"
      browser.dialogFind:
        $ref: "#/components/messages/browser.dialogFind"
      browser.findWindow:
        $ref: "#/components/messages/browser.findWindow"
      browser.openWindow:
        $ref: "#/components/messages/browser.openWindow"
      browser.newDownload:
        $ref: "#/components/messages/browser.newDownload"
      device.faultStruck:
        $ref: "#/components/messages/device.faultStruck"
operations:
  sendEvents:
    action: send
    summary: The server sends each event once, in order.
    channel:
      $ref: "#/channels/events"
  sendAllEvents:
    action: send
    summary: The server sends every device's events as they happen, in order for each device.
    channel:
      $ref: "#/channels/allEvents"
components:
  messages:
    subscribed:
      summary: Always the first message.
      payload:
        type: object
        required:
          - type
        properties:
          type:
            type: string
            const: subscribed
          seq:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The cursor that it starts from. The stream of all devices has none.
        additionalProperties: false
    problem:
      summary: The subscription was refused or has fallen off the log, or the client spoke.
      payload:
        type: object
        required:
          - type
          - title
          - status
          - code
          - errno
          - detail
        properties:
          type:
            type: string
            const: problem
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
        additionalProperties: false
    device.rebooted:
      summary: The phone restarted.
      payload:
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
            const: device
          type:
            type: string
            const: rebooted
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            properties: {}
            additionalProperties: false
        additionalProperties: false
    device.reset:
      summary: All state went back to how it began.
      payload:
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
            const: device
          type:
            type: string
            const: reset
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            properties: {}
            additionalProperties: false
        additionalProperties: false
    device.restored:
      summary: A snapshot replaced all state.
      payload:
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
            const: device
          type:
            type: string
            const: restored
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            properties: {}
            additionalProperties: false
        additionalProperties: false
    device.clockChanged:
      summary: The mode, rate or date was set.
      payload:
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
            const: device
          type:
            type: string
            const: clockChanged
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            $ref: "#/components/schemas/Clock"
        additionalProperties: false
    device.worldChanged:
      summary: The world changed. Tester only.
      payload:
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
            const: device
          type:
            type: string
            const: worldChanged
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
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
            additionalProperties: false
        additionalProperties: false
    device.zoneEntered:
      summary: The phone entered a zone. Tester only.
      payload:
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
            const: device
          type:
            type: string
            const: zoneEntered
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - name
            properties:
              name:
                type: string
            additionalProperties: false
        additionalProperties: false
    device.zoneLeft:
      summary: The phone left a zone. Tester only.
      payload:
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
            const: device
          type:
            type: string
            const: zoneLeft
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - name
            properties:
              name:
                type: string
            additionalProperties: false
        additionalProperties: false
    tracker.fix:
      summary: The tracker has a position.
      description: An app hears it only with Location.
      payload:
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
            const: tracker
          type:
            type: string
            const: fix
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - position
            properties:
              position:
                $ref: "#/components/schemas/Fix"
            additionalProperties: false
        additionalProperties: false
    accessories.connected:
      summary: An accessory arrived.
      payload:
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
            const: accessories
          type:
            type: string
            const: connected
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            $ref: "#/components/schemas/Accessory"
        additionalProperties: false
    accessories.disconnected:
      summary: An accessory left.
      payload:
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
            const: accessories
          type:
            type: string
            const: disconnected
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            $ref: "#/components/schemas/Accessory"
        additionalProperties: false
    accessories.observerError:
      summary: A fault in delivery. The subscription goes on.
      payload:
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
            const: accessories
          type:
            type: string
            const: observerError
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - code
              - errno
            properties:
              code:
                $ref: "#/components/schemas/ErrorCode"
              errno:
                type: integer
            additionalProperties: false
        additionalProperties: false
    calendar.changed:
      summary: An entry changed.
      description: An app hears it only with ReadUserData.
      payload:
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
            const: calendar
          type:
            type: string
            const: changed
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - changeType
              - calendarName
            properties:
              changeType:
                type: string
                enum:
                  - Add
                  - Modify
                  - Delete
                  - Unknown
                description: Unknown stands for a change to more than 100 entries.
              calendarName:
                type: string
                pattern: ^[A-Za-z]:[^\u0000-\u001f<>:"/\\|?*]{1,250}$
                description: A drive letter, a colon and a file name, such as C:Work.
              localId:
                type: string
                description: Unique in its calendar.
            additionalProperties: false
        additionalProperties: false
    calendar.alarm:
      summary: The alarm of an instance is due.
      description: An app hears it only with ReadUserData.
      payload:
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
            const: calendar
          type:
            type: string
            const: alarm
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - calendarName
              - id
              - localId
              - type
              - alarmTime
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
              alarmTime:
                type: string
                format: date-time
              instanceStartTime:
                type: string
                format: date-time
              instanceEndTime:
                type: string
                format: date-time
            additionalProperties: false
        additionalProperties: false
    connmon.createConnection:
      summary: A connection was created.
      payload:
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
            const: connmon
          type:
            type: string
            const: createConnection
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - connectionId
              - bearer
            properties:
              connectionId:
                type: integer
                minimum: 1
                maximum: 2147483647
              methodId:
                type: integer
                minimum: 1
                maximum: 2147483647
              bearer:
                $ref: "#/components/schemas/ConnectionBearer"
            additionalProperties: false
        additionalProperties: false
    connmon.deleteConnection:
      summary: A connection closed.
      payload:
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
            const: connmon
          type:
            type: string
            const: deleteConnection
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - connectionId
              - downlinkData
              - uplinkData
              - authoritative
            properties:
              connectionId:
                type: integer
                minimum: 1
                maximum: 2147483647
              downlinkData:
                type: integer
                minimum: 0
                maximum: 9007199254740991
              uplinkData:
                type: integer
                minimum: 0
                maximum: 9007199254740991
              authoritative:
                type: boolean
                description: Whether it was stopped, whoever used it.
            additionalProperties: false
        additionalProperties: false
    connmon.downlinkDataThreshold:
      summary: Enough more was received.
      payload:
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
            const: connmon
          type:
            type: string
            const: downlinkDataThreshold
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - connectionId
              - downlinkData
            properties:
              connectionId:
                type: integer
                minimum: 1
                maximum: 2147483647
              downlinkData:
                type: integer
                minimum: 0
                maximum: 9007199254740991
            additionalProperties: false
        additionalProperties: false
    connmon.uplinkDataThreshold:
      summary: Enough more was sent.
      payload:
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
            const: connmon
          type:
            type: string
            const: uplinkDataThreshold
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - connectionId
              - uplinkData
            properties:
              connectionId:
                type: integer
                minimum: 1
                maximum: 2147483647
              uplinkData:
                type: integer
                minimum: 0
                maximum: 9007199254740991
            additionalProperties: false
        additionalProperties: false
    connmon.networkStatusChange:
      summary: The packet status changed.
      payload:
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
            const: connmon
          type:
            type: string
            const: networkStatusChange
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - bearerId
              - status
            properties:
              bearerId:
                $ref: "#/components/schemas/BearerId"
              status:
                $ref: "#/components/schemas/NetworkStatus"
            additionalProperties: false
        additionalProperties: false
    connmon.connectionStatusChange:
      summary: A stage was reached.
      payload:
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
            const: connmon
          type:
            type: string
            const: connectionStatusChange
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - connectionId
              - stage
            properties:
              connectionId:
                type: integer
                minimum: 1
                maximum: 2147483647
              stage:
                $ref: "#/components/schemas/Stage"
            additionalProperties: false
        additionalProperties: false
    connmon.connectionActivityChange:
      summary: Data began or ceased to flow.
      payload:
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
            const: connmon
          type:
            type: string
            const: connectionActivityChange
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - connectionId
              - active
            properties:
              connectionId:
                type: integer
                minimum: 1
                maximum: 2147483647
              active:
                type: boolean
            additionalProperties: false
        additionalProperties: false
    connmon.networkRegistrationChange:
      summary: The registration changed.
      payload:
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
            const: connmon
          type:
            type: string
            const: networkRegistrationChange
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - bearerId
              - registration
            properties:
              bearerId:
                $ref: "#/components/schemas/BearerId"
              registration:
                $ref: "#/components/schemas/Registration"
            additionalProperties: false
        additionalProperties: false
    connmon.bearerChange:
      summary: The cell changed between GPRS, EDGE and WCDMA.
      payload:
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
            const: connmon
          type:
            type: string
            const: bearerChange
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - bearerId
              - bearer
            properties:
              bearerId:
                $ref: "#/components/schemas/BearerId"
              bearer:
                $ref: "#/components/schemas/ConnectionBearer"
            additionalProperties: false
        additionalProperties: false
    connmon.signalStrengthChange:
      summary: The cellular signal changed.
      payload:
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
            const: connmon
          type:
            type: string
            const: signalStrengthChange
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - bearerId
              - signalStrength
            properties:
              bearerId:
                $ref: "#/components/schemas/BearerId"
              signalStrength:
                type: integer
                minimum: 0
                maximum: 9007199254740991
            additionalProperties: false
        additionalProperties: false
    connmon.bearerAvailabilityChange:
      summary: A bearer came or went.
      payload:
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
            const: connmon
          type:
            type: string
            const: bearerAvailabilityChange
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - bearerId
              - available
            properties:
              bearerId:
                $ref: "#/components/schemas/BearerId"
              available:
                type: boolean
            additionalProperties: false
        additionalProperties: false
    connmon.iapAvailabilityChange:
      summary: The available methods changed.
      payload:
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
            const: connmon
          type:
            type: string
            const: iapAvailabilityChange
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - bearerId
              - ids
            properties:
              bearerId:
                $ref: "#/components/schemas/BearerId"
              ids:
                type: array
                items:
                  type: integer
                  minimum: 1
                  maximum: 2147483647
            additionalProperties: false
        additionalProperties: false
    connmon.transmitPowerChange:
      summary: The WLAN power changed.
      payload:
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
            const: connmon
          type:
            type: string
            const: transmitPowerChange
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - bearerId
              - transmitPower
            properties:
              bearerId:
                $ref: "#/components/schemas/BearerId"
              transmitPower:
                type: integer
                minimum: 0
                maximum: 9007199254740991
                description: In mW.
            additionalProperties: false
        additionalProperties: false
    connmon.snapsAvailabilityChange:
      summary: The available destinations changed.
      payload:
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
            const: connmon
          type:
            type: string
            const: snapsAvailabilityChange
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - bearerId
              - ids
              - total
            properties:
              bearerId:
                $ref: "#/components/schemas/BearerId"
              ids:
                type: array
                items:
                  type: integer
                  minimum: 1
                  maximum: 2147483647
              total:
                type: integer
                minimum: 0
                maximum: 9007199254740991
            additionalProperties: false
        additionalProperties: false
    connmon.newWlanNetworkDetected:
      summary: A scan gained networks.
      payload:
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
            const: connmon
          type:
            type: string
            const: newWlanNetworkDetected
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - bearerId
            properties:
              bearerId:
                $ref: "#/components/schemas/BearerId"
            additionalProperties: false
        additionalProperties: false
    connmon.oldWlanNetworkLost:
      summary: A scan lost networks.
      payload:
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
            const: connmon
          type:
            type: string
            const: oldWlanNetworkLost
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - bearerId
            properties:
              bearerId:
                $ref: "#/components/schemas/BearerId"
            additionalProperties: false
        additionalProperties: false
    connmon.packetDataAvailable:
      summary: Packet data can flow on a bearer.
      payload:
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
            const: connmon
          type:
            type: string
            const: packetDataAvailable
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - bearerId
            properties:
              bearerId:
                $ref: "#/components/schemas/BearerId"
            additionalProperties: false
        additionalProperties: false
    connmon.packetDataUnavailable:
      summary: Packet data cannot flow on a bearer.
      payload:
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
            const: connmon
          type:
            type: string
            const: packetDataUnavailable
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - bearerId
            properties:
              bearerId:
                $ref: "#/components/schemas/BearerId"
            additionalProperties: false
        additionalProperties: false
    connmon.bearerInfoChange:
      summary: "The mode, EDGE or HSPA changed: told for the phone, then for each cellular connection."
      payload:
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
            const: connmon
          type:
            type: string
            const: bearerInfoChange
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - bearerInfo
            properties:
              bearerId:
                $ref: "#/components/schemas/BearerId"
              connectionId:
                type: integer
                minimum: 1
                maximum: 2147483647
              bearerInfo:
                $ref: "#/components/schemas/BearerInfo"
            additionalProperties: false
        additionalProperties: false
    connmon.bearerGroupChange:
      summary: Its groups changed.
      payload:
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
            const: connmon
          type:
            type: string
            const: bearerGroupChange
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - connectionId
              - internal
              - bearerGroups
              - bearerGroups2
            properties:
              connectionId:
                type: integer
                minimum: 1
                maximum: 2147483647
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
        additionalProperties: false
    mobility.preferredCarrierAvailable:
      summary: The policy is asked about another carrier.
      description: An app hears it only with ReadUserData.
      payload:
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
            const: mobility
          type:
            type: string
            const: preferredCarrierAvailable
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - accountId
              - protocol
              - newMethodId
              - isUpgrade
              - isSeamless
            properties:
              accountId:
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
              progress:
                type: object
                required:
                  - completed
                  - currentBytes
                  - total
                properties:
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
                  total:
                    type: integer
                    minimum: 0
                    maximum: 9007199254740991
                additionalProperties: false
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
            additionalProperties: false
        additionalProperties: false
    mobility.cancel:
      summary: The offer that was owed an answer no longer stands.
      description: An app hears it only with ReadUserData.
      payload:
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
            const: mobility
          type:
            type: string
            const: cancel
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - accountId
            properties:
              accountId:
                type: integer
                minimum: 1
                maximum: 2147483647
            additionalProperties: false
        additionalProperties: false
    mobility.migrationComplete:
      summary: A migration ended.
      description: An app hears it only with ReadUserData.
      payload:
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
            const: mobility
          type:
            type: string
            const: migrationComplete
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - accountId
              - code
            properties:
              accountId:
                type: integer
                minimum: 1
                maximum: 2147483647
              code:
                type: string
                enum:
                  - ok
                  - couldNotReconnect
                  - mobilityError
              newMethodId:
                type: integer
                minimum: 1
                maximum: 2147483647
            additionalProperties: false
        additionalProperties: false
    mobility.stateChanged:
      summary: The account is in another state.
      description: An app hears it only with ReadUserData.
      payload:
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
            const: mobility
          type:
            type: string
            const: stateChanged
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - accountId
              - state
            properties:
              accountId:
                type: integer
                minimum: 1
                maximum: 2147483647
              state:
                $ref: "#/components/schemas/MobilityState"
            additionalProperties: false
        additionalProperties: false
    mobility.messageTransferred:
      summary: A message is through.
      description: An app hears it only with ReadUserData.
      payload:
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
            const: mobility
          type:
            type: string
            const: messageTransferred
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - accountId
              - index
              - methodId
            properties:
              accountId:
                type: integer
                minimum: 1
                maximum: 2147483647
              index:
                type: integer
                minimum: 0
                maximum: 9007199254740991
              methodId:
                type: integer
                minimum: 1
                maximum: 2147483647
            additionalProperties: false
        additionalProperties: false
    mobility.transferCompleted:
      summary: A transfer ended.
      description: An app hears it only with ReadUserData.
      payload:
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
            const: mobility
          type:
            type: string
            const: transferCompleted
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - accountId
              - result
            properties:
              accountId:
                type: integer
                minimum: 1
                maximum: 2147483647
              result:
                $ref: "#/components/schemas/Result"
            additionalProperties: false
        additionalProperties: false
    mobility.carrierOffered:
      summary: A handle is offered another carrier.
      payload:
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
            const: mobility
          type:
            type: string
            const: carrierOffered
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - handleId
              - newMethodId
              - isUpgrade
            properties:
              handleId:
                type: integer
                minimum: 1
                maximum: 2147483647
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
            additionalProperties: false
        additionalProperties: false
    mobility.carrierOfferCancelled:
      summary: A handle's offer no longer stands.
      payload:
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
            const: mobility
          type:
            type: string
            const: carrierOfferCancelled
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - handleId
            properties:
              handleId:
                type: integer
                minimum: 1
                maximum: 2147483647
            additionalProperties: false
        additionalProperties: false
    mobility.carrierChanged:
      summary: A handle has moved to another connection.
      payload:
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
            const: mobility
          type:
            type: string
            const: carrierChanged
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - handleId
              - newMethodId
              - newConnectionId
              - newBearer
            properties:
              handleId:
                type: integer
                minimum: 1
                maximum: 2147483647
              oldMethodId:
                type: integer
                minimum: 1
                maximum: 2147483647
              oldConnectionId:
                type: integer
                minimum: 1
                maximum: 2147483647
              oldBearer:
                $ref: "#/components/schemas/ConnectionBearer"
              newMethodId:
                type: integer
                minimum: 1
                maximum: 2147483647
              newConnectionId:
                type: integer
                minimum: 1
                maximum: 2147483647
              newBearer:
                $ref: "#/components/schemas/ConnectionBearer"
            additionalProperties: false
        additionalProperties: false
    mobility.carrierLost:
      summary: A handle has no carrier left, and waits for one.
      payload:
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
            const: mobility
          type:
            type: string
            const: carrierLost
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - handleId
            properties:
              handleId:
                type: integer
                minimum: 1
                maximum: 2147483647
              oldMethodId:
                type: integer
                minimum: 1
                maximum: 2147483647
            additionalProperties: false
        additionalProperties: false
    mobility.handleClosed:
      summary: A handle has ended.
      payload:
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
            const: mobility
          type:
            type: string
            const: handleClosed
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - handleId
              - reason
            properties:
              handleId:
                type: integer
                minimum: 1
                maximum: 2147483647
              reason:
                type: string
                enum:
                  - closed
                  - stopped
                  - destinationDeleted
            additionalProperties: false
        additionalProperties: false
    slp.added:
      summary: A host was added.
      payload:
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
            const: slp
          type:
            type: string
            const: added
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - id
            properties:
              id:
                type: integer
                minimum: 1
                maximum: 2147483647
            additionalProperties: false
        additionalProperties: false
    slp.updated:
      summary: A host was changed or moved.
      payload:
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
            const: slp
          type:
            type: string
            const: updated
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - id
            properties:
              id:
                type: integer
                minimum: 1
                maximum: 2147483647
            additionalProperties: false
        additionalProperties: false
    slp.deleted:
      summary: A host was deleted.
      payload:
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
            const: slp
          type:
            type: string
            const: deleted
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - id
            properties:
              id:
                type: integer
                minimum: 1
                maximum: 2147483647
            additionalProperties: false
        additionalProperties: false
    supl.userNotified:
      summary: The user is told that the network locates the phone.
      payload:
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
            const: supl
          type:
            type: string
            const: userNotified
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - sessionId
              - notificationType
            properties:
              sessionId:
                type: integer
                minimum: 1
                maximum: 2147483647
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
            additionalProperties: false
        additionalProperties: false
    supl.consentRequested:
      summary: The user is asked whether a session may go ahead.
      payload:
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
            const: supl
          type:
            type: string
            const: consentRequested
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - sessionId
              - notificationType
            properties:
              sessionId:
                type: integer
                minimum: 1
                maximum: 2147483647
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
            additionalProperties: false
        additionalProperties: false
    supl.requestCompleted:
      summary: A run or a trigger start is done.
      payload:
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
            const: supl
          type:
            type: string
            const: requestCompleted
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - sessionId
              - result
            properties:
              sessionId:
                type: integer
                minimum: 1
                maximum: 2147483647
              result:
                $ref: "#/components/schemas/SuplResult"
            additionalProperties: false
        additionalProperties: false
    supl.triggerFired:
      summary: A periodic fix arrived.
      description: An app hears it only with Location.
      payload:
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
            const: supl
          type:
            type: string
            const: triggerFired
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - sessionId
              - fixesLeft
              - position
            properties:
              sessionId:
                type: integer
                minimum: 1
                maximum: 2147483647
              fixesLeft:
                type: integer
                minimum: 0
                maximum: 9007199254740991
              position:
                $ref: "#/components/schemas/Fix"
            additionalProperties: false
        additionalProperties: false
    supl.triggerMissed:
      summary: A periodic fix could not be had. The trigger goes on.
      payload:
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
            const: supl
          type:
            type: string
            const: triggerMissed
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - sessionId
              - fixesLeft
              - detail
            properties:
              sessionId:
                type: integer
                minimum: 1
                maximum: 2147483647
              fixesLeft:
                type: integer
                minimum: 0
                maximum: 9007199254740991
              detail:
                type: string
            additionalProperties: false
        additionalProperties: false
    supl.triggerEnded:
      summary: A trigger ran out, was stopped or failed.
      payload:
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
            const: supl
          type:
            type: string
            const: triggerEnded
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - sessionId
              - result
            properties:
              sessionId:
                type: integer
                minimum: 1
                maximum: 2147483647
              result:
                $ref: "#/components/schemas/SuplResult"
            additionalProperties: false
        additionalProperties: false
    homeScreen.activate:
      summary: EActivate (1). The widget is placed, and may publish.
      payload:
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
            const: homeScreen
          type:
            type: string
            const: activate
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - widgetId
              - widgetName
            properties:
              widgetId:
                type: integer
                minimum: 1
                maximum: 2147483647
              widgetName:
                type: string
            additionalProperties: false
        additionalProperties: false
    homeScreen.deactivate:
      summary: EDeactivate (2). The widget was taken off.
      payload:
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
            const: homeScreen
          type:
            type: string
            const: deactivate
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - widgetId
              - widgetName
            properties:
              widgetId:
                type: integer
                minimum: 1
                maximum: 2147483647
              widgetName:
                type: string
            additionalProperties: false
        additionalProperties: false
    homeScreen.suspend:
      summary: ESuspend (3). The home screen went behind.
      payload:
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
            const: homeScreen
          type:
            type: string
            const: suspend
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - widgetId
              - widgetName
            properties:
              widgetId:
                type: integer
                minimum: 1
                maximum: 2147483647
              widgetName:
                type: string
            additionalProperties: false
        additionalProperties: false
    homeScreen.resume:
      summary: EResume (4). The widget is in view.
      payload:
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
            const: homeScreen
          type:
            type: string
            const: resume
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - widgetId
              - widgetName
            properties:
              widgetId:
                type: integer
                minimum: 1
                maximum: 2147483647
              widgetName:
                type: string
            additionalProperties: false
        additionalProperties: false
    homeScreen.select:
      summary: ESelect (1). The user tapped an item.
      payload:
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
            const: homeScreen
          type:
            type: string
            const: select
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - widgetId
              - widgetName
              - itemName
            properties:
              widgetId:
                type: integer
                minimum: 1
                maximum: 2147483647
              widgetName:
                type: string
              itemName:
                type: string
            additionalProperties: false
        additionalProperties: false
    homeScreen.publisherLaunched:
      summary: The home screen started a publisher in the background. It should create its widgets again.
      payload:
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
            const: homeScreen
          type:
            type: string
            const: publisherLaunched
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - publisherUid
            properties:
              publisherUid:
                type: integer
                minimum: 0
                maximum: 4294967295
                description: A Symbian UID.
            additionalProperties: false
        additionalProperties: false
    homeScreen.screenChanged:
      summary: The home screen or its Add content list looks different. Only the tester hears it.
      payload:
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
            const: homeScreen
          type:
            type: string
            const: screenChanged
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            properties:
              widgetId:
                type: integer
                minimum: 1
                maximum: 2147483647
            additionalProperties: false
        additionalProperties: false
    browser.newContentStart:
      summary: A load began. Symbian numbers it 1. Needs the load observer.
      payload:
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
            const: browser
          type:
            type: string
            const: newContentStart
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
              - transactionId
              - size
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
              loadId:
                type: integer
                minimum: 1
                maximum: 2147483647
              transactionId:
                type: integer
                minimum: 1
                maximum: 2147483647
                description: The document's is the id of its load.
              size:
                type: integer
                minimum: 0
                maximum: 9007199254740991
            additionalProperties: false
        additionalProperties: false
    browser.urlLoadingStart:
      summary: A document or a resource is asked for. Symbian numbers it 2. Needs the load observer.
      payload:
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
            const: browser
          type:
            type: string
            const: urlLoadingStart
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
              - transactionId
              - size
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
              loadId:
                type: integer
                minimum: 1
                maximum: 2147483647
              transactionId:
                type: integer
                minimum: 1
                maximum: 2147483647
                description: The document's is the id of its load.
              size:
                type: integer
                minimum: 0
                maximum: 9007199254740991
            additionalProperties: false
        additionalProperties: false
    browser.newUrlContentArrived:
      summary: A reply began to arrive. The size is its total, or 0 if that is unknown. Symbian numbers it
        3. Needs the load observer.
      payload:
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
            const: browser
          type:
            type: string
            const: newUrlContentArrived
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
              - transactionId
              - size
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
              loadId:
                type: integer
                minimum: 1
                maximum: 2147483647
              transactionId:
                type: integer
                minimum: 1
                maximum: 2147483647
                description: The document's is the id of its load.
              size:
                type: integer
                minimum: 0
                maximum: 9007199254740991
            additionalProperties: false
        additionalProperties: false
    browser.moreUrlContentArrived:
      summary: More of a reply arrived. The size is its bytes so far. Symbian numbers it 4. Needs the load
        observer.
      payload:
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
            const: browser
          type:
            type: string
            const: moreUrlContentArrived
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
              - transactionId
              - size
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
              loadId:
                type: integer
                minimum: 1
                maximum: 2147483647
              transactionId:
                type: integer
                minimum: 1
                maximum: 2147483647
                description: The document's is the id of its load.
              size:
                type: integer
                minimum: 0
                maximum: 9007199254740991
            additionalProperties: false
        additionalProperties: false
    browser.newContentDisplayed:
      summary: The page was replaced. Symbian numbers it 5. Needs the load observer.
      payload:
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
            const: browser
          type:
            type: string
            const: newContentDisplayed
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
              - transactionId
              - size
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
              loadId:
                type: integer
                minimum: 1
                maximum: 2147483647
              transactionId:
                type: integer
                minimum: 1
                maximum: 2147483647
                description: The document's is the id of its load.
              size:
                type: integer
                minimum: 0
                maximum: 9007199254740991
            additionalProperties: false
        additionalProperties: false
    browser.moreContentDisplayed:
      summary: More of an incremental load shows. Symbian numbers it 6. Needs the load observer.
      payload:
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
            const: browser
          type:
            type: string
            const: moreContentDisplayed
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
              - transactionId
              - size
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
              loadId:
                type: integer
                minimum: 1
                maximum: 2147483647
              transactionId:
                type: integer
                minimum: 1
                maximum: 2147483647
                description: The document's is the id of its load.
              size:
                type: integer
                minimum: 0
                maximum: 9007199254740991
            additionalProperties: false
        additionalProperties: false
    browser.urlLoadingFinished:
      summary: A document or a resource has ended. Symbian numbers it 7. Needs the load observer.
      payload:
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
            const: browser
          type:
            type: string
            const: urlLoadingFinished
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
              - transactionId
              - size
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
              loadId:
                type: integer
                minimum: 1
                maximum: 2147483647
              transactionId:
                type: integer
                minimum: 1
                maximum: 2147483647
                description: The document's is the id of its load.
              size:
                type: integer
                minimum: 0
                maximum: 9007199254740991
            additionalProperties: false
        additionalProperties: false
    browser.loadFinished:
      summary: The load has ended. This is its last event. Symbian numbers it 8. Needs the load observer.
      payload:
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
            const: browser
          type:
            type: string
            const: loadFinished
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
              - transactionId
              - size
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
              loadId:
                type: integer
                minimum: 1
                maximum: 2147483647
              transactionId:
                type: integer
                minimum: 1
                maximum: 2147483647
                description: The document's is the id of its load.
              size:
                type: integer
                minimum: 0
                maximum: 9007199254740991
            additionalProperties: false
        additionalProperties: false
    browser.contentFinished:
      summary: Nothing more will arrive. Symbian numbers it 9. Needs the load observer.
      payload:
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
            const: browser
          type:
            type: string
            const: contentFinished
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
              - transactionId
              - size
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
              loadId:
                type: integer
                minimum: 1
                maximum: 2147483647
              transactionId:
                type: integer
                minimum: 1
                maximum: 2147483647
                description: The document's is the id of its load.
              size:
                type: integer
                minimum: 0
                maximum: 9007199254740991
            additionalProperties: false
        additionalProperties: false
    browser.titleAvailable:
      summary: The page has a title, or a new one. Symbian numbers it 10. Needs the load observer.
      payload:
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
            const: browser
          type:
            type: string
            const: titleAvailable
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
              - transactionId
              - size
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
              loadId:
                type: integer
                minimum: 1
                maximum: 2147483647
              transactionId:
                type: integer
                minimum: 1
                maximum: 2147483647
                description: The document's is the id of its load.
              size:
                type: integer
                minimum: 0
                maximum: 9007199254740991
            additionalProperties: false
        additionalProperties: false
    browser.loadError:
      summary: The load failed or was cancelled. Symbian numbers it 11. Needs the load observer.
      payload:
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
            const: browser
          type:
            type: string
            const: loadError
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
              - transactionId
              - size
              - code
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
              loadId:
                type: integer
                minimum: 1
                maximum: 2147483647
              transactionId:
                type: integer
                minimum: 1
                maximum: 2147483647
                description: The document's is the id of its load.
              size:
                type: integer
                minimum: 0
                maximum: 9007199254740991
              code:
                $ref: "#/components/schemas/ErrorCode"
            additionalProperties: false
        additionalProperties: false
    browser.enteringSecurePage:
      summary: The load goes to https. Symbian numbers it 12. Needs the load observer.
      payload:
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
            const: browser
          type:
            type: string
            const: enteringSecurePage
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
              - transactionId
              - size
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
              loadId:
                type: integer
                minimum: 1
                maximum: 2147483647
              transactionId:
                type: integer
                minimum: 1
                maximum: 2147483647
                description: The document's is the id of its load.
              size:
                type: integer
                minimum: 0
                maximum: 9007199254740991
            additionalProperties: false
        additionalProperties: false
    browser.exitingSecurePage:
      summary: The load goes from https to http. Symbian numbers it 13. Needs the load observer.
      payload:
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
            const: browser
          type:
            type: string
            const: exitingSecurePage
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
              - transactionId
              - size
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
              loadId:
                type: integer
                minimum: 1
                maximum: 2147483647
              transactionId:
                type: integer
                minimum: 1
                maximum: 2147483647
                description: The document's is the id of its load.
              size:
                type: integer
                minimum: 0
                maximum: 9007199254740991
            additionalProperties: false
        additionalProperties: false
    browser.someItemsNotSecure:
      summary: An https page has http resources. Symbian numbers it 14. Needs the load observer.
      payload:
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
            const: browser
          type:
            type: string
            const: someItemsNotSecure
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
              - transactionId
              - size
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
              loadId:
                type: integer
                minimum: 1
                maximum: 2147483647
              transactionId:
                type: integer
                minimum: 1
                maximum: 2147483647
                description: The document's is the id of its load.
              size:
                type: integer
                minimum: 0
                maximum: 9007199254740991
            additionalProperties: false
        additionalProperties: false
    browser.repostConfirmation:
      summary: A POST is sent again. Symbian numbers it 17. Needs the load observer.
      payload:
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
            const: browser
          type:
            type: string
            const: repostConfirmation
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
              - transactionId
              - size
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
              loadId:
                type: integer
                minimum: 1
                maximum: 2147483647
              transactionId:
                type: integer
                minimum: 1
                maximum: 2147483647
                description: The document's is the id of its load.
              size:
                type: integer
                minimum: 0
                maximum: 9007199254740991
            additionalProperties: false
        additionalProperties: false
    browser.authenticationFailed:
      summary: No credentials were accepted. Symbian numbers it 19. Needs the load observer.
      payload:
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
            const: browser
          type:
            type: string
            const: authenticationFailed
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
              - transactionId
              - size
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
              loadId:
                type: integer
                minimum: 1
                maximum: 2147483647
              transactionId:
                type: integer
                minimum: 1
                maximum: 2147483647
                description: The document's is the id of its load.
              size:
                type: integer
                minimum: 0
                maximum: 9007199254740991
            additionalProperties: false
        additionalProperties: false
    browser.cancelLoad:
      summary: An incremental load was dropped. Needs the load observer.
      payload:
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
            const: browser
          type:
            type: string
            const: cancelLoad
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
              - loadId
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
              loadId:
                type: integer
                minimum: 1
                maximum: 2147483647
            additionalProperties: false
        additionalProperties: false
    browser.stateChanged:
      summary: A view was entered or left. Needs the state observer.
      payload:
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
            const: browser
          type:
            type: string
            const: stateChanged
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
              - state
              - value
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
              state:
                type: string
                enum:
                  - imageMapView
                  - wmlView
                description: EState 0 and 3.
              value:
                type: boolean
            additionalProperties: false
        additionalProperties: false
    browser.cancelAll:
      summary: Links need no longer be resolved. Needs the linkResolver observer.
      payload:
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
            const: browser
          type:
            type: string
            const: cancelAll
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
            additionalProperties: false
        additionalProperties: false
    browser.networkConnectionNeeded:
      summary: A request is about to use the network. Needs the specialLoad observer.
      payload:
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
            const: browser
          type:
            type: string
            const: networkConnectionNeeded
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
              - url
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
              url:
                type: string
            additionalProperties: false
        additionalProperties: false
    browser.handleRequest:
      summary: A URL of another scheme, such as tel. Needs the specialLoad observer.
      payload:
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
            const: browser
          type:
            type: string
            const: handleRequest
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
              - requestUrl
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
              requestUrl:
                type: string
            additionalProperties: false
        additionalProperties: false
    browser.handleDownload:
      summary: The host is to download this itself. Needs the specialLoad observer.
      payload:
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
            const: browser
          type:
            type: string
            const: handleDownload
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
              - requestUrl
              - receivedContentType
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
              requestUrl:
                type: string
              receivedContentType:
                type: string
              totalContentLength:
                type: integer
                minimum: 0
                maximum: 9007199254740991
              localFileName:
                type: string
            additionalProperties: false
        additionalProperties: false
    browser.updateSoftkey:
      summary: The focus moved. Needs the softkeys observer.
      payload:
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
            const: browser
          type:
            type: string
            const: updateSoftkey
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
              - key
              - label
              - commandId
              - reason
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
              key:
                type: string
                enum:
                  - right
                  - left
              label:
                type: string
              commandId:
                type: integer
                minimum: 0
                maximum: 9007199254740991
              reason:
                type: string
                enum:
                  - idle
            additionalProperties: false
        additionalProperties: false
    browser.updateBrowserVScrollBar:
      summary: The vertical bar changed. Needs the layout observer.
      payload:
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
            const: browser
          type:
            type: string
            const: updateBrowserVScrollBar
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
              - documentSize
              - viewSize
              - position
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
              documentSize:
                type: integer
                minimum: 0
                maximum: 9007199254740991
              viewSize:
                type: integer
                minimum: 0
                maximum: 9007199254740991
              position:
                type: integer
                minimum: 0
                maximum: 9007199254740991
            additionalProperties: false
        additionalProperties: false
    browser.updateBrowserHScrollBar:
      summary: The horizontal bar changed. Needs the layout observer.
      payload:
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
            const: browser
          type:
            type: string
            const: updateBrowserHScrollBar
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
              - documentSize
              - viewSize
              - position
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
              documentSize:
                type: integer
                minimum: 0
                maximum: 9007199254740991
              viewSize:
                type: integer
                minimum: 0
                maximum: 9007199254740991
              position:
                type: integer
                minimum: 0
                maximum: 9007199254740991
            additionalProperties: false
        additionalProperties: false
    browser.notifyLayoutChange:
      summary: The direction of writing changed. Needs the layout observer.
      payload:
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
            const: browser
          type:
            type: string
            const: notifyLayoutChange
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
              - origin
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
              origin:
                type: string
                enum:
                  - topLeft
                  - topRight
            additionalProperties: false
        additionalProperties: false
    browser.updateTitle:
      summary: The history view opened. Needs the layout observer.
      payload:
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
            const: browser
          type:
            type: string
            const: updateTitle
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
              - title
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
              title:
                type: string
            additionalProperties: false
        additionalProperties: false
    browser.dialogNote:
      summary: A message that needs no answer. Needs the dialogs observer.
      payload:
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
            const: browser
          type:
            type: string
            const: dialogNote
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
              - message
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
              message:
                type: string
            additionalProperties: false
        additionalProperties: false
    browser.dialogNotifyError:
      summary: A load failed. Needs the dialogs observer.
      payload:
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
            const: browser
          type:
            type: string
            const: dialogNotifyError
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
              - code
              - errno
              - url
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
              code:
                $ref: "#/components/schemas/ErrorCode"
              errno:
                type: integer
              url:
                type: string
            additionalProperties: false
        additionalProperties: false
    browser.dialogNotifyHttpError:
      summary: A load failed with an HTTP status. The errno is -25000 minus that. Needs the dialogs
        observer.
      payload:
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
            const: browser
          type:
            type: string
            const: dialogNotifyHttpError
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
              - errno
              - url
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
              errno:
                type: integer
              url:
                type: string
            additionalProperties: false
        additionalProperties: false
    browser.dialogDisplayPageImages:
      summary: The images of the page. Needs the dialogs observer.
      payload:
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
            const: browser
          type:
            type: string
            const: dialogDisplayPageImages
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
              - images
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
              images:
                type: array
                items:
                  type: object
                  required:
                    - url
                    - alt
                  properties:
                    url:
                      type: string
                    alt:
                      type: string
                  additionalProperties: false
            additionalProperties: false
        additionalProperties: false
    browser.dialogCancelAll:
      summary: Open dialogs are to be closed. Needs the dialogs observer.
      payload:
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
            const: browser
          type:
            type: string
            const: dialogCancelAll
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
            additionalProperties: false
        additionalProperties: false
    browser.handleWindowCommand:
      summary: A window is to be acted on. Needs the window observer.
      payload:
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
            const: browser
          type:
            type: string
            const: handleWindowCommand
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
              - targetName
              - command
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
              targetName:
                type: string
                description: Empty for the control's own.
              command:
                type: string
                enum:
                  - focusWindow
                  - unfocusWindow
                  - showWindow
                  - closeWindow
            additionalProperties: false
        additionalProperties: false
    browser.resumeDownload:
      summary: A download outlived its host. Needs the download observer.
      payload:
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
            const: browser
          type:
            type: string
            const: resumeDownload
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
              - downloadId
              - fileName
              - contentType
              - url
              - bytes
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
              downloadId:
                type: integer
                minimum: 1
                maximum: 2147483647
              fileName:
                type: string
              contentType:
                type: string
              url:
                type: string
              bytes:
                type: integer
                minimum: 0
                maximum: 9007199254740991
            additionalProperties: false
        additionalProperties: false
    browser.downloadStarted:
      summary: A download began. The value is its size, or 0 if that is unknown. Symbian numbers it 0.
        Needs the download observer.
      payload:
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
            const: browser
          type:
            type: string
            const: downloadStarted
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
              - downloadId
              - value
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
              downloadId:
                type: integer
                minimum: 1
                maximum: 2147483647
              value:
                type: integer
                minimum: 0
                maximum: 9007199254740991
            additionalProperties: false
        additionalProperties: false
    browser.downloadCompleted:
      summary: A download finished. The value is its size. Symbian numbers it 1. Needs the download
        observer.
      payload:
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
            const: browser
          type:
            type: string
            const: downloadCompleted
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
              - downloadId
              - value
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
              downloadId:
                type: integer
                minimum: 1
                maximum: 2147483647
              value:
                type: integer
                minimum: 0
                maximum: 9007199254740991
            additionalProperties: false
        additionalProperties: false
    browser.downloadProgress:
      summary: More of a download arrived. The value is its bytes so far. Symbian numbers it 2. Needs the
        download observer.
      payload:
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
            const: browser
          type:
            type: string
            const: downloadProgress
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
              - downloadId
              - value
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
              downloadId:
                type: integer
                minimum: 1
                maximum: 2147483647
              value:
                type: integer
                minimum: 0
                maximum: 9007199254740991
            additionalProperties: false
        additionalProperties: false
    browser.downloadCanceled:
      summary: A download was cancelled. The value is 0. Symbian numbers it 3. Needs the download observer.
      payload:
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
            const: browser
          type:
            type: string
            const: downloadCanceled
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
              - downloadId
              - value
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
              downloadId:
                type: integer
                minimum: 1
                maximum: 2147483647
              value:
                type: integer
                minimum: 0
                maximum: 9007199254740991
            additionalProperties: false
        additionalProperties: false
    browser.downloadError:
      summary: A download failed. The value is the bytes that are kept. Symbian numbers it 4. Needs the
        download observer.
      payload:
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
            const: browser
          type:
            type: string
            const: downloadError
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
              - downloadId
              - value
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
              downloadId:
                type: integer
                minimum: 1
                maximum: 2147483647
              value:
                type: integer
                minimum: 0
                maximum: 9007199254740991
            additionalProperties: false
        additionalProperties: false
    browser.downloadPaused:
      summary: A download was paused. The value is its bytes so far. Symbian numbers it 5. Needs the
        download observer.
      payload:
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
            const: browser
          type:
            type: string
            const: downloadPaused
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
              - downloadId
              - value
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
              downloadId:
                type: integer
                minimum: 1
                maximum: 2147483647
              value:
                type: integer
                minimum: 0
                maximum: 9007199254740991
            additionalProperties: false
        additionalProperties: false
    browser.downloadResumed:
      summary: A download was resumed. The value is its bytes so far. Symbian numbers it 6. Needs the
        download observer.
      payload:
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
            const: browser
          type:
            type: string
            const: downloadResumed
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
              - downloadId
              - value
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
              downloadId:
                type: integer
                minimum: 1
                maximum: 2147483647
              value:
                type: integer
                minimum: 0
                maximum: 9007199254740991
            additionalProperties: false
        additionalProperties: false
    browser.downloadPausable:
      summary: The value is 1 if a download can be paused, and 0 if not. Symbian numbers it 7. Needs the
        download observer.
      payload:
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
            const: browser
          type:
            type: string
            const: downloadPausable
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
              - downloadId
              - value
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
              downloadId:
                type: integer
                minimum: 1
                maximum: 2147483647
              value:
                type: integer
                minimum: 0
                maximum: 9007199254740991
            additionalProperties: false
        additionalProperties: false
    browser.resolveLink:
      summary: "Does the host supply this page? Answer with: content, error. Needs the linkResolver
        observer."
      payload:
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
            const: browser
          type:
            type: string
            const: resolveLink
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
              - questionId
              - url
              - currentUrl
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
              questionId:
                type: integer
                minimum: 1
                maximum: 2147483647
              url:
                type: string
              currentUrl:
                type: string
            additionalProperties: false
        additionalProperties: false
    browser.resolveEmbeddedLink:
      summary: "Does the host supply this resource? Answer with: content, error. Needs the linkResolver
        observer."
      payload:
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
            const: browser
          type:
            type: string
            const: resolveEmbeddedLink
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
              - questionId
              - url
              - currentUrl
              - kind
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
              questionId:
                type: integer
                minimum: 1
                maximum: 2147483647
              url:
                type: string
              currentUrl:
                type: string
              kind:
                type: string
                enum:
                  - image
                  - css
                  - script
                  - any
            additionalProperties: false
        additionalProperties: false
    browser.dialogAlert:
      summary: "A script's alert. Answer with: accept. Needs the dialogs observer."
      payload:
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
            const: browser
          type:
            type: string
            const: dialogAlert
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
              - questionId
              - message
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
              questionId:
                type: integer
                minimum: 1
                maximum: 2147483647
              message:
                type: string
            additionalProperties: false
        additionalProperties: false
    browser.dialogConfirm:
      summary: "A security warning, or a script's confirm. Answer with: accept. Needs the dialogs observer."
      payload:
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
            const: browser
          type:
            type: string
            const: dialogConfirm
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
              - questionId
              - reason
              - message
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
              questionId:
                type: integer
                minimum: 1
                maximum: 2147483647
              reason:
                type: string
                enum:
                  - enteringSecurePage
                  - exitingSecurePage
                  - someItemsNotSecure
                  - repostConfirmation
                  - script
              message:
                type: string
            additionalProperties: false
        additionalProperties: false
    browser.dialogPrompt:
      summary: "A script's prompt. Answer with: text. Needs the dialogs observer."
      payload:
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
            const: browser
          type:
            type: string
            const: dialogPrompt
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
              - questionId
              - message
              - defaultText
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
              questionId:
                type: integer
                minimum: 1
                maximum: 2147483647
              message:
                type: string
              defaultText:
                type: string
            additionalProperties: false
        additionalProperties: false
    browser.dialogSelectOption:
      summary: "A select box, or the history. Answer with: selected. Needs the dialogs observer."
      payload:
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
            const: browser
          type:
            type: string
            const: dialogSelectOption
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
              - questionId
              - title
              - selectType
              - options
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
              questionId:
                type: integer
                minimum: 1
                maximum: 2147483647
              title:
                type: string
              selectType:
                type: string
                enum:
                  - multiple
                  - single
                  - none
              options:
                type: array
                items:
                  type: object
                  required:
                    - text
                    - selected
                  properties:
                    text:
                      type: string
                    selected:
                      type: boolean
                  additionalProperties: false
            additionalProperties: false
        additionalProperties: false
    browser.dialogFileSelect:
      summary: "A file box. Answer with: path. Needs the dialogs observer."
      payload:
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
            const: browser
          type:
            type: string
            const: dialogFileSelect
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
              - questionId
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
              questionId:
                type: integer
                minimum: 1
                maximum: 2147483647
            additionalProperties: false
        additionalProperties: false
    browser.dialogUserAuthentication:
      summary: "A server answered 401 or 407. Answer with: user, password. Needs the dialogs observer."
      payload:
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
            const: browser
          type:
            type: string
            const: dialogUserAuthentication
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
              - questionId
              - url
              - realm
              - proxy
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
              questionId:
                type: integer
                minimum: 1
                maximum: 2147483647
              url:
                type: string
              realm:
                type: string
              proxy:
                type: boolean
            additionalProperties: false
        additionalProperties: false
    browser.dialogDownloadObject:
      summary: "Download this? Answer with: accept. Needs the dialogs observer."
      payload:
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
            const: browser
          type:
            type: string
            const: dialogDownloadObject
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
              - questionId
              - fileName
              - contentType
              - url
              - total
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
              questionId:
                type: integer
                minimum: 1
                maximum: 2147483647
              downloadId:
                type: integer
                minimum: 1
                maximum: 2147483647
                description: A page's object has none, as it is not yet fetched.
              fileName:
                type: string
              contentType:
                type: string
              url:
                type: string
              total:
                type:
                  - integer
                  - "null"
                minimum: 0
                maximum: 9007199254740991
            additionalProperties: false
        additionalProperties: false
    browser.dialogFind:
      summary: "What should be found? Answer with: text. Needs the dialogs observer."
      payload:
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
            const: browser
          type:
            type: string
            const: dialogFind
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
              - questionId
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
              questionId:
                type: integer
                minimum: 1
                maximum: 2147483647
            additionalProperties: false
        additionalProperties: false
    browser.findWindow:
      summary: "Which control has this name? Answer with: browserId. Needs the window observer."
      payload:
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
            const: browser
          type:
            type: string
            const: findWindow
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
              - questionId
              - targetName
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
              questionId:
                type: integer
                minimum: 1
                maximum: 2147483647
              targetName:
                type: string
            additionalProperties: false
        additionalProperties: false
    browser.openWindow:
      summary: "Which new control is to show this? Answer with: browserId. Needs the window observer."
      payload:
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
            const: browser
          type:
            type: string
            const: openWindow
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
              - questionId
              - url
              - targetName
              - userInitiated
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
              questionId:
                type: integer
                minimum: 1
                maximum: 2147483647
              url:
                type: string
              targetName:
                type: string
              userInitiated:
                type: boolean
            additionalProperties: false
        additionalProperties: false
    browser.newDownload:
      summary: "Is it progressive? Answer with: accept. Needs the download observer."
      payload:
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
            const: browser
          type:
            type: string
            const: newDownload
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            type: object
            required:
              - browserId
              - questionId
              - downloadId
              - fileName
              - contentType
              - url
            properties:
              browserId:
                type: integer
                minimum: 1
                maximum: 2147483647
              questionId:
                type: integer
                minimum: 1
                maximum: 2147483647
              downloadId:
                type: integer
                minimum: 1
                maximum: 2147483647
              fileName:
                type: string
              contentType:
                type: string
              url:
                type: string
            additionalProperties: false
        additionalProperties: false
    device.faultStruck:
      summary: A planned fault took effect.
      payload:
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
            const: device
          type:
            type: string
            const: faultStruck
          appId:
            type: integer
            minimum: 0
            maximum: 9007199254740991
            description: The app that it is for, or that caused it.
          data:
            $ref: "#/components/schemas/Fault"
        additionalProperties: false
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
    BearerId:
      type: string
      enum:
        - all
        - gprs
        - wcdma
        - csd
        - gsm
        - wlan
        - lan
        - wcdmaCsd
        - cdma2000
        - virtualVpn
        - lte
        - nr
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
