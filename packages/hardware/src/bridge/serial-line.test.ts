import { afterEach, describe, expect, it, vi } from 'vitest';

const UNO = { path: '/dev/ttyACM0', vendorId: '2341' };
const NANO = { path: '/dev/ttyUSB0', vendorId: '1A86' };
const MODEM = { path: '/dev/ttyACM1', vendorId: '1546', manufacturer: 'u-blox\x1b' };
const BUILT_IN = { path: '/dev/ttyS0' };

afterEach(() => vi.doUnmock('serialport'));

/** Opens a line with a stand-in for serialport, which has these ports and fails to open with these words. */
async function open(ports, port = undefined, failure = undefined) {
  class SerialPort {
    static list = async () => ports;
    open = (done) => done(failure ? new Error(failure) : null);
  }
  vi.resetModules();
  vi.doMock('serialport', () => (ports ? { SerialPort } : Promise.reject(new Error('Cannot find package'))));
  return (await import('./serial-line.js')).openSerialLine(port, 500_000);
}

describe('the serial port', () => {
  it('is the only one that looks like an Arduino, unless the wiring names another', async () => {
    expect((await open([BUILT_IN, MODEM, NANO])).path).toBe('/dev/ttyUSB0');
    expect((await open([UNO], 'COM3')).path).toBe('COM3');
  });

  it.each([
    [[UNO, NANO], 'Several ports may be the bridge: /dev/ttyACM0 (Arduino), /dev/ttyUSB0 (WCH CH340). Name one'],
    [[BUILT_IN, MODEM], 'The ports are /dev/ttyS0, /dev/ttyACM1 (u-blox).'],
    [[], 'No USB port looks like an Arduino. Plug it in'],
  ])('is not guessed among %j', async (ports, message) => {
    await expect(open(ports)).rejects.toThrow(message);
  });

  it.each([
    ['Error: No such file or directory, cannot open X', /no such port\..*The ports are \/dev\/ttyACM0/],
    ['Opening X: File not found', /no such port/],
    ['Error: Permission denied, cannot open X', /no permission\. Run "sudo usermod -aG dialout/],
    ['Error Resource temporarily unavailable Cannot lock port', /another program is using it/],
    ['Error: Resource busy, cannot open X', /another program is using it/],
    ['Opening X: Access denied', /another program is using it/],
    ['Error: Inappropriate ioctl for device', /Inappropriate ioctl for device\. Check that "port" names a serial/],
  ])('that fails with "%s" gives a cause and a remedy', async (failure, message) => {
    await expect(open([UNO], 'X', failure)).rejects.toThrow(message);
  });

  it('is not blamed for the name that it has', async () => {
    const failure = 'Error: Is a directory, cannot open /dev/block';
    await expect(open([], '/dev/block', failure)).rejects.toThrow('names a serial port');
  });

  it('says how to install serialport when that is absent', async () => {
    await expect(open(undefined)).rejects.toThrow('Run "npm install serialport".');
  });
});
