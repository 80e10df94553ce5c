import type { FormatName } from "@confshift/convert";

export interface Example {
  /** The format that the example is shown turning into. */
  readonly to: FormatName;
  readonly text: string;
}

/** A tigrc with settings that today's tig no longer takes, to show the check and the upgrade. */
export const OLD_TIGRC: Example = {
  to: "pom",
  text: `# Written for tig 1.x
set show-date = relative
set author-width = 14

bind generic ^f move-page-down

color cursor black yellow bold
color date   cyan  default
`,
};

export const EXAMPLES: Readonly<Partial<Record<FormatName, Example>> & { tigrc: Example }> = {
  pom: {
    to: "toml",
    text: `# confshift: commas make lists

# A small web server
name = docs

[listen]
host = localhost
ports = 80, 443
`,
  },
  tigrc: {
    to: "pom",
    text: `set tab-size = 4
set main-view-date-format = "%Y-%m-%d"

# Vim keys
bind generic gg       move-first-line
bind generic <Ctrl-f> move-page-down
bind status  !        ?git revert %(commit)  # Asks first

color cursor    black green bold
color date      cyan  default
color author    213   default
`,
  },
  gitconfig: {
    to: "yaml",
    text: `[alias]
\t# The semicolon is safe in quotes
\tsync = "!git fetch; git rebase"

[remote "up.stream"]
\tfetch = +refs/heads/*:refs/remotes/up/*
\tfetch = +refs/tags/*:refs/tags/*
`,
  },
  json: {
    to: "yaml",
    text: `{
  "id": 9007199254740993,
  "gain": 2.0,
  "country": "no",
  "proxy": null
}
`,
  },
  jsonc: {
    to: "toml",
    text: `{
  // Editor settings
  "editor.tabSize": 2,
  "editor.rulers": [80, 120], // Soft and hard
}
`,
  },
  yaml: {
    to: "toml",
    text: `defaults: &defaults
  retries: 3 # Then give up
  timeout: 2.5

production:
  <<: *defaults
  hosts: [one.example.org, two.example.org]
`,
  },
  toml: {
    to: "jsonc",
    text: `# JSON has no dates, so this one gets a warning
released = 2031-04-05

[[server]]
name = "alpha"
mask = 0xFF00
`,
  },
  json5: {
    to: "yaml",
    text: `{
  // Small updates need no review
  automerge: true,
  extends: ['config:recommended'],
  labelColor: 0x0366D6,
}
`,
  },
  jsonl: {
    to: "yaml",
    text: `{"name": "alpha", "port": 8080, "tls": true}
{"name": "beta", "port": 8081, "tls": false}
`,
  },
  xml: {
    to: "yaml",
    text: `<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <TargetFramework>net8.0</TargetFramework>
    <Version>1.10</Version> <!-- Raised for each release -->
  </PropertyGroup>

  <ItemGroup>
    <!-- Logging -->
    <PackageReference Include="Serilog" Version="4.0.0" />
    <PackageReference Include="Serilog.Sinks.File" Version="6.0.0" />
  </ItemGroup>
</Project>
`,
  },
  ini: {
    to: "toml",
    text: `; A small web server
[server]
host = localhost
port = 8080

[log]
verbose = true
`,
  },
  env: {
    to: "json",
    text: `DB_HOST=localhost
DB_PORT=5432
export GREETING="Hello, world"
COLOR='#ff8800'
`,
  },
  properties: {
    to: "yaml",
    text: `# Either = or : ends a key
server.port=8080
server.address: localhost
greeting=Gr\\u00fc\\u00df Gott, \\
    and welcome
`,
  },
  "ini:python": {
    to: "toml",
    text: `[metadata]
name = docs
# Indented lines go on with the value
classifiers =
    Programming Language :: Python
    Topic :: Documentation

[flake8]
max-line-length: 100
`,
  },
  "ini:php": {
    to: "yaml",
    text: `[PHP]
memory_limit = 128M ; For each script
max_execution_time = 30
extension = curl
extension = intl

[Date]
date.timezone = "Europe/Oslo"
`,
  },
  "ini:systemd": {
    to: "yaml",
    text: `[Unit]
Description=Documentation server

[Service]
# A repeated key makes a list
Environment=PORT=8080
Environment=LANG=C.UTF-8
ExecStart=/usr/bin/docs --serve
RestartSec=5
`,
  },
  "ini:desktop": {
    to: "yaml",
    text: `[Desktop Entry]
Type=Application
Name=Notes
# A name for each language
Name[de]=Notizen
Exec=notes %U
Terminal=false
`,
  },
  "ini:editorconfig": {
    to: "toml",
    text: `root = true

# Scripts
[*.{js,ts}]
indent_style = space
indent_size = 2
`,
  },
  "ini:mysql": {
    to: "yaml",
    text: `[mysqld]
port = 3306 # The default
# An option may stand alone
skip-name-resolve
socket = "/run/mysqld/mysqld.sock"
`,
  },
  "ini:npm": {
    to: "jsonc",
    text: `; Packages of one scope come from their own registry
@example:registry=https://npm.example.org/
save-exact=true
fetch-retries=3
`,
  },
  "ini:openssl": {
    to: "yaml",
    text: `[ req ]
default_bits = 2048 # For new keys
distinguished_name = subject

[ subject ]
commonName = docs.example.org
`,
  },
  "ini:sysctl": {
    to: "toml",
    text: `# Act as a router
net.ipv4.ip_forward = 1
vm.swappiness = 10
`,
  },
  "env:sh": {
    to: "yaml",
    text: `# Read by the init script
DAEMON_OPTS="--quiet --port 8080"
export LANG=C.UTF-8
`,
  },
  "env:dotenv": {
    to: "yaml",
    text: `# For the development server
PORT=3000
GREETING="Hello there"
`,
  },
  "env:python": {
    to: "toml",
    text: `# For flask run
FLASK_APP=notes
FLASK_DEBUG=true
`,
  },
  "env:compose": {
    to: "yaml",
    text: `# The images to run
TAG=1.4.2
PRICE='costs $5'
`,
  },
  "env:docker": {
    to: "env",
    text: `# Docker keeps quotes as text, so there are none
GREETING=Hello there
PORT=3000
`,
  },
  "ini:kde": {
    to: "yaml",
    text: `[Desktop Entry]
DefaultProfile=Work.profile

[MainWindow][Toolbar]
IconSize=22
`,
  },
  "ini:postgresql": {
    to: "yaml",
    text: `# Connections
listen_addresses = 'localhost'
port = 5432 # needs a restart
shared_buffers = 128MB
`,
  },
  "ini:supervisor": {
    to: "yaml",
    text: `[program:web]
command=/usr/bin/web --port 8080 ; behind the proxy
autostart=true
`,
  },
  "ini:pylint": {
    to: "toml",
    text: `[FORMAT]
max-line-length = 100 # as in the formatter

[MAIN]
jobs = 4
`,
  },
  "ini:ansible": {
    to: "yaml",
    text: `[defaults]
inventory = hosts.yml ; beside this file
forks = 20
`,
  },
  "ini:pacman": {
    to: "yaml",
    text: `[options]
Color
ParallelDownloads = 5

[core]
Include = /etc/pacman.d/mirrorlist
`,
  },
  "ini:wireguard": {
    to: "yaml",
    text: `[Interface]
Address = 192.0.2.2/32
ListenPort = 51820

[Peer]
# The office
Endpoint = vpn.example.org:51820
`,
  },
  "ini:kerberos": {
    to: "yaml",
    text: `[libdefaults]
default_realm = EXAMPLE.ORG

[realms]
EXAMPLE.ORG = {
  kdc = kdc.example.org
}
`,
  },
  "properties:spring": {
    to: "yaml",
    text: `server.port=8080
#---
spring.config.activate.on-profile=live
server.port=443
`,
  },
  "ini:plain": {
    to: "pom",
    text: `; For a program that has no dialect here
[window]
title = Notes
width = 800
maximized = false
`,
  },
};
