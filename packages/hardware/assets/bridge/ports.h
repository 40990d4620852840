// Pins as bits of the three ports, as digitalWrite takes several microseconds for each.
#pragma once
#include "protocol.h"

struct Ports {
  uint8_t d, b, c;
};

// Pins 0 and 1 are the serial link, and the top bits of ports B and C are the crystal and reset.
static Ports portsOf(PinSet pins) {
  return {uint8_t(pins & 0xfc), uint8_t((pins >> 8) & 0x3f), uint8_t((pins >> 14) & 0x3f)};
}

static PinSet pinSetOf(uint8_t pin) {
  return pin >= 2 && pin < 20 ? PinSet(1) << pin : 0;
}

#define ALWAYS_INLINE static inline __attribute__((always_inline))

ALWAYS_INLINE Ports operator|(const Ports &one, const Ports &other) {
  return {uint8_t(one.d | other.d), uint8_t(one.b | other.b), uint8_t(one.c | other.c)};
}

// Of `pins`, those in `high` go high and the others low.
ALWAYS_INLINE void setPins(const Ports &pins, const Ports &high) {
  PORTD = (PORTD & ~pins.d) | high.d;
  PORTB = (PORTB & ~pins.b) | high.b;
  PORTC = (PORTC & ~pins.c) | high.c;
}

// Writing a one to a PIN register inverts that output.
ALWAYS_INLINE void togglePins(const Ports &pins) {
  PIND = pins.d;
  PINB = pins.b;
  PINC = pins.c;
}

ALWAYS_INLINE Ports readPins() {
  return {PIND, PINB, PINC};
}

ALWAYS_INLINE bool overlap(const Ports &one, const Ports &other) {
  return (one.d & other.d) | (one.b & other.b) | (one.c & other.c);
}
