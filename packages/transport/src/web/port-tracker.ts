import { serialApi, type WebSerialPort } from './serial-api.js';

/** The port to open next. */
export interface TrackedPort {
  readonly port: WebSerialPort;
  /** Whether the browser no longer lists it, and no other port is surely its device. */
  readonly isGone: boolean;
}

/**
 * Keeps up with a device across replugs. Chromium gives a replugged device a new `SerialPort`, and shows pages no
 * serial number. So the device is taken to be the one new port of its kind, provided that every other port of
 * that kind is still there, and so cannot be the one that came back.
 */
export function portTracker(first: WebSerialPort): () => Promise<TrackedPort> {
  const { usbVendorId, usbProductId } = first.getInfo();
  let port = first;
  let others: WebSerialPort[] | undefined;

  function isAlike(candidate: WebSerialPort): boolean {
    const ids = candidate.getInfo();
    return ids.usbVendorId === usbVendorId && ids.usbProductId === usbProductId;
  }

  function replacementAmong(alike: WebSerialPort[]): WebSerialPort | undefined {
    const known = others;
    if (usbVendorId === undefined || !known?.every((other) => alike.includes(other))) return undefined;
    const newcomers = alike.filter((candidate) => !known.includes(candidate));
    return newcomers.length === 1 ? newcomers[0] : undefined;
  }

  return async () => {
    const granted = await serialApi()
      ?.getPorts()
      .catch(() => undefined);
    if (!granted) return { port, isGone: port.connected === false };

    const alike = granted.filter((candidate) => candidate.connected !== false && isAlike(candidate));
    const found = alike.includes(port) ? port : replacementAmong(alike);
    if (found) {
      port = found;
      others = alike.filter((candidate) => candidate !== found);
    }
    return { port, isGone: !found };
  };
}
