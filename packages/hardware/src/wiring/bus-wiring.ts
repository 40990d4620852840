/** A parallel bus by signal. Leave out R/W if it is tied low, and `d0` to `d3` for a 4-bit bus. */
export interface ParallelPins<Pin = number> {
  /** Register select, also printed as D/I or A0. */
  rs?: Pin;
  rw?: Pin;
  /** Enable. On a 40x4 module, that of the upper half. */
  e?: Pin;
  /** Enable of the lower half of a 40x4 module. */
  e2?: Pin;
  /** The select lines of a KS0108 module. The setting `select` says how they pick a chip. */
  cs1?: Pin;
  cs2?: Pin;
  cs3?: Pin;
  /** /WR, /RD and /CS of an 8080 bus. Leave out /RD if it is tied high, and /CS if it is tied low. */
  wr?: Pin;
  rd?: Pin;
  cs?: Pin;
  d0?: Pin;
  d1?: Pin;
  d2?: Pin;
  d3?: Pin;
  d4?: Pin;
  d5?: Pin;
  d6?: Pin;
  d7?: Pin;
  reset?: Pin;
  /** Switches the backlight. A list switches several colours together. */
  backlight?: Pin | readonly Pin[];
}

interface BacklightOptions {
  /** The backlight is on while its pin is low. Default false. */
  backlightActiveLow?: boolean;
}

export interface GpioChipOption {
  /**
   * The GPIO chip's label, or its device such as `gpiochip1`. Default: the header of a Raspberry Pi, or else the only
   * chip. Pins are line numbers on that chip, which on a Pi are the BCM numbers.
   */
  chip?: string;
}

export interface I2cOptions {
  /** The bus. Default `/dev/i2c-1`. */
  device?: string;
  /** Such as `0x27`, or `"0x27"` in a file. Default 0x27 for a PCF8574, 0x20 for an MCP230xx and 0x3c otherwise. */
  address?: number | string;
  /** The speed that Linux runs the bus at. It sizes the waits. Default: the device tree's figure, or else 400. */
  speedKhz?: number;
  /** The most bytes in one transfer, for adapters with a limit of their own. Default 8192. */
  maxTransfer?: number;
}

/** A parallel bus on GPIO lines. */
export interface GpioBus extends GpioChipOption, BacklightOptions {
  type: 'gpio';
  pins: ParallelPins;
  /** Reads the busy flag instead of waiting. Needs `pins.rw`, and pins that stand the panel's voltage. Default false. */
  busyPolling?: boolean;
  /** Multiplies the setup, strobe and hold times, for long wires and slow level shifters. Default 1. */
  slowdown?: number;
}

/** A parallel bus behind an 8-bit I2C expander. */
export interface BackpackBus extends I2cOptions, BacklightOptions {
  type: 'pcf8574' | 'mcp23008';
  /** Port bits from 0 to 7. Default: the usual PCF8574 backpack, or Adafruit's MCP23008 one. */
  pins?: ParallelPins;
}

/** A parallel bus behind an MCP23017. Pins are `"A0"` to `"B7"`, or 0 to 15. */
export interface Mcp23017Bus extends I2cOptions, BacklightOptions {
  type: 'mcp23017';
  pins?: ParallelPins<number | string>;
  /** Keys between spare pins and ground. Default none. */
  keys?: ButtonPins<number | string>;
}

/** A controller that speaks I2C itself. */
export interface I2cBus extends I2cOptions, GpioChipOption, BacklightOptions {
  type: 'i2c';
  /** GPIO lines beside the bus. Default none. */
  pins?: Pick<ParallelPins, 'reset' | 'backlight'>;
}

/** A controller that speaks SPI. */
export interface SpiBus extends GpioChipOption, BacklightOptions {
  type: 'spi';
  /** Default `/dev/spidev0.0`. */
  device?: string;
  /** Default: as fast as the controller takes writes. */
  speedKhz?: number;
  /** The clock rests low in mode 0 and high in mode 3. Default 3 for an ST7920, otherwise 0. */
  mode?: 0 | 3;
  /** GPIO lines beside the bus. */
  pins?: Pick<ParallelPins, 'reset' | 'backlight'> & {
    /** Data or command, also printed as A0. An ST7920 has none. */
    dc?: number;
    /** Chip select, where the bus's own is not used. An ST7920 needs it, as its select is active high. */
    cs?: number;
  };
}

export interface ButtonPins<Pin = number> {
  up?: Pin;
  down?: Pin;
  left?: Pin;
  right?: Pin;
  select?: Pin;
  back?: Pin;
}

export type ExpanderBus = BackpackBus | Mcp23017Bus;

/** The buses that go through Linux's own drivers. */
export type LinuxBus = GpioBus | ExpanderBus | I2cBus | SpiBus;
