# The database
db:
    host: localhost   # or a socket
    port: 5432
ports: [80, 443]
proxy: null
