#!/usr/bin/env bash
# Installs Debian's Chromium for `npm run test:browser`, unless there is one on the PATH.
set -euo pipefail

command -v chromium >/dev/null && exit 0
as_root=()
[ "$(id -u)" = 0 ] || as_root=(sudo)
"${as_root[@]}" apt-get -q update
"${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -q install -y --no-install-recommends chromium
