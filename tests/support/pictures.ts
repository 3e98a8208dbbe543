import { crc32, deflateSync } from "node:zlib";

const word = (value: number): Buffer => Buffer.from(value.toString(16).padStart(8, "0"), "hex");

function chunk(name: string, data: Buffer): Buffer {
  const body = Buffer.concat([Buffer.from(name), data]);
  return Buffer.concat([word(data.length), body, word(crc32(body))]);
}

/** A black PNG. With fewer `rows` than its height, it is cut short inside. */
export const pngOf = (width: number, height: number, rows = height): Buffer =>
  Buffer.concat([
    Buffer.from("89504e470d0a1a0a", "hex"),
    chunk("IHDR", Buffer.concat([word(width), word(height), Buffer.from([8, 0, 0, 0, 0])])),
    chunk("IDAT", deflateSync(Buffer.alloc(rows * (width + 1)))),
    chunk("IEND", Buffer.alloc(0)),
  ]);
