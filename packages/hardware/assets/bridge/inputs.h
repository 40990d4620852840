// Keys and the encoder. A timer samples them, so that nothing is missed while the panel is being written.
#pragma once
#include <util/atomic.h>
#include "ports.h"
#include "protocol.h"

const uint8_t SAMPLES_PER_MS = 4;
const uint8_t TIMER2_PRESCALER = 32;

static volatile bool inputsRunning;
static Ports encoderA, encoderB, keyPorts[KEY_COUNT];
static uint8_t keyDebounceMs, keyDifferedMs[KEY_COUNT];
static InputTotals totals;
static bool totalsChanged;

// A status is due soon after a change, and in any case often enough to show that the board is alive.
const uint8_t CHANGE_STATUS_MS = 4;
const uint8_t IDLE_STATUS_MS = 100;
static uint8_t sinceStatusMs;
static volatile bool statusDue;

static void inputsStartClock() {
  TCCR2A = _BV(WGM21);
  TCCR2B = _BV(CS21) | _BV(CS20);
  OCR2A = F_CPU / TIMER2_PRESCALER / (1000L * SAMPLES_PER_MS) - 1;
  TIMSK2 = _BV(OCIE2A);
}

ALWAYS_INLINE uint8_t encoderPhase(const Ports &levels) {
  bool a = overlap(levels, encoderA);
  return overlap(levels, encoderB) ? 3 - a : a;
}

static void inputsStop() {
  ATOMIC_BLOCK(ATOMIC_FORCEON) {
    inputsRunning = false;
    memset(&totals, 0, sizeof totals);
    memset(keyDifferedMs, 0, sizeof keyDifferedMs);
  }
}

// Gives the pins that need a pull-up. Sampling starts with inputsStart.
static PinSet inputsSetUp(const SetupOrder &order) {
  inputsStop();
  PinSet pins = pinSetOf(order.encoderPins[0]) | pinSetOf(order.encoderPins[1]);
  encoderA = portsOf(pinSetOf(order.encoderPins[0]));
  encoderB = portsOf(pinSetOf(order.encoderPins[1]));
  for (uint8_t key = 0; key < KEY_COUNT; key++) {
    pins |= pinSetOf(order.keyPins[key]);
    keyPorts[key] = portsOf(pinSetOf(order.keyPins[key]));
  }
  keyDebounceMs = order.debounceMs;
  return pins;
}

static void inputsStart() {
  ATOMIC_BLOCK(ATOMIC_FORCEON) {
    totals.phase = encoderPhase(readPins());
    inputsRunning = true;
  }
}

// The totals for a status that is about to go.
static InputTotals inputsReport() {
  InputTotals copy;
  ATOMIC_BLOCK(ATOMIC_FORCEON) {
    copy = totals;
    totalsChanged = statusDue = false;
    sinceStatusMs = 0;
  }
  return copy;
}

ALWAYS_INLINE void sampleEncoder(const Ports &levels) {
  uint8_t phase = encoderPhase(levels);
  uint8_t move = (phase - totals.phase) & 3;
  if (move == 0) return;
  // Both lines at once (a move of 2) has no direction.
  if (move == 1) totals.travel++;
  if (move == 3) totals.travel--;
  totals.phase = phase;
  totalsChanged = true;
}

ALWAYS_INLINE void sampleKeys(const Ports &levels) {
  Ports low = {uint8_t(~levels.d), uint8_t(~levels.b), uint8_t(~levels.c)};
  for (uint8_t key = 0; key < KEY_COUNT; key++) {
    if (overlap(low, keyPorts[key]) == (totals.changes[key] & 1)) {
      keyDifferedMs[key] = 0;
    } else if (keyDifferedMs[key]++ >= keyDebounceMs) {
      keyDifferedMs[key] = 0;
      totals.changes[key]++;
      totalsChanged = true;
    }
  }
}

// Other interrupts may break in, as the serial port holds only two bytes.
ISR(TIMER2_COMPA_vect, ISR_NOBLOCK) {
  static uint8_t sample;
  Ports levels = readPins();
  if (inputsRunning) sampleEncoder(levels);
  if (++sample % SAMPLES_PER_MS != 0) return;
  if (inputsRunning) sampleKeys(levels);
  if (++sinceStatusMs >= (totalsChanged ? CHANGE_STATUS_MS : IDLE_STATUS_MS)) statusDue = true;
}
