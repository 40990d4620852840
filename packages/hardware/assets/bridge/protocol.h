// The packets. Numbers of two or three bytes come lowest byte first, as an AVR stores them.
#pragma once
#include <Arduino.h>

const uint8_t PROTOCOL_VERSION = 1;
const uint8_t MAX_PAYLOAD = 120;
const uint8_t KEY_COUNT = 6;
const uint8_t MAX_CHIPS = 3;
const uint8_t CHIP_MASKS = (1 << MAX_CHIPS) - 1;

// The first byte of a packet: from the computer, then from the board.
enum : uint8_t { HELLO = 0x01, SETUP = 0x02, WRITES = 0x03, PINS = 0x04 };
enum : uint8_t { WELCOME = 0x81, WAITING = 0x82, STATUS = 0x83 };

// How the bytes of a run become writes.
enum : uint8_t { EACH, IN_TURN, REPEAT, NIBBLES };

// Bit n stands for pin n. A0 to A5 are 14 to 19.
typedef __uint24 PinSet;

struct Hello {
  uint8_t type;
  uint8_t version;
  uint8_t token[2];
};

// A pin number of 0 means that there is none.
struct SetupOrder {
  PinSet outputs;
  PinSet startHigh;
  // The pins that are high during an instruction, and during data.
  PinSet kinds[2];
  // For each mask of chips from 1 on: the pins that are high, and those that pulse.
  struct {
    PinSet select;
    PinSet strobe;
  } chips[CHIP_MASKS];
  uint8_t dataPins[8];
  uint16_t setupNs;
  uint16_t strobeNs;
  uint16_t restNs;
  uint8_t encoderPins[2];
  uint8_t keyPins[KEY_COUNT];
  uint8_t debounceMs;
};

struct PinsOrder {
  PinSet pins;
  PinSet high;
  uint16_t waitMs;
};

// Totals and not events, so that a status which is lost is made up by the next.
struct InputTotals {
  // Where the encoder is in the cycle AB = 00, 10, 11, 01, and how far it has gone along it.
  uint8_t phase;
  uint16_t travel;
  // How often each key has changed. Odd is down.
  uint8_t changes[KEY_COUNT];
};

struct Status {
  uint8_t type;
  uint8_t nextNumber;
  uint8_t missed;
  InputTotals totals;
};
