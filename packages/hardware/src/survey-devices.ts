import { listSerialPorts, type SerialPortInfo } from './bridge/list-ports.js';
import { joinGroup } from './linux/explain-open.js';
import { loadKernel } from './linux/load-kernel.js';
import { type LinuxSurvey, type Problem, surveyLinux } from './linux/survey-linux.js';

/** What this computer has for a panel to be connected to. */
export interface DeviceSurvey extends LinuxSurvey {
  readonly serialPorts: readonly SerialPortInfo[];
}

const NO_DEVICES: LinuxSurvey = { gpioChips: [], i2cBuses: [], spiDevices: [], inputDevices: [], problems: [] };

/** Lists devices, and what stands in the way of using them. It claims no line and probes no address. */
export async function surveyDevices(): Promise<DeviceSurvey> {
  const problems: Problem[] = [];
  const note = (subject: Problem['subject'], message: string): undefined => void problems.push({ subject, message });
  const kernel = await loadKernel().catch(({ message }: Error) => note('koffi', message));
  const linux = kernel ? surveyLinux(kernel) : NO_DEVICES;

  const serialPorts = (await listSerialPorts().catch(({ message }: Error) => note('serial', message))) ?? [];
  const closed = serialPorts.filter(({ path, likely }) => likely && kernel?.mayUse(path) === false);
  for (const { path } of closed) note('serial', `No permission to open ${path}. ${joinGroup({ group: 'dialout' })}`);
  return { ...linux, serialPorts, problems: [...linux.problems, ...problems] };
}
