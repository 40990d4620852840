// What the board says of itself.
#pragma once
#include "frames.h"
#include "inputs.h"
#include "protocol.h"

// False from a reset until the computer says HELLO. Until then no packet is executed.
static bool greeted;
static uint8_t nextNumber;

// `missed` asks for every packet from `nextNumber` on to be sent again.
static void sendStatus(bool missed) {
  Status status = {STATUS, nextNumber, missed, inputsReport()};
  if (greeted) {
    sendPacket((const uint8_t *)&status, sizeof status);
  } else {
    const uint8_t waiting[] = {WAITING, PROTOCOL_VERSION};
    // The zero ends the frame that a reset cut short, or whatever the boot loader said.
    uartWrite(0);
    sendPacket(waiting, sizeof waiting);
  }
}

// Called from whatever takes long, so that keys get through and the computer does not give the board up.
ALWAYS_INLINE void keepTalking() {
  if (statusDue) sendStatus(false);
}
