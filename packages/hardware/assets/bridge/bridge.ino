// Nematic's USB serial bridge, for an Arduino Uno or Nano.
//
// Flash it as it is: the computer tells it the pins and the timing of the panel each time it connects.
// docs/serial-bridge.md has the pin tables and the protocol.

// If you change this, give the wiring file the same "baud". 115200 suits any USB adapter.
const unsigned long BAUD = 500000;

#if !defined(__AVR_ATmega328P__) && !defined(__AVR_ATmega328__)
#error "This sketch needs an ATmega328P. Choose Arduino Uno or Arduino Nano under Tools > Board."
#endif

#include "bus.h"
#include "frames.h"
#include "inputs.h"
#include "orders.h"
#include "protocol.h"
#include "status.h"
#include "uart.h"

static void greet(const uint8_t *packet) {
  Hello hello;
  memcpy(&hello, packet, sizeof hello);
  greeted = hello.version == PROTOCOL_VERSION;
  nextNumber = 0;
  inputsStop();
  uint8_t welcome[] = {
      WELCOME, PROTOCOL_VERSION, hello.token[0], hello.token[1], lowByte(UART_CAPACITY), highByte(UART_CAPACITY)};
  sendPacket(welcome, sizeof welcome);
}

// Executes a numbered packet if it is the next, and so never twice.
static void take(const uint8_t *packet, uint8_t length) {
  int8_t ahead = packet[1] - nextNumber;
  if (ahead == 0) {
    execute(packet[0], packet + 2, length - 2);
    nextNumber++;
  }
  sendStatus(ahead > 0);
}

void setup() {
  uartStart(BAUD);
  busStartClock();
  inputsStartClock();
  sendStatus(false);
}

void loop() {
  keepTalking();
  int16_t length = receivePacket();
  if (length == NO_PACKET) return;
  if (length >= (int16_t)sizeof(Hello) && received[0] == HELLO) {
    greet(received);
  } else if (!greeted) {
    // WAITING goes out by the clock. As an answer to damage, it would draw a greeting that could be damaged in turn.
  } else if (length == DAMAGED) {
    sendStatus(true);
  } else {
    take(received, length);
  }
}
