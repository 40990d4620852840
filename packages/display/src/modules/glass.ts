import type { Glass } from '../module.js';

type Tint = Pick<Glass, 'background' | 'off' | 'on' | 'backlight'>;

export const BLUE_NEGATIVE: Tint = { background: '#1f3fd4', off: '#1a36bf', on: '#eaf3ff', backlight: 'transmissive' };
export const YELLOW_GREEN: Tint = { background: '#a5c918', off: '#9abd19', on: '#1c2b14', backlight: 'reflective' };
export const GREY_ON_GREEN: Tint = { background: '#a9c64a', off: '#9db947', on: '#1d2a45', backlight: 'reflective' };
export const GREY_ON_WHITE: Tint = { background: '#c3d4d0', off: '#b5c7c4', on: '#1f2a4a', backlight: 'reflective' };
export const FSTN_WHITE: Tint = { background: '#e4ebe8', off: '#d9e1de', on: '#15181c', backlight: 'reflective' };
export const OLED_WHITE: Tint = { background: '#050608', off: '#0c0e12', on: '#e8f6ff', backlight: 'none' };
