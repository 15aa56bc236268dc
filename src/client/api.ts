// Generated from the contracts by `npm run contracts`.
export interface paths {
    "/v1/devices": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List devices, by id
         * @description For the tester only.
         */
        get: operations["listDevices"];
        put?: never;
        /**
         * Create a device
         * @description With `snapshot` it is a copy of that phone, and `clock` may then adjust it. For the tester only.
         */
        post: operations["createDevice"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a device
         * @description Any app may call it.
         */
        get: operations["getDevice"];
        put?: never;
        post?: never;
        /**
         * Delete a device and its events
         * @description For the tester only.
         */
        delete: operations["deleteDevice"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/reboot": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Restart the phone
         * @description Stored data and tokens stay. Connections, SUPL sessions, Bluetooth accessories and apps' sockets go. For the tester only.
         */
        post: operations["rebootDevice"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/reset": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Return the phone to its profile, seed and first clock
         * @description Apps and their tokens go. The event log stays and goes on counting. For the tester only.
         */
        post: operations["resetDevice"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/clock": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the clock
         * @description For the tester only.
         */
        get: operations["getClock"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Set the mode, rate or date
         * @description This fires nothing: waits keep their remaining time, and alarms are replanned. For the tester only.
         */
        patch: operations["changeClock"];
        trace?: never;
    };
    "/v1/devices/{device}/clock/advance": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Let time pass
         * @description Answers once all work that fell due is done. It works in both modes. For the tester only.
         */
        post: operations["advanceClock"];
        /**
         * Stop an advance where it has got to
         * @description Each advance that is running or waiting answers KErrCancel. What it has fired stays fired. For the tester only.
         */
        delete: operations["cancelAdvance"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/world": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the world
         * @description For the tester only.
         */
        get: operations["getWorld"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Change the world
         * @description For the tester only.
         */
        patch: operations["changeWorld"];
        trace?: never;
    };
    "/v1/devices/{device}/world/route": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the route, and where on it the phone is
         * @description For the tester only.
         */
        get: operations["getRoute"];
        /**
         * Move along a GPX, KML, TCX, NMEA, GeoJSON or CSV track, from now on
         * @description The file is the body, up to 20 MB, and may be a zip, KMZ or gzip. It plays on the device's clock. For the tester only.
         */
        put: operations["playRoute"];
        post?: never;
        /**
         * Stop where the phone has got to
         * @description For the tester only.
         */
        delete: operations["stopRoute"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/world/route/points": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the points of the route, thinned evenly to at most `limit`
         * @description Play a route first. For the tester only.
         */
        get: operations["listRoutePoints"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/world/bearers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the bandwidth and latency of each bearer
         * @description For the tester only.
         */
        get: operations["getBearerSpeeds"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Change bandwidths and latencies
         * @description Mail transfers and proxied traffic feel it at once. For the tester only.
         */
        patch: operations["changeBearerSpeeds"];
        trace?: never;
    };
    "/v1/devices/{device}/events": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List, await or subscribe to events
         * @description `wait` makes it a long poll, and an upgrade a WebSocket with the same filters. Any app may call it.
         */
        get: operations["listEvents"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/accessories": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List connected accessories, the latest first
         * @description Any app may call it.
         */
        get: operations["listAccessories"];
        put?: never;
        /**
         * Connect an accessory
         * @description For the tester only.
         */
        post: operations["connectAccessory"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/accessories/{id}/capabilities/{capability}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the value of a feature
         * @description Any app may call it.
         */
        get: operations["getAccessoryCapability"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/accessories/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a connected accessory
         * @description Any app may call it.
         */
        get: operations["getAccessory"];
        put?: never;
        post?: never;
        /**
         * Disconnect an accessory
         * @description For the tester only.
         */
        delete: operations["disconnectAccessory"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/accessory-presets": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the presets
         * @description Any app may call it.
         */
        get: operations["listAccessoryPresets"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/calendars/{name}/entries": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List stored entries, unexpanded
         * @description An app needs ReadUserData.
         */
        get: operations["listEntries"];
        put?: never;
        /**
         * Add an entry
         * @description An app needs WriteUserData.
         */
        post: operations["createEntry"];
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Change the entry that the body names by localId or id
         * @description An app needs ReadUserData and WriteUserData.
         */
        patch: operations["changeNamedEntry"];
        trace?: never;
    };
    "/v1/devices/{device}/calendars/{name}/instances": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List instances, by start
         * @description An app needs ReadUserData.
         */
        get: operations["listInstances"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/calendars/{name}/entries/{localId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read an entry
         * @description An app needs ReadUserData.
         */
        get: operations["getEntry"];
        put?: never;
        post?: never;
        /**
         * Delete an entry, and a parent with its children
         * @description An app needs WriteUserData.
         */
        delete: operations["deleteEntry"];
        options?: never;
        head?: never;
        /**
         * Change an entry, or one instance of it
         * @description An app needs ReadUserData and WriteUserData.
         */
        patch: operations["changeEntry"];
        trace?: never;
    };
    "/v1/devices/{device}/calendars/{name}/import": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Import an iCalendar, vCalendar or JSON file
         * @description The file is the body, up to 20 MB, and may be a zip or gzip. A known UID replaces that entry. A reply or a cancellation is applied to it. An app needs WriteUserData.
         */
        post: operations["importCalendar"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/calendars/{name}/export": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Export as iCalendar or vCalendar
         * @description An app needs ReadUserData.
         */
        get: operations["exportCalendar"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/calendars/{name}/delete": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Delete many entries, or the instances in a range
         * @description An app needs WriteUserData.
         */
        post: operations["deleteEntries"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/calendars": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List calendars, the default one first
         * @description An app needs ReadUserData.
         */
        get: operations["listCalendars"];
        put?: never;
        /**
         * Create a calendar
         * @description An app needs WriteUserData.
         */
        post: operations["createCalendar"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/calendars/{name}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a calendar
         * @description An app needs ReadUserData.
         */
        get: operations["getCalendar"];
        put?: never;
        post?: never;
        /**
         * Delete a calendar and its entries
         * @description An app needs WriteUserData.
         */
        delete: operations["deleteCalendar"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/connection-methods": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List connection methods, hidden ones too
         * @description Any app may call it.
         */
        get: operations["listMethods"];
        put?: never;
        /**
         * Create a connection method
         * @description An app needs WriteDeviceData.
         */
        post: operations["createMethod"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/connection-methods/{id}/attributes/{attribute}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read one attribute of a method or of its bearer
         * @description Any app may call it.
         */
        get: operations["getMethodAttribute"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/connection-methods/{id}/copy": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Duplicate a method, as an uncategorized one
         * @description An app needs WriteDeviceData.
         */
        post: operations["copyMethod"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/connection-methods/{id}/links": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Unlink a method from every destination
         * @description An app needs WriteDeviceData.
         */
        delete: operations["removeAllLinks"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/connection-methods/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a connection method
         * @description Secrets are left out for an app without ReadDeviceData. Any app may call it.
         */
        get: operations["getMethod"];
        put?: never;
        post?: never;
        /**
         * Delete a connection method
         * @description An app needs WriteDeviceData.
         */
        delete: operations["deleteMethod"];
        options?: never;
        head?: never;
        /**
         * Change attributes
         * @description An app needs WriteDeviceData.
         */
        patch: operations["changeMethod"];
        trace?: never;
    };
    "/v1/devices/{device}/bearers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the bearer types
         * @description Any app may call it.
         */
        get: operations["listBearers"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/bearers/{bearerType}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a bearer type
         * @description Any app may call it.
         */
        get: operations["getBearer"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Change the priorities of a bearer type
         * @description An app needs WriteDeviceData.
         */
        patch: operations["changeBearer"];
        trace?: never;
    };
    "/v1/devices/{device}/bearers/{bearerType}/attributes/{attribute}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read one attribute of a bearer type
         * @description Any app may call it.
         */
        get: operations["getBearerAttribute"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/destinations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List destinations, hidden ones too
         * @description Any app may call it.
         */
        get: operations["listDestinations"];
        put?: never;
        /**
         * Create a destination
         * @description An app needs WriteDeviceData.
         */
        post: operations["createDestination"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/destinations/{id}/methods": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a destination's entries, best first
         * @description Any app may call it.
         */
        get: operations["listLinks"];
        put?: never;
        /**
         * Link a method, or embed a destination
         * @description An app needs WriteDeviceData.
         */
        post: operations["addLink"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/destinations/{id}/methods/{methodId}/move": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Move a method to another destination
         * @description An app needs WriteDeviceData.
         */
        post: operations["moveLink"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/destinations/{id}/methods/{methodId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read an entry
         * @description Any app may call it.
         */
        get: operations["getLink"];
        put?: never;
        post?: never;
        /**
         * Unlink a method or an embedded destination
         * @description An app needs WriteDeviceData.
         */
        delete: operations["removeLink"];
        options?: never;
        head?: never;
        /**
         * Move an entry to another place in its destination
         * @description An app needs WriteDeviceData.
         */
        patch: operations["reorderLink"];
        trace?: never;
    };
    "/v1/devices/{device}/connection-methods/{id}/destination": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the destination that an embedded entry stands for
         * @description Any app may call it.
         */
        get: operations["resolveEmbeddedDestination"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/destinations/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a destination
         * @description Any app may call it.
         */
        get: operations["getDestination"];
        put?: never;
        post?: never;
        /**
         * Delete a destination, and the methods that only it has
         * @description An app needs WriteDeviceData.
         */
        delete: operations["deleteDestination"];
        options?: never;
        head?: never;
        /**
         * Change its name, purpose, flags or protection
         * @description An app needs WriteDeviceData.
         */
        patch: operations["changeDestination"];
        trace?: never;
    };
    "/v1/devices/{device}/default-connection": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the default connection, which is the Internet destination
         * @description Any app may call it.
         */
        get: operations["getDefaultConnection"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/connections": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List connections with their attributes
         * @description Any app may call it.
         */
        get: operations["listConnections"];
        put?: never;
        /**
         * Start or join a connection
         * @description An app needs NetworkServices.
         */
        post: operations["startConnection"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/connections/{id}/traffic": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Pass data over a connection
         * @description An app needs NetworkServices.
         */
        post: operations["sendTraffic"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/connections/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a connection
         * @description Any app may call it.
         */
        get: operations["getConnection"];
        put?: never;
        post?: never;
        /**
         * Leave a connection, which closes with its last user
         * @description When the tester is not one of its users, this stops it. An app needs NetworkServices.
         */
        delete: operations["endConnection"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/connmon/{target}/{attribute}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read an attribute, or scan for WLANs
         * @description Any app may call it.
         */
        get: operations["readMonitorAttribute"];
        /**
         * Set a threshold or a scan setting, or stop connections
         * @description Stopping needs NetworkServices and NetworkControl. Any app may call it.
         */
        put: operations["writeMonitorAttribute"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/connmon-requests/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read or await a reading that takes time
         * @description Any app may call it.
         */
        get: operations["getMonitorRequest"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/connmon-requests/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Cancel the caller's pending requests of one kind
         * @description Any app may call it.
         */
        post: operations["cancelMonitorRequests"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/connmon/settings": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read when the phone scans by itself
         * @description Any app may call it.
         */
        get: operations["getScanSettings"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Change when the phone scans by itself
         * @description An app needs WriteDeviceData.
         */
        patch: operations["changeScanSettings"];
        trace?: never;
    };
    "/v1/devices/{device}/mail-accounts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List accounts
         * @description An app needs ReadUserData.
         */
        get: operations["listMailAccounts"];
        put?: never;
        /**
         * Create an account
         * @description An app needs WriteUserData.
         */
        post: operations["createMailAccount"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/mail-accounts/{id}/connect": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Connect through its destination
         * @description An app needs ReadUserData and NetworkServices.
         */
        post: operations["connectMailAccount"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/mail-accounts/{id}/transfer": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read or await the latest transfer
         * @description An app needs ReadUserData.
         */
        get: operations["getMailTransfer"];
        put?: never;
        /**
         * Fetch or send messages, connecting first if need be
         * @description It takes virtual time at the bearer's speed. An app needs ReadUserData and NetworkServices.
         */
        post: operations["startMailTransfer"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/mail-accounts/{id}/transfer/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Cancel the transfer
         * @description An app needs ReadUserData and NetworkServices.
         */
        post: operations["cancelMailTransfer"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/mail-accounts/{id}/answer": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Answer an offer, for a manual policy
         * @description To get an offer, plug in the LAN in the world, and create a `lan` method in destination 4097. An app needs ReadUserData and NetworkServices.
         */
        post: operations["answerMobilityOffer"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/mail-accounts/{id}/disconnect": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Disconnect, cancelling any transfer
         * @description An app needs ReadUserData and NetworkServices.
         */
        post: operations["disconnectMailAccount"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/mail-accounts/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read an account
         * @description An app needs ReadUserData.
         */
        get: operations["getMailAccount"];
        put?: never;
        post?: never;
        /**
         * Delete an account
         * @description An app needs WriteUserData.
         */
        delete: operations["deleteMailAccount"];
        options?: never;
        head?: never;
        /**
         * Change its policy or settings
         * @description An app needs ReadUserData and WriteUserData.
         */
        patch: operations["changeMailAccount"];
        trace?: never;
    };
    "/v1/devices/{device}/slp-hosts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List hosts by priority
         * @description Any app may call it.
         */
        get: operations["listSlpHosts"];
        put?: never;
        /**
         * Add a host, last unless given a priority
         * @description An app needs WriteDeviceData.
         */
        post: operations["createSlpHost"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/slp-hosts/default": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the default host, which is the first
         * @description Any app may call it.
         */
        get: operations["getDefaultSlpHost"];
        /**
         * Make a host the default, by moving it to the top
         * @description An app needs WriteDeviceData.
         */
        put: operations["setDefaultSlpHost"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/slp-hosts/{id}/move": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Move a host up or down the list
         * @description An app needs WriteDeviceData.
         */
        post: operations["moveSlpHost"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/slp-hosts/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a host
         * @description Any app may call it.
         */
        get: operations["getSlpHost"];
        put?: never;
        post?: never;
        /**
         * Delete a host
         * @description An app needs WriteDeviceData.
         */
        delete: operations["deleteSlpHost"];
        options?: never;
        head?: never;
        /**
         * Change a host
         * @description An app needs WriteDeviceData.
         */
        patch: operations["changeSlpHost"];
        trace?: never;
    };
    "/v1/devices/{device}/supl/provisioning": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Apply an OMA Client Provisioning document
         * @description An app needs WriteDeviceData.
         */
        post: operations["provisionSlpHosts"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/supl/dm": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Run one OMA DM session on the node ./Supl
         * @description An app needs WriteDeviceData.
         */
        post: operations["runDmSession"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/supl/settings": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the phone's SUPL settings
         * @description Any app may call it.
         */
        get: operations["getSuplSettings"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Change the phone's SUPL settings
         * @description An app needs WriteDeviceData.
         */
        patch: operations["changeSuplSettings"];
        trace?: never;
    };
    "/v1/devices/{device}/supl/sessions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the caller's sessions, with their triggers
         * @description An app needs CommDD.
         */
        get: operations["listSuplSessions"];
        put?: never;
        /**
         * Open a session
         * @description An app needs CommDD.
         */
        post: operations["openSuplSession"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/supl/sessions/{id}/run": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Ask for one fix
         * @description A failed run is a `result`, not an error. An app needs CommDD.
         */
        post: operations["runSuplSession"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/supl/sessions/{id}/position": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the fix of the last run
         * @description An app needs CommDD and Location.
         */
        get: operations["getSuplPosition"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/supl/sessions/{id}/trace": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List its latest 200 PDUs, as hex and decoded
         * @description An app needs CommDD and Location.
         */
        get: operations["listSuplTrace"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/supl/sessions/{id}/trace.pcap": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Download its trace as a capture that Wireshark opens as ULP
         * @description An app needs CommDD and Location.
         */
        get: operations["getSuplTraceAsPcap"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/supl/sessions/{id}/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Cancel its pending request, if it has one
         * @description An app needs CommDD.
         */
        post: operations["cancelSuplRequest"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/supl/sessions/{id}/trigger": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Start periodic fixes
         * @description Each fix is a `triggerFired` event. The first is due after `start` seconds. An app needs CommDD.
         */
        post: operations["startSuplTrigger"];
        /**
         * Stop periodic fixes
         * @description An app needs CommDD.
         */
        delete: operations["stopSuplTrigger"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/supl/sessions/{id}/next-fix": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Take the oldest fix of a trigger that has not been taken
         * @description Start a trigger first. Its latest 100 fixes are kept, until it is stopped. An app needs CommDD and Location.
         */
        post: operations["takeSuplFix"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/supl/sessions/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a session, or await its request
         * @description An app needs CommDD.
         */
        get: operations["getSuplSession"];
        put?: never;
        post?: never;
        /**
         * Close a session
         * @description An app needs CommDD.
         */
        delete: operations["closeSuplSession"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/supl/assistance": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the GPS assistance data that the phone was last sent
         * @description An app needs CommDD and Location.
         */
        get: operations["getSuplAssistance"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/world/slp/init": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Have the built-in SLP send this phone an INIT
         * @description For the tester only.
         */
        post: operations["sendSuplInit"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/supl/sessions/{id}/consent": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Answer a consent prompt, as the phone's user
         * @description For the tester only.
         */
        post: operations["answerSuplConsent"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/supl/inbox": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Deliver a SUPL INIT: raw, as SMS user data, or as a WAP push
         * @description The body is the bytes, or the same in hex. An app needs CommDD.
         */
        post: operations["receiveSuplInit"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/slp": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the built-in SLP's ports, certificate and cell table
         * @description For the tester only.
         */
        get: operations["getSlpListener"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Change its name, default position or cell table
         * @description For the tester only.
         */
        patch: operations["changeSlpListener"];
        trace?: never;
    };
    "/v1/slp/init": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Make an INIT for an outside client, whose answer the listener will expect
         * @description For the tester only.
         */
        post: operations["makeSuplInit"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/world/slp": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read how the built-in SLP treats this phone
         * @description For the tester only.
         */
        get: operations["getBuiltInSlp"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Change how the built-in SLP treats this phone
         * @description For the tester only.
         */
        patch: operations["changeBuiltInSlp"];
        trace?: never;
    };
    "/v1/ulp/decode": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Decode one ULP or RRLP PDU
         * @description For the tester only.
         */
        post: operations["decodePdu"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/ulp/encode": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Encode one ULP or RRLP PDU
         * @description For the tester only.
         */
        post: operations["encodePdu"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/files/content": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Download a file
         * @description It is always an untyped attachment, so that no browser runs it. Any app may call it.
         */
        get: operations["readFile"];
        /**
         * Create or replace a file
         * @description The body is stored byte for byte. Folders need no creating. Any app may call it.
         */
        put: operations["writeFile"];
        /**
         * Add to the end of a file, creating it if need be
         * @description Any app may call it.
         */
        post: operations["appendToFile"];
        /**
         * Delete a file
         * @description Any app may call it.
         */
        delete: operations["deleteFile"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/files": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the files that the caller may read, by path
         * @description Any app may call it.
         */
        get: operations["listFiles"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/files/usage": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read how full the phone is
         * @description Any app may call it.
         */
        get: operations["getFileUsage"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/widgets": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the widgets created in this run
         * @description The tester gets those of every publisher. Any app may call it.
         */
        get: operations["listWidgets"];
        put?: never;
        /**
         * Register a widget, or claim it again after an exit
         * @description Any app may call it.
         */
        post: operations["createWidget"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/widgets/match": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Find a widget of this run by template, name and identifier
         * @description Any app may call it.
         */
        get: operations["matchWidget"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/home-screen/catalog": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the Add content list, in order of creation
         * @description For the tester only.
         */
        get: operations["listWidgetCatalog"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/home-screen/widgets": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Place a widget on the home screen
         * @description For the tester only.
         */
        post: operations["placeWidget"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/widgets/{id}/items/{name}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Add or overwrite an item of the draft
         * @description Any app may call it.
         */
        put: operations["setWidgetItem"];
        post?: never;
        /**
         * Remove an item from the draft
         * @description Any app may call it.
         */
        delete: operations["removeWidgetItem"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/widgets/{id}/publish": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Show the whole draft
         * @description KErrNotFound unless the widget is placed. Any app may call it.
         */
        post: operations["publishWidget"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/home-screen/widgets/{id}/tap": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Tap a slot of a placed widget
         * @description For the tester only.
         */
        post: operations["tapWidget"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/home-screen": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * See what the home screen shows
         * @description For the tester only.
         */
        get: operations["getHomeScreen"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Send the home screen behind, or bring it to the front
         * @description For the tester only.
         */
        patch: operations["changeHomeScreen"];
        trace?: never;
    };
    "/v1/devices/{device}/home-screen/widgets/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Take a widget off, erasing what it shows
         * @description For the tester only.
         */
        delete: operations["takeOffWidget"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/widgets/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a widget and its draft
         * @description Any app may call it.
         */
        get: operations["getWidget"];
        put?: never;
        post?: never;
        /**
         * Remove a widget, with its content and its place
         * @description Any app may call it.
         */
        delete: operations["removeWidget"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/widgets/exit": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * End a publisher's run
         * @description Its drafts are lost, and what is shown stays. The tester may name any `publisherUid`; the default is the caller. Any app may call it.
         */
        post: operations["exitPublisher"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/browsers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the caller's controls
         * @description Any app may call it.
         */
        get: operations["listBrowsers"];
        put?: never;
        /**
         * Create a browser control
         * @description To load over HTTP, its app needs NetworkServices. Any app may call it.
         */
        post: operations["createBrowser"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/browsers/{id}/settings": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the settings by name
         * @description Any app may call it.
         */
        get: operations["getBrowserSettings"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Change settings by name
         * @description Any app may call it.
         */
        patch: operations["changeBrowserSettings"];
        trace?: never;
    };
    "/v1/devices/{device}/browsers/{id}/settings/{setting}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a setting by its number
         * @description An unknown one reads 0. Any app may call it.
         */
        get: operations["getBrowserSetting"];
        /**
         * Change a setting by its number
         * @description Any app may call it.
         */
        put: operations["setBrowserSetting"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/browsers/{id}/params/{param}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Replace a parameter
         * @description Any app may call it.
         */
        put: operations["setBrowserParam"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/browsers/{id}/observers/{observer}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Add the load or the state observer
         * @description Any app may call it.
         */
        put: operations["addBrowserObserver"];
        post?: never;
        /**
         * Remove the load or the state observer
         * @description Any app may call it.
         */
        delete: operations["removeBrowserObserver"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/browsers/{id}/cache": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Ask whether a URL is in the phone's cache, fresh or stale
         * @description Any app may call it.
         */
        get: operations["isUrlInCache"];
        put?: never;
        post?: never;
        /**
         * Clear the phone's cache, or one URL from it
         * @description Any app may call it.
         */
        delete: operations["clearBrowserCache"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/browser-cookies": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the phone's cookies
         * @description For the tester only.
         */
        get: operations["listBrowserCookies"];
        put?: never;
        post?: never;
        /**
         * Delete the phone's cookies
         * @description For the tester only.
         */
        delete: operations["clearBrowserCookies"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/browsers/{id}/load-incremental": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Begin a load whose data comes in chunks
         * @description The page stays until it is completed. It drops an earlier one. Any app may call it.
         */
        post: operations["initIncrementalLoad"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/browsers/{id}/loads/{load}/chunks": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send the next chunk of an incremental load
         * @description Going past the declared length drops the load. Any app may call it.
         */
        post: operations["addLoadChunk"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/browsers/{id}/loads/{load}/complete": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Show what an incremental load was sent
         * @description Any app may call it.
         */
        post: operations["completeIncrementalLoad"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/browsers/{id}/loads/{load}/error": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Drop an incremental load, with no event
         * @description For the example, begin another first. Any app may call it.
         */
        post: operations["failIncrementalLoad"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/browsers/{id}/load-saved-page": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Show a saved page, without the network
         * @description Any app may call it.
         */
        post: operations["loadSavedPage"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/browsers/{id}/load-file": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Show one of the phone's files
         * @description For the example, write that file first. Any app may call it.
         */
        post: operations["loadBrowserFile"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/browsers/{id}/load-data": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Show the body of this request as a URL
         * @description Any app may call it.
         */
        post: operations["loadBrowserData"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/browsers/{id}/load": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Load an http, https, file or data URL, or post to one
         * @description A failed load is a `result`, not an error. Any app may call it.
         */
        post: operations["loadUrl"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/browsers/{id}/loads": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List its last 20 loads
         * @description Any app may call it.
         */
        get: operations["listLoads"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/browsers/{id}/loads/{load}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a load, or await it
         * @description Any app may call it.
         */
        get: operations["getLoad"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/browsers/{id}/loads/{load}/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Cancel a load, if it has not ended
         * @description Any app may call it.
         */
        post: operations["cancelLoad"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/browsers/{id}/page": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the page
         * @description `wait` holds the reply until no load is running. Any app may call it.
         */
        get: operations["getPage"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/browsers/{id}/page/elements": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List its links and fields, in document order
         * @description Any app may call it.
         */
        get: operations["listPageElements"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/browsers/{id}/keys": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Press a key, or type
         * @description Replies once the page has reacted. `wait` is for a load that it starts. Any app may call it.
         */
        post: operations["offerKey"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/browsers/{id}/focus": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Give or take the focus, or move it to an element
         * @description Any app may call it.
         */
        patch: operations["changeBrowserFocus"];
        trace?: never;
    };
    "/v1/devices/{device}/browsers/{id}/page/focused-url": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the URL of the link that has the focus
         * @description Any app may call it.
         */
        get: operations["getFocusedUrl"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/browsers/{id}/commands": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send a command
         * @description Replies once the page has reacted. `wait` is for a load that it starts. Any app may call it.
         */
        post: operations["sendBrowserCommand"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/browsers/{id}/find": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Find text in the page, in any letter case
         * @description Without a keyword, the host is asked for one with dialogFind. Any app may call it.
         */
        post: operations["findKeyword"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/browsers/{id}/find-again": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Move to the next match or the one before, wrapping round
         * @description Any app may call it.
         */
        post: operations["findKeywordAgain"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/browsers/{id}/history": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the history
         * @description Any app may call it.
         */
        get: operations["getBrowserHistory"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/browsers/{id}/page/menus": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the menu items of the page: feeds, WML options and others
         * @description Any app may call it.
         */
        get: operations["getPageMenus"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/browsers/{id}/page/saved": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Download the page with its resources, as an opaque bundle
         * @description Any app may call it.
         */
        get: operations["savePage"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/browsers/{id}/page/favicon": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Download the page's icon, as its server sent it
         * @description For a control with the favicon capability. Any app may call it.
         */
        get: operations["getFavicon"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/browsers/{id}/page/thumbnail": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Take a picture of the view
         * @description For the chromium engine. Any app may call it.
         */
        get: operations["getThumbnail"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/browsers/{id}/page/layout": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the size of the document, and the scroll position
         * @description For the chromium engine. Any app may call it.
         */
        get: operations["getPageLayout"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/browsers/{id}/page/scroll": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Scroll to a position
         * @description For the chromium engine. Any app may call it.
         */
        post: operations["scrollPage"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/browsers/{id}/questions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the questions that await an answer
         * @description `wait` holds the reply until one is pending. Any app may call it.
         */
        get: operations["listBrowserQuestions"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/browsers/{id}/questions/{question}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a question
         * @description For the example, have a second control ask one. Any app may call it.
         */
        get: operations["getBrowserQuestion"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/browsers/{id}/questions/{question}/answer": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Answer a question
         * @description After 30 seconds of the phone's clock, no answer counts as "accept": false. Any app may call it.
         */
        post: operations["answerBrowserQuestion"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/browsers/{id}/downloads": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List its downloads
         * @description Any app may call it.
         */
        get: operations["listDownloads"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/browsers/{id}/downloads/{download}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a download, or await its end
         * @description For the example, load data:application/zip,PK first. Any app may call it.
         */
        get: operations["getDownload"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/browsers/{id}/downloads/{download}/commands": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Pause, resume, cancel or mark a download
         * @description Any app may call it.
         */
        post: operations["sendDownloadCommand"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/browsers/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a control
         * @description Any app may call it.
         */
        get: operations["getBrowser"];
        put?: never;
        post?: never;
        /**
         * Close a control
         * @description Its unfinished downloads pause, and pass to its app's next control. Any app may call it.
         */
        delete: operations["closeBrowser"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/apps": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List apps
         * @description For the tester only.
         */
        get: operations["listApps"];
        put?: never;
        /**
         * Install an app and get its token
         * @description For the tester only.
         */
        post: operations["createApp"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/apps/{id}/token": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Issue a new token, ending the old one
         * @description For the tester only.
         */
        post: operations["issueAppToken"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/apps/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read an app
         * @description For the tester only.
         */
        get: operations["getApp"];
        put?: never;
        post?: never;
        /**
         * Remove an app, with its connections and sessions
         * @description For the tester only.
         */
        delete: operations["deleteApp"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/snapshot": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Export a snapshot
         * @description For the tester only.
         */
        get: operations["getSnapshot"];
        /**
         * Replace all state with a snapshot
         * @description The example is an empty phone, so it clears the device's settings. For the tester only.
         */
        put: operations["restoreSnapshot"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/faults": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the faults that have yet to be used up
         * @description For the tester only.
         */
        get: operations["listFaults"];
        put?: never;
        /**
         * Make an operation or the built-in SLP fail
         * @description For the tester only.
         */
        post: operations["addFault"];
        /**
         * Clear all faults
         * @description For the tester only.
         */
        delete: operations["clearFaults"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/faults/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a fault, with the count that is left
         * @description Add a fault first. For the tester only.
         */
        get: operations["getFault"];
        put?: never;
        post?: never;
        /**
         * Clear one fault
         * @description For the tester only.
         */
        delete: operations["clearFault"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{device}/faults/observer-error": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Report a delivery fault to every accessory observer
         * @description For the tester only.
         */
        post: operations["raiseObserverError"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/healthz": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Check that the server answers
         * @description Needs no token.
         */
        get: operations["getHealth"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/metrics": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read Prometheus metrics
         * @description For the tester only.
         */
        get: operations["getMetrics"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/openapi.json": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the OpenApi contract as JSON
         * @description Needs no token.
         */
        get: operations["getOpenApiJson"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/openapi.yaml": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the OpenApi contract as YAML
         * @description Needs no token.
         */
        get: operations["getOpenApiYaml"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/asyncapi.json": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the AsyncApi contract as JSON
         * @description Needs no token.
         */
        get: operations["getAsyncApiJson"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/asyncapi.yaml": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the AsyncApi contract as YAML
         * @description Needs no token.
         */
        get: operations["getAsyncApiYaml"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export type webhooks = Record<string, never>;
export interface components {
    schemas: {
        Accessory: {
            /** @description The capability numbers and the address, joined by hyphens. */
            id: string;
            /** @enum {string} */
            deviceType: "headset" | "carKit" | "office" | "loopset" | "tty" | "avDevice";
            /** @enum {string} */
            physicalConnection: "wired" | "bluetooth" | "usb" | "hdmi";
            /** @description Up to 64 bits in hex. */
            address: string;
            /** @description The type, the connection, then the features by ascending number. */
            capabilities: components["schemas"]["AccessoryCapability"][];
        };
        /** @enum {string} */
        AccessoryCapability: "noDevice" | "headset" | "carKit" | "office" | "loopset" | "tty" | "avDevice" | "wired" | "bluetooth" | "usb" | "hdmi" | "stereoAudio" | "monoAudio" | "speakerAudioOutput" | "micAudioInput" | "audioOut" | "btHsp" | "btHfp" | "btAvrcp" | "btA2dp" | "videoOut";
        /** @enum {string} */
        BearerId: "all" | "gprs" | "wcdma" | "csd" | "gsm" | "wlan" | "lan" | "wcdmaCsd" | "cdma2000" | "virtualVpn";
        /** @enum {string} */
        BearerInfo: "unknown" | "csd" | "wcdma" | "lan" | "cdma2000" | "gprs" | "hscsd" | "edgeGprs" | "wlan" | "bluetooth" | "virtual" | "virtualVpn" | "wcdmaCsd" | "hsdpa" | "hsupa" | "hsxpa";
        Cellular: {
            /** @enum {string} */
            mode: "unknown" | "unregistered" | "gsm" | "amps" | "cdma95" | "cdma2000" | "wcdma" | "tdcdma";
            registration: components["schemas"]["Registration"];
            /** @description dBm without its sign, so smaller is stronger. */
            signalStrength: number;
            callActive: boolean;
            /** @description Whether data can flow during a voice call. */
            dualTransferMode: boolean;
            /** @description Whether the cell has EDGE, in GSM mode. */
            edge: boolean;
            /**
             * @description What the cell has, in WCDMA mode.
             * @enum {string}
             */
            hspa: "none" | "hsdpa" | "hsupa" | "hsxpa";
            mcc: number;
            mnc: number;
            lac: number;
            /** @description A GSM cell uses the low 16 bits. */
            cellId: number;
        };
        Clock: {
            /**
             * @description A manual clock moves only when it is advanced or set.
             * @enum {string}
             */
            mode: "realtime" | "manual";
            /** Format: date-time */
            now: string;
            /** @description Virtual seconds per real second, in realtime mode. */
            rate: number;
        };
        /** @enum {string} */
        ConnectionBearer: "unknown" | "csd" | "wcdma" | "lan" | "cdma2000" | "gprs" | "hscsd" | "edgeGprs" | "wlan" | "bluetooth" | "virtual" | "virtualVpn" | "wcdmaCsd" | "externalCsd" | "externalWcdma" | "externalLan" | "externalCdma2000" | "externalGprs" | "externalHscsd" | "externalEdgeGprs" | "externalWlan" | "externalBluetooth" | "externalWcdmaCsd";
        /** @enum {string} */
        ErrorCode: "KErrNotFound" | "KErrGeneral" | "KErrCancel" | "KErrNoMemory" | "KErrNotSupported" | "KErrArgument" | "KErrOverflow" | "KErrUnderflow" | "KErrAlreadyExists" | "KErrInUse" | "KErrServerBusy" | "KErrCompletion" | "KErrNotReady" | "KErrAccessDenied" | "KErrLocked" | "KErrDiskFull" | "KErrTimedOut" | "KErrDisconnected" | "KErrTooBig" | "KErrPermissionDenied" | "SErrInvalidServiceArgument" | "SErrBadArgumentType" | "SErrServiceNotSupported" | "SErrEntryExists" | "SErrNotFound" | "ESuplServerBadHandle" | "ESuplDuplicateRequest" | "ESuplRequestsNotCancelled";
        Fault: {
            id: number;
            /** @description The `operationId` whose calls fail. */
            operation?: string;
            code?: components["schemas"]["ErrorCode"];
            /**
             * @description What the built-in SLP does: refuse a connection, or not answer, or answer END.
             * @enum {string}
             */
            slp?: "refuse" | "silent" | "end";
            /**
             * @description Of that END. Default: `systemFailure`.
             * @enum {string}
             */
            statusCode?: "unspecified" | "systemFailure" | "unexpectedMessage" | "protocolError" | "dataMissing" | "unexpectedDataValue" | "posMethodFailure" | "posMethodMismatch" | "posProtocolMismatch" | "targetSETnotReachable" | "versionNotSupported" | "resourceShortage" | "invalidSessionId" | "nonProxyModeNotSupported" | "proxyModeNotSupported" | "positioningNotPermitted" | "authNetFailure" | "authSuplinitFailure" | "consentDeniedByUser" | "consentGrantedByUser" | "ver2-incompatibleProtectionLevel" | "ver2-serviceNotSupported" | "ver2-insufficientInterval" | "ver2-noSUPLCoverage" | "ver2-sessionStopped" | "ver2-appIdDenied";
            /** @description How many more times it strikes. Default: until it is cleared. */
            count?: number;
        };
        Fix: {
            /** Format: date-time */
            time: string;
            latitude: number;
            longitude: number;
            /** @description Metres. */
            altitude?: number;
            /** @description Metres. */
            horizontalAccuracy?: number;
            /** @description Metres. */
            verticalAccuracy?: number;
            /** @description Degrees clockwise from north. */
            heading?: number;
            /** @description Metres per second. */
            horizontalSpeed?: number;
            /** @description Metres per second. */
            horizontalSpeedError?: number;
            /** @description Metres per second, upwards. */
            verticalSpeed?: number;
            /** @description Metres per second. */
            verticalSpeedError?: number;
        };
        /** @enum {string} */
        MobilityState: "uninitialised" | "idle" | "waitForUpgradePolicy" | "waitForDowngradePolicy" | "waitForOldSocketClose" | "waitForUpgradePolicyAndOldSocketClose" | "waitForOldSocketCloseCarrierRejected" | "waitForMigrate" | "connectingToNewCarrier";
        /** @enum {string} */
        NetworkStatus: "notAvailable" | "unattached" | "attached" | "active" | "suspended";
        Position: {
            latitude: number;
            longitude: number;
            /** @description Metres. */
            altitude: number;
            /** @description Metres per second. */
            speed?: number;
            /** @description Degrees clockwise from north. */
            heading?: number;
        };
        /** @enum {string} */
        Registration: "notAvailable" | "unknown" | "noService" | "emergencyOnly" | "searching" | "busy" | "homeNetwork" | "denied" | "roaming";
        /** @enum {string} */
        Result: "KErrNone" | "KErrNotFound" | "KErrGeneral" | "KErrCancel" | "KErrNoMemory" | "KErrNotSupported" | "KErrArgument" | "KErrOverflow" | "KErrUnderflow" | "KErrAlreadyExists" | "KErrInUse" | "KErrServerBusy" | "KErrCompletion" | "KErrNotReady" | "KErrAccessDenied" | "KErrLocked" | "KErrDiskFull" | "KErrTimedOut" | "KErrDisconnected" | "KErrTooBig" | "KErrPermissionDenied" | "SErrInvalidServiceArgument" | "SErrBadArgumentType" | "SErrServiceNotSupported" | "SErrEntryExists" | "SErrNotFound" | "ESuplServerBadHandle" | "ESuplDuplicateRequest" | "ESuplRequestsNotCancelled";
        /** @enum {string} */
        Stage: "connectionUninitialised" | "startingSelection" | "finishedSelection" | "connectionFailure" | "psdStartingConfiguration" | "psdFinishedConfiguration" | "startingConnection" | "connectionOpen" | "dataTransferTemporarilyBlocked" | "connectionStartingClose" | "connectionClosed" | "linkLayerOpen" | "linkLayerClosed";
        /** @enum {string} */
        SuplResult: "KErrNone" | "KErrNotFound" | "KErrGeneral" | "KErrCancel" | "KErrCompletion" | "KErrTimedOut" | "KErrDisconnected" | "KSuplPositionPresent";
        Wlan: {
            ssid: string;
            /** @description Six octets in hex, such as 02:00:00:00:00:01. */
            bssid: string;
            /** @description dBm without its sign, so smaller is stronger. */
            signalStrength: number;
            /** @enum {string} */
            mode: "infraStructure" | "adHoc";
            /** @enum {string} */
            security: "open" | "wep" | "802d1x" | "wpa" | "wpaPsk" | "wpa2" | "wpa2Psk" | "wapi";
            channel: number;
            /** @description Found only by a scan for its SSID. */
            hidden: boolean;
        };
        /** @description What surrounds the phone. */
        World: {
            position: components["schemas"]["Position"];
            gps: {
                /** @description Whether the phone has one, and so offers the GPS methods. */
                receiver: boolean;
                seesSatellites: boolean;
            };
            cellular: components["schemas"]["Cellular"];
            wlans: components["schemas"]["Wlan"][];
            /** @description The phone's own WLAN radio, in mW. */
            wlanTransmitPower: number;
            lan: {
                pluggedIn: boolean;
            };
            sim: {
                /** @description 15 digits. */
                imsi: string;
            };
            /**
             * @description `offline` turns the radios off.
             * @enum {string}
             */
            power: "on" | "offline" | "off";
        };
        App: {
            id: number;
            name: string;
            /** @description A Symbian UID. */
            uid: number;
            capabilities: components["schemas"]["Capability"][];
        };
        AppWithToken: {
            id: number;
            name: string;
            /** @description A Symbian UID. */
            uid: number;
            capabilities: components["schemas"]["Capability"][];
            /** @description Shown only in this reply. */
            token: string;
        };
        /** @description `data` is RRLP's ControlHeader. */
        AssistanceData: {
            requestId: number;
            /** Format: date-time */
            time: string;
            referenceLocation?: components["schemas"]["Fix"];
            /** @description With the standard's own field names. */
            data: Record<string, unknown>;
        };
        Attendee: {
            /** @description One line of text. */
            address: string;
            commonName?: string;
            /** @enum {string} */
            role: "Required" | "Optional" | "NonParticipant" | "Chair";
            /** @enum {string} */
            status: "NeedsAction" | "Accepted" | "Tentative" | "Confirmed" | "Declined" | "Completed" | "Delegated" | "InProcess";
            rsvp: boolean;
        };
        Bearer: {
            bearerType: components["schemas"]["BearerType"];
            uid: number;
            /** @description Places a new link in a destination. Lower is better. */
            defaultPriority: number;
            defaultUiPriority: number;
            coverage: boolean;
            virtual: boolean;
            destination: boolean;
            bearerHasUi: boolean;
            ipv6Supported: boolean;
            bearerIcon: string;
        };
        BearerGroupInfo: {
            internal: boolean;
            bearerGroups: ("cellular" | "nonCellular" | "cellularPacket" | "circuitSwitched" | "2g" | "2gPacket" | "3g" | "3gPacket" | "hspa" | "lanBased" | "wlan" | "ipOverConnectivityProtocol" | "wired" | "virtual")[];
            bearerGroups2: ("cellular" | "nonCellular" | "cellularPacket" | "circuitSwitched" | "2g" | "2gPacket" | "3g" | "3gPacket" | "hspa" | "lanBased" | "wlan" | "ipOverConnectivityProtocol" | "wired" | "virtual")[];
        };
        /** @enum {string} */
        BearerType: "wlan" | "lan" | "packetData" | "csd" | "hscsd" | "vpn" | "embeddedDestination";
        Browser: {
            id: number;
            appId?: number;
            /**
             * @description Default embedded.
             * @enum {string}
             */
            engine: "embedded" | "chromium";
            /** @description Default 240 by 320. */
            rect: {
                x?: number;
                y?: number;
                width: number;
                height: number;
            };
            /** @description Default displayScrollBar, loadHttpFw and useDlMgr. */
            capabilities: components["schemas"]["BrowserCapability"][];
            /** @description Default 15000. */
            commandBase: number;
            /** @description Default: all but dialogs, window and download, whose questions need answers. */
            observers: components["schemas"]["BrowserObserver"][];
            settings: components["schemas"]["BrowserSettings"];
            params: components["schemas"]["BrowserParams"];
            /** @description Whether it takes keys. */
            focused: boolean;
            /** @description The load that is running. */
            loadId?: number;
            navigationAvailable: {
                back: boolean;
                forward: boolean;
            };
            minimumSize: {
                width: number;
                height: number;
            };
            zoomLevels: number[];
            versionInfo: {
                name: string;
                version: string;
                build: string;
            };
        };
        BrowserAnswer: {
            /** @description Yes or no. False declines a question of any type. */
            accept?: boolean;
            /** @description For dialogPrompt and dialogFind. */
            text?: string;
            /** @description Indexes of options. */
            selected?: number[];
            /** @description For dialogFileSelect: a file of the phone. */
            path?: string;
            user?: string;
            password?: string;
            /** @description For findWindow and openWindow: the control to load in. */
            browserId?: number;
            /** @description HandleResolveComplete. */
            content?: {
                /** @description A media type, such as text/html. */
                contentType: string;
                /** @description Default: what the content declares. */
                charset?: string;
                /** @description The content, which is sent as UTF-8. */
                text?: string;
                /** @description Or its bytes, in base64. */
                base64?: string;
            };
            error?: components["schemas"]["ErrorCode"];
        };
        /**
         * @description ECapability: displayScrollBar 0x1, clientResolveEmbeddedUrl 0x2, clientNotifyUrl 0x4, disableInputAndPlugins 0x8, findItem 0x10, loadHttpFw 0x20, useDlMgr 0x40, launchViewer 0x80, savedPage 0x200, confirmDownloads 0x400, favicon 0x8000.
         * @enum {string}
         */
        BrowserCapability: "displayScrollBar" | "clientResolveEmbeddedUrl" | "clientNotifyUrl" | "disableInputAndPlugins" | "findItem" | "loadHttpFw" | "useDlMgr" | "launchViewer" | "savedPage" | "confirmDownloads" | "favicon";
        BrowserCommand: {
            /**
             * @description ECommand: disconnect 0, cancelFetch 1, open 2, reload 3, back 4, forward 5, clearHistory 6, showHistory 7, accept 8, cancel 9, removeFileName 13, showImages 14, loadImages 15, clearFind 23, openNewWindow 30.
             * @enum {string}
             */
            command?: "disconnect" | "cancelFetch" | "open" | "reload" | "back" | "forward" | "clearHistory" | "showHistory" | "accept" | "cancel" | "removeFileName" | "showImages" | "loadImages" | "clearFind" | "openNewWindow";
            /** @description Or the command base plus a number. An unknown id is ignored. */
            id?: number;
        };
        BrowserDownload: {
            id: number;
            url: string;
            contentType: string;
            /** @description Its path in the phone's files. */
            fileName: string;
            /**
             * @description It is pending while the host is being asked about it.
             * @enum {string}
             */
            state: "pending" | "running" | "paused" | "done";
            /** @description So far. */
            bytes: number;
            /** @description Null until it is known. */
            total: number | null;
            pausable: boolean;
            /** @description It is paused, or its transfer broke off. */
            resumable: boolean;
            progressive: boolean;
            result?: components["schemas"]["Result"];
            detail?: string;
        };
        /**
         * @description EElement: in this order 0 to 9, 14 to 20, and 27. An imageBox has an image map.
         * @enum {string}
         */
        BrowserElementType: "none" | "imageBox" | "anchor" | "telAnchor" | "mailtoAnchor" | "inputBox" | "activatedInputBox" | "selectBox" | "button" | "textAreaBox" | "fileSelectionBoxNoContent" | "fileSelectionBoxWithContent" | "areaBox" | "checkBoxChecked" | "checkBoxUnChecked" | "radioButtonSelected" | "radioButtonUnSelected" | "selectMultiBox";
        BrowserHistory: {
            entries: {
                url: string;
                title: string | null;
                /** @enum {string} */
                method: "GET" | "POST";
            }[];
            /** @description An index into `entries`. */
            current: number | null;
        };
        BrowserMenuItem: {
            label: string;
            commandId: number;
        };
        /**
         * @description The events and questions of an observer come only to a control that has it.
         * @enum {string}
         */
        BrowserObserver: "load" | "state" | "specialLoad" | "softkeys" | "layout" | "linkResolver" | "dialogs" | "window" | "download";
        BrowserParams: {
            /** @description Parameter 0: media types, separated by semicolons. */
            selfDownloadContentTypes: string;
            /** @description Parameter 1: `Name: value` lines, separated by CR or LF. */
            requestHeaders: string;
        };
        BrowserQuestion: {
            id: number;
            /** @enum {string} */
            type: "resolveLink" | "resolveEmbeddedLink" | "dialogAlert" | "dialogConfirm" | "dialogPrompt" | "dialogSelectOption" | "dialogFileSelect" | "dialogUserAuthentication" | "dialogDownloadObject" | "dialogFind" | "findWindow" | "openWindow" | "newDownload";
            /** @description As in the event of that type. */
            data: Record<string, unknown>;
            /**
             * @description A link is claimed when the host has accepted it, and owes its content.
             * @enum {string}
             */
            state: "pending" | "claimed" | "done";
            result?: components["schemas"]["Result"];
        };
        BrowserReaction: {
            /** @description Whether the control made use of it. */
            consumed: boolean;
            focus: components["schemas"]["PageFocus"];
            load?: components["schemas"]["Load"];
            result?: components["schemas"]["ErrorCode"];
            /** @description Why the engine could not do it. */
            detail?: string;
            /** @description A question that the control now waits on. */
            questionId?: number;
        };
        BrowserSettings: {
            autoLoadImages: boolean;
            /** @description From 0 to 4. Any other value changes nothing. */
            fontSize: number;
            cookiesEnabled: boolean;
            ecmaScriptEnabled: boolean;
            sendRefererHeader: boolean;
            securityWarnings: boolean;
            /** @description A percentage from 10 to 200. Any other value changes nothing. */
            currentZoomLevelIndex: number;
            autoRefresh: boolean;
            /** @description How many are unfinished. */
            numOfDownloads: number;
        };
        BrowserSettingsPatch: {
            autoLoadImages?: boolean;
            /** @description From 0 to 4. Any other value changes nothing. */
            fontSize?: number;
            cookiesEnabled?: boolean;
            ecmaScriptEnabled?: boolean;
            sendRefererHeader?: boolean;
            securityWarnings?: boolean;
            /** @description A percentage from 10 to 200. Any other value changes nothing. */
            currentZoomLevelIndex?: number;
            autoRefresh?: boolean;
        };
        BuiltInSlp: {
            /** @description Virtual seconds before each reply. */
            delay: number;
            /** @description The uncertainty of its cell fixes, in metres. */
            accuracy: number;
        };
        /**
         * @description ECacheMode, counting from 0.
         * @enum {string}
         */
        CacheMode: "normal" | "history" | "noCache" | "onlyCache";
        Calendar: {
            /** @description A drive letter, a colon and a file name, such as C:Work. */
            name: string;
        };
        /**
         * @description A Symbian platform security capability.
         * @enum {string}
         */
        Capability: "AllFiles" | "CommDD" | "DiskAdmin" | "DRM" | "LocalServices" | "Location" | "MultimediaDD" | "NetworkControl" | "NetworkServices" | "PowerMgmt" | "ProtServ" | "ReadDeviceData" | "ReadUserData" | "SurroundingsDD" | "SwEvent" | "TCB" | "TrustedUI" | "UserEnvironment" | "WriteDeviceData" | "WriteUserData";
        Cell: {
            mcc: number;
            mnc: number;
            /** @description Compared only for GSM cells, and only if it is given. */
            lac?: number;
            cellId: number;
            latitude: number;
            longitude: number;
            /** @description Metres. */
            altitude?: number;
            /** @description Metres. Default 500. */
            accuracy?: number;
        };
        ClockSettings: {
            /**
             * @description A manual clock moves only when it is advanced or set.
             * @enum {string}
             */
            mode?: "realtime" | "manual";
            /** Format: date-time */
            now?: string;
            /** @description Virtual seconds per real second, in realtime mode. */
            rate?: number;
        };
        /** @description Its attributes, without those that its bearer lacks. */
        Connection: {
            id: number;
            methodId?: number;
            destinationId?: number;
            bearer: components["schemas"]["ConnectionBearer"];
            bearerInfo: components["schemas"]["BearerInfo"];
            bearerGroupInfo: components["schemas"]["BearerGroupInfo"];
            connectionStatus: components["schemas"]["Stage"];
            networkStatus: components["schemas"]["NetworkStatus"];
            networkRegistration: components["schemas"]["Registration"];
            /** @enum {string} */
            protocolType: "unknown" | "ipv4" | "ipv6";
            /** Format: date-time */
            startTime: string;
            /** @description Bytes received. */
            downlinkData: number;
            /** @description Bytes sent. */
            uplinkData: number;
            iapId?: number;
            iapName?: string;
            networkIdentifier?: number;
            /** @description The applications that use it. */
            clientInfo?: number[];
            signalStrength?: number;
            accessPointName?: string;
            telNumber?: string;
            networkName?: string;
            /** @enum {string} */
            networkMode?: "infraStructure" | "adHoc" | "secureInfra";
            /** @enum {string} */
            securityMode?: "open" | "wep" | "802d1x" | "wpa" | "wpaPsk";
            transmitPower?: number;
        };
        ConnectionMethod: {
            id: number;
            bearerType: components["schemas"]["BearerType"];
            /** @description An embedded destination shows none. */
            name?: string;
            /** @description Empty when it is uncategorized. */
            destinationIds: number[];
            attributes: components["schemas"]["MethodAttributes"];
        };
        Cookie: {
            name: string;
            value: string;
            domain: string;
            path: string;
            /**
             * Format: date-time
             * @description Null for a session cookie, which a reboot ends.
             */
            expires: string | null;
            hostOnly: boolean;
            secure: boolean;
            httpOnly: boolean;
        };
        /** @description With a range, only the instances in it are removed. */
        Deletion: {
            deleteAll?: boolean;
            idList?: string[];
            localIdList?: string[];
            /** @description ISO 8601. A local time or a date is read in the phone's zone. */
            startRange?: string;
            /** @description Exclusive. */
            endRange?: string;
        };
        Destination: {
            id: number;
            name: string;
            /** @enum {string} */
            purpose: "unknown" | "internet" | "operator" | "mms" | "intranet";
            /** @enum {string} */
            localised: "notLocalised" | "internet" | "wap" | "mms" | "intranet";
            highlight: boolean;
            hidden: boolean;
            iconName: string;
            /** @description 0 none, 1 the destination and its methods, 2 itself, 3 its methods. */
            protectionLevel: number;
            /** @description The same as the purpose `internet`. */
            internet: boolean;
            connected: boolean;
            /** @description Best first. */
            methods: components["schemas"]["Link"][];
        };
        DestinationPatch: {
            name?: string;
            /** @enum {string} */
            purpose?: "unknown" | "internet" | "operator" | "mms" | "intranet";
            /** @enum {string} */
            localised?: "notLocalised" | "internet" | "wap" | "mms" | "intranet";
            highlight?: boolean;
            hidden?: boolean;
            iconName?: string;
            /** @description 0 none, 1 the destination and its methods, 2 itself, 3 its methods. */
            protectionLevel?: number;
            /** @description The same as the purpose `internet`. */
            internet?: boolean;
        };
        Device: {
            /** @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first. */
            id: string;
            /**
             * @description `default` is a phone ready to use; `blank` has the same world and no settings.
             * @enum {string}
             */
            profile: "default" | "blank";
            /** @description Decides every generated id. */
            seed: number | string;
            /** @description An IANA name. */
            timeZone: string;
            clock: components["schemas"]["Clock"];
            /** @description The number of its latest event. */
            seq: number;
        };
        Entry: {
            /** @description A drive letter, a colon and a file name, such as C:Work. */
            calendarName: string;
            /** @description The UID. Children share it with their parent. */
            id: string;
            /** @description Unique in its calendar. */
            localId: string;
            /** @enum {string} */
            type: "Anniversary" | "DayEvent" | "Meeting" | "Reminder" | "ToDo";
            summary?: string;
            description?: string;
            location?: string;
            seqNum: number;
            priority: number;
            /** @enum {string} */
            replication: "Open" | "Private" | "Restricted";
            /**
             * @description Tentative and Confirmed are for meetings, the Todo values for to-dos.
             * @enum {string}
             */
            status: "NullStatus" | "Cancelled" | "Tentative" | "Confirmed" | "TodoNeedsAction" | "TodoCompleted" | "TodoInProcess";
            /** @enum {string} */
            method: "None" | "Publish" | "Request" | "Reply" | "Add" | "Cancel" | "Refresh" | "Counter" | "DeclineCounter";
            /** @description An IANA name. Default: the phone's. */
            timeZone: string;
            organizer?: {
                /** @description One line of text. */
                address: string;
                commonName?: string;
            };
            attendees?: components["schemas"]["Attendee"][];
            /** @description The address of the attendee who is the phone's user. */
            phoneOwner?: string;
            /** Format: date-time */
            startTime?: string;
            /**
             * Format: date-time
             * @description For a to-do, when it is due.
             */
            endTime?: string;
            /**
             * Format: date-time
             * @description For the first instance. The others keep the same distance.
             */
            alarmTime?: string;
            repeatRule?: components["schemas"]["RepeatRule"];
            /** @description An RFC 5545 rule, for what `repeatRule` cannot say. */
            rrule?: string;
            repeatDates?: string[];
            exDates?: string[];
            /**
             * Format: date-time
             * @description On a child: the start of the instance that it replaces.
             */
            originalStartTime?: string;
            /** @description Only on a series whose local start was skipped by a clock change. */
            localStartTime?: string;
        };
        /** @description Omitted properties stay, null clears, and lists replace. */
        EntryPatch: {
            summary?: string | null;
            description?: string | null;
            location?: string | null;
            /** @description ISO 8601. A local time or a date is read in the entry's zone. */
            startTime?: string | null;
            /** @description ISO 8601. A local time or a date is read in the entry's zone. */
            endTime?: string | null;
            /** @description ISO 8601. A local time or a date is read in the entry's zone. */
            alarmTime?: string | null;
            seqNum?: number | null;
            priority?: number | null;
            /** @enum {string|null} */
            replication?: "Open" | "Private" | "Restricted" | null;
            /**
             * @description Tentative and Confirmed are for meetings, the Todo values for to-dos.
             * @enum {string|null}
             */
            status?: "NullStatus" | "Cancelled" | "Tentative" | "Confirmed" | "TodoNeedsAction" | "TodoCompleted" | "TodoInProcess" | null;
            /** @enum {string|null} */
            method?: "None" | "Publish" | "Request" | "Reply" | "Add" | "Cancel" | "Refresh" | "Counter" | "DeclineCounter" | null;
            /** @description An IANA name. Default: the phone's. */
            timeZone?: string | null;
            organizer?: {
                /** @description One line of text. */
                address: string;
                commonName?: string;
            } | null;
            attendees?: {
                /** @description One line of text. */
                address: string;
                commonName?: string;
                /** @enum {string} */
                role?: "Required" | "Optional" | "NonParticipant" | "Chair";
                /** @enum {string} */
                status?: "NeedsAction" | "Accepted" | "Tentative" | "Confirmed" | "Declined" | "Completed" | "Delegated" | "InProcess";
                rsvp?: boolean;
            }[] | null;
            /** @description The address of the attendee who is the phone's user. */
            phoneOwner?: string | null;
            repeatRule?: {
                /** @description 1 daily, 2 weekly, 3 monthly, 4 yearly. */
                type: number;
                interval?: number;
                /** @description Weekly only. */
                daysInWeek?: number[];
                /** @description Monthly only. */
                monthDays?: number[];
                /** @description Monthly, or yearly together with `month`. */
                daysOfMonth?: {
                    /** @description 0 is Monday, 6 is Sunday. */
                    day: number;
                    /**
                     * @description -1 is the last.
                     * @enum {integer}
                     */
                    weekNum: 1 | 2 | 3 | 4 | -1;
                }[];
                /** @description 0 is January. Yearly only. */
                month?: number;
                /** @description ISO 8601. A local time or a date is read in the entry's zone. */
                startDate?: string;
                /** @description ISO 8601. A local time or a date is read in the entry's zone. */
                untilDate?: string;
            } | null;
            /** @description An RFC 5545 rule, for what `repeatRule` cannot say. */
            rrule?: string | null;
            repeatDates?: string[] | null;
            exDates?: string[] | null;
            /** @description Changes only this instance of a recurring meeting, as a child. */
            instanceStartTime?: string;
            /** @enum {string} */
            type?: "Anniversary" | "DayEvent" | "Meeting" | "Reminder" | "ToDo";
            /** @description Cannot change, but may be sent back as it was read. */
            id?: string;
            /** @description Cannot change, but may be sent back as it was read. */
            localId?: string;
            /** @description Cannot change, but may be sent back as it was read. */
            calendarName?: string;
            /** @description Cannot change, but may be sent back as it was read. */
            originalStartTime?: string;
            /** @description Cannot change, but may be sent back as it was read. */
            localStartTime?: string;
        };
        /** @description `/asyncapi.json` gives the data of each type. */
        Event: {
            /** @description Counts 1, 2, 3 for each device, and never goes back. */
            seq: number;
            deviceId: string;
            /**
             * Format: date-time
             * @description By the device's clock.
             */
            time: string;
            /** @enum {string} */
            channel: "accessories" | "connmon" | "supl" | "slp" | "calendar" | "mobility" | "homeScreen" | "browser" | "device";
            type: string;
            /** @description The app that it is for, or that caused it. */
            appId?: number;
            data: Record<string, unknown>;
        };
        FileInfo: {
            /** @description With backslashes, in the case that it was created with. */
            path: string;
            /** @description In bytes. */
            size: number;
            /**
             * Format: date-time
             * @description By the device's clock.
             */
            modified: string;
        };
        FileUsage: {
            files: number;
            maxFiles: number;
            bytes: number;
            maxBytes: number;
        };
        FindResult: {
            /**
             * @description EFindNoMatches 0, EFindMatch 3.
             * @enum {string}
             */
            response: "noMatches" | "match";
            keyword: string;
            matches: number;
            /** @description The match that the search is at, counting from 0. */
            current: number | null;
        };
        FocusChange: {
            /** @description Whether the control takes keys. */
            focused?: boolean;
            /** @description An element of the page to move to. */
            element?: number;
        };
        HomeScreen: {
            /** @description False while another application covers it. */
            inFront: boolean;
            /** @description In the order of placement. */
            widgets: components["schemas"]["PlacedWidget"][];
        };
        ImportResult: {
            imported: number;
            /** @description In file order. */
            localIds: string[];
            /** @description Each UID once. */
            ids: string[];
            warnings: {
                /** @description The file, in a zip. */
                file?: string;
                /** @description Where the event or other part begins. */
                line?: number;
                /** @description The item, in a JSON file. */
                pointer?: string;
                detail: string;
            }[];
        };
        IncrementalLoad: {
            url: string;
            /** @description A media type, such as text/html. */
            contentType: string;
            /** @description Default: what the content declares. */
            charset?: string;
            /** @description The most bytes that will come. */
            length: number;
        };
        InitOutcome: {
            /** @enum {string} */
            outcome: "accepted" | "dropped" | "ignored" | "incomplete";
            sessionId?: number;
            /**
             * @description Of its latest run or trigger start.
             * @enum {string}
             */
            state?: "idle" | "running" | "done";
            result?: components["schemas"]["SuplResult"];
            detail?: string;
        };
        /** @description Default: ULP 2.0, `eCID`, and no notification. */
        InitRequest: {
            /**
             * @description The ULP version that it speaks.
             * @enum {string}
             */
            service?: "1.0" | "2.0";
            /** @enum {string} */
            posMethod?: "eCID" | "agpsSETbased" | "agpsSETassisted" | "agpsSETbasedpref" | "agpsSETassistedpref" | "noPosition";
            /** @enum {string} */
            notificationType?: "noNotificationNoVerification" | "notificationOnly" | "notificationAndVerficationAllowedNA" | "notificationAndVerficationDeniedNA" | "privacyOverride";
            requestorId?: string;
            clientName?: string;
            trigger?: {
                numberOfFixes: number;
                /** @description Seconds between fixes. */
                interval: number;
                start?: number;
            };
        };
        /** @description One occurrence, with its entry but not its lists of dates. */
        Instance: {
            /** @description A drive letter, a colon and a file name, such as C:Work. */
            calendarName: string;
            /** @description The UID. Children share it with their parent. */
            id: string;
            /** @description Unique in its calendar. */
            localId: string;
            /** @enum {string} */
            type: "Anniversary" | "DayEvent" | "Meeting" | "Reminder" | "ToDo";
            summary?: string;
            description?: string;
            location?: string;
            seqNum: number;
            priority: number;
            /** @enum {string} */
            replication: "Open" | "Private" | "Restricted";
            /**
             * @description Tentative and Confirmed are for meetings, the Todo values for to-dos.
             * @enum {string}
             */
            status: "NullStatus" | "Cancelled" | "Tentative" | "Confirmed" | "TodoNeedsAction" | "TodoCompleted" | "TodoInProcess";
            /** @enum {string} */
            method: "None" | "Publish" | "Request" | "Reply" | "Add" | "Cancel" | "Refresh" | "Counter" | "DeclineCounter";
            /** @description An IANA name. Default: the phone's. */
            timeZone: string;
            organizer?: {
                /** @description One line of text. */
                address: string;
                commonName?: string;
            };
            attendees?: components["schemas"]["Attendee"][];
            /** @description The address of the attendee who is the phone's user. */
            phoneOwner?: string;
            /** Format: date-time */
            startTime?: string;
            /**
             * Format: date-time
             * @description For a to-do, when it is due.
             */
            endTime?: string;
            /**
             * Format: date-time
             * @description For the first instance. The others keep the same distance.
             */
            alarmTime?: string;
            repeatRule?: components["schemas"]["RepeatRule"];
            /** @description An RFC 5545 rule, for what `repeatRule` cannot say. */
            rrule?: string;
            /**
             * Format: date-time
             * @description On a child: the start of the instance that it replaces.
             */
            originalStartTime?: string;
            /** @description Only on a series whose local start was skipped by a clock change. */
            localStartTime?: string;
            /**
             * Format: date-time
             * @description Absent only on an undated to-do.
             */
            instanceStartTime?: string;
            /** Format: date-time */
            instanceEndTime?: string;
            /** Format: date */
            startDate?: string;
            /**
             * Format: date
             * @description The day after the last.
             */
            endDate?: string;
            allDay: boolean;
        };
        KeyPress: {
            /** @enum {string} */
            key?: "up" | "down" | "left" | "right" | "select" | "backspace";
            /** @description Or characters to type into the activated input. */
            text?: string;
        };
        /** @description One entry of a destination. */
        Link: {
            /** @description Of the method, or of an embedded destination. */
            id: number;
            index: number;
            /** @description The index plus 1, or 256 for a wildcard. */
            priority: number;
            bearerType: components["schemas"]["BearerType"];
            name?: string;
        };
        Load: {
            id: number;
            /** @description As asked for; once a page shows, where redirects led. */
            url: string;
            /**
             * @description An incremental load is receiving until it is completed.
             * @enum {string}
             */
            state: "receiving" | "running" | "done";
            result?: components["schemas"]["Result"];
            /** @description Why it failed. */
            detail?: string;
            /**
             * @description What the load led to. Only `page` replaces the page.
             * @enum {string}
             */
            outcome?: "page" | "download" | "handedOver" | "noContent";
            httpStatus?: number;
            downloadId?: number;
            /** @description The uid that a saved page was loaded with. */
            uid?: number;
        };
        LoadRequest: {
            url: string;
            cacheMode?: components["schemas"]["CacheMode"];
            post?: {
                /** @description A media type, such as text/html. */
                contentType: string;
                /** @description Is added to the content type. */
                boundary?: string;
                /** @description The content, which is sent as UTF-8. */
                text?: string;
                /** @description Or its bytes, in base64. */
                base64?: string;
            };
        };
        MailAccount: {
            id: number;
            /**
             * @description SMTP sends; the others fetch.
             * @enum {string}
             */
            protocol: "pop3" | "imap4" | "smtp";
            name: string;
            destinationId: number;
            bearerMobility: boolean;
            policy: components["schemas"]["MobilityPolicy"];
            /** @description How long a new carrier takes to come up. */
            carrierDelay: number;
            /** @description How long reaching the mail server over it then takes. */
            serverDelay: number;
            /** @description Methods that do not reach the server. */
            unreachableVia: number[];
            state: components["schemas"]["MobilityState"];
            methodId?: number;
            connectionId?: number;
            /** @description The offer to which an answer is owed. */
            offer?: {
                oldMethodId?: number;
                newMethodId: number;
                isUpgrade: boolean;
                isSeamless: boolean;
            };
            transfer?: components["schemas"]["MailTransfer"];
        };
        MailAccountPatch: {
            name?: string;
            destinationId?: number;
            bearerMobility?: boolean;
            policy?: components["schemas"]["MobilityPolicy"];
            /** @description How long a new carrier takes to come up. */
            carrierDelay?: number;
            /** @description How long reaching the mail server over it then takes. */
            serverDelay?: number;
            /** @description Methods that do not reach the server. */
            unreachableVia?: number[];
        };
        MailTransfer: {
            /** @enum {string} */
            state: "running" | "suspended" | "done";
            result?: components["schemas"]["Result"];
            /** @description The bytes of each. */
            messages: number[];
            /** @description How many messages are through. */
            completed: number;
            /** @description How much of the next one is. */
            currentBytes: number;
            /** @description All that was moved, repeats included. */
            totalBytes: number;
            /** @description Each message that was cut off and begun again, from 0. */
            repeated: number[];
        };
        MethodAttributes: {
            id?: number;
            iapId?: number;
            bearerType?: string;
            networkId?: number;
            connected?: boolean;
            /** @description Whether a VPN runs over it. */
            isLinked?: boolean;
            virtual?: boolean;
            destination?: boolean;
            name?: string;
            /** @enum {string} */
            namingMethod?: "nothing" | "unique" | "notAccept";
            /** @enum {string} */
            seamlessnessLevel?: "notRoamedTo" | "confirmFirst" | "showprogress" | "fullySeamless";
            startPage?: string;
            hidden?: boolean;
            protected?: boolean;
            metaHighlight?: boolean;
            metaHiddenAgent?: boolean;
            metaHotSpot?: boolean;
            proxyUsageEnabled?: boolean;
            proxyServerName?: string;
            proxyPortNumber?: number;
            proxyProtocolName?: string;
            proxyExceptions?: string;
            /** @description Needs ReadDeviceData. */
            wapIpProxyLoginName?: string;
            /** @description Needs ReadDeviceData. */
            wapIpProxyLoginPass?: string;
            /** @description Only packetData, wlan, lan. */
            ipAddress?: string;
            /** @description Only packetData, wlan, lan. */
            ipGateway?: string;
            /** @description Only packetData, wlan, lan. */
            ipNameServer1?: string;
            /** @description Only packetData, wlan, lan. */
            ipNameServer2?: string;
            /** @description Only packetData, wlan, lan. */
            ipNetmask?: string;
            /** @description Only packetData, wlan, lan. */
            ipAddFromServer?: boolean;
            /** @description Only packetData, wlan, lan. */
            ipDnsAddrFromServer?: boolean;
            /** @description Only packetData. */
            apName?: string;
            /** @description Only packetData. Needs ReadDeviceData. */
            ifAuthName?: string;
            /** @description Only packetData. Needs ReadDeviceData. */
            ifAuthPass?: string;
            /** @description Only packetData. */
            outGoing?: boolean;
            /** @description Only packetData. */
            ifPromptForAuth?: boolean;
            /** @description Only packetData. */
            disablePlainTextAuth?: boolean;
            /**
             * @description Only packetData.
             * @enum {string}
             */
            pdpType?: "ipv4" | "ipv6";
            /** @description Only wlan. */
            ssid?: string;
            /** @description Only wlan. */
            scanSsid?: boolean;
            /**
             * @description Only wlan.
             * @enum {string}
             */
            connectionMode?: "adhoc" | "infra";
            /**
             * @description Only wlan.
             * @enum {string}
             */
            securityMode?: "open" | "wep" | "802_1x" | "wpa" | "wpa2" | "wapi";
            /** @description Only wlan. Needs ReadDeviceData. */
            enableWpaPsk?: boolean;
            /** @description Only wlan. Needs ReadDeviceData. */
            wpaPreSharedKey?: string;
            /** @description Only wlan. Needs ReadDeviceData. */
            wepKeyIndex?: number;
            /** @description Only wlan. Needs ReadDeviceData. */
            wepKey1InHex?: string;
            /** @description Only wlan. Needs ReadDeviceData. */
            wepKey2InHex?: string;
            /** @description Only wlan. Needs ReadDeviceData. */
            wepKey3InHex?: string;
            /** @description Only wlan. Needs ReadDeviceData. */
            wepKey4InHex?: string;
            /** @description Only vpn. */
            servicePolicy?: string;
            /** @description Only vpn. */
            nextLayerIapId?: number;
            /** @description Only vpn. */
            nextLayerSnapId?: number;
            /** @description Only csd, hscsd. */
            defaultTelNum?: string;
            /** @description Only csd, hscsd. Needs ReadDeviceData. */
            loginName?: string;
            /** @description Only csd, hscsd. Needs ReadDeviceData. */
            loginPassword?: string;
        };
        MethodPatch: {
            name?: string;
            /** @description Any MethodAttributes that can be written. An enum may be given by its number. */
            attributes?: {
                [key: string]: unknown;
            };
        };
        /** @enum {string} */
        MobilityAnswer: "acceptImmediately" | "acceptStopCurrent" | "acceptCompleteCurrent" | "ignore";
        /** @description Only a fixed policy has `upgrade` and `downgrade`. */
        MobilityPolicy: {
            /**
             * @description A manual one is answered over REST.
             * @enum {string}
             */
            type: "default" | "fixed" | "manual";
            upgrade?: components["schemas"]["MobilityAnswer"];
            downgrade?: components["schemas"]["MobilityAnswer"];
        };
        /** @description A preset or a record. A record may list its type and connection as capabilities. */
        NewAccessory: {
            /** @enum {string} */
            preset?: "wired-stereo-headset" | "bt-mono-headset" | "bt-stereo-headset" | "bt-car-kit" | "usb-music-stand" | "loopset" | "tty" | "tv-out-cable";
            /** @description An AccessoryCapability, or its Symbian number. */
            deviceType?: string | number;
            /** @description An AccessoryCapability, or its Symbian number. */
            physicalConnection?: string | number;
            capabilities?: (string | number)[];
            /** @description Up to 64 bits in hex. */
            address?: string;
            values?: {
                /** @constant */
                audioOut?: 0;
                /** @constant */
                videoOut?: 0;
            };
        };
        NewApp: {
            name: string;
            /** @description A number, or hex text such as 0xE0001234. Default: one from the test range. */
            uid?: number | string;
            capabilities?: components["schemas"]["Capability"][];
        };
        NewBrowser: {
            /**
             * @description Default embedded.
             * @enum {string}
             */
            engine?: "embedded" | "chromium";
            /** @description Default 240 by 320. */
            rect?: {
                x?: number;
                y?: number;
                width: number;
                height: number;
            };
            /** @description Default displayScrollBar, loadHttpFw and useDlMgr. */
            capabilities?: components["schemas"]["BrowserCapability"][];
            /** @description Default 15000. */
            commandBase?: number;
            /** @description Default: all but dialogs, window and download, whose questions need answers. */
            observers?: components["schemas"]["BrowserObserver"][];
            settings?: components["schemas"]["BrowserSettingsPatch"];
        };
        /** @description One of these, or none for the Internet destination. */
        NewConnection: {
            destinationId?: number;
            methodId?: number;
            /**
             * @description The phone as a modem, with no method. For the tester only.
             * @enum {string}
             */
            external?: "packetData" | "csd" | "hscsd";
        };
        NewDestination: {
            id?: number;
            name: string;
            /** @enum {string} */
            purpose?: "unknown" | "internet" | "operator" | "mms" | "intranet";
            /** @enum {string} */
            localised?: "notLocalised" | "internet" | "wap" | "mms" | "intranet";
            highlight?: boolean;
            hidden?: boolean;
            iconName?: string;
            /** @description 0 none, 1 the destination and its methods, 2 itself, 3 its methods. */
            protectionLevel?: number;
            /** @description The same as the purpose `internet`. */
            internet?: boolean;
        };
        NewDevice: {
            /** @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first. */
            id?: string;
            /**
             * @description `default` is a phone ready to use; `blank` has the same world and no settings.
             * @enum {string}
             */
            profile?: "default" | "blank";
            /** @description Decides every generated id. */
            seed?: number | string;
            /** @description An IANA name. */
            timeZone?: string;
            clock?: components["schemas"]["ClockSettings"];
            snapshot?: components["schemas"]["Snapshot"];
        };
        NewEntry: {
            /** @enum {string} */
            type: "Anniversary" | "DayEvent" | "Meeting" | "Reminder" | "ToDo";
            summary?: string | null;
            description?: string | null;
            location?: string | null;
            /** @description ISO 8601. A local time or a date is read in the entry's zone. */
            startTime?: string | null;
            /** @description ISO 8601. A local time or a date is read in the entry's zone. */
            endTime?: string | null;
            /** @description ISO 8601. A local time or a date is read in the entry's zone. */
            alarmTime?: string | null;
            seqNum?: number | null;
            priority?: number | null;
            /** @enum {string|null} */
            replication?: "Open" | "Private" | "Restricted" | null;
            /**
             * @description Tentative and Confirmed are for meetings, the Todo values for to-dos.
             * @enum {string|null}
             */
            status?: "NullStatus" | "Cancelled" | "Tentative" | "Confirmed" | "TodoNeedsAction" | "TodoCompleted" | "TodoInProcess" | null;
            /** @enum {string|null} */
            method?: "None" | "Publish" | "Request" | "Reply" | "Add" | "Cancel" | "Refresh" | "Counter" | "DeclineCounter" | null;
            /** @description An IANA name. Default: the phone's. */
            timeZone?: string | null;
            organizer?: {
                /** @description One line of text. */
                address: string;
                commonName?: string;
            } | null;
            attendees?: {
                /** @description One line of text. */
                address: string;
                commonName?: string;
                /** @enum {string} */
                role?: "Required" | "Optional" | "NonParticipant" | "Chair";
                /** @enum {string} */
                status?: "NeedsAction" | "Accepted" | "Tentative" | "Confirmed" | "Declined" | "Completed" | "Delegated" | "InProcess";
                rsvp?: boolean;
            }[] | null;
            /** @description The address of the attendee who is the phone's user. */
            phoneOwner?: string | null;
            repeatRule?: {
                /** @description 1 daily, 2 weekly, 3 monthly, 4 yearly. */
                type: number;
                interval?: number;
                /** @description Weekly only. */
                daysInWeek?: number[];
                /** @description Monthly only. */
                monthDays?: number[];
                /** @description Monthly, or yearly together with `month`. */
                daysOfMonth?: {
                    /** @description 0 is Monday, 6 is Sunday. */
                    day: number;
                    /**
                     * @description -1 is the last.
                     * @enum {integer}
                     */
                    weekNum: 1 | 2 | 3 | 4 | -1;
                }[];
                /** @description 0 is January. Yearly only. */
                month?: number;
                /** @description ISO 8601. A local time or a date is read in the entry's zone. */
                startDate?: string;
                /** @description ISO 8601. A local time or a date is read in the entry's zone. */
                untilDate?: string;
            } | null;
            /** @description An RFC 5545 rule, for what `repeatRule` cannot say. */
            rrule?: string | null;
            repeatDates?: string[] | null;
            exDates?: string[] | null;
        };
        NewMailAccount: {
            /**
             * @description SMTP sends; the others fetch.
             * @enum {string}
             */
            protocol: "pop3" | "imap4" | "smtp";
            name?: string;
            destinationId?: number;
            bearerMobility?: boolean;
            policy?: components["schemas"]["MobilityPolicy"];
            /** @description How long a new carrier takes to come up. */
            carrierDelay?: number;
            /** @description How long reaching the mail server over it then takes. */
            serverDelay?: number;
            /** @description Methods that do not reach the server. */
            unreachableVia?: number[];
        };
        NewMethod: {
            /** @enum {string} */
            bearerType: "packetData" | "wlan" | "lan" | "vpn" | "csd" | "hscsd";
            name?: string;
            /** @description Any MethodAttributes that can be written. An enum may be given by its number. */
            attributes?: {
                [key: string]: unknown;
            };
            id?: number;
            /** @description Links it there. */
            destinationId?: number;
        };
        NewSlpHost: {
            /** @description A host name or an IP address, without a port. */
            address: string;
            port?: number;
            name?: string;
            providerId?: string;
            /** @description A method or destination id, or -100 for the default connection. */
            connectionId?: number;
            /** @enum {string} */
            connectionType?: "invalid" | "accessPoint" | "proxy";
            /** @description The name of the connection method to use. */
            iapName?: string;
            /** @description The method for a second try. */
            secondIapName?: string;
            /** @description Names, or the Symbian mask. */
            authMoLr?: ("none" | "tls" | "aca" | "pskTls")[] | number;
            /** @description Names, or the Symbian mask. */
            authMtLr?: ("none" | "tls" | "aca" | "pskTls")[] | number;
            enabled?: boolean;
            simChangeRemove?: boolean;
            /** @description Home network only: skipped while roaming. */
            usageInHomeNw?: boolean;
            readOnly?: boolean;
            /** @description An OMA DM leaf that is only stored. */
            dmSlp?: string;
            /** @description An OMA DM leaf that is only stored. */
            dmConRef?: string;
            /** @description An OMA DM leaf that is only stored. */
            dmAddrType?: string;
            /** @description From 1, without gaps. The entry with 1 is the default. */
            priority?: number;
            /** @description A Symbian UID. */
            creatorId?: number;
        };
        NewWidget: {
            /**
             * @description `posterwideimage` is another name of `wideimage`.
             * @enum {string}
             */
            template: "wideimage" | "onerow" | "tworows" | "threerows" | "threetextrows" | "posterwideimage";
            /** @description Unique on the phone. */
            name: string;
            /** @description Unique on the phone. */
            identifier: string;
            description?: string;
            /** @description An image, written as for an image slot. */
            icon?: string;
        };
        Origin: {
            /**
             * @description `default` is a phone ready to use; `blank` has the same world and no settings.
             * @enum {string}
             */
            profile: "default" | "blank";
            /** @description Decides every generated id. */
            seed: number | string;
            /** @description An IANA name. */
            timeZone: string;
            clock: components["schemas"]["ClockSettings"];
        };
        PageCertificate: {
            subject: string;
            issuer: string;
            serialNumber: string;
            /** Format: date-time */
            validFrom: string;
            /** Format: date-time */
            validTo: string;
            /** @description SHA-256. */
            fingerprint: string;
        };
        PageElement: {
            /** @description Its number on this page. */
            element: number;
            type: components["schemas"]["BrowserElementType"];
            label: string;
            url?: string;
            name?: string;
            value?: string;
            options?: {
                text: string;
                value: string;
                selected: boolean;
            }[];
        };
        PageFocus: {
            type: components["schemas"]["BrowserElementType"];
            element?: number;
            /** @description With any edit so far. */
            value?: string;
            imageMapView: boolean;
        };
        PageInfo: {
            /** @description about:blank before the first load. */
            url: string;
            title: string | null;
            /** @description Text, not markup. */
            content: string;
            contentType: string;
            charset: string;
            httpStatus?: number;
            imageCount: number;
            /** @enum {string} */
            layoutOrigin: "topLeft" | "topRight";
            wmlView: boolean;
            focus: components["schemas"]["PageFocus"];
            certInfo: components["schemas"]["PageCertificate"] | null;
        };
        /** @description In CSS pixels. */
        PageLayout: {
            contentSize: {
                width: number;
                height: number;
            };
            viewSize: {
                width: number;
                height: number;
            };
            position: {
                x: number;
                y: number;
            };
        };
        PageMenus: {
            subscribeTo: {
                title: string;
                url: string;
                commandId: number;
            }[];
            wmlOptions: components["schemas"]["BrowserMenuItem"][];
            options: components["schemas"]["BrowserMenuItem"][];
        };
        /** @description A widget as the user sees it. */
        PlacedWidget: {
            id: number;
            template: components["schemas"]["WidgetTemplate"];
            /** @description Unique on the phone. */
            name: string;
            /** @description Unique on the phone. */
            identifier: string;
            /** @description A Symbian UID. */
            publisherUid: number;
            slots: components["schemas"]["WidgetSlots"];
            /** @description An empty `wideimage` shows a loading note. */
            loading: boolean;
        };
        /** @description An error, as in RFC 9457. */
        Problem: {
            title: string;
            status: number;
            code: components["schemas"]["ErrorCode"];
            /** @description The Symbian number of `code`. */
            errno: number;
            detail: string;
            errors?: {
                /** @description JSON Pointer to the field, or to the parameter by name. */
                pointer: string;
                detail: string;
            }[];
        };
        /** @description The quality of position that is asked for. */
        Qop: {
            /** @description Metres, or -1 for unset. */
            horizontalAccuracy?: number;
            /** @description Metres, or -1 for unset. */
            verticalAccuracy?: number;
            /** @description Seconds, or -1 for unset. */
            maxLocationAge?: number;
            /** @description Seconds, or 0 for unset. */
            delay?: number;
        };
        /** @description A value. One that takes time is a request, and has its value once it is done. */
        Reading: {
            /** @description Its type depends on the attribute. */
            value?: unknown;
            /** @description For a list: how many there are, whatever fitted. */
            total?: number;
            requestId?: number;
            /** @enum {string} */
            state?: "pending" | "done";
            result?: components["schemas"]["Result"];
        };
        RepeatRule: {
            /** @description 1 daily, 2 weekly, 3 monthly, 4 yearly. */
            type: number;
            interval: number;
            /** @description Weekly only. */
            daysInWeek?: number[];
            /** @description Monthly only. */
            monthDays?: number[];
            /** @description Monthly, or yearly together with `month`. */
            daysOfMonth?: {
                /** @description 0 is Monday, 6 is Sunday. */
                day: number;
                /**
                 * @description -1 is the last.
                 * @enum {integer}
                 */
                weekNum: 1 | 2 | 3 | 4 | -1;
            }[];
            /** @description 0 is January. Yearly only. */
            month?: number;
            /** Format: date-time */
            startDate: string;
            /**
             * Format: date-time
             * @description The start of the last instance, or 2100-12-31T00:00:00Z for no end.
             */
            untilDate: string;
        };
        Route: {
            points: number;
            first: {
                latitude: number;
                longitude: number;
            };
            last: {
                latitude: number;
                longitude: number;
            };
            /** @description By the file's own times, if it has any. */
            durationSeconds: number | null;
            /** @description How long the phone takes over it. */
            playSeconds: number;
            loop: boolean;
            position: components["schemas"]["Position"];
        };
        RunRequest: {
            qop?: components["schemas"]["Qop"];
            /** @description Only labels the assistance data that is received. */
            requestId?: number;
            /** @description The address of a listed host to try first, with `:port` if several share it. */
            server?: string;
            /** @description Whether others may follow a named server. Default false. */
            fallback?: boolean;
            /** @description The methods to offer, as names or the Symbian mask. Default: all, but SET-assisted GPS only for a trigger. */
            caps?: ("setAssistedGps" | "setBasedGps" | "autonomousGps" | "aflt" | "enhancedCell" | "eotd" | "otdoa" | "cell")[] | number;
            /** @description If false, a recent failure is not tried again. */
            firstReq?: boolean;
        };
        ScanSettings: {
            /** @description Whether the phone scans whenever `wlans` changes. */
            scanOnChange: boolean;
            /** @description Seconds between scans, or 0 for none. */
            backgroundScanInterval: number;
        };
        SlpHost: {
            id: number;
            /** @description A Symbian UID. */
            creatorId: number;
            /** @description A host name or an IP address, without a port. */
            address: string;
            port: number;
            name: string;
            providerId: string;
            /** @description A method or destination id, or -100 for the default connection. */
            connectionId: number;
            /** @enum {string} */
            connectionType: "invalid" | "accessPoint" | "proxy";
            /** @description The name of the connection method to use. */
            iapName: string;
            /** @description The method for a second try. */
            secondIapName: string;
            authMoLr: ("none" | "tls" | "aca" | "pskTls")[];
            authMtLr: ("none" | "tls" | "aca" | "pskTls")[];
            enabled: boolean;
            simChangeRemove: boolean;
            /** @description Home network only: skipped while roaming. */
            usageInHomeNw: boolean;
            readOnly: boolean;
            /** @description An OMA DM leaf that is only stored. */
            dmSlp?: string;
            /** @description An OMA DM leaf that is only stored. */
            dmConRef?: string;
            /** @description An OMA DM leaf that is only stored. */
            dmAddrType?: string;
            /** Format: date-time */
            lastModified: string;
            lastUse?: {
                /** Format: date-time */
                time: string;
                mcc: number;
                mnc: number;
                lac: number;
                cellId: number;
            };
            lastTried?: {
                /** Format: date-time */
                time: string;
                mcc: number;
                mnc: number;
                lac: number;
                cellId: number;
            };
            editable: boolean;
            /** @description From 1, without gaps. The entry with 1 is the default. */
            priority: number;
        };
        SlpHostPatch: {
            /** @description A host name or an IP address, without a port. */
            address?: string;
            port?: number;
            name?: string;
            providerId?: string;
            /** @description A method or destination id, or -100 for the default connection. */
            connectionId?: number;
            /** @enum {string} */
            connectionType?: "invalid" | "accessPoint" | "proxy";
            /** @description The name of the connection method to use. */
            iapName?: string;
            /** @description The method for a second try. */
            secondIapName?: string;
            /** @description Names, or the Symbian mask. */
            authMoLr?: ("none" | "tls" | "aca" | "pskTls")[] | number;
            /** @description Names, or the Symbian mask. */
            authMtLr?: ("none" | "tls" | "aca" | "pskTls")[] | number;
            enabled?: boolean;
            simChangeRemove?: boolean;
            /** @description Home network only: skipped while roaming. */
            usageInHomeNw?: boolean;
            readOnly?: boolean;
            /** @description An OMA DM leaf that is only stored. */
            dmSlp?: string;
            /** @description An OMA DM leaf that is only stored. */
            dmConRef?: string;
            /** @description An OMA DM leaf that is only stored. */
            dmAddrType?: string;
            /** @description From 1, without gaps. The entry with 1 is the default. */
            priority?: number;
        };
        SlpListener: {
            /** @description The name in its session ids, and the key of `ver`. */
            address: string;
            defaultPosition: {
                latitude: number;
                longitude: number;
                /** @description Metres. */
                altitude?: number;
                /** @description Metres. Default 500. */
                accuracy?: number;
            } | null;
            /** @description A change replaces the whole table. */
            cells: components["schemas"]["Cell"][];
            port?: number;
            tlsPort?: number;
            /** @description What the TLS port presents, as PEM. */
            certificate?: string;
        };
        /** @description All state of one phone, without tokens and events. */
        Snapshot: {
            /** @constant */
            format: "handset-snapshot";
            /** @description This server writes 1. */
            version: number;
            origin: components["schemas"]["Origin"];
            clock: components["schemas"]["Clock"];
            /** @description The last id handed out, by kind. */
            counters: {
                [key: string]: number;
            };
            /** @description The rows of each table. Their fields belong to the format version. */
            state: {
                [key: string]: unknown[];
            };
        };
        Speed: {
            /** @description Bits per second, or 0 for no limit. */
            downlink: number;
            /** @description Bits per second, or 0 for no limit. */
            uplink: number;
            /** @description The round trip, in seconds. */
            latency: number;
        };
        SpeedPatch: {
            /** @description Bits per second, or 0 for no limit. */
            downlink?: number;
            /** @description Bits per second, or 0 for no limit. */
            uplink?: number;
            /** @description The round trip, in seconds. */
            latency?: number;
        };
        Speeds: {
            csd: components["schemas"]["Speed"];
            hscsd: components["schemas"]["Speed"];
            wcdmaCsd: components["schemas"]["Speed"];
            gprs: components["schemas"]["Speed"];
            edgeGprs: components["schemas"]["Speed"];
            wcdma: components["schemas"]["Speed"];
            hsdpa: components["schemas"]["Speed"];
            hsupa: components["schemas"]["Speed"];
            hsxpa: components["schemas"]["Speed"];
            wlan: components["schemas"]["Speed"];
            lan: components["schemas"]["Speed"];
        };
        SpeedsPatch: {
            csd?: components["schemas"]["SpeedPatch"];
            hscsd?: components["schemas"]["SpeedPatch"];
            wcdmaCsd?: components["schemas"]["SpeedPatch"];
            gprs?: components["schemas"]["SpeedPatch"];
            edgeGprs?: components["schemas"]["SpeedPatch"];
            wcdma?: components["schemas"]["SpeedPatch"];
            hsdpa?: components["schemas"]["SpeedPatch"];
            hsupa?: components["schemas"]["SpeedPatch"];
            hsxpa?: components["schemas"]["SpeedPatch"];
            wlan?: components["schemas"]["SpeedPatch"];
            lan?: components["schemas"]["SpeedPatch"];
        };
        /** @description A terminal sub-session. */
        SuplSession: {
            id: number;
            /**
             * @description The ULP version that it speaks.
             * @enum {string}
             */
            service: "1.0" | "2.0";
            /** @enum {string} */
            origin: "terminal" | "network";
            /**
             * @description Of its latest run or trigger start.
             * @enum {string}
             */
            state: "idle" | "running" | "done";
            /** @description The servers that the latest request tried. */
            attempts: {
                server: string;
                /** @enum {string} */
                reason?: "noConnection" | "dns" | "policy" | "refused" | "unreachable" | "timeout" | "tls";
                detail?: string;
            }[];
            appId?: number;
            result?: components["schemas"]["SuplResult"];
            /** @description The ULP status that ended it, if any did. */
            statusCode?: string;
            /** @description The server used, once a request has ended with KErrNone. */
            server?: string;
            trigger?: {
                numberOfFixes: number;
                /** @description Seconds between fixes. */
                interval: number;
                /** @description Seconds until the first fix. */
                start: number;
                fixesLeft: number;
            };
            /** @description What the user is asked, while an answer is owed. */
            prompt?: {
                notificationType: string;
                requestorId?: string;
                requestorIdType?: string;
                clientName?: string;
                clientNameType?: string;
            };
        };
        SuplSettings: {
            /** @description Whether the phone has the SUPL feature. */
            enabled: boolean;
            /** @description Whether a session may go on to another server. */
            fallback: boolean;
            /** @enum {string} */
            usage: "ask" | "automatic" | "automaticAtHome" | "disabled";
            /**
             * @description For `ver` in ULP 2.0. S60 itself used SHA-1.
             * @enum {string}
             */
            verHash: "sha256" | "sha1";
        };
        /** @description One ULP PDU. `error` says why any of it cannot be decoded. */
        TraceItem: {
            /** Format: date-time */
            time: string;
            /**
             * @description As the phone sees it.
             * @enum {string}
             */
            direction: "sent" | "received";
            /** @description Octets in hex. */
            hex: string;
            /** @description With the standard's own field names. */
            message?: Record<string, unknown>;
            /** @description With the standard's own field names. */
            rrlp?: Record<string, unknown>;
            error?: string;
        };
        TriggerRequest: {
            numberOfFixes: number;
            /** @description Seconds between fixes. */
            interval: number;
            /** @description Seconds until the first fix. */
            start?: number;
            /** @description Only labels the assistance data that is received. */
            requestId?: number;
            /** @description The address of a listed host to try first, with `:port` if several share it. */
            server?: string;
            /** @description Whether others may follow a named server. Default false. */
            fallback?: boolean;
            /** @description The methods to offer, as names or the Symbian mask. Default: all, but SET-assisted GPS only for a trigger. */
            caps?: ("setAssistedGps" | "setBasedGps" | "autonomousGps" | "aflt" | "enhancedCell" | "eotd" | "otdoa" | "cell")[] | number;
        };
        /** @description A widget as its publisher has it. `items` is the draft. */
        Widget: {
            id: number;
            template: components["schemas"]["WidgetTemplate"];
            /** @description Unique on the phone. */
            name: string;
            /** @description Unique on the phone. */
            identifier: string;
            /** @description A Symbian UID. */
            publisherUid: number;
            description: string;
            icon: components["schemas"]["WidgetImage"];
            /**
             * @description Unplaced; placed and behind; placed and in front. Only `inactive` cannot publish.
             * @enum {string}
             */
            state: "inactive" | "suspended" | "resumed";
            /** @description In the order first set. */
            items: components["schemas"]["WidgetItem"][];
        };
        /** @description A line of the Add content list. */
        WidgetCatalogEntry: {
            id: number;
            template: components["schemas"]["WidgetTemplate"];
            /** @description Unique on the phone. */
            name: string;
            /** @description Unique on the phone. */
            identifier: string;
            /** @description A Symbian UID. */
            publisherUid: number;
            description: string;
            icon: components["schemas"]["WidgetImage"];
            placed: boolean;
        };
        /** @description Null is blank. */
        WidgetImage: {
            /** @constant */
            kind: "file";
            /** @description One of the phone's files, which was there when it was published. */
            path: string;
        } | {
            /** @constant */
            kind: "mif";
            /** @description One of the phone's files, which was there when it was published. */
            path: string;
            bitmapId: number;
            maskId: number;
        } | {
            /** @constant */
            kind: "skin";
            major: number;
            minor: number;
            fallback?: {
                /** @constant */
                kind: "mif";
                /** @description One of the phone's files, which was there when it was published. */
                path: string;
                bitmapId: number;
                maskId: number;
            };
        } | {
            /** @constant */
            kind: "bitmap";
            handle: number;
            maskHandle?: number;
        } | null;
        WidgetItem: {
            name: string;
            /** @description Text, an image in one of its written forms, or a bitmap handle. */
            value: string | number;
        };
        /** @description Exactly the template's slots. Empty text is blank. */
        WidgetSlots: {
            image1?: components["schemas"]["WidgetImage"];
            text1?: string;
            text2?: string;
            text3?: string;
        };
        /** @enum {string} */
        WidgetTemplate: "wideimage" | "onerow" | "tworows" | "threerows" | "threetextrows";
        WorldPatch: {
            position?: {
                latitude?: number;
                longitude?: number;
                /** @description Metres. */
                altitude?: number;
                /** @description Metres per second. */
                speed?: number;
                /** @description Degrees clockwise from north. */
                heading?: number;
            };
            gps?: {
                /** @description Whether the phone has one, and so offers the GPS methods. */
                receiver?: boolean;
                seesSatellites?: boolean;
            };
            cellular?: {
                /** @enum {string} */
                mode?: "unknown" | "unregistered" | "gsm" | "amps" | "cdma95" | "cdma2000" | "wcdma" | "tdcdma";
                registration?: components["schemas"]["Registration"];
                /** @description dBm without its sign, so smaller is stronger. */
                signalStrength?: number;
                callActive?: boolean;
                /** @description Whether data can flow during a voice call. */
                dualTransferMode?: boolean;
                /** @description Whether the cell has EDGE, in GSM mode. */
                edge?: boolean;
                /**
                 * @description What the cell has, in WCDMA mode.
                 * @enum {string}
                 */
                hspa?: "none" | "hsdpa" | "hsupa" | "hsxpa";
                mcc?: number;
                mnc?: number;
                lac?: number;
                /** @description A GSM cell uses the low 16 bits. */
                cellId?: number;
            };
            /** @description Replaces the whole list. */
            wlans?: {
                ssid: string;
                /** @description Six octets in hex, such as 02:00:00:00:00:01. */
                bssid?: string;
                /** @description dBm without its sign, so smaller is stronger. */
                signalStrength?: number;
                /** @enum {string} */
                mode?: "infraStructure" | "adHoc";
                /** @enum {string} */
                security?: "open" | "wep" | "802d1x" | "wpa" | "wpaPsk" | "wpa2" | "wpa2Psk" | "wapi";
                channel?: number;
                /** @description Found only by a scan for its SSID. */
                hidden?: boolean;
            }[];
            /** @description The phone's own WLAN radio, in mW. */
            wlanTransmitPower?: number;
            lan?: {
                pluggedIn?: boolean;
            };
            sim?: {
                /** @description 15 digits. */
                imsi?: string;
            };
            /**
             * @description `offline` turns the radios off.
             * @enum {string}
             */
            power?: "on" | "offline" | "off";
        };
        EventQuery: {
            /** @description Comma-separated, from: accessories, connmon, supl, slp, calendar, mobility, homeScreen, browser, device. Default: all. */
            channels?: string;
            /** @description Comma-separated event types. Default: all. */
            types?: string;
            /** @description A `seq`. Default: now on a socket, the oldest kept in a list. */
            after?: number;
            /** @description Accessories that have all of these, by name or number. */
            capabilities?: string;
            /** @description Only the accessory with this id, connected now or not. */
            accessory?: string;
            /** @description Only events of this calendar. */
            calendarName?: string;
            /** @description Only events of these entries, comma-separated. */
            localIdList?: string;
            /** @description Default: false once `channels` or a calendar filter is given. */
            includeUndatedTodos?: boolean;
            /** @description ISO 8601. A local time or a date is read in the phone's zone. */
            startRange?: string;
            /** @description Exclusive. */
            endRange?: string;
        };
        EventsByName: {
            /** @description The phone restarted. */
            "device.rebooted": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "device";
                /** @constant */
                type: "rebooted";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: Record<string, unknown>;
            };
            /** @description All state went back to how it began. */
            "device.reset": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "device";
                /** @constant */
                type: "reset";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: Record<string, unknown>;
            };
            /** @description A snapshot replaced all state. */
            "device.restored": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "device";
                /** @constant */
                type: "restored";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: Record<string, unknown>;
            };
            /** @description The mode, rate or date was set. */
            "device.clockChanged": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "device";
                /** @constant */
                type: "clockChanged";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: components["schemas"]["Clock"];
            };
            /** @description The world changed. Tester only. */
            "device.worldChanged": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "device";
                /** @constant */
                type: "worldChanged";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: components["schemas"]["World"];
            };
            /** @description An accessory arrived. */
            "accessories.connected": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "accessories";
                /** @constant */
                type: "connected";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: components["schemas"]["Accessory"];
            };
            /** @description An accessory left. */
            "accessories.disconnected": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "accessories";
                /** @constant */
                type: "disconnected";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: components["schemas"]["Accessory"];
            };
            /** @description A fault in delivery. The subscription goes on. */
            "accessories.observerError": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "accessories";
                /** @constant */
                type: "observerError";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    code: components["schemas"]["ErrorCode"];
                    errno: number;
                };
            };
            /** @description An entry changed. */
            "calendar.changed": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "calendar";
                /** @constant */
                type: "changed";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    /**
                     * @description Unknown stands for a change to more than 100 entries.
                     * @enum {string}
                     */
                    changeType: "Add" | "Modify" | "Delete" | "Unknown";
                    /** @description A drive letter, a colon and a file name, such as C:Work. */
                    calendarName: string;
                    /** @description Unique in its calendar. */
                    localId?: string;
                };
            };
            /** @description The alarm of an instance is due. */
            "calendar.alarm": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "calendar";
                /** @constant */
                type: "alarm";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    /** @description A drive letter, a colon and a file name, such as C:Work. */
                    calendarName: string;
                    /** @description The UID. Children share it with their parent. */
                    id: string;
                    /** @description Unique in its calendar. */
                    localId: string;
                    /** @enum {string} */
                    type: "Anniversary" | "DayEvent" | "Meeting" | "Reminder" | "ToDo";
                    summary?: string;
                    /** Format: date-time */
                    alarmTime: string;
                    /** Format: date-time */
                    instanceStartTime?: string;
                    /** Format: date-time */
                    instanceEndTime?: string;
                };
            };
            /** @description A connection was created. */
            "connmon.createConnection": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "connmon";
                /** @constant */
                type: "createConnection";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    connectionId: number;
                    methodId?: number;
                    bearer: components["schemas"]["ConnectionBearer"];
                };
            };
            /** @description A connection closed. */
            "connmon.deleteConnection": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "connmon";
                /** @constant */
                type: "deleteConnection";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    connectionId: number;
                    downlinkData: number;
                    uplinkData: number;
                    /** @description Whether it was stopped, whoever used it. */
                    authoritative: boolean;
                };
            };
            /** @description Enough more was received. */
            "connmon.downlinkDataThreshold": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "connmon";
                /** @constant */
                type: "downlinkDataThreshold";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    connectionId: number;
                    downlinkData: number;
                };
            };
            /** @description Enough more was sent. */
            "connmon.uplinkDataThreshold": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "connmon";
                /** @constant */
                type: "uplinkDataThreshold";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    connectionId: number;
                    uplinkData: number;
                };
            };
            /** @description The packet status changed. */
            "connmon.networkStatusChange": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "connmon";
                /** @constant */
                type: "networkStatusChange";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    bearerId: components["schemas"]["BearerId"];
                    status: components["schemas"]["NetworkStatus"];
                };
            };
            /** @description A stage was reached. */
            "connmon.connectionStatusChange": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "connmon";
                /** @constant */
                type: "connectionStatusChange";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    connectionId: number;
                    stage: components["schemas"]["Stage"];
                };
            };
            /** @description Data began or ceased to flow. */
            "connmon.connectionActivityChange": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "connmon";
                /** @constant */
                type: "connectionActivityChange";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    connectionId: number;
                    active: boolean;
                };
            };
            /** @description The registration changed. */
            "connmon.networkRegistrationChange": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "connmon";
                /** @constant */
                type: "networkRegistrationChange";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    bearerId: components["schemas"]["BearerId"];
                    registration: components["schemas"]["Registration"];
                };
            };
            /** @description The cell changed between GPRS, EDGE and WCDMA. */
            "connmon.bearerChange": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "connmon";
                /** @constant */
                type: "bearerChange";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    bearerId: components["schemas"]["BearerId"];
                    bearer: components["schemas"]["ConnectionBearer"];
                };
            };
            /** @description The cellular signal changed. */
            "connmon.signalStrengthChange": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "connmon";
                /** @constant */
                type: "signalStrengthChange";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    bearerId: components["schemas"]["BearerId"];
                    signalStrength: number;
                };
            };
            /** @description A bearer came or went. */
            "connmon.bearerAvailabilityChange": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "connmon";
                /** @constant */
                type: "bearerAvailabilityChange";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    bearerId: components["schemas"]["BearerId"];
                    available: boolean;
                };
            };
            /** @description The available methods changed. */
            "connmon.iapAvailabilityChange": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "connmon";
                /** @constant */
                type: "iapAvailabilityChange";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    bearerId: components["schemas"]["BearerId"];
                    ids: number[];
                };
            };
            /** @description The WLAN power changed. */
            "connmon.transmitPowerChange": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "connmon";
                /** @constant */
                type: "transmitPowerChange";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    bearerId: components["schemas"]["BearerId"];
                    /** @description In mW. */
                    transmitPower: number;
                };
            };
            /** @description The available destinations changed. */
            "connmon.snapsAvailabilityChange": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "connmon";
                /** @constant */
                type: "snapsAvailabilityChange";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    bearerId: components["schemas"]["BearerId"];
                    ids: number[];
                    total: number;
                };
            };
            /** @description A scan gained networks. */
            "connmon.newWlanNetworkDetected": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "connmon";
                /** @constant */
                type: "newWlanNetworkDetected";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    bearerId: components["schemas"]["BearerId"];
                };
            };
            /** @description A scan lost networks. */
            "connmon.oldWlanNetworkLost": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "connmon";
                /** @constant */
                type: "oldWlanNetworkLost";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    bearerId: components["schemas"]["BearerId"];
                };
            };
            /** @description Packet data can flow on a bearer. */
            "connmon.packetDataAvailable": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "connmon";
                /** @constant */
                type: "packetDataAvailable";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    bearerId: components["schemas"]["BearerId"];
                };
            };
            /** @description Packet data cannot flow on a bearer. */
            "connmon.packetDataUnavailable": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "connmon";
                /** @constant */
                type: "packetDataUnavailable";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    bearerId: components["schemas"]["BearerId"];
                };
            };
            /** @description The mode, EDGE or HSPA changed: told for the phone, then for each cellular connection. */
            "connmon.bearerInfoChange": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "connmon";
                /** @constant */
                type: "bearerInfoChange";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    bearerId?: components["schemas"]["BearerId"];
                    connectionId?: number;
                    bearerInfo: components["schemas"]["BearerInfo"];
                };
            };
            /** @description Its groups changed. */
            "connmon.bearerGroupChange": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "connmon";
                /** @constant */
                type: "bearerGroupChange";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    connectionId: number;
                    internal: boolean;
                    bearerGroups: ("cellular" | "nonCellular" | "cellularPacket" | "circuitSwitched" | "2g" | "2gPacket" | "3g" | "3gPacket" | "hspa" | "lanBased" | "wlan" | "ipOverConnectivityProtocol" | "wired" | "virtual")[];
                    bearerGroups2: ("cellular" | "nonCellular" | "cellularPacket" | "circuitSwitched" | "2g" | "2gPacket" | "3g" | "3gPacket" | "hspa" | "lanBased" | "wlan" | "ipOverConnectivityProtocol" | "wired" | "virtual")[];
                };
            };
            /** @description The policy is asked about another carrier. */
            "mobility.preferredCarrierAvailable": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "mobility";
                /** @constant */
                type: "preferredCarrierAvailable";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    accountId: number;
                    /**
                     * @description SMTP sends; the others fetch.
                     * @enum {string}
                     */
                    protocol: "pop3" | "imap4" | "smtp";
                    progress?: {
                        /** @description How many messages are through. */
                        completed: number;
                        /** @description How much of the next one is. */
                        currentBytes: number;
                        total: number;
                    };
                    oldMethodId?: number;
                    newMethodId: number;
                    isUpgrade: boolean;
                    isSeamless: boolean;
                };
            };
            /** @description The offer that was owed an answer no longer stands. */
            "mobility.cancel": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "mobility";
                /** @constant */
                type: "cancel";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    accountId: number;
                };
            };
            /** @description A migration ended. */
            "mobility.migrationComplete": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "mobility";
                /** @constant */
                type: "migrationComplete";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    accountId: number;
                    /** @enum {string} */
                    code: "ok" | "couldNotReconnect" | "mobilityError";
                    newMethodId?: number;
                };
            };
            /** @description The account is in another state. */
            "mobility.stateChanged": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "mobility";
                /** @constant */
                type: "stateChanged";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    accountId: number;
                    state: components["schemas"]["MobilityState"];
                };
            };
            /** @description A message is through. */
            "mobility.messageTransferred": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "mobility";
                /** @constant */
                type: "messageTransferred";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    accountId: number;
                    index: number;
                    methodId: number;
                };
            };
            /** @description A transfer ended. */
            "mobility.transferCompleted": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "mobility";
                /** @constant */
                type: "transferCompleted";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    accountId: number;
                    result: components["schemas"]["Result"];
                };
            };
            /** @description A host was added. */
            "slp.added": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "slp";
                /** @constant */
                type: "added";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    id: number;
                };
            };
            /** @description A host was changed or moved. */
            "slp.updated": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "slp";
                /** @constant */
                type: "updated";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    id: number;
                };
            };
            /** @description A host was deleted. */
            "slp.deleted": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "slp";
                /** @constant */
                type: "deleted";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    id: number;
                };
            };
            /** @description The user is told that the network locates the phone. */
            "supl.userNotified": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "supl";
                /** @constant */
                type: "userNotified";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    sessionId: number;
                    notificationType: string;
                    requestorId?: string;
                    requestorIdType?: string;
                    clientName?: string;
                    clientNameType?: string;
                };
            };
            /** @description The user is asked whether it may. */
            "supl.consentRequested": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "supl";
                /** @constant */
                type: "consentRequested";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    sessionId: number;
                    notificationType: string;
                    requestorId?: string;
                    requestorIdType?: string;
                    clientName?: string;
                    clientNameType?: string;
                };
            };
            /** @description A run or a trigger start is done. */
            "supl.requestCompleted": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "supl";
                /** @constant */
                type: "requestCompleted";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    sessionId: number;
                    result: components["schemas"]["SuplResult"];
                };
            };
            /** @description A periodic fix arrived. */
            "supl.triggerFired": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "supl";
                /** @constant */
                type: "triggerFired";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    sessionId: number;
                    fixesLeft: number;
                    position: components["schemas"]["Fix"];
                };
            };
            /** @description A periodic fix could not be had. The trigger goes on. */
            "supl.triggerMissed": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "supl";
                /** @constant */
                type: "triggerMissed";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    sessionId: number;
                    fixesLeft: number;
                    detail: string;
                };
            };
            /** @description A trigger ran out, was stopped or failed. */
            "supl.triggerEnded": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "supl";
                /** @constant */
                type: "triggerEnded";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    sessionId: number;
                    result: components["schemas"]["SuplResult"];
                };
            };
            /** @description EActivate (1). The widget is placed, and may publish. */
            "homeScreen.activate": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "homeScreen";
                /** @constant */
                type: "activate";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    widgetId: number;
                    widgetName: string;
                };
            };
            /** @description EDeactivate (2). The widget was taken off. */
            "homeScreen.deactivate": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "homeScreen";
                /** @constant */
                type: "deactivate";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    widgetId: number;
                    widgetName: string;
                };
            };
            /** @description ESuspend (3). The home screen went behind. */
            "homeScreen.suspend": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "homeScreen";
                /** @constant */
                type: "suspend";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    widgetId: number;
                    widgetName: string;
                };
            };
            /** @description EResume (4). The widget is in view. */
            "homeScreen.resume": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "homeScreen";
                /** @constant */
                type: "resume";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    widgetId: number;
                    widgetName: string;
                };
            };
            /** @description ESelect (1). The user tapped an item. */
            "homeScreen.select": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "homeScreen";
                /** @constant */
                type: "select";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    widgetId: number;
                    widgetName: string;
                    itemName: string;
                };
            };
            /** @description The home screen started a publisher in the background. It should create its widgets again. */
            "homeScreen.publisherLaunched": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "homeScreen";
                /** @constant */
                type: "publisherLaunched";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    /** @description A Symbian UID. */
                    publisherUid: number;
                };
            };
            /** @description The home screen or its Add content list looks different. Only the tester hears it. */
            "homeScreen.screenChanged": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "homeScreen";
                /** @constant */
                type: "screenChanged";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    widgetId?: number;
                };
            };
            /** @description EEvent 1: a load began. Needs the load observer. */
            "browser.newContentStart": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "browser";
                /** @constant */
                type: "newContentStart";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    browserId: number;
                    loadId?: number;
                    /** @description The document's is the id of its load. */
                    transactionId: number;
                    size: number;
                };
            };
            /** @description EEvent 2: a document or a resource is asked for. Needs the load observer. */
            "browser.urlLoadingStart": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "browser";
                /** @constant */
                type: "urlLoadingStart";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    browserId: number;
                    loadId?: number;
                    /** @description The document's is the id of its load. */
                    transactionId: number;
                    size: number;
                };
            };
            /** @description EEvent 3: the size is its total, or 0. Needs the load observer. */
            "browser.newUrlContentArrived": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "browser";
                /** @constant */
                type: "newUrlContentArrived";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    browserId: number;
                    loadId?: number;
                    /** @description The document's is the id of its load. */
                    transactionId: number;
                    size: number;
                };
            };
            /** @description EEvent 4: the size is its bytes so far. Needs the load observer. */
            "browser.moreUrlContentArrived": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "browser";
                /** @constant */
                type: "moreUrlContentArrived";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    browserId: number;
                    loadId?: number;
                    /** @description The document's is the id of its load. */
                    transactionId: number;
                    size: number;
                };
            };
            /** @description EEvent 5: the page was replaced. Needs the load observer. */
            "browser.newContentDisplayed": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "browser";
                /** @constant */
                type: "newContentDisplayed";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    browserId: number;
                    loadId?: number;
                    /** @description The document's is the id of its load. */
                    transactionId: number;
                    size: number;
                };
            };
            /** @description EEvent 7: a document or a resource has ended. Needs the load observer. */
            "browser.urlLoadingFinished": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "browser";
                /** @constant */
                type: "urlLoadingFinished";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    browserId: number;
                    loadId?: number;
                    /** @description The document's is the id of its load. */
                    transactionId: number;
                    size: number;
                };
            };
            /** @description EEvent 8: the last event of every load. Needs the load observer. */
            "browser.loadFinished": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "browser";
                /** @constant */
                type: "loadFinished";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    browserId: number;
                    loadId?: number;
                    /** @description The document's is the id of its load. */
                    transactionId: number;
                    size: number;
                };
            };
            /** @description EEvent 9: nothing more will arrive. Needs the load observer. */
            "browser.contentFinished": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "browser";
                /** @constant */
                type: "contentFinished";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    browserId: number;
                    loadId?: number;
                    /** @description The document's is the id of its load. */
                    transactionId: number;
                    size: number;
                };
            };
            /** @description EEvent 10: the page has a title, or a new one. Needs the load observer. */
            "browser.titleAvailable": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "browser";
                /** @constant */
                type: "titleAvailable";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    browserId: number;
                    loadId?: number;
                    /** @description The document's is the id of its load. */
                    transactionId: number;
                    size: number;
                };
            };
            /** @description EEvent 11: the load failed or was cancelled. Needs the load observer. */
            "browser.loadError": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "browser";
                /** @constant */
                type: "loadError";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    browserId: number;
                    loadId?: number;
                    /** @description The document's is the id of its load. */
                    transactionId: number;
                    size: number;
                    code: components["schemas"]["ErrorCode"];
                };
            };
            /** @description EEvent 12: the load goes to https. Needs the load observer. */
            "browser.enteringSecurePage": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "browser";
                /** @constant */
                type: "enteringSecurePage";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    browserId: number;
                    loadId?: number;
                    /** @description The document's is the id of its load. */
                    transactionId: number;
                    size: number;
                };
            };
            /** @description EEvent 13: the load goes from https to http. Needs the load observer. */
            "browser.exitingSecurePage": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "browser";
                /** @constant */
                type: "exitingSecurePage";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    browserId: number;
                    loadId?: number;
                    /** @description The document's is the id of its load. */
                    transactionId: number;
                    size: number;
                };
            };
            /** @description EEvent 14: an https page has http resources. Needs the load observer. */
            "browser.someItemsNotSecure": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "browser";
                /** @constant */
                type: "someItemsNotSecure";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    browserId: number;
                    loadId?: number;
                    /** @description The document's is the id of its load. */
                    transactionId: number;
                    size: number;
                };
            };
            /** @description EEvent 17: a POST is sent again. Needs the load observer. */
            "browser.repostConfirmation": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "browser";
                /** @constant */
                type: "repostConfirmation";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    browserId: number;
                    loadId?: number;
                    /** @description The document's is the id of its load. */
                    transactionId: number;
                    size: number;
                };
            };
            /** @description EEvent 19: no credentials were accepted. Needs the load observer. */
            "browser.authenticationFailed": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "browser";
                /** @constant */
                type: "authenticationFailed";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    browserId: number;
                    loadId?: number;
                    /** @description The document's is the id of its load. */
                    transactionId: number;
                    size: number;
                };
            };
            /** @description An incremental load was dropped. Needs the load observer. */
            "browser.cancelLoad": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "browser";
                /** @constant */
                type: "cancelLoad";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    browserId: number;
                    loadId: number;
                };
            };
            /** @description A view was entered or left. Needs the state observer. */
            "browser.stateChanged": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "browser";
                /** @constant */
                type: "stateChanged";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    browserId: number;
                    /**
                     * @description EState 0 and 3.
                     * @enum {string}
                     */
                    state: "imageMapView" | "wmlView";
                    value: boolean;
                };
            };
            /** @description Links need no longer be resolved. Needs the linkResolver observer. */
            "browser.cancelAll": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "browser";
                /** @constant */
                type: "cancelAll";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    browserId: number;
                };
            };
            /** @description A request is about to use the network. Needs the specialLoad observer. */
            "browser.networkConnectionNeeded": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "browser";
                /** @constant */
                type: "networkConnectionNeeded";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    browserId: number;
                    url: string;
                };
            };
            /** @description A URL of another scheme, such as tel. Needs the specialLoad observer. */
            "browser.handleRequest": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "browser";
                /** @constant */
                type: "handleRequest";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    browserId: number;
                    requestUrl: string;
                };
            };
            /** @description The host is to download this itself. Needs the specialLoad observer. */
            "browser.handleDownload": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "browser";
                /** @constant */
                type: "handleDownload";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    browserId: number;
                    requestUrl: string;
                    receivedContentType: string;
                    totalContentLength?: number;
                    localFileName?: string;
                };
            };
            /** @description The focus moved. Needs the softkeys observer. */
            "browser.updateSoftkey": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "browser";
                /** @constant */
                type: "updateSoftkey";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    browserId: number;
                    /** @enum {string} */
                    key: "right" | "left";
                    label: string;
                    commandId: number;
                    /** @enum {string} */
                    reason: "idle";
                };
            };
            /** @description The vertical bar changed. Needs the layout observer. */
            "browser.updateBrowserVScrollBar": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "browser";
                /** @constant */
                type: "updateBrowserVScrollBar";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    browserId: number;
                    documentSize: number;
                    viewSize: number;
                    position: number;
                };
            };
            /** @description The horizontal bar changed. Needs the layout observer. */
            "browser.updateBrowserHScrollBar": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "browser";
                /** @constant */
                type: "updateBrowserHScrollBar";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    browserId: number;
                    documentSize: number;
                    viewSize: number;
                    position: number;
                };
            };
            /** @description The direction of writing changed. Needs the layout observer. */
            "browser.notifyLayoutChange": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "browser";
                /** @constant */
                type: "notifyLayoutChange";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    browserId: number;
                    /** @enum {string} */
                    origin: "topLeft" | "topRight";
                };
            };
            /** @description The history view opened. Needs the layout observer. */
            "browser.updateTitle": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "browser";
                /** @constant */
                type: "updateTitle";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    browserId: number;
                    title: string;
                };
            };
            /** @description A message that needs no answer. Needs the dialogs observer. */
            "browser.dialogNote": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "browser";
                /** @constant */
                type: "dialogNote";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    browserId: number;
                    message: string;
                };
            };
            /** @description A load failed. Needs the dialogs observer. */
            "browser.dialogNotifyError": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "browser";
                /** @constant */
                type: "dialogNotifyError";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    browserId: number;
                    code: components["schemas"]["ErrorCode"];
                    errno: number;
                    url: string;
                };
            };
            /** @description A load failed with an HTTP status. The errno is -25000 minus that. Needs the dialogs observer. */
            "browser.dialogNotifyHttpError": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "browser";
                /** @constant */
                type: "dialogNotifyHttpError";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    browserId: number;
                    errno: number;
                    url: string;
                };
            };
            /** @description The images of the page. Needs the dialogs observer. */
            "browser.dialogDisplayPageImages": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "browser";
                /** @constant */
                type: "dialogDisplayPageImages";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    browserId: number;
                    images: {
                        url: string;
                        alt: string;
                    }[];
                };
            };
            /** @description Open dialogs are to be closed. Needs the dialogs observer. */
            "browser.dialogCancelAll": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "browser";
                /** @constant */
                type: "dialogCancelAll";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    browserId: number;
                };
            };
            /** @description A window is to be acted on. Needs the window observer. */
            "browser.handleWindowCommand": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "browser";
                /** @constant */
                type: "handleWindowCommand";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    browserId: number;
                    /** @description Empty for the control's own. */
                    targetName: string;
                    /** @enum {string} */
                    command: "focusWindow" | "unfocusWindow" | "showWindow" | "closeWindow";
                };
            };
            /** @description A download outlived its host. Needs the download observer. */
            "browser.resumeDownload": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "browser";
                /** @constant */
                type: "resumeDownload";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    browserId: number;
                    downloadId: number;
                    fileName: string;
                    contentType: string;
                    url: string;
                    bytes: number;
                };
            };
            /** @description EDownloadEvent 0. The value is the total, or 0. Needs the download observer. */
            "browser.downloadStarted": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "browser";
                /** @constant */
                type: "downloadStarted";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    browserId: number;
                    downloadId: number;
                    value: number;
                };
            };
            /** @description EDownloadEvent 1. The value is the total. Needs the download observer. */
            "browser.downloadCompleted": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "browser";
                /** @constant */
                type: "downloadCompleted";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    browserId: number;
                    downloadId: number;
                    value: number;
                };
            };
            /** @description EDownloadEvent 2, with the bytes so far. Needs the download observer. */
            "browser.downloadProgress": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "browser";
                /** @constant */
                type: "downloadProgress";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    browserId: number;
                    downloadId: number;
                    value: number;
                };
            };
            /** @description EDownloadEvent 3. The value is 0. Needs the download observer. */
            "browser.downloadCanceled": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "browser";
                /** @constant */
                type: "downloadCanceled";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    browserId: number;
                    downloadId: number;
                    value: number;
                };
            };
            /** @description EDownloadEvent 4, with the bytes that are kept. Needs the download observer. */
            "browser.downloadError": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "browser";
                /** @constant */
                type: "downloadError";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    browserId: number;
                    downloadId: number;
                    value: number;
                };
            };
            /** @description EDownloadEvent 5, with the bytes so far. Needs the download observer. */
            "browser.downloadPaused": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "browser";
                /** @constant */
                type: "downloadPaused";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    browserId: number;
                    downloadId: number;
                    value: number;
                };
            };
            /** @description EDownloadEvent 6, with the bytes so far. Needs the download observer. */
            "browser.downloadResumed": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "browser";
                /** @constant */
                type: "downloadResumed";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    browserId: number;
                    downloadId: number;
                    value: number;
                };
            };
            /** @description EDownloadEvent 7. The value is 1 or 0. Needs the download observer. */
            "browser.downloadPausable": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "browser";
                /** @constant */
                type: "downloadPausable";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    browserId: number;
                    downloadId: number;
                    value: number;
                };
            };
            /** @description Does the host supply this page? Answer with: content, error. Needs the linkResolver observer. */
            "browser.resolveLink": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "browser";
                /** @constant */
                type: "resolveLink";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    browserId: number;
                    questionId: number;
                    url: string;
                    currentUrl: string;
                };
            };
            /** @description Does the host supply this resource? Answer with: content, error. Needs the linkResolver observer. */
            "browser.resolveEmbeddedLink": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "browser";
                /** @constant */
                type: "resolveEmbeddedLink";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    browserId: number;
                    questionId: number;
                    url: string;
                    currentUrl: string;
                    /** @enum {string} */
                    kind: "image" | "css" | "script" | "any";
                };
            };
            /** @description A script's alert. Answer with: accept. Needs the dialogs observer. */
            "browser.dialogAlert": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "browser";
                /** @constant */
                type: "dialogAlert";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    browserId: number;
                    questionId: number;
                    message: string;
                };
            };
            /** @description A security warning, or a script's confirm. Answer with: accept. Needs the dialogs observer. */
            "browser.dialogConfirm": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "browser";
                /** @constant */
                type: "dialogConfirm";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    browserId: number;
                    questionId: number;
                    /** @enum {string} */
                    reason: "enteringSecurePage" | "exitingSecurePage" | "someItemsNotSecure" | "repostConfirmation" | "script";
                    message: string;
                };
            };
            /** @description A script's prompt. Answer with: text. Needs the dialogs observer. */
            "browser.dialogPrompt": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "browser";
                /** @constant */
                type: "dialogPrompt";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    browserId: number;
                    questionId: number;
                    message: string;
                    defaultText: string;
                };
            };
            /** @description A select box, or the history. Answer with: selected. Needs the dialogs observer. */
            "browser.dialogSelectOption": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "browser";
                /** @constant */
                type: "dialogSelectOption";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    browserId: number;
                    questionId: number;
                    title: string;
                    /** @enum {string} */
                    selectType: "multiple" | "single" | "none";
                    options: {
                        text: string;
                        selected: boolean;
                    }[];
                };
            };
            /** @description A file box. Answer with: path. Needs the dialogs observer. */
            "browser.dialogFileSelect": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "browser";
                /** @constant */
                type: "dialogFileSelect";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    browserId: number;
                    questionId: number;
                };
            };
            /** @description A server answered 401 or 407. Answer with: user, password. Needs the dialogs observer. */
            "browser.dialogUserAuthentication": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "browser";
                /** @constant */
                type: "dialogUserAuthentication";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    browserId: number;
                    questionId: number;
                    url: string;
                    realm: string;
                    proxy: boolean;
                };
            };
            /** @description Download this? Answer with: accept. Needs the dialogs observer. */
            "browser.dialogDownloadObject": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "browser";
                /** @constant */
                type: "dialogDownloadObject";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    browserId: number;
                    questionId: number;
                    downloadId: number;
                    fileName: string;
                    contentType: string;
                    url: string;
                    total: number | null;
                };
            };
            /** @description What should be found? Answer with: text. Needs the dialogs observer. */
            "browser.dialogFind": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "browser";
                /** @constant */
                type: "dialogFind";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    browserId: number;
                    questionId: number;
                };
            };
            /** @description Which control has this name? Answer with: browserId. Needs the window observer. */
            "browser.findWindow": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "browser";
                /** @constant */
                type: "findWindow";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    browserId: number;
                    questionId: number;
                    targetName: string;
                };
            };
            /** @description Which new control is to show this? Answer with: browserId. Needs the window observer. */
            "browser.openWindow": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "browser";
                /** @constant */
                type: "openWindow";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    browserId: number;
                    questionId: number;
                    url: string;
                    targetName: string;
                    userInitiated: boolean;
                };
            };
            /** @description Is it progressive? Answer with: accept. Needs the download observer. */
            "browser.newDownload": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "browser";
                /** @constant */
                type: "newDownload";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: {
                    browserId: number;
                    questionId: number;
                    downloadId: number;
                    fileName: string;
                    contentType: string;
                    url: string;
                };
            };
            /** @description A planned fault took effect. */
            "device.faultStruck": {
                /** @description Counts 1, 2, 3 for each device, and never goes back. */
                seq: number;
                deviceId: string;
                /**
                 * Format: date-time
                 * @description By the device's clock.
                 */
                time: string;
                /** @constant */
                channel: "device";
                /** @constant */
                type: "faultStruck";
                /** @description The app that it is for, or that caused it. */
                appId?: number;
                data: components["schemas"]["Fault"];
            };
        };
    };
    responses: {
        /** @description The input is not valid. */
        BadRequest: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description The token is missing or wrong. */
        Unauthorized: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description The caller, its Host or its Origin may not do this. */
        Forbidden: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description There is no such device or resource. */
        NotFound: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description The phone's state does not allow it. */
        Conflict: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description Events after the cursor were pruned. */
        Gone: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description The body is over the limit. */
        TooLarge: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description The Content-Encoding is not gzip, deflate or br. */
        UnsupportedEncoding: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description The phone does not support it. */
        NotSupported: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description The server is busy or cannot store the change. Nothing was changed. */
        Unavailable: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
    };
    parameters: never;
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    listDevices: {
        parameters: {
            query?: {
                /** @description How many items at most. Default 100. */
                limit?: number;
                /** @description The `next` of the previous page. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["Device"][];
                        /** @description The cursor of the next page; null on the last. */
                        next: string | null;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    createDevice: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "id": "demo",
                 *       "clock": {
                 *         "mode": "manual",
                 *         "now": "2027-01-04T09:00:00Z"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["NewDevice"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Device"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    getDevice: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Device"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    deleteDevice: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example demo
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    rebootDevice: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Device"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    resetDevice: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Device"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    getClock: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Clock"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    changeClock: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "mode": "manual",
                 *       "now": "2027-01-04T09:00:00Z"
                 *     }
                 */
                "application/json": components["schemas"]["ClockSettings"];
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Clock"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    advanceClock: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "seconds": 60
                 *     }
                 */
                "application/json": {
                    /** @description Seconds, or a duration such as 90s or 1h30m, in ms, s, m, h, d and w. */
                    seconds: number | string;
                };
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: date-time */
                        now: string;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    cancelAdvance: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description How many advances were stopped. */
                        cancelled: number;
                        /** Format: date-time */
                        now: string;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    getWorld: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["World"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    changeWorld: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "position": {
                 *         "latitude": 61.4978,
                 *         "longitude": 23.761
                 *       },
                 *       "gps": {
                 *         "receiver": true
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["WorldPatch"];
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["World"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    getRoute: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Route"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    playRoute: {
        parameters: {
            query?: {
                /**
                 * @description Metres per second. Default: the file's own times, or else 10.
                 * @example 15
                 */
                speed?: number;
                /** @description Starts again from the first point. Otherwise it stays at the end. */
                loop?: boolean;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /** @example {"type": "LineString", "coordinates": [[24.94, 60.17], [24.66, 60.21]]} */
                "text/plain": string;
                "application/octet-stream": string;
                "multipart/form-data": {
                    /** Format: binary */
                    file: string;
                };
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Route"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    stopRoute: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    listRoutePoints: {
        parameters: {
            query?: {
                /** @description How many items at most. Default 100. */
                limit?: number;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: {
                            latitude: number;
                            longitude: number;
                            /** @description When the phone is there, from the start of the route. */
                            seconds: number;
                        }[];
                        /** @description The cursor of the next page; null on the last. */
                        next: string | null;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    getBearerSpeeds: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Speeds"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    changeBearerSpeeds: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "wlan": {
                 *         "downlink": 1000000,
                 *         "latency": 0.05
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["SpeedsPatch"];
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Speeds"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    listEvents: {
        parameters: {
            query?: {
                /** @description Comma-separated, from: accessories, connmon, supl, slp, calendar, mobility, homeScreen, browser, device. Default: all. */
                channels?: string;
                /** @description Comma-separated event types. Default: all. */
                types?: string;
                /** @description A `seq`. Default: now on a socket, the oldest kept in a list. */
                after?: number;
                /** @description Accessories that have all of these, by name or number. */
                capabilities?: string;
                /** @description Only the accessory with this id, connected now or not. */
                accessory?: string;
                /** @description Only events of this calendar. */
                calendarName?: string;
                /** @description Only events of these entries, comma-separated. */
                localIdList?: string;
                /** @description Default: false once `channels` or a calendar filter is given. */
                includeUndatedTodos?: boolean;
                /** @description ISO 8601. A local time or a date is read in the phone's zone. */
                startRange?: string;
                /** @description Exclusive. */
                endRange?: string;
                /** @description Real seconds to wait at most. */
                wait?: number;
                /** @description How many items at most. Default 100. */
                limit?: number;
                /** @description The `next` of the previous page. */
                cursor?: string;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["Event"][];
                        /** @description The cursor of the next page; null on the last. */
                        next: string | null;
                        /** @description Pass it as `after` to hear what follows this page. */
                        seq: number;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            410: components["responses"]["Gone"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    listAccessories: {
        parameters: {
            query?: {
                /** @description Accessories that have all of these, by name or number. */
                capabilities?: string;
                /** @description How many items at most. Default 100. */
                limit?: number;
                /** @description The `next` of the previous page. */
                cursor?: string;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["Accessory"][];
                        /** @description The cursor of the next page; null on the last. */
                        next: string | null;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    connectAccessory: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "preset": "wired-stereo-headset"
                 *     }
                 */
                "application/json": components["schemas"]["NewAccessory"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Accessory"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    getAccessoryCapability: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1-17-81-83-84-0 */
                id: string;
                /**
                 * @description A name or a number.
                 * @example stereoAudio
                 */
                capability: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        value: number;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    getAccessory: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1-17-81-83-84-0 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Accessory"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    disconnectAccessory: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1-17-81-83-84-0 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    listAccessoryPresets: {
        parameters: {
            query?: {
                /** @description How many items at most. Default 100. */
                limit?: number;
                /** @description The `next` of the previous page. */
                cursor?: string;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: {
                            /** @enum {string} */
                            preset: "wired-stereo-headset" | "bt-mono-headset" | "bt-stereo-headset" | "bt-car-kit" | "usb-music-stand" | "loopset" | "tty" | "tv-out-cable";
                            /** @description The capability numbers and the address, joined by hyphens. */
                            id: string;
                            /** @enum {string} */
                            deviceType: "headset" | "carKit" | "office" | "loopset" | "tty" | "avDevice";
                            /** @enum {string} */
                            physicalConnection: "wired" | "bluetooth" | "usb" | "hdmi";
                            /** @description Up to 64 bits in hex. */
                            address: string;
                            /** @description The type, the connection, then the features by ascending number. */
                            capabilities: components["schemas"]["AccessoryCapability"][];
                        }[];
                        /** @description The cursor of the next page; null on the last. */
                        next: string | null;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    listEntries: {
        parameters: {
            query?: {
                /** @description Only this parent, then its children. */
                id?: string;
                /** @description Unique in its calendar. */
                localId?: string;
                /** @description How many items at most. Default 100. */
                limit?: number;
                /** @description The `next` of the previous page. */
                cursor?: string;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /**
                 * @description Such as C:Calendar.
                 * @example C:Calendar
                 */
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["Entry"][];
                        /** @description The cursor of the next page; null on the last. */
                        next: string | null;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    createEntry: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /**
                 * @description Such as C:Calendar.
                 * @example C:Calendar
                 */
                name: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "type": "Meeting",
                 *       "summary": "Stand-up",
                 *       "timeZone": "Europe/Helsinki",
                 *       "startTime": "2027-01-04T10:00",
                 *       "endTime": "2027-01-04T10:15",
                 *       "repeatRule": {
                 *         "type": 2,
                 *         "daysInWeek": [
                 *           0,
                 *           2,
                 *           4
                 *         ]
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["NewEntry"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Entry"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    changeNamedEntry: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /**
                 * @description Such as C:Calendar.
                 * @example C:Calendar
                 */
                name: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "localId": "1",
                 *       "location": "Kitchen"
                 *     }
                 */
                "application/json": components["schemas"]["EntryPatch"];
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Entry"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    listInstances: {
        parameters: {
            query?: {
                /**
                 * @description ISO 8601. A local time or a date is read in the phone's zone.
                 * @example 2027-01-01
                 */
                startRange?: string;
                /**
                 * @description Exclusive.
                 * @example 2027-02-01
                 */
                endRange?: string;
                type?: "Anniversary" | "DayEvent" | "Meeting" | "Reminder" | "ToDo" | "IncludeAll";
                /** @description Part of the summary, in any letter case. */
                searchText?: string;
                /** @description How many items at most. Default 100. */
                limit?: number;
                /** @description The `next` of the previous page. */
                cursor?: string;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /**
                 * @description Such as C:Calendar.
                 * @example C:Calendar
                 */
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["Instance"][];
                        /** @description The cursor of the next page; null on the last. */
                        next: string | null;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    getEntry: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /**
                 * @description Such as C:Calendar.
                 * @example C:Calendar
                 */
                name: string;
                /**
                 * @description Unique in its calendar.
                 * @example 1
                 */
                localId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Entry"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    deleteEntry: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /**
                 * @description Such as C:Calendar.
                 * @example C:Calendar
                 */
                name: string;
                /**
                 * @description Unique in its calendar.
                 * @example 1
                 */
                localId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    changeEntry: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /**
                 * @description Such as C:Calendar.
                 * @example C:Calendar
                 */
                name: string;
                /**
                 * @description Unique in its calendar.
                 * @example 1
                 */
                localId: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "instanceStartTime": "2027-01-06T10:00",
                 *       "summary": "Stand-up with cake"
                 *     }
                 */
                "application/json": components["schemas"]["EntryPatch"];
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Entry"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    importCalendar: {
        parameters: {
            query?: {
                /** @description ICal, VCal or Json. Not needed: the content tells. */
                format?: string;
                /** @description The code page of a file that is not Unicode and does not name its own. */
                charset?: string;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /**
                 * @description Such as C:Calendar.
                 * @example C:Calendar
                 */
                name: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example BEGIN:VCALENDAR
                 *     VERSION:2.0
                 *     BEGIN:VEVENT
                 *     UID:review@example.com
                 *     SUMMARY:Review
                 *     DTSTART;TZID=Europe/Helsinki:20270108T140000
                 *     DURATION:PT1H
                 *     RRULE:FREQ=MONTHLY;BYDAY=2FR
                 *     END:VEVENT
                 *     END:VCALENDAR
                 */
                "text/calendar": string;
                /**
                 * @example BEGIN:VCALENDAR
                 *     VERSION:2.0
                 *     BEGIN:VEVENT
                 *     UID:review@example.com
                 *     SUMMARY:Review
                 *     DTSTART;TZID=Europe/Helsinki:20270108T140000
                 *     DURATION:PT1H
                 *     RRULE:FREQ=MONTHLY;BYDAY=2FR
                 *     END:VEVENT
                 *     END:VCALENDAR
                 */
                "text/x-vcalendar": string;
                "application/octet-stream": string;
                "multipart/form-data": {
                    /** Format: binary */
                    file: string;
                };
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ImportResult"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    exportCalendar: {
        parameters: {
            query?: {
                /** @description ICal, the default, or VCal. */
                format?: string;
                /** @description Comma-separated. Each brings its children. */
                idList?: string;
                /** @description Comma-separated. */
                localIdList?: string;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /**
                 * @description Such as C:Calendar.
                 * @example C:Calendar
                 */
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The content. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/calendar": string;
                    "text/x-vcalendar": string;
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    deleteEntries: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /**
                 * @description Such as C:Calendar.
                 * @example C:Calendar
                 */
                name: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "startRange": "2027-02-01",
                 *       "endRange": "2027-03-01"
                 *     }
                 */
                "application/json": components["schemas"]["Deletion"];
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        deleted: number;
                        /** @description Series that lost instances and stay. */
                        modified: number;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    listCalendars: {
        parameters: {
            query?: {
                /** @description How many items at most. Default 100. */
                limit?: number;
                /** @description The `next` of the previous page. */
                cursor?: string;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["Calendar"][];
                        /** @description The cursor of the next page; null on the last. */
                        next: string | null;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    createCalendar: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "name": "C:Work"
                 *     }
                 */
                "application/json": components["schemas"]["Calendar"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Calendar"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    getCalendar: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /**
                 * @description Such as C:Calendar.
                 * @example C:Calendar
                 */
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Calendar"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    deleteCalendar: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /**
                 * @description Such as C:Calendar.
                 * @example C:Work
                 */
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    listMethods: {
        parameters: {
            query?: {
                /** @description Only those in no destination. */
                uncategorized?: boolean;
                /** @description How many items at most. Default 100. */
                limit?: number;
                /** @description The `next` of the previous page. */
                cursor?: string;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["ConnectionMethod"][];
                        /** @description The cursor of the next page; null on the last. */
                        next: string | null;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    createMethod: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "bearerType": "wlan",
                 *       "name": "Guest",
                 *       "attributes": {
                 *         "ssid": "Guest"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["NewMethod"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ConnectionMethod"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    getMethodAttribute: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 2 */
                id: number;
                /** @example apName */
                attribute: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        value: string | number | boolean;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    copyMethod: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 2 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ConnectionMethod"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    removeAllLinks: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 3 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    getMethod: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 2 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ConnectionMethod"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    deleteMethod: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 3 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    changeMethod: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 2 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "attributes": {
                 *         "pdpType": "ipv6"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["MethodPatch"];
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ConnectionMethod"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    listBearers: {
        parameters: {
            query?: {
                /** @description How many items at most. Default 100. */
                limit?: number;
                /** @description The `next` of the previous page. */
                cursor?: string;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["Bearer"][];
                        /** @description The cursor of the next page; null on the last. */
                        next: string | null;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    getBearer: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example wlan */
                bearerType: components["schemas"]["BearerType"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Bearer"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    changeBearer: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example lan */
                bearerType: components["schemas"]["BearerType"];
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "defaultUiPriority": 5
                 *     }
                 */
                "application/json": {
                    /** @description Places a new link in a destination. Lower is better. */
                    defaultPriority?: number;
                    defaultUiPriority?: number;
                };
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Bearer"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    getBearerAttribute: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example wlan */
                bearerType: components["schemas"]["BearerType"];
                /** @example coverage */
                attribute: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        value: string | number | boolean;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    listDestinations: {
        parameters: {
            query?: {
                /** @description How many items at most. Default 100. */
                limit?: number;
                /** @description The `next` of the previous page. */
                cursor?: string;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["Destination"][];
                        /** @description The cursor of the next page; null on the last. */
                        next: string | null;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    createDestination: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "name": "Office"
                 *     }
                 */
                "application/json": components["schemas"]["NewDestination"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Destination"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    listLinks: {
        parameters: {
            query?: {
                /** @description Only this one, from 0. */
                index?: number;
                /** @description How many items at most. Default 100. */
                limit?: number;
                /** @description The `next` of the previous page. */
                cursor?: string;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 4097 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["Link"][];
                        /** @description The cursor of the next page; null on the last. */
                        next: string | null;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    addLink: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 4098 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "destinationId": 4097
                 *     }
                 */
                "application/json": {
                    methodId?: number;
                    destinationId?: number;
                };
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Link"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    moveLink: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 4097 */
                id: number;
                /** @example 1 */
                methodId: number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "destinationId": 4098
                 *     }
                 */
                "application/json": {
                    destinationId: number;
                };
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Link"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    getLink: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 4097 */
                id: number;
                /** @example 2 */
                methodId: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Link"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    removeLink: {
        parameters: {
            query?: {
                /** @description Deletes the method too, unless it is shared. */
                deleteMethod?: boolean;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 4098 */
                id: number;
                /** @example 1 */
                methodId: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    reorderLink: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 4097 */
                id: number;
                /** @example 2 */
                methodId: number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "index": 0
                 *     }
                 */
                "application/json": {
                    /** @description From 0. */
                    index: number;
                };
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Link"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    resolveEmbeddedDestination: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 4097 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Destination"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    getDestination: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 4097 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Destination"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    deleteDestination: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 4098 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    changeDestination: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 4098 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "purpose": "intranet"
                 *     }
                 */
                "application/json": components["schemas"]["DestinationPatch"];
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Destination"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    getDefaultConnection: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @constant */
                        type: "destination";
                        id: number;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    listConnections: {
        parameters: {
            query?: {
                /** @description How many items at most. Default 100. */
                limit?: number;
                /** @description The `next` of the previous page. */
                cursor?: string;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["Connection"][];
                        /** @description The cursor of the next page; null on the last. */
                        next: string | null;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    startConnection: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "destinationId": 4097
                 *     }
                 */
                "application/json": components["schemas"]["NewConnection"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Connection"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    sendTraffic: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "downlinkBytes": 200000,
                 *       "uplinkBytes": 1500
                 *     }
                 */
                "application/json": {
                    downlinkBytes?: number;
                    uplinkBytes?: number;
                };
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Connection"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    getConnection: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Connection"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    endConnection: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    readMonitorAttribute: {
        parameters: {
            query?: {
                /** @description For a list: how many items at most. */
                maxCount?: number;
                /** @description For a list: the size of the caller's buffer, in Symbian's units. */
                bufferSize?: number;
                /** @description For connectionInfo, from 1. */
                index?: number;
                /** @description Real seconds to wait at most. */
                wait?: number;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /**
                 * @description A connection id, or one of: all, gprs, wcdma, csd, gsm, wlan, lan, wcdmaCsd, cdma2000, virtualVpn.
                 * @example wlan
                 */
                target: string;
                /**
                 * @description A Symbian number, or one of: bearer, networkStatus, connectionStatus, protocolType, networkRegistration, signalStrength, networkMode, securityMode, bearerInfo, wlanScanCacheLifetime, downlinkData, uplinkData, iapId, networkIdentifier, transmitPower, mobilePhoneNetworkMode, activityTimeThreshold, downlinkDataThreshold, uplinkDataThreshold, bearerAvailabilityThreshold, signalStrengthThreshold, bearerGroupThreshold, wlanScanMaxDelay, connectionActive, bearerAvailability, packetDataAvailability, connectionStop, connectionStopAll, iapName, accessPointName, telNumber, networkName, wlanSsid, startTime, clientInfo, networkNames, iapAvailability, snapsAvailability, availableSnapsIds, wlanNetworks, bearerGroupInfo, wlanSsidNetworks, wlanCurrentNetwork, wlanProbeRawBuffers, connectionCount, connectionInfo, subConnectionInfo.
                 * @example wlanNetworks
                 */
                attribute: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Reading"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    writeMonitorAttribute: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /**
                 * @description A connection id, or one of: all, gprs, wcdma, csd, gsm, wlan, lan, wcdmaCsd, cdma2000, virtualVpn.
                 * @example wlan
                 */
                target: string;
                /**
                 * @description A Symbian number, or one of: bearer, networkStatus, connectionStatus, protocolType, networkRegistration, signalStrength, networkMode, securityMode, bearerInfo, wlanScanCacheLifetime, downlinkData, uplinkData, iapId, networkIdentifier, transmitPower, mobilePhoneNetworkMode, activityTimeThreshold, downlinkDataThreshold, uplinkDataThreshold, bearerAvailabilityThreshold, signalStrengthThreshold, bearerGroupThreshold, wlanScanMaxDelay, connectionActive, bearerAvailability, packetDataAvailability, connectionStop, connectionStopAll, iapName, accessPointName, telNumber, networkName, wlanSsid, startTime, clientInfo, networkNames, iapAvailability, snapsAvailability, availableSnapsIds, wlanNetworks, bearerGroupInfo, wlanSsidNetworks, wlanCurrentNetwork, wlanProbeRawBuffers, connectionCount, connectionInfo, subConnectionInfo.
                 * @example wlanScanMaxDelay
                 */
                attribute: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "value": 30
                 *     }
                 */
                "application/json": {
                    value: string | number | boolean;
                };
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Reading"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    getMonitorRequest: {
        parameters: {
            query?: {
                /** @description Real seconds to wait at most. */
                wait?: number;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Reading"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    cancelMonitorRequests: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "kind": "pckgAttribute"
                 *     }
                 */
                "application/json": {
                    /** @enum {string} */
                    kind: "connectionCount" | "intAttribute" | "uintAttribute" | "boolAttribute" | "stringAttribute" | "pckgAttribute";
                };
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        cancelled: number;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    getScanSettings: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ScanSettings"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    changeScanSettings: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "backgroundScanInterval": 300
                 *     }
                 */
                "application/json": {
                    /** @description Whether the phone scans whenever `wlans` changes. */
                    scanOnChange?: boolean;
                    /** @description Seconds between scans, or 0 for none. */
                    backgroundScanInterval?: number;
                };
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ScanSettings"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    listMailAccounts: {
        parameters: {
            query?: {
                /** @description How many items at most. Default 100. */
                limit?: number;
                /** @description The `next` of the previous page. */
                cursor?: string;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["MailAccount"][];
                        /** @description The cursor of the next page; null on the last. */
                        next: string | null;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    createMailAccount: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "protocol": "imap4",
                 *       "bearerMobility": true,
                 *       "policy": {
                 *         "type": "manual"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["NewMailAccount"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MailAccount"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    connectMailAccount: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MailAccount"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    getMailTransfer: {
        parameters: {
            query?: {
                /** @description Real seconds to wait at most. */
                wait?: number;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MailTransfer"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    startMailTransfer: {
        parameters: {
            query?: {
                /** @description Real seconds to wait at most. */
                wait?: number;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "messages": [
                 *         200000,
                 *         50000,
                 *         800000
                 *       ]
                 *     }
                 */
                "application/json": {
                    /** @description The bytes of each. */
                    messages: number[];
                };
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MailTransfer"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    cancelMailTransfer: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MailTransfer"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    answerMobilityOffer: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "action": "acceptStopCurrent"
                 *     }
                 */
                "application/json": {
                    action: components["schemas"]["MobilityAnswer"];
                };
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MailAccount"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    disconnectMailAccount: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MailAccount"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    getMailAccount: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MailAccount"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    deleteMailAccount: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    changeMailAccount: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "policy": {
                 *         "type": "fixed",
                 *         "upgrade": "ignore"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["MailAccountPatch"];
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MailAccount"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    listSlpHosts: {
        parameters: {
            query?: {
                /** @description A Symbian UID. */
                creatorId?: number;
                /** @description How many items at most. Default 100. */
                limit?: number;
                /** @description The `next` of the previous page. */
                cursor?: string;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["SlpHost"][];
                        /** @description The cursor of the next page; null on the last. */
                        next: string | null;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    createSlpHost: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "address": "slp.example.net",
                 *       "authMoLr": [
                 *         "tls"
                 *       ]
                 *     }
                 */
                "application/json": components["schemas"]["NewSlpHost"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SlpHost"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    getDefaultSlpHost: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SlpHost"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    setDefaultSlpHost: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": 2
                 *     }
                 */
                "application/json": {
                    id: number;
                };
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SlpHost"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    moveSlpHost: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 2 */
                id: number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "direction": "down"
                 *     }
                 */
                "application/json": {
                    /** @enum {string} */
                    direction: "up" | "down";
                    steps?: number;
                };
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SlpHost"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    getSlpHost: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SlpHost"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    deleteSlpHost: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 2 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    changeSlpHost: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 2 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "name": "Lab",
                 *       "enabled": false
                 *     }
                 */
                "application/json": components["schemas"]["SlpHostPatch"];
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SlpHost"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    provisionSlpHosts: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example <wap-provisioningdoc>
                 *       <characteristic type="APPLICATION">
                 *         <parm name="APPID" value="ap0004"/>
                 *         <parm name="NAME" value="Home"/>
                 *         <parm name="ADDR" value="h-slp.mnc001.mcc001.pub.3gppnetwork.org"/>
                 *       </characteristic>
                 *     </wap-provisioningdoc>
                 */
                "text/vnd.wap.connectivity-xml": string;
                "application/octet-stream": string;
                "multipart/form-data": {
                    /** Format: binary */
                    file: string;
                };
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        hosts: components["schemas"]["SlpHost"][];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    runDmSession: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "commands": [
                 *         {
                 *           "command": "Get",
                 *           "uri": "./Supl/Name"
                 *         }
                 *       ]
                 *     }
                 */
                "application/json": {
                    commands: {
                        /** @enum {string} */
                        command: "Get" | "Replace" | "Add" | "Delete" | "Exec" | "Copy";
                        /** @description Such as ./Supl/Name. */
                        uri: string;
                        data?: string;
                    }[];
                };
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        results: {
                            /** @description 200 done, 404 not found, 405 not allowed. */
                            status: number;
                            data?: string;
                        }[];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    getSuplSettings: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SuplSettings"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    changeSuplSettings: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "fallback": false
                 *     }
                 */
                "application/json": {
                    /** @description Whether the phone has the SUPL feature. */
                    enabled?: boolean;
                    /** @description Whether a session may go on to another server. */
                    fallback?: boolean;
                    /** @enum {string} */
                    usage?: "ask" | "automatic" | "automaticAtHome" | "disabled";
                    /**
                     * @description For `ver` in ULP 2.0. S60 itself used SHA-1.
                     * @enum {string}
                     */
                    verHash?: "sha256" | "sha1";
                };
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SuplSettings"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    listSuplSessions: {
        parameters: {
            query?: {
                /** @description How many items at most. Default 100. */
                limit?: number;
                /** @description The `next` of the previous page. */
                cursor?: string;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["SuplSession"][];
                        /** @description The cursor of the next page; null on the last. */
                        next: string | null;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    openSuplSession: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "service": "2.0"
                 *     }
                 */
                "application/json": {
                    /**
                     * @description The ULP version that it speaks.
                     * @enum {string}
                     */
                    service?: "1.0" | "2.0";
                };
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SuplSession"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    runSuplSession: {
        parameters: {
            query?: {
                /** @description Real seconds to wait at most. */
                wait?: number;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "qop": {
                 *         "horizontalAccuracy": 1000
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["RunRequest"];
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SuplSession"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    getSuplPosition: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: date-time */
                        time: string;
                        latitude: number;
                        longitude: number;
                        /** @description Metres. */
                        altitude?: number;
                        /** @description Metres. */
                        horizontalAccuracy?: number;
                        /** @description Metres. */
                        verticalAccuracy?: number;
                        /** @description Degrees clockwise from north. */
                        heading?: number;
                        /** @description Metres per second. */
                        horizontalSpeed?: number;
                        /** @description Metres per second. */
                        horizontalSpeedError?: number;
                        /** @description Metres per second, upwards. */
                        verticalSpeed?: number;
                        /** @description Metres per second. */
                        verticalSpeedError?: number;
                        /**
                         * @description Quality loss means less accurate or slower than the run asked for.
                         * @enum {string}
                         */
                        result: "KErrNone" | "KSuplPositionQualityLoss";
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    listSuplTrace: {
        parameters: {
            query?: {
                /** @description How many items at most. Default 100. */
                limit?: number;
                /** @description The `next` of the previous page. */
                cursor?: string;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["TraceItem"][];
                        /** @description The cursor of the next page; null on the last. */
                        next: string | null;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    getSuplTraceAsPcap: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The content. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/vnd.tcpdump.pcap": string;
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    cancelSuplRequest: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SuplSession"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    startSuplTrigger: {
        parameters: {
            query?: {
                /** @description Real seconds to wait at most. */
                wait?: number;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "numberOfFixes": 3,
                 *       "interval": 60
                 *     }
                 */
                "application/json": components["schemas"]["TriggerRequest"];
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SuplSession"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    stopSuplTrigger: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    takeSuplFix: {
        parameters: {
            query?: {
                /** @description Real seconds to wait at most. */
                wait?: number;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {string} */
                        state: "running" | "done";
                        result?: components["schemas"]["SuplResult"];
                        position?: components["schemas"]["Fix"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    getSuplSession: {
        parameters: {
            query?: {
                /** @description Real seconds to wait at most. */
                wait?: number;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SuplSession"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    closeSuplSession: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    getSuplAssistance: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AssistanceData"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    sendSuplInit: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "notificationType": "notificationAndVerficationDeniedNA",
                 *       "clientName": "Friend finder"
                 *     }
                 */
                "application/json": components["schemas"]["InitRequest"];
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InitOutcome"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    answerSuplConsent: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 2 */
                id: number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "allow": true
                 *     }
                 */
                "application/json": {
                    allow: boolean;
                };
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SuplSession"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    receiveSuplInit: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /** @example 000f02000040000000502e31d40030 */
                "text/plain": string;
                "application/octet-stream": string;
                "multipart/form-data": {
                    /** Format: binary */
                    file: string;
                };
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InitOutcome"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    getSlpListener: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SlpListener"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    changeSlpListener: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "cells": [
                 *         {
                 *           "mcc": 244,
                 *           "mnc": 5,
                 *           "cellId": 12720,
                 *           "latitude": 61.5,
                 *           "longitude": 23.76
                 *         }
                 *       ]
                 *     }
                 */
                "application/json": {
                    /** @description The name in its session ids, and the key of `ver`. */
                    address?: string;
                    defaultPosition?: {
                        latitude: number;
                        longitude: number;
                        /** @description Metres. */
                        altitude?: number;
                        /** @description Metres. Default 500. */
                        accuracy?: number;
                    } | null;
                    /** @description A change replaces the whole table. */
                    cells?: components["schemas"]["Cell"][];
                };
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SlpListener"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    makeSuplInit: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                /** @example {} */
                "application/json": components["schemas"]["InitRequest"];
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        hex: string;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    getBuiltInSlp: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BuiltInSlp"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    changeBuiltInSlp: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "accuracy": 150
                 *     }
                 */
                "application/json": {
                    /** @description Virtual seconds before each reply. */
                    delay?: number;
                    /** @description The uncertainty of its cell fixes, in metres. */
                    accuracy?: number;
                };
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BuiltInSlp"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    decodePdu: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "hex": "26",
                 *       "protocol": "rrlp"
                 *     }
                 */
                "application/json": {
                    hex: string;
                    /**
                     * @description Default: ulp.
                     * @enum {string}
                     */
                    protocol?: "ulp" | "rrlp";
                };
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description With the standard's own field names. */
                        value: Record<string, unknown>;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    encodePdu: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "value": {
                 *         "version": {
                 *           "maj": 2,
                 *           "min": 0,
                 *           "servind": 0
                 *         },
                 *         "sessionID": {},
                 *         "message": {
                 *           "msSUPLEND": {
                 *             "statusCode": "unspecified"
                 *           }
                 *         }
                 *       }
                 *     }
                 */
                "application/json": {
                    /** @description With the standard's own field names. */
                    value: Record<string, unknown>;
                    /**
                     * @description Default: ulp.
                     * @enum {string}
                     */
                    protocol?: "ulp" | "rrlp";
                };
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        hex: string;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    readFile: {
        parameters: {
            query: {
                /**
                 * @description A drive and a full path, with either kind of slash.
                 * @example c:/data/note.txt
                 */
                path: string;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The content. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/octet-stream": string;
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    writeFile: {
        parameters: {
            query: {
                /**
                 * @description A drive and a full path, with either kind of slash.
                 * @example c:/data/note.txt
                 */
                path: string;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /** @example Buy milk. */
                "text/plain": string;
                "application/octet-stream": string;
                "multipart/form-data": {
                    /** Format: binary */
                    file: string;
                };
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["FileInfo"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    appendToFile: {
        parameters: {
            query: {
                /**
                 * @description A drive and a full path, with either kind of slash.
                 * @example c:/data/note.txt
                 */
                path: string;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /** @example And bread. */
                "text/plain": string;
                "application/octet-stream": string;
                "multipart/form-data": {
                    /** Format: binary */
                    file: string;
                };
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["FileInfo"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    deleteFile: {
        parameters: {
            query: {
                /**
                 * @description A drive and a full path, with either kind of slash.
                 * @example c:/data/note.txt
                 */
                path: string;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    listFiles: {
        parameters: {
            query?: {
                /** @description Only files in or below this folder. */
                folder?: string;
                /** @description How many items at most. Default 100. */
                limit?: number;
                /** @description The `next` of the previous page. */
                cursor?: string;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["FileInfo"][];
                        /** @description The cursor of the next page; null on the last. */
                        next: string | null;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    getFileUsage: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["FileUsage"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    listWidgets: {
        parameters: {
            query?: {
                /** @description How many items at most. Default 100. */
                limit?: number;
                /** @description The `next` of the previous page. */
                cursor?: string;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["Widget"][];
                        /** @description The cursor of the next page; null on the last. */
                        next: string | null;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    createWidget: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "template": "tworows",
                 *       "name": "Weather",
                 *       "identifier": "weather-1"
                 *     }
                 */
                "application/json": components["schemas"]["NewWidget"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Widget"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    matchWidget: {
        parameters: {
            query: {
                /**
                 * @description `posterwideimage` is another name of `wideimage`.
                 * @example tworows
                 */
                template: "wideimage" | "onerow" | "tworows" | "threerows" | "threetextrows" | "posterwideimage";
                /**
                 * @description Unique on the phone.
                 * @example Weather
                 */
                name: string;
                /**
                 * @description Unique on the phone.
                 * @example weather-1
                 */
                identifier: string;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Widget"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    listWidgetCatalog: {
        parameters: {
            query?: {
                /** @description How many items at most. Default 100. */
                limit?: number;
                /** @description The `next` of the previous page. */
                cursor?: string;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["WidgetCatalogEntry"][];
                        /** @description The cursor of the next page; null on the last. */
                        next: string | null;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    placeWidget: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "widgetId": 1
                 *     }
                 */
                "application/json": {
                    widgetId: number;
                };
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PlacedWidget"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    setWidgetItem: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
                /** @example text1 */
                name: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "value": "Helsinki"
                 *     }
                 */
                "application/json": {
                    /** @description Text, an image in one of its written forms, or a bitmap handle. */
                    value: string | number;
                };
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Widget"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    removeWidgetItem: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
                /** @example text1 */
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    publishWidget: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PlacedWidget"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    tapWidget: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "slot": "text1"
                 *     }
                 */
                "application/json": {
                    /** @description Such as `text1`. A `wideimage` needs none. */
                    slot?: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    getHomeScreen: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["HomeScreen"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    changeHomeScreen: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "inFront": false
                 *     }
                 */
                "application/json": {
                    /** @description False while another application covers it. */
                    inFront?: boolean;
                };
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["HomeScreen"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    takeOffWidget: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    getWidget: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Widget"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    removeWidget: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    exitPublisher: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /** @example {} */
                "application/json": {
                    /** @description A Symbian UID. */
                    publisherUid?: number;
                };
            };
        };
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    listBrowsers: {
        parameters: {
            query?: {
                /** @description How many items at most. Default 100. */
                limit?: number;
                /** @description The `next` of the previous page. */
                cursor?: string;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["Browser"][];
                        /** @description The cursor of the next page; null on the last. */
                        next: string | null;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    createBrowser: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /** @example {} */
                "application/json": components["schemas"]["NewBrowser"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Browser"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    getBrowserSettings: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BrowserSettings"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    changeBrowserSettings: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "sendRefererHeader": true
                 *     }
                 */
                "application/json": components["schemas"]["BrowserSettingsPatch"];
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BrowserSettings"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    getBrowserSetting: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
                /**
                 * @description ESettings: autoLoadImages 1, fontSize 2, cookiesEnabled 5, ecmaScriptEnabled 7, sendRefererHeader 10, securityWarnings 11, currentZoomLevelIndex 13, numOfDownloads 15, autoRefresh 20. Others from 0 to 40 are only stored.
                 * @example 13
                 */
                setting: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        value: number;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    setBrowserSetting: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
                /**
                 * @description ESettings: autoLoadImages 1, fontSize 2, cookiesEnabled 5, ecmaScriptEnabled 7, sendRefererHeader 10, securityWarnings 11, currentZoomLevelIndex 13, numOfDownloads 15, autoRefresh 20. Others from 0 to 40 are only stored.
                 * @example 13
                 */
                setting: number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "value": 121
                 *     }
                 */
                "application/json": {
                    value: number;
                };
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        value: number;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    setBrowserParam: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
                /**
                 * @description selfDownloadContentTypes or 0, requestHeaders or 1.
                 * @example requestHeaders
                 */
                param: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "value": "X-Test: 1"
                 *     }
                 */
                "application/json": {
                    value: string;
                };
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BrowserParams"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    addBrowserObserver: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
                /**
                 * @description The events and questions of an observer come only to a control that has it.
                 * @example state
                 */
                observer: components["schemas"]["BrowserObserver"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Browser"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    removeBrowserObserver: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
                /**
                 * @description The events and questions of an observer come only to a control that has it.
                 * @example state
                 */
                observer: components["schemas"]["BrowserObserver"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Browser"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    isUrlInCache: {
        parameters: {
            query: {
                /** @example http://localhost:8080/ */
                url: string;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        inCache: boolean;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    clearBrowserCache: {
        parameters: {
            query?: {
                url?: string;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        bytesFreed: number;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    listBrowserCookies: {
        parameters: {
            query?: {
                /** @description How many items at most. Default 100. */
                limit?: number;
                /** @description The `next` of the previous page. */
                cursor?: string;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["Cookie"][];
                        /** @description The cursor of the next page; null on the last. */
                        next: string | null;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    clearBrowserCookies: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    initIncrementalLoad: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "url": "app://help/index.html",
                 *       "contentType": "text/html",
                 *       "length": 100
                 *     }
                 */
                "application/json": components["schemas"]["IncrementalLoad"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Load"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    addLoadChunk: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
                /** @example 1 */
                load: number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /** @example <title>Help</title> */
                "text/plain": string;
                "application/octet-stream": string;
                "multipart/form-data": {
                    /** Format: binary */
                    file: string;
                };
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Load"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    completeIncrementalLoad: {
        parameters: {
            query?: {
                /**
                 * @description Real seconds to wait at most.
                 * @example 10
                 */
                wait?: number;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
                /** @example 1 */
                load: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Load"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    failIncrementalLoad: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
                /** @example 2 */
                load: number;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /** @example {} */
                "application/json": {
                    error?: components["schemas"]["ErrorCode"];
                };
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Load"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    loadSavedPage: {
        parameters: {
            query?: {
                /** @description A Symbian UID. */
                uid?: number;
                /**
                 * @description Real seconds to wait at most.
                 * @example 10
                 */
                wait?: number;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /** @example {"format":"handset-saved-page","version":1,"document":{"head":{"url":"http://localhost:8080/","headers":{"content-type":"text/html"}},"content":"PHRpdGxlPlNhdmVkPC90aXRsZT4="},"resources":[]} */
                "text/plain": string;
                "application/octet-stream": string;
                "multipart/form-data": {
                    /** Format: binary */
                    file: string;
                };
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Load"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    loadBrowserFile: {
        parameters: {
            query?: {
                /**
                 * @description Real seconds to wait at most.
                 * @example 10
                 */
                wait?: number;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "path": "C:\\Data\\page.html"
                 *     }
                 */
                "application/json": {
                    path: string;
                };
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Load"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    loadBrowserData: {
        parameters: {
            query: {
                /** @example app://help/index.html */
                url: string;
                /**
                 * @description A media type, such as text/html.
                 * @example text/html
                 */
                contentType: string;
                /** @description Default: what the content declares. */
                charset?: string;
                /**
                 * @description Real seconds to wait at most.
                 * @example 10
                 */
                wait?: number;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /** @example <title>Help</title> */
                "text/plain": string;
                "application/octet-stream": string;
                "multipart/form-data": {
                    /** Format: binary */
                    file: string;
                };
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Load"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    loadUrl: {
        parameters: {
            query?: {
                /**
                 * @description Real seconds to wait at most.
                 * @example 10
                 */
                wait?: number;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "url": "data:text/html,<title>Hello</title><a href=\"tel:112\">Call</a>"
                 *     }
                 */
                "application/json": components["schemas"]["LoadRequest"];
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Load"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    listLoads: {
        parameters: {
            query?: {
                /** @description How many items at most. Default 100. */
                limit?: number;
                /** @description The `next` of the previous page. */
                cursor?: string;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["Load"][];
                        /** @description The cursor of the next page; null on the last. */
                        next: string | null;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    getLoad: {
        parameters: {
            query?: {
                /** @description Real seconds to wait at most. */
                wait?: number;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
                /** @example 1 */
                load: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Load"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    cancelLoad: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
                /** @example 1 */
                load: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Load"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    getPage: {
        parameters: {
            query?: {
                /** @description Real seconds to wait at most. */
                wait?: number;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PageInfo"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    listPageElements: {
        parameters: {
            query?: {
                /** @description How many items at most. Default 100. */
                limit?: number;
                /** @description The `next` of the previous page. */
                cursor?: string;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["PageElement"][];
                        /** @description The cursor of the next page; null on the last. */
                        next: string | null;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    offerKey: {
        parameters: {
            query?: {
                /** @description Real seconds to wait at most. */
                wait?: number;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "key": "down"
                 *     }
                 */
                "application/json": components["schemas"]["KeyPress"];
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BrowserReaction"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    changeBrowserFocus: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "element": 0
                 *     }
                 */
                "application/json": components["schemas"]["FocusChange"];
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BrowserReaction"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    getFocusedUrl: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        url: string;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    sendBrowserCommand: {
        parameters: {
            query?: {
                /**
                 * @description Real seconds to wait at most.
                 * @example 10
                 */
                wait?: number;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "command": "reload"
                 *     }
                 */
                "application/json": components["schemas"]["BrowserCommand"];
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BrowserReaction"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    findKeyword: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "keyword": "call"
                 *     }
                 */
                "application/json": {
                    keyword?: string;
                };
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["FindResult"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    findKeywordAgain: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /** @example {} */
                "application/json": {
                    /** @description Default true. */
                    forward?: boolean;
                };
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["FindResult"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    getBrowserHistory: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BrowserHistory"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    getPageMenus: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PageMenus"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    savePage: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The content. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/octet-stream": string;
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    getFavicon: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 2 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The content. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/octet-stream": string;
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    getThumbnail: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 3 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The content. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "image/png": string;
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    getPageLayout: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 3 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PageLayout"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    scrollPage: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 3 */
                id: number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "x": 0,
                 *       "y": 100
                 *     }
                 */
                "application/json": {
                    x: number;
                    y: number;
                };
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PageLayout"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    listBrowserQuestions: {
        parameters: {
            query?: {
                /** @description How many items at most. Default 100. */
                limit?: number;
                /** @description The `next` of the previous page. */
                cursor?: string;
                /** @description Real seconds to wait at most. */
                wait?: number;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["BrowserQuestion"][];
                        /** @description The cursor of the next page; null on the last. */
                        next: string | null;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    getBrowserQuestion: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 2 */
                id: number;
                /** @example 1 */
                question: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BrowserQuestion"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    answerBrowserQuestion: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 2 */
                id: number;
                /** @example 1 */
                question: number;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "accept": false
                 *     }
                 */
                "application/json": components["schemas"]["BrowserAnswer"];
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BrowserQuestion"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    listDownloads: {
        parameters: {
            query?: {
                /** @description How many items at most. Default 100. */
                limit?: number;
                /** @description The `next` of the previous page. */
                cursor?: string;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["BrowserDownload"][];
                        /** @description The cursor of the next page; null on the last. */
                        next: string | null;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    getDownload: {
        parameters: {
            query?: {
                /** @description Real seconds to wait at most. */
                wait?: number;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
                /** @example 1 */
                download: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BrowserDownload"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    sendDownloadCommand: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
                /** @example 1 */
                download: number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "command": "markAsProgressive"
                 *     }
                 */
                "application/json": {
                    /**
                     * @description EDownloadCmd, counting from 0.
                     * @enum {string}
                     */
                    command: "pause" | "resume" | "cancel" | "markAsProgressive" | "markAsNotProgressive";
                };
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BrowserDownload"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    getBrowser: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Browser"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    closeBrowser: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    listApps: {
        parameters: {
            query?: {
                /** @description How many items at most. Default 100. */
                limit?: number;
                /** @description The `next` of the previous page. */
                cursor?: string;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["App"][];
                        /** @description The cursor of the next page; null on the last. */
                        next: string | null;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    createApp: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "name": "Agenda",
                 *       "capabilities": [
                 *         "ReadUserData",
                 *         "WriteUserData"
                 *       ]
                 *     }
                 */
                "application/json": components["schemas"]["NewApp"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AppWithToken"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    issueAppToken: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AppWithToken"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    getApp: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["App"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    deleteApp: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 1 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    getSnapshot: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Snapshot"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    restoreSnapshot: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "format": "handset-snapshot",
                 *       "version": 1,
                 *       "origin": {
                 *         "profile": "default",
                 *         "seed": 1,
                 *         "timeZone": "UTC",
                 *         "clock": {}
                 *       },
                 *       "clock": {
                 *         "mode": "manual",
                 *         "now": "2027-01-04T09:00:00Z",
                 *         "rate": 1
                 *       },
                 *       "counters": {},
                 *       "state": {}
                 *     }
                 */
                "application/json": components["schemas"]["Snapshot"];
                "multipart/form-data": {
                    /** Format: binary */
                    file: string;
                };
            };
        };
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Device"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    listFaults: {
        parameters: {
            query?: {
                /** @description How many items at most. Default 100. */
                limit?: number;
                /** @description The `next` of the previous page. */
                cursor?: string;
            };
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["Fault"][];
                        /** @description The cursor of the next page; null on the last. */
                        next: string | null;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    addFault: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "operation": "connectAccessory",
                 *       "code": "KErrNoMemory",
                 *       "count": 1
                 *     }
                 */
                "application/json": {
                    /**
                     * @description The `operationId` whose calls fail with `code`, which is KErrGeneral by default.
                     * @enum {string}
                     */
                    operation?: "getDevice" | "deleteDevice" | "rebootDevice" | "resetDevice" | "getClock" | "changeClock" | "advanceClock" | "cancelAdvance" | "getWorld" | "changeWorld" | "playRoute" | "getRoute" | "listRoutePoints" | "stopRoute" | "getBearerSpeeds" | "changeBearerSpeeds" | "listEvents" | "connectAccessory" | "listAccessories" | "getAccessoryCapability" | "getAccessory" | "disconnectAccessory" | "listAccessoryPresets" | "createEntry" | "listEntries" | "changeNamedEntry" | "listInstances" | "getEntry" | "changeEntry" | "deleteEntry" | "importCalendar" | "exportCalendar" | "deleteEntries" | "createCalendar" | "listCalendars" | "getCalendar" | "deleteCalendar" | "createMethod" | "listMethods" | "getMethodAttribute" | "copyMethod" | "removeAllLinks" | "getMethod" | "changeMethod" | "deleteMethod" | "listBearers" | "getBearer" | "changeBearer" | "getBearerAttribute" | "createDestination" | "listDestinations" | "addLink" | "listLinks" | "moveLink" | "getLink" | "reorderLink" | "removeLink" | "resolveEmbeddedDestination" | "getDestination" | "changeDestination" | "deleteDestination" | "getDefaultConnection" | "startConnection" | "listConnections" | "sendTraffic" | "getConnection" | "endConnection" | "writeMonitorAttribute" | "readMonitorAttribute" | "getMonitorRequest" | "cancelMonitorRequests" | "getScanSettings" | "changeScanSettings" | "createMailAccount" | "listMailAccounts" | "connectMailAccount" | "startMailTransfer" | "getMailTransfer" | "cancelMailTransfer" | "answerMobilityOffer" | "disconnectMailAccount" | "getMailAccount" | "changeMailAccount" | "deleteMailAccount" | "createSlpHost" | "listSlpHosts" | "getDefaultSlpHost" | "setDefaultSlpHost" | "moveSlpHost" | "getSlpHost" | "changeSlpHost" | "deleteSlpHost" | "provisionSlpHosts" | "runDmSession" | "getSuplSettings" | "changeSuplSettings" | "openSuplSession" | "listSuplSessions" | "runSuplSession" | "getSuplPosition" | "listSuplTrace" | "getSuplTraceAsPcap" | "cancelSuplRequest" | "startSuplTrigger" | "takeSuplFix" | "stopSuplTrigger" | "getSuplSession" | "closeSuplSession" | "getSuplAssistance" | "sendSuplInit" | "answerSuplConsent" | "receiveSuplInit" | "getBuiltInSlp" | "changeBuiltInSlp" | "writeFile" | "appendToFile" | "readFile" | "deleteFile" | "listFiles" | "getFileUsage" | "createWidget" | "listWidgets" | "matchWidget" | "listWidgetCatalog" | "placeWidget" | "setWidgetItem" | "removeWidgetItem" | "publishWidget" | "tapWidget" | "getHomeScreen" | "changeHomeScreen" | "takeOffWidget" | "getWidget" | "removeWidget" | "exitPublisher" | "createBrowser" | "listBrowsers" | "getBrowserSettings" | "changeBrowserSettings" | "getBrowserSetting" | "setBrowserSetting" | "setBrowserParam" | "removeBrowserObserver" | "addBrowserObserver" | "isUrlInCache" | "clearBrowserCache" | "listBrowserCookies" | "clearBrowserCookies" | "initIncrementalLoad" | "addLoadChunk" | "completeIncrementalLoad" | "failIncrementalLoad" | "loadSavedPage" | "loadBrowserFile" | "loadBrowserData" | "loadUrl" | "listLoads" | "getLoad" | "cancelLoad" | "getPage" | "listPageElements" | "offerKey" | "changeBrowserFocus" | "getFocusedUrl" | "sendBrowserCommand" | "findKeyword" | "findKeywordAgain" | "getBrowserHistory" | "getPageMenus" | "savePage" | "getFavicon" | "getThumbnail" | "getPageLayout" | "scrollPage" | "listBrowserQuestions" | "getBrowserQuestion" | "answerBrowserQuestion" | "listDownloads" | "getDownload" | "sendDownloadCommand" | "getBrowser" | "closeBrowser" | "createApp" | "listApps" | "issueAppToken" | "getApp" | "deleteApp" | "getSnapshot" | "restoreSnapshot";
                    code?: components["schemas"]["ErrorCode"];
                    /**
                     * @description What the built-in SLP does: refuse a connection, or not answer, or answer END.
                     * @enum {string}
                     */
                    slp?: "refuse" | "silent" | "end";
                    /**
                     * @description Of that END. Default: `systemFailure`.
                     * @enum {string}
                     */
                    statusCode?: "unspecified" | "systemFailure" | "unexpectedMessage" | "protocolError" | "dataMissing" | "unexpectedDataValue" | "posMethodFailure" | "posMethodMismatch" | "posProtocolMismatch" | "targetSETnotReachable" | "versionNotSupported" | "resourceShortage" | "invalidSessionId" | "nonProxyModeNotSupported" | "proxyModeNotSupported" | "positioningNotPermitted" | "authNetFailure" | "authSuplinitFailure" | "consentDeniedByUser" | "consentGrantedByUser" | "ver2-incompatibleProtectionLevel" | "ver2-serviceNotSupported" | "ver2-insufficientInterval" | "ver2-noSUPLCoverage" | "ver2-sessionStopped" | "ver2-appIdDenied";
                    /** @description How many more times it strikes. Default: until it is cleared. */
                    count?: number;
                };
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Fault"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    clearFaults: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    getFault: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 2 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Fault"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    clearFault: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
                /** @example 2 */
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    raiseObserverError: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description Up to 64 letters, digits, dots, hyphens and underscores, with no dot first.
                 * @example default
                 */
                device: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "code": "KErrNoMemory"
                 *     }
                 */
                "application/json": {
                    code?: components["schemas"]["ErrorCode"];
                };
            };
        };
        responses: {
            /** @description Done. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            415: components["responses"]["UnsupportedEncoding"];
            422: components["responses"]["NotSupported"];
            503: components["responses"]["Unavailable"];
        };
    };
    getHealth: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @constant */
                        status: "ok";
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            403: components["responses"]["Forbidden"];
        };
    };
    getMetrics: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The content. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
        };
    };
    getOpenApiJson: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": Record<string, unknown>;
                };
            };
            400: components["responses"]["BadRequest"];
            403: components["responses"]["Forbidden"];
        };
    };
    getOpenApiYaml: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The content. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/yaml": string;
                };
            };
            400: components["responses"]["BadRequest"];
            403: components["responses"]["Forbidden"];
        };
    };
    getAsyncApiJson: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The result. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": Record<string, unknown>;
                };
            };
            400: components["responses"]["BadRequest"];
            403: components["responses"]["Forbidden"];
        };
    };
    getAsyncApiYaml: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The content. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/yaml": string;
                };
            };
            400: components["responses"]["BadRequest"];
            403: components["responses"]["Forbidden"];
        };
    };
}
