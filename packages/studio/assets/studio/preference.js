/**
 * Ties a control to a choice that this browser remembers. `apply` is called now, and at each change.
 * @param {HTMLInputElement | HTMLSelectElement} control
 * @param {string} initial A checkbox's is `true` or `false`.
 * @param {() => void} apply
 */
export function preference(control, initial, apply) {
  const key = `nematic.1.${control.id}`;
  const value = withStorage((storage) => storage.getItem(key)) ?? initial;
  if (control instanceof HTMLInputElement) control.checked = value === 'true';
  else control.value = value;
  control.addEventListener('change', () => {
    const chosen = control instanceof HTMLInputElement ? String(control.checked) : control.value;
    withStorage((storage) => storage.setItem(key, chosen));
    apply();
  });
  apply();
}

/**
 * A browser may forbid storage. The choice then lasts as long as the page.
 * @template Result
 * @param {(storage: Storage) => Result} use
 */
function withStorage(use) {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}
