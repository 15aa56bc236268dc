# Three Handset servers behind HAProxy, with all their events in one NATS JetStream stream:
#
#   HANDSET_TOKEN=choose-a-secret docker compose -f deploy/compose.yaml up --build

x-handset: &handset
  build: ..
  restart: unless-stopped
  depends_on: [nats]

x-settings: &settings
  HANDSET_TOKEN: ${HANDSET_TOKEN:?Choose a token, and set HANDSET_TOKEN to it}
  HANDSET_SINK: nats://nats:4222
  HANDSET_ALLOW_NET: 172.30.60.0/24

services:
  # The addresses are fixed, so that HAProxy finds a server again when its container is replaced.
  a:
    <<: *handset
    environment: { <<: *settings, HANDSET_NODE: a }
    volumes: ["a:/data"]
    networks: { handset: { ipv4_address: 172.30.60.11 } }

  b:
    <<: *handset
    environment: { <<: *settings, HANDSET_NODE: b }
    volumes: ["b:/data"]
    networks: { handset: { ipv4_address: 172.30.60.12 } }

  c:
    <<: *handset
    environment: { <<: *settings, HANDSET_NODE: c }
    volumes: ["c:/data"]
    networks: { handset: { ipv4_address: 172.30.60.13 } }

  haproxy:
    image: haproxy:2.6-alpine
    restart: unless-stopped
    volumes: ["./haproxy.cfg:/usr/local/etc/haproxy/haproxy.cfg:ro"]
    ports: ["6060:6060"]
    networks: [handset]

  nats:
    image: nats:2.10-alpine
    command: ["--jetstream", "--store_dir", "/data"]
    restart: unless-stopped
    volumes: ["nats:/data"]
    # It asks for no password, so only this machine may reach it.
    ports: ["127.0.0.1:4222:4222"]
    networks: [handset]

  # Makes the stream, and ends. Until it has, the servers keep their events and retry.
  stream:
    image: natsio/nats-box:0.14.5
    command: ["nats", "--server", "nats://nats:4222", "stream", "add", "--config", "/stream.json"]
    restart: on-failure
    depends_on: [nats]
    volumes: ["./stream.json:/stream.json:ro"]
    networks: [handset]

networks:
  handset:
    ipam:
      # The other containers get addresses from the upper half.
      config: [{ subnet: 172.30.60.0/24, ip_range: 172.30.60.128/25 }]

volumes: { a: {}, b: {}, c: {}, nats: {} }
