FROM node:22-slim AS build
WORKDIR /app
COPY package.json package-lock.json ./
# No dependency needs its install script, and the project's own needs the source.
RUN npm ci --ignore-scripts
COPY . .
RUN npm run prepare && npm prune --omit=dev --ignore-scripts

FROM node:22-slim
# The default SQLite file goes to /data/emi-bot/emi-bot.db, even when an env file leaves DATABASE_URL blank.
ENV NODE_ENV=production XDG_DATA_HOME=/data HTTP_HOST=0.0.0.0
WORKDIR /app
COPY --from=build /app/package.json ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
RUN mkdir /data && chown node:node /data
USER node
VOLUME /data
ENTRYPOINT ["node", "dist/main.js"]
CMD ["serve"]
