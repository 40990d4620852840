/** The PCF8574 has no registers: each byte is the port. `busMask` has the pins that move during a write. */
export function pcf8574(device, map, busMask) {
  return {
    header: [],
    ports: [0],
    forgets: false,
    // The port powers up all high, which is a read in progress. E falls alone, or the read would end as a write.
    setUp: (levels) => device.write(Uint8Array.of((levels | busMask) & ~(map.mask('e') | map.mask('e2')), levels)),
    set: (levels) => device.write(Uint8Array.of(levels)),
  };
}
