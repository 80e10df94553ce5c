- id: confshift
  name: confshift check
  description: Check the config files that are being committed
  language: node
  entry: confshift check
  files: '(?i)\.(json[cl5]?|ya?ml|toml|xml|ini|properties|pom|env)$|(^|/)(\.env\.(local|dev\w*|prod\w*|staging|test|example|sample)|\.?(tigrc|gitconfig)|\.(gitmodules|editorconfig|npmrc)|setup\.cfg)$'
  require_serial: true

- id: confshift-all
  name: confshift check .
  description: Check every config file of the repository, with its schema, and skip templates
  language: node
  entry: confshift check .
  pass_filenames: false
