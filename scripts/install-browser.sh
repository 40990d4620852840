#!/usr/bin/env bash
# Installs what `npm run test:browser` needs and is not on the PATH: Chromium, and socat for a serial port.
set -euo pipefail

missing=()
for tool in chromium socat; do
  command -v "$tool" >/dev/null || missing+=("$tool")
done
[ ${#missing[@]} -gt 0 ] || exit 0

if ! command -v apt-get >/dev/null; then
  echo "This script needs Debian. Install ${missing[*]} yourself. CHROMIUM may name the browser's path." >&2
  exit 1
fi

apt=(env DEBIAN_FRONTEND=noninteractive apt-get -q -o DPkg::Lock::Timeout=300 -o Acquire::Retries=3)
[ "$(id -u)" = 0 ] || apt=(sudo "${apt[@]}")
"${apt[@]}" update
"${apt[@]}" install -y --no-install-recommends "${missing[@]}"
