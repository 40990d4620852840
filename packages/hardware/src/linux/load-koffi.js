import { NematicError } from '@nematic/display';
/** koffi is an optional dependency, so that the emulator works wherever Node does. */
export async function loadKoffi() {
  if (process.platform !== 'linux') {
    throw new NematicError(
      'GPIO, I2C, SPI and input devices need Linux. On this computer, use the serial bridge: "type": "bridge".',
    );
  }
  try {
    return (await import('koffi')).default;
  } catch (cause) {
    const { code, message } = cause;
    throw new NematicError(
      code === 'ERR_MODULE_NOT_FOUND'
        ? 'GPIO, I2C, SPI and input devices need the optional package koffi. Run "npm install --include=optional".'
        : `The package koffi did not load (${message.split('\n')[0]}). Run "npm install --include=optional" on this ` +
            'computer. On 32-bit ARM it needs ARMv7 and glibc 2.34.',
      { cause },
    );
  }
}
