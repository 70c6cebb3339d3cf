version: "2"
run:
  build-tags: [access, hosts, installs, sites, engines]
linters:
  default: standard
  enable: [misspell, unconvert, wastedassign]
