import { ICONS, LARGE_ICONS } from './icons.js';
import { INDICATORS, SLIDER } from './indicators.js';
import { CHOICE, MENUS, NUMBER, TEXT } from './menus.js';
import { DIALOG, NAVIGATOR, PIN_LOCK, SCREENS } from './screens.js';
import type { Section } from './specimen.js';

const TOUCH: Section = {
  title: 'On a touch panel',
  page: 'input.md#what-works-each-widget',
  modules: ['pg320240'],
  specimens: [NUMBER, CHOICE, TEXT, NAVIGATOR, DIALOG, PIN_LOCK, SLIDER, LARGE_ICONS],
};

export const SECTIONS: readonly Section[] = [MENUS, SCREENS, INDICATORS, ICONS, TOUCH];
