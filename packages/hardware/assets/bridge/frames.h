// A frame is a packet and its CRC-16/X-25, encoded with COBS so that they hold no zero, and then a zero.
#pragma once
#include <util/crc16.h>
#include "protocol.h"
#include "uart.h"

const uint8_t CRC_BYTES = 2;
const uint16_t CRC_START = 0xffff;
// What the CRC comes to over any packet followed by its own checksum.
const uint16_t CRC_RESIDUE = 0xf0b8;
const int16_t NO_PACKET = -1;
const int16_t DAMAGED = -2;

// A type, a number, a payload and a checksum.
static uint8_t received[2 + MAX_PAYLOAD + CRC_BYTES];

// Reads on to the end of a frame, and gives the length of its packet in `received`.
static int16_t receivePacket() {
  static uint8_t length, blockLeft;
  static bool started, tooLong;
  static uint16_t crc = CRC_START;

  int16_t value;
  while ((value = uartRead()) > 0) {
    uint8_t decoded = value;
    if (blockLeft == 0) {
      // The distance to the next zero. It stands for a zero itself, except at the start.
      blockLeft = decoded;
      decoded = 0;
    }
    blockLeft--;
    if (!started) {
      started = true;
    } else if (length == sizeof received) {
      tooLong = true;
    } else {
      received[length++] = decoded;
      crc = _crc_ccitt_update(crc, decoded);
    }
  }
  if (value < 0 || !started) return NO_PACKET;

  bool sound = !tooLong && blockLeft == 0 && length >= 2 + CRC_BYTES && crc == CRC_RESIDUE;
  int16_t result = sound ? length - CRC_BYTES : DAMAGED;
  length = blockLeft = 0;
  started = tooLong = false;
  crc = CRC_START;
  return result;
}

// No packet from the board is longer than a status.
static void sendPacket(const uint8_t *packet, uint8_t length) {
  uint8_t frame[1 + sizeof(Status) + CRC_BYTES + 1] = {0};
  uint16_t crc = CRC_START;
  for (uint8_t at = 0; at < length; at++) {
    frame[1 + at] = packet[at];
    crc = _crc_ccitt_update(crc, packet[at]);
  }
  frame[1 + length] = ~lowByte(crc);
  frame[2 + length] = ~highByte(crc);

  uint8_t end = 1 + length + CRC_BYTES;
  for (uint8_t at = end, zero = end; at-- > 0;) {
    if (frame[at] != 0) continue;
    frame[at] = zero - at;
    zero = at;
  }
  for (uint8_t at = 0; at <= end; at++) uartWrite(frame[at]);
}
