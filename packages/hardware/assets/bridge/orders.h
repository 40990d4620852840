// Executes SETUP, WRITES and PINS.
#pragma once
#include "bus.h"
#include "inputs.h"
#include "ports.h"
#include "protocol.h"

// The fields of a run's first byte.
const uint8_t MODE_SHIFT = 6;
const uint8_t DATA_BIT = 0x20;
const uint8_t CHIPS_SHIFT = 2;
const uint8_t COUNT_BITS = 0x03;

// The busy time after an instruction, and after data: booked in timer ticks, or else waited out at once.
static struct {
  uint16_t ticks, ms;
} busyTimes[2];

static void executeSetup(const SetupOrder &order) {
  PinSet pullUps = inputsSetUp(order);
  busSetUp(order);
  // Levels come before directions, so that no strobe glitches and no key is ever driven.
  Ports outputs = portsOf(order.outputs);
  DDRD &= outputs.d;
  DDRB &= outputs.b;
  DDRC &= outputs.c;
  setPins(portsOf(~PinSet(0)), portsOf(order.startHigh | pullUps));
  DDRD |= outputs.d;
  DDRB |= outputs.b;
  DDRC |= outputs.c;
  // The pull-ups need time to charge the wires, and the capacitors that some encoders have.
  waitMs(20);
  inputsStart();
}

static void executePins(const PinsOrder &order) {
  setPins(portsOf(order.pins), portsOf(order.high & order.pins));
  waitMs(order.waitMs);
}

static void setBusyTime(bool isData, const uint8_t *bytes) {
  __uint24 us;
  memcpy(&us, bytes, sizeof us);
  bool booked = us <= MAX_BOOKED_US;
  // One tick more, as the strobe may end at any time within a tick.
  busyTimes[isData].ticks = booked && us > 0 ? uint16_t(us) * TICKS_PER_US + 1 : 0;
  busyTimes[isData].ms = booked ? 0 : us / 1000 + 1;
}

static void executeRun(uint8_t mode, uint8_t chips, bool isData, const uint8_t *bytes, uint8_t count) {
  const auto wait = busyTimes[isData];
  uint8_t target = mode == IN_TURN ? 1 << (MAX_CHIPS - 1) : chips;
  for (; count > 0; count--) {
    uint8_t value = mode == REPEAT ? *bytes : *bytes++;
    if (mode == IN_TURN) {
      do {
        target = target >> (MAX_CHIPS - 1) ? 1 : target << 1;
      } while (!(target & chips));
    } else if (mode == NIBBLES) {
      busWrite(target, isData, value & 0xf0, 0);
      value <<= 4;
    }
    busWrite(target, isData, value, wait.ticks);
    if (wait.ms > 0) waitMs(wait.ms);
    keepTalking();
  }
}

static void executeWrites(const uint8_t *next, const uint8_t *end) {
  while (next < end) {
    uint8_t header = *next++;
    uint8_t mode = header >> MODE_SHIFT;
    uint8_t chips = (header >> CHIPS_SHIFT) & CHIP_MASKS;
    uint8_t count = header & COUNT_BITS;
    if (chips != 0 && count == 0) count = *next++;
    uint8_t size = chips == 0 ? sizeof(__uint24) : mode == REPEAT ? 1 : count;
    if (size > end - next) return;
    if (chips == 0) setBusyTime(header & DATA_BIT, next);
    else executeRun(mode, chips, header & DATA_BIT, next, count);
    next += size;
  }
}

static void execute(uint8_t type, const uint8_t *payload, uint8_t length) {
  if (type == SETUP && length == sizeof(SetupOrder)) executeSetup(*(const SetupOrder *)payload);
  if (type == PINS && length == sizeof(PinsOrder)) executePins(*(const PinsOrder *)payload);
  if (type == WRITES) executeWrites(payload, payload + length);
}
