// The parallel bus. It knows no controller: which pins rise, which pulse and for how long all come from SETUP.
#pragma once
#include <util/atomic.h>
#include <util/delay_basic.h>
#include "ports.h"
#include "protocol.h"
#include "status.h"

const uint8_t TIMER1_PRESCALER = 8;
const uint8_t TICKS_PER_US = (F_CPU / TIMER1_PRESCALER + 999999) / 1000000;
// Timer 1 runs round in 32 ms. A busy time beyond half of that is waited out at once.
const uint16_t MAX_BOOKED_US = 16000;
const uint8_t CYCLES_PER_DELAY_LOOP = 3;

static struct {
  // Every pin that a write sets, but for the strobes.
  Ports pins;
  Ports kinds[2];
  Ports selects[CHIP_MASKS];
  Ports strobes[CHIP_MASKS];
  // The pins that are high for each value of a byte's low half, and of its high half.
  Ports halves[2][16];
  uint8_t setupLoops, strobeLoops, restLoops;
} bus;

// Each chip has its own busy time, so that one can be written while another works.
static struct {
  uint16_t since, ticks;
} busy[MAX_CHIPS];

static void busStartClock() {
  TCCR1A = 0;
  TCCR1B = _BV(CS11);
}

static void waitMs(uint16_t count) {
  for (uint16_t since = TCNT1; count > 0; count--, since += 1000 * TICKS_PER_US) {
    keepTalking();
    while (uint16_t(TCNT1 - since) <= 1000 * TICKS_PER_US) {}
  }
}

static uint8_t loopsFor(uint16_t ns) {
  uint32_t cycles = (uint32_t(ns) * (F_CPU / 1000000) + 999) / 1000;
  return min(cycles / CYCLES_PER_DELAY_LOOP + 1, 255);
}

static void busSetUp(const SetupOrder &order) {
  PinSet pins = order.kinds[0] | order.kinds[1];
  for (uint8_t kind = 0; kind < 2; kind++) bus.kinds[kind] = portsOf(order.kinds[kind]);
  for (uint8_t mask = 0; mask < CHIP_MASKS; mask++) {
    pins |= order.chips[mask].select;
    bus.selects[mask] = portsOf(order.chips[mask].select);
    bus.strobes[mask] = portsOf(order.chips[mask].strobe);
  }
  memset(bus.halves, 0, sizeof bus.halves);
  for (uint8_t line = 0; line < 8; line++) {
    PinSet pin = pinSetOf(order.dataPins[line]);
    pins |= pin;
    Ports *half = bus.halves[line / 4];
    for (uint8_t value = 0; value < 16; value++) {
      if (bitRead(value, line % 4)) half[value] = half[value] | portsOf(pin);
    }
  }
  bus.pins = portsOf(pins);
  bus.setupLoops = loopsFor(order.setupNs);
  bus.strobeLoops = loopsFor(order.strobeNs);
  bus.restLoops = loopsFor(order.restNs);
}

// `chips` is a mask that is not 0. They are busy for `ticks` from the end of the strobe.
static void busWrite(uint8_t chips, bool isData, uint8_t value, uint16_t ticks) {
  setPins(bus.pins, bus.kinds[isData] | bus.selects[chips - 1] | bus.halves[0][value & 15] | bus.halves[1][value >> 4]);
  _delay_loop_1(bus.setupLoops);
  auto *chip = busy;
  for (uint8_t left = chips; left != 0; left >>= 1, chip++) {
    // If the timer has run round since, this waits when it need not, but never too little.
    if (left & 1) while (uint16_t(TCNT1 - chip->since) < chip->ticks) {}
  }

  Ports strobe = bus.strobes[chips - 1];
  // An interrupt would stretch the pulse.
  ATOMIC_BLOCK(ATOMIC_FORCEON) {
    togglePins(strobe);
    _delay_loop_1(bus.strobeLoops);
    togglePins(strobe);
  }

  uint16_t now = TCNT1;
  chip = busy;
  for (uint8_t left = chips; left != 0; left >>= 1, chip++) {
    if (left & 1) *chip = {now, ticks};
  }
  _delay_loop_1(bus.restLoops);
}
