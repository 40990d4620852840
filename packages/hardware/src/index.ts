export { type Connection, connect } from './connect.js';
export { type DeviceSurvey, surveyDevices } from './survey-devices.js';
export { readWiring } from './wiring/read-wiring.js';
export type { Wiring } from './wiring/wiring.js';
