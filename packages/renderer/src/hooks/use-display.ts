import { useHost } from '../context.js';
import type { DisplayInfo } from '../display-info.js';

/** The size and kind of the display that the component is on. */
export function useDisplay(): DisplayInfo {
  return useHost().stage.display;
}
