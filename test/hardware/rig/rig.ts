import {
  type DeviceEvent,
  type Driver,
  findModule,
  type Module,
  type ModulePlugin,
  type Transport,
  withSettings,
} from '@nematic/display';
import { createDriver } from '@nematic/drivers';
import { createRandom } from '@nematic/emulator';
import { Bitmap } from '@nematic/graphics';
import { connectThrough } from '../../../packages/hardware/src/connect.js';
import { jobTransport } from '../../../packages/hardware/src/job-transport.js';
import type { Board } from './boards.js';
import { addSpi, FakeI2c } from './fake-buses.js';
import { FakeGpio } from './fake-gpio.js';
import { FakeKernel } from './fake-kernel.js';
import { Panel } from './panel.js';

export interface RigOptions {
  /** The speed that the I2C bus really runs at, which the device tree states unless `isStated` is false. */
  readonly clockKhz?: number;
  readonly isStated?: boolean;
  /** Settings in which the real panel differs from what the wiring says. */
  readonly actual?: Module['settings'];
  /** Stands in for the board's module. */
  readonly plugin?: ModulePlugin;
}

/** A driver, a transport, a fake kernel and an emulated panel, end to end. */
export class Rig {
  readonly kernel = new FakeKernel();
  readonly gpio = new FakeGpio(this.kernel);
  readonly events: DeviceEvent[] = [];
  readonly losses: string[] = [];
  readonly module: Module;
  readonly transport: Transport;
  readonly driver: Driver;
  readonly panel: Panel;
  readonly i2c: FakeI2c;
  readonly spiTransfers: number[][];

  constructor({ module, wiring, solder }: Board, { clockKhz = 100, isStated = true, actual, plugin }: RigOptions = {}) {
    const { kernel, gpio } = this;
    const connection = connectThrough((job) => jobTransport(job, kernel), plugin?.module ?? findModule(module), wiring);
    this.module = connection.module;
    this.transport = connection.transport;
    this.driver = (plugin?.createDriver ?? createDriver)(this.module);
    const panel = new Panel(withSettings(this.module, actual), solder, true, plugin?.createEmulator);
    this.panel = panel;

    gpio.onDrive = (line, level) => panel.drive(line, level, kernel.timeNs);
    gpio.outside = (line) => panel.levelOf(line);
    this.i2c = new FakeI2c(kernel, panel.i2c ? { [solder.address ?? 0]: panel.i2c } : {}, clockKhz);
    this.spiTransfers = panel.spi ? addSpi(kernel, panel.spi) : [];
    const hertz = Buffer.alloc(4);
    hertz.writeUInt32BE(clockKhz * 1000);
    if (isStated) kernel.files.set('/sys/class/i2c-dev/i2c-1/device/of_node/clock-frequency', hertz);
  }

  async open(): Promise<this> {
    await this.transport.open({
      input: (event) => this.events.push(event),
      lost: (error) => this.losses.push(error.message),
    });
    return this;
  }

  show(picture: Bitmap): Promise<void> {
    return this.transport.send(this.driver.update({ picture }));
  }

  /** Seeded noise. On a character module each cell holds one of five patterns, which CGRAM has room for. */
  noise(seed: number): Bitmap {
    const random = createRandom(seed);
    const { width, height, cells } = this.module;
    const picture = new Bitmap(width, height);
    const [stepX, stepY] = cells ? [5, 8] : [1, 1];
    for (let y = 0; y < height; y += stepY) {
      for (let x = 0; x < width; x += stepX) {
        if (cells) picture.fill({ x, y: y + (seed % 3), width: random(5), height: 2 });
        else picture.set(x, y, random(2) === 1);
      }
    }
    return picture;
  }

  get glass(): string {
    return this.panel.emulator.picture().toArt();
  }
}
