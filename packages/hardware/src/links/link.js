/** Pulses reset where it is wired, and waits until the controller takes writes. */
export function wakePanel(kernel, module, map, set) {
  const reset = map.mask('reset');
  if (reset !== 0) {
    set(map.rest & ~reset);
    kernel.waitUntil(kernel.nowNs() + (module.bus.resetUs ?? 0) * 1000);
    set(map.rest);
  }
  kernel.waitUntil(kernel.nowNs() + module.bus.powerUpUs * 1000);
}
