// SPDX-License-Identifier: MIT
// An I2C adapter and an SPI controller with nothing behind them. The kernel's own i2c and spi events show only the first
// 64 bytes of a transfer, so these put all of it into the trace, in order with the GPIO events.
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/spi/spi.h>

#define BYTES_PER_LINE 64
#define SILENT_ADDRESS 0x26

// What a read of each I2C register gives. The test sets them through sysfs.
static unsigned char registers[32];
module_param_array(registers, byte, NULL, 0644);

static void trace_bytes(const u8 *bytes, size_t length)
{
	char text[2 * BYTES_PER_LINE + 1];
	size_t at;

	for (at = 0; at < length; at += BYTES_PER_LINE) {
		*bin2hex(text, bytes + at, min_t(size_t, length - at, BYTES_PER_LINE)) = '\0';
		trace_printk("bytes %s\n", text);
	}
}

static int i2c_carry(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	if (messages[0].addr == SILENT_ADDRESS)
		return -EREMOTEIO;
	if (count == 2) {
		messages[1].buf[0] = registers[messages[0].buf[0] % sizeof(registers)];
		return count;
	}
	trace_printk("i2c %x\n", messages[0].addr);
	trace_bytes(messages[0].buf, messages[0].len);
	return count;
}

static u32 i2c_abilities(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static const struct i2c_algorithm algorithm = { .master_xfer = i2c_carry, .functionality = i2c_abilities };
static struct i2c_adapter adapter = { .owner = THIS_MODULE, .algo = &algorithm, .nr = 1, .name = "Test adapter" };

static int spi_carry(struct spi_controller *controller, struct spi_device *device, struct spi_transfer *transfer)
{
	trace_printk("spi %u %u\n", transfer->speed_hz, (unsigned int)(device->mode & SPI_MODE_X_MASK));
	trace_bytes(transfer->tx_buf, transfer->len);
	return 0;
}

static int __init buses_init(void)
{
	// A name from spidev's own table, so that it takes the device.
	struct spi_board_info panel = { .modalias = "dh2228fv", .max_speed_hz = 50000000 };
	struct platform_device *parent = platform_device_register_simple("test-spi", -1, NULL, 0);
	struct spi_controller *controller;
	int error;

	if (IS_ERR(parent))
		return PTR_ERR(parent);
	controller = spi_alloc_master(&parent->dev, 0);
	if (!controller)
		return -ENOMEM;
	controller->bus_num = 0;
	controller->mode_bits = SPI_MODE_X_MASK;
	controller->transfer_one = spi_carry;
	error = spi_register_controller(controller);
	if (error)
		return error;
	return spi_new_device(controller, &panel) ? i2c_add_numbered_adapter(&adapter) : -ENODEV;
}

module_init(buses_init);
MODULE_LICENSE("Dual MIT/GPL");
