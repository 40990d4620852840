import { BusCycles } from './bus-cycles.js';
import { BusyFlag } from './busy-flag.js';
import { GpioPort } from './gpio-port.js';
import { ReadyTimes } from './ready-times.js';
/** A 6800 or 8080 bus on GPIO lines. */
export function gpioLink(claims, module, bus) {
  const port = new GpioPort(claims, module, bus);
  const { map } = port;
  const cycles = new BusCycles(claims.kernel, port, module.bus.timing, bus.slowdown ?? 1);
  const flag = bus.busyPolling ? new BusyFlag(claims.kernel, cycles, map, module) : undefined;
  const ready = new ReadyTimes();
  function write(chips, isData, byte, busyUs) {
    flag?.waitFor(chips);
    cycles.put(map.address(chips, isData) | map.data(byte));
    const latchedNs = cycles.write(map.strobe(chips), ready.of(chips));
    if (!flag?.covers(chips, isData, byte, busyUs)) ready.book(chips, latchedNs + busyUs * 1000);
  }
  return {
    send(writes) {
      for (let at = 0; at < writes.length; at++) {
        for (const chips of map.groups(writes.chips(at))) {
          write(chips, writes.isData(at), writes.byte(at), writes.busyUs(at));
        }
      }
      // A stray pulse on E then reaches no chip.
      cycles.put(map.deselect(port.levels));
    },
    setBacklight: (on) => port.setBacklight(on),
  };
}
