// The serial port. Serial holds only 64 bytes, which would leave the link idle while each answer crosses USB.
#pragma once
#include <Arduino.h>
#include <util/atomic.h>

const uint16_t UART_IN_SIZE = 1024;
const uint8_t UART_OUT_SIZE = 64;
const uint16_t UART_CAPACITY = UART_IN_SIZE - 1;

static volatile uint8_t uartIn[UART_IN_SIZE];
static volatile uint16_t uartInHead, uartInTail;
static volatile uint8_t uartOut[UART_OUT_SIZE];
static volatile uint8_t uartOutHead, uartOutTail;

static void uartStart(unsigned long baud) {
  UCSR0A = _BV(U2X0);
  UBRR0 = (F_CPU / 4 / baud - 1) / 2;
  UCSR0C = _BV(UCSZ01) | _BV(UCSZ00);
  UCSR0B = _BV(RXEN0) | _BV(TXEN0) | _BV(RXCIE0);
}

// A byte that does not fit is dropped. Its packet then fails its checksum and is sent again.
ISR(USART_RX_vect) {
  uint16_t head = uartInHead;
  uartIn[head] = UDR0;
  head = (head + 1) % UART_IN_SIZE;
  if (head != uartInTail) uartInHead = head;
}

ISR(USART_UDRE_vect) {
  uint8_t tail = uartOutTail;
  UDR0 = uartOut[tail];
  tail = uint8_t(tail + 1) % UART_OUT_SIZE;
  uartOutTail = tail;
  if (tail == uartOutHead) UCSR0B &= ~_BV(UDRIE0);
}

// The next byte, or -1 if there is none.
static int16_t uartRead() {
  int16_t value = -1;
  ATOMIC_BLOCK(ATOMIC_FORCEON) {
    uint16_t tail = uartInTail;
    if (tail != uartInHead) {
      value = uartIn[tail];
      uartInTail = (tail + 1) % UART_IN_SIZE;
    }
  }
  return value;
}

static void uartWrite(uint8_t value) {
  uint8_t head = uint8_t(uartOutHead + 1) % UART_OUT_SIZE;
  while (head == uartOutTail) {}
  uartOut[uartOutHead] = value;
  // Together, so that the interrupt is never on with nothing to send.
  ATOMIC_BLOCK(ATOMIC_FORCEON) {
    uartOutHead = head;
    UCSR0B |= _BV(UDRIE0);
  }
}
