# minemon with PostgreSQL. docs/operations.md has the steps to start it.
name: minemon

services:
  minemon:
    build:
      context: ..
      dockerfile: deploy/Dockerfile
    restart: unless-stopped
    init: true
    stop_grace_period: 30s
    depends_on:
      database:
        condition: service_healthy
    # Also the place for TZ, the mine's time zone, and for the ${NAME} in minemon.toml.
    env_file: .env
    environment:
      PGPASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in deploy/.env}
    ports:
      - "127.0.0.1:8501:8501"
    volumes:
      - ./site:/site
      - cache:/var/cache/minemon
    tmpfs:
      - /tmp
    read_only: true
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]

  database:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: minemon
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in deploy/.env}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, which stays shut while the first start makes the database.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, minemon]
      interval: 5s
      retries: 24

volumes:
  cache:
  database:
