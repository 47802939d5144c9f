- id: wordmend
  name: wordmend
  description: Check the spelling of prose, comments, strings and names.
  entry: wordmend check --
  language: python
  types: [text]
  # Files that are named to the command are checked even if a folder's walk would skip them.
  exclude: '([.-]lock(\.json|\.ya?ml)?|\.min\.(js|css)|go\.sum|\.wordmend-words\.txt|c[sS]pell\.[^/]*|wordmend\.toml)$'
  require_serial: true
