import { useInput, useNavigation } from 'nematic';

/** Lets a short press leave a screen that has nothing to select. */
export function useCloseOnSelect(): void {
  const { pop } = useNavigation();
  useInput((event) => {
    if (event.type !== 'key' || event.key !== 'select') return false;
    pop();
    return true;
  });
}
