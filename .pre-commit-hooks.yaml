- id: wordmend
  name: wordmend
  description: Check the spelling of prose, comments, strings and names.
  entry: wordmend check --pre-commit
  language: python
  types: [text]
  require_serial: true
