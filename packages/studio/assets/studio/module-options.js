/** @import { Setup } from '../../src/server/views.js' */
import { create } from './elements.js';

/**
 * The modules as the options of a `select`, in a group for each controller.
 * @param {Setup['modules']} modules
 */
export function moduleOptions(modules) {
  return [...new Set(modules.map(({ controller }) => controller))].map((group) =>
    create(
      'optgroup',
      { label: group.toUpperCase() },
      ...modules
        .filter(({ controller }) => controller === group)
        .map(({ name, description }) => create('option', { value: name, title: description }, name)),
    ),
  );
}
