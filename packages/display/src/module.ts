/** The least times of one bus cycle, in nanoseconds. */
export interface BusTiming {
  /** From one strobe to the next. */
  readonly cycleNs: number;
  /** The strobe is active: E high, or /WR low. */
  readonly strobeNs: number;
  /** The strobe is at rest. */
  readonly restNs: number;
  /** RS, R/W and the selects are steady before the strobe starts. */
  readonly addressSetupNs: number;
  /** Data is steady before the latching edge. */
  readonly dataSetupNs: number;
  /** All lines are steady after the latching edge. */
  readonly holdNs: number;
}

export interface Bus {
  /** `6800`: RS, R/W and E. `8080`: A0, /RD and /WR. `serial`: I2C or SPI only. */
  readonly style: '6800' | '8080' | 'serial';
  /**
   * The serial interfaces that the controller has. `spi` has a D/C line. `i2c` starts each transfer with the SSD1306's
   * control byte. `spi-sync` sends each write as the ST7920's three bytes, with a select that is active high.
   * Default: `spi` if the style is `serial`, otherwise none.
   */
  readonly serial?: readonly ('i2c' | 'spi' | 'spi-sync')[];
  readonly timing: BusTiming;
  /** From power-on, or the end of reset, to the first write. */
  readonly powerUpUs: number;
  /** How long reset is held low. Absent where there is no such pin. */
  readonly resetUs?: number;
}

/** How the panel looks. Colours are `#rrggbb`. */
export interface Glass {
  readonly background: string;
  /** A dot that is off, and one that is on. */
  readonly off: string;
  readonly on: string;
  /** A dot's width as a share of its pitch. */
  readonly dotFill: number;
  /** The time that a dot takes to turn on, and to turn off. */
  readonly riseMs: number;
  readonly fallMs: number;
  /** `reflective` stays readable unlit, `transmissive` goes dark, and `none` has dots that glow. */
  readonly backlight: 'reflective' | 'transmissive' | 'none';
}

export type Setting = string | number | boolean;

/** A panel, as plain data. */
export interface Module {
  readonly name: string;
  readonly description: string;
  readonly controller: string;
  /** The size in dots. */
  readonly width: number;
  readonly height: number;
  /** Present on character modules. */
  readonly cells?: { readonly columns: number; readonly rows: number };
  /** How many controllers share the bus. */
  readonly chips: number;
  readonly touch?: boolean;
  readonly bus: Bus;
  readonly glass: Glass;
  /** The connector's signals, from pin 1. */
  readonly connector?: readonly string[];
  /** What its driver and emulator read, and users may change. Every setting is present, with its default. */
  readonly settings: Readonly<Record<string, Setting>>;
}
