import { readFileSync } from 'node:fs';
import { Command } from 'commander';
import { healFlag, moduleFlag, portFlag, rotateFlag, setFlag, wiringFlag } from './flags.js';
import { packageRoot } from './package-root.js';

const APP = 'a source file whose default export is a component';

/**
 * The commands and their flags. Each is loaded only when it runs: React picks its build from NODE_ENV as it loads.
 * `onLasting` is told when a command has started something that outlives the call.
 */
export function createProgram(onLasting: () => void): Command {
  const { version } = JSON.parse(readFileSync(`${packageRoot()}/package.json`, 'utf8'));
  const program = new Command('nematic').description('React for monochrome LCDs.').version(version);
  // Errors are thrown, and printed by the caller like any other.
  program.exitOverride().configureOutput({ outputError: () => {} });
  const onModule = (name: string, description: string, required = true): Command =>
    program
      .command(name)
      .description(description)
      .addOption(moduleFlag().makeOptionMandatory(required))
      .addOption(setFlag());
  const onApp = (name: string, description: string, required = true): Command =>
    onModule(name, description, required).argument('<app>', APP).addOption(rotateFlag());

  onApp('run', 'runs an app in the terminal, or on a real panel')
    .addOption(wiringFlag())
    .addOption(healFlag())
    .action(async (app, flags) => {
      if (process.env.NODE_ENV !== 'development') process.env.NODE_ENV = 'production';
      if (await (await import('./commands/run.js')).run(app, flags)) onLasting();
    });

  onApp('dev', 'serves the browser emulator, which follows your edits', false)
    .addOption(portFlag())
    .option('--host <address>', 'the address to listen on, if not loopback')
    .addOption(wiringFlag())
    .action(async (app, flags) => {
      process.env.NODE_ENV = 'development';
      (await import('@nematic/studio/refresh')).installRefresh();
      await (await import('./commands/dev.js')).dev(app, flags);
      onLasting();
    });

  onApp('shot', 'runs an app on a stepped clock, and saves what the emulator shows')
    .option('-k, --keys <list>', 'such as down,select,cw,hold:select,type:42,tap:120x40,wait:500')
    .requiredOption('-o, --out <file>', '.png like the glass, .pbm dot for dot, .txt the text, .gif the whole run')
    .option('--trace <file>', 'also saves the bus writes')
    .action(async (app, flags) => (await import('./commands/shot.js')).shot(app, flags));

  onModule('play', 'sends pictures through the driver, and saves the bus writes')
    .argument('<pictures>', 'concatenated PBM pictures, gzipped or not')
    .requiredOption('--trace <file>', 'where the writes go')
    .action(async (pictures, flags) => (await import('./commands/play.js')).play(pictures, flags));

  onModule('replay', 'runs a trace on the emulator', false)
    .argument('<trace>', 'a trace file')
    .requiredOption(
      '-o, --out <file>',
      '.pbm a picture for each frame, .txt their text, .png the last, .gif all, .vcd the pins',
    )
    .option('--layer <number>', 'saves one layer alone, on controllers that have layers')
    .action(async (trace, flags) => (await import('./commands/replay.js')).replay(trace, flags));

  program
    .command('init')
    .description('writes a starter project')
    .argument('<dir>', 'its folder')
    .action(async (dir) => (await import('./commands/init.js')).init(dir));

  onModule('build', 'makes plain JavaScript that runs on the device with Node alone', false)
    .argument('[app]', APP, 'app.tsx')
    .addOption(rotateFlag())
    .addOption(wiringFlag())
    .addOption(healFlag())
    .option('-o, --out <dir>', 'the folder to write', 'dist')
    .action(async (app, flags) => (await import('./commands/build.js')).build(app, flags));

  program
    .command('modules')
    .description("lists the modules, or one module's settings and connector")
    .argument('[name]', 'a module')
    .action(async (name) => (await import('./commands/modules.js')).modules(name));

  onModule('doctor', 'lists devices, and draws test cards that reveal wiring mistakes', false)
    .addOption(wiringFlag())
    .action(async (flags) => (await import('./commands/doctor.js')).doctor(flags));

  return program;
}
