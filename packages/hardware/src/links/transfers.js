/** Returns a function that writes transfers and keeps their pauses, from one call to the next too. */
export function paced(kernel, write) {
  let readyNs = 0;
  return (transfers) => {
    for (const transfer of transfers) {
      kernel.waitUntil(readyNs);
      write(transfer);
      readyNs = kernel.nowNs() + transfer.restNs;
    }
  };
}
