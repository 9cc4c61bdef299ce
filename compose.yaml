services:
  bot:
    build: .
    env_file: .env
    environment:
      DATABASE_URL: postgres://emi:${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}@database/emi
      HTTP_HOST: 0.0.0.0
      HTTP_PORT: "8080"
    ports:
      - 127.0.0.1:8080:8080
    depends_on:
      database:
        condition: service_healthy
    healthcheck:
      test: [CMD, node, -e, "fetch('http://127.0.0.1:8080/health').then((r) => process.exit(r.ok ? 0 : 1))"]
      interval: 30s
    stop_grace_period: 30s
    restart: unless-stopped

  database:
    image: postgres:18
    environment:
      POSTGRES_USER: emi
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    volumes:
      - database:/var/lib/postgresql
    healthcheck:
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, emi]
      interval: 5s
    restart: unless-stopped

volumes:
  database:
