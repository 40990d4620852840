import { useConfirm, useNavigation } from 'nematic';
import { COOL_DOWN, type Command, MATERIALS, type Machine, type Model } from './machine.js';

export interface PanelProps {
  machine: Machine;
  command: Command;
}

interface JobActions {
  /** The label of what `toggle` does. */
  readonly toggleLabel: string;
  start(model: Model): Promise<void>;
  toggle(): void;
  stop(): Promise<void>;
}

/** What the menu and the touch buttons can do with a print. */
export function useJob({ machine, command }: PanelProps): JobActions {
  const confirm = useConfirm();
  const { home } = useNavigation();
  const { job } = machine;
  return {
    toggleLabel: job?.phase === 'Paused' ? 'Resume' : 'Pause',
    async start(model) {
      if (!(await confirm(`Print ${model.name}?`))) return;
      command({ ...(machine.nozzleTarget === 0 && MATERIALS.PLA), z: 0, job: { ...model, done: 0, phase: 'Heating' } });
      home();
    },
    toggle() {
      if (job) command({ job: { ...job, phase: job.phase === 'Paused' ? 'Heating' : 'Paused' } });
      home();
    },
    async stop() {
      if (!(await confirm('Stop the print?'))) return;
      command({ ...COOL_DOWN, job: undefined });
      home();
    },
  };
}
