#!/bin/sh
# Unpacks code-server into the folder $1, and installs Chromium if it is missing and we are root.
set -eu
if ! command -v chromium >/dev/null; then
  [ "$(id -u)" = 0 ] || { echo "Install Chromium, so that chromium is on the PATH." >&2; exit 1; }
  apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -qq -y chromium >/dev/null
fi
[ -e "$1/complete" ] && exit
mkdir -p "$1" && cd "$1"
tar -xzf "$(npm pack --silent code-server@4.139.1)" --strip-components=1
for folder in . lib/vscode lib/vscode/extensions; do
  # Its install scripts would fetch or compile native modules that the tests do not need.
  (cd "$folder" && npm install --silent --omit=dev --ignore-scripts --no-audit --no-fund)
done
ln -sfn node_modules lib/vscode/node_modules.asar
touch complete
