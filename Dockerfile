# The full image has a compiler, for when SQLite has no prebuilt binary to download.
FROM node:24-bookworm AS build
WORKDIR /app
COPY package.json package-lock.json ./
RUN npm ci --ignore-scripts && npm rebuild better-sqlite3
COPY tsconfig.json openapi.yaml asyncapi.yaml ./
COPY scripts scripts
COPY src src
COPY web web
RUN npm run build && npm prune --omit=dev --ignore-scripts

FROM node:24-bookworm-slim AS server
ENV NODE_ENV=production HANDSET_HOST=0.0.0.0 HANDSET_PORT=6060 HANDSET_DB=/data/handset.db
WORKDIR /app
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
COPY package.json ./
COPY migrations migrations
RUN mkdir /data && chown node:node /data
USER node
VOLUME /data
EXPOSE 6060
HEALTHCHECK --interval=10s --timeout=5s --start-period=10s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.HANDSET_PORT}/healthz`).then((reply) => process.exit(reply.ok ? 0 : 1))"]
# With no shell in between, Node itself gets SIGTERM.
ENTRYPOINT ["node", "dist/cli.js"]
CMD ["serve"]

# For the browser's script engine: docker build --target chromium
FROM server AS chromium
USER root
RUN apt-get update \
  && apt-get install -y --no-install-recommends chromium fonts-liberation tini \
  && rm -rf /var/lib/apt/lists/*
USER node
# Chromium leaves orphans behind, which Node would not reap. Tini does, and passes SIGTERM on.
ENTRYPOINT ["tini", "--", "node", "dist/cli.js"]
CMD ["serve"]

# The last stage is what a plain build makes, so the small image stays the default.
FROM server
