/** A serial port on this machine. What the system does not know is absent. */
export interface PortInfo {
  /** What to pass to {@link serial}, such as `/dev/ttyACM0` or `COM3`. */
  readonly path: string;
  /** Who made the USB device, in its own words. */
  readonly manufacturer?: string;
  /** What the USB device calls itself. Linux only. */
  readonly product?: string;
  /** What Device Manager calls the port, such as `USB Serial Device (COM3)`. Windows only. */
  readonly friendlyName?: string;
  /** The USB device's serial number. */
  readonly serialNumber?: string;
  /** The USB vendor id, as four upper-case hex digits. */
  readonly vendorId?: string;
  /** The USB product id, as four upper-case hex digits. */
  readonly productId?: string;
}

/** Gives a port the same shape on every system. */
export function tidyPort(port: PortInfo): PortInfo {
  const details = Object.entries({
    manufacturer: port.manufacturer,
    product: port.product,
    friendlyName: port.friendlyName,
    serialNumber: port.serialNumber,
    vendorId: port.vendorId?.toUpperCase(),
    productId: port.productId?.toUpperCase(),
  });
  // A device chooses these strings, and they end up in terminals.
  const known = details
    .map(([key, value]) => [key, value?.replace(/\p{Cc}/gu, '').trim()] as const)
    .filter(([, value]) => value);
  return { path: port.path, ...Object.fromEntries(known) };
}
