#!/bin/busybox sh
# The guest's first process. It makes the devices, runs the program and powers off.
/bin/busybox --install -s /bin
mount -t proc proc /proc
mount -t sysfs sysfs /sys
mount -t devtmpfs devtmpfs /dev
mount -t debugfs debugfs /sys/kernel/debug
mount -t tracefs tracefs /sys/kernel/tracing
for module in configfs irq_sim gpio-sim i2c-dev buses evdev uinput; do insmod /modules/$module.ko; done
insmod /modules/i2c-stub.ko chip_addr=0x27
mount -t configfs configfs /sys/kernel/config

# As on a Pi 5 with an older kernel, the header is not the first chip.
for label in other pinctrl-rp1; do
  chip=/sys/kernel/config/gpio-sim/$label
  mkdir $chip $chip/bank0
  echo 28 >$chip/bank0/num_lines
  echo $label >$chip/bank0/label
  echo 1 >$chip/live
done

echo 32768 >/sys/kernel/tracing/buffer_size_kb
echo 0 >/sys/kernel/tracing/options/context-info
echo 1 >/sys/kernel/tracing/events/gpio/gpio_value/enable

NODE_ENV=production node /app/lib/main.js
echo "The program ended with status $?."
gzip </results.json | base64 >/dev/ttyS1
poweroff -f
