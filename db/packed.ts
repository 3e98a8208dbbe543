import { endianness } from "node:os";

// Stored little-endian, so that a backup opens on any machine.
const toStoredOrder = (bytes: Buffer): Buffer => (endianness() === "LE" ? bytes : bytes.swap32());

export const packIntegers = (values: Int32Array): Buffer => toStoredOrder(Buffer.from(values.slice().buffer));

export function unpackIntegers(bytes: Buffer): Int32Array {
  // A copy, since a pooled Buffer need not start on a 4-byte boundary.
  const values = new Int32Array(bytes.length / 4);
  const view = Buffer.from(values.buffer);
  bytes.copy(view);
  toStoredOrder(view);
  return values;
}
