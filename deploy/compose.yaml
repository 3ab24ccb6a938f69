name: beltbot

services:
  beltbot:
    build:
      context: ..
      dockerfile: deploy/Dockerfile
    env_file: ../.env
    volumes:
      - data:/data
    restart: unless-stopped
    # The bot takes up to 20 s to finish what it has begun.
    stop_grace_period: 30s
    read_only: true
    tmpfs: [/tmp]
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    mem_limit: 400m
    logging:
      options: { max-size: 5m, max-file: "3" }
    # For webhook mode, behind a proxy on this host:
    # ports: ["127.0.0.1:8080:8080"]

volumes:
  data:
