# docs/deployment.md says how to make the two secrets, and how to start this.

x-console: &console
  restart: unless-stopped
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  # A change that is under way is given the time to end.
  stop_grace_period: 60s

x-on-database: &on-database
  environment:
    ATM_CONSOLE_DATABASE_URL: postgres://atm:${POSTGRES_PASSWORD:?Set it in .env}@database/atm
    ATM_CONSOLE_SECRET_KEY: ${ATM_CONSOLE_SECRET_KEY:?Set it in .env}
  depends_on:
    database:
      condition: service_healthy

services:
  console:
    <<: [*console, *on-database]
    build: .
    image: atm-console
    command: [serve, --role, web]
    ports: ['${CONSOLE_ADDRESS:-127.0.0.1}:8053:8053']

  worker:
    <<: [*console, *on-database]
    # The image that the console builds. Two services that build one name can clash.
    image: atm-console
    pull_policy: never
    depends_on:
      database:
        condition: service_healthy
      console:
        condition: service_started
    command: [serve, --role, worker]
    ports: ['162:1162/udp']

  database:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: atm
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set it in .env}
    volumes: [database:/var/lib/postgresql/data]
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, atm]
      interval: 5s
      retries: 12

  demo:
    <<: *console
    build: .
    image: atm-console-demo
    profiles: [demo]
    command: [demo]
    environment:
      ATM_CONSOLE_DATA_DIR: ''
    ports: ['127.0.0.1:8054:8053']

volumes:
  database:
