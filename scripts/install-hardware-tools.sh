#!/usr/bin/env bash
# Installs what `npm run test:hardware` needs on Debian 12 (x86-64), and builds the kernel that it boots under QEMU.
# The kernel's packages are unpacked into .cache/, never installed. A second run does only what is missing.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
cache=$root/.cache/hardware
buses=$root/test/hardware/guest/buses.c
packages=(
  qemu-system-x86 busybox-static cpio gcc libc6-dev make xz-utils libelf1
  gcc-avr avr-libc arduino-core-avr arduino-builder sigrok-cli socat
)

if ! command -v apt-get >/dev/null || [ "$(dpkg --print-architecture)" != amd64 ]; then
  echo 'The hardware tests need Debian 12 on x86-64. A debian:12 container will do.' >&2
  exit 1
fi

apt_get() {
  local as_root=()
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -q -o DPkg::Lock::Timeout=300 "$@"
}

updated=
update_once() {
  [ -n "$updated" ] || apt_get update
  updated=yes
}

install_packages() {
  local missing=()
  for package in "${packages[@]}"; do
    [ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  update_once
  apt_get install -y --no-install-recommends "${missing[@]}"
}

# Debian's kernel has no gpio-sim, so that is built from Debian's sources, along with the test's own buses.
build_kernel() {
  update_once
  local version series work=$cache/build
  version=$(LC_ALL=C apt-cache depends linux-image-amd64 | sed -n 's/.*Depends: linux-image-\(.*\)-amd64$/\1/p')
  series=$(cut -d. -f1,2 <<<"$version")
  local debs=$cache/debs/$version
  rm -rf "$work" "$cache/kernel"
  mkdir -p "$debs" "$work/modules" "$cache/kernel"
  for name in "linux-image-$version-amd64" "linux-headers-$version-"{amd64,common} linux-{kbuild,source}-"$series"; do
    # apt-get keeps a file that is already complete.
    (cd "$debs" && apt-get -qq -o APT::Sandbox::User="$(id -un)" download "$name")
    dpkg-deb -x "$(ls -t "$debs/${name}_"*.deb | head -n 1)" "$work"
  done

  local headers=$work/usr/src/linux-headers-$version-amd64
  sed -i "s|/usr/src/|$work/usr/src/|" "$headers/Makefile"
  tar -xf "$work/usr/src/linux-source-$series.tar.xz" -C "$work/modules" --transform 's|.*/||' --occurrence \
    "linux-source-$series/"{drivers/gpio/gpio-sim.c,drivers/gpio/gpiolib.h,kernel/irq/irq_sim.c}
  # irq_sim is written to be built in. As a module it has to use exported symbols only.
  sed -i 's/handle_simple_irq(irq_to_desc(irqnum))/generic_handle_irq(irqnum)/' "$work/modules/irq_sim.c"
  printf '#include <linux/module.h>\nMODULE_LICENSE("GPL");\n' >>"$work/modules/irq_sim.c"
  # gpio-sim lets a line that turns from output to input keep its level. A real one follows its pull.
  local follow_pull='__assign_bit(offset, chip->value_map, test_bit(offset, chip->pull_map));'
  sed -i "s/__set_bit(offset, chip->direction_map);/& $follow_pull/" "$work/modules/gpio-sim.c"
  cp "$buses" "$work/modules/"
  echo 'obj-m := irq_sim.o gpio-sim.o buses.o' >"$work/modules/Kbuild"
  make -s -C "$headers" M="$work/modules" CONFIG_DEBUG_INFO_BTF_MODULES= modules

  cp "$work/boot/vmlinuz-$version-amd64" "$cache/kernel/vmlinuz"
  cp "$work"/modules/*.ko "$cache/kernel/"
  for module in configfs i2c-dev i2c-stub evdev uinput; do
    cp "$(find "$work/lib/modules" -name "$module.ko")" "$cache/kernel/"
  done
  rm -rf "$work"
}

install_packages
stamp=$(cat "${BASH_SOURCE[0]}" "$buses" | sha256sum)
if [ "$(cat "$cache/kernel/stamp" 2>/dev/null)" != "$stamp" ]; then
  build_kernel
  echo "$stamp" >"$cache/kernel/stamp"
fi
echo 'The hardware tools are ready. Run: npm run test:hardware'
