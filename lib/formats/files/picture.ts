// Checks a picture's structure, since a damaged logo would break every PDF that carries it.
import { crc32, inflateSync } from "node:zlib";

export interface Picture {
  type: "image/png" | "image/jpeg";
  width: number;
  height: number;
}

export const MOST_PIXELS_A_SIDE = 2000;

const PNG_SIGNATURE = "89504e470d0a1a0a";
/** By colour type. */
const PNG_CHANNELS: Partial<Record<number, number>> = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };
const MOST_UNPACKED_BYTES = MOST_PIXELS_A_SIDE ** 2 * 9;
/** Baseline, extended and progressive: the kinds that PDF readers draw. */
const JPEG_FRAMES = [0xc0, 0xc1, 0xc2];

function readPng(bytes: Buffer): Picture | undefined {
  const chunks: { name: string; data: Buffer }[] = [];
  for (let at = 8; chunks.at(-1)?.name !== "IEND";) {
    const end = at + 8 + bytes.readUInt32BE(at);
    if (crc32(bytes.subarray(at + 4, end)) !== bytes.readUInt32BE(end)) return undefined;
    chunks.push({ name: bytes.toString("latin1", at + 4, at + 8), data: bytes.subarray(at + 8, end) });
    at = end + 4;
  }
  const [header] = chunks;
  if (header?.name !== "IHDR") return undefined;
  const picture = {
    type: "image/png",
    width: header.data.readUInt32BE(0),
    height: header.data.readUInt32BE(4),
  } as const;
  if (Math.max(picture.width, picture.height) > MOST_PIXELS_A_SIDE) return picture;
  const bitsPerPixel = header.data.readUInt8(8) * (PNG_CHANNELS[header.data.readUInt8(9)] ?? NaN);
  const packed = Buffer.concat(chunks.filter(({ name }) => name === "IDAT").map(({ data }) => data));
  const rows = inflateSync(packed, { maxOutputLength: MOST_UNPACKED_BYTES });
  const rowBytes = 1 + Math.ceil((picture.width * bitsPerPixel) / 8);
  return rows.length >= picture.height * rowBytes ? picture : undefined;
}

function readJpeg(bytes: Buffer): Picture | undefined {
  for (let at = 2; bytes.readUInt8(at) === 0xff; at += 2 + bytes.readUInt16BE(at + 2)) {
    if (!JPEG_FRAMES.includes(bytes.readUInt8(at + 1))) continue;
    const isWhole = bytes.includes("ffd9", at, "hex");
    return isWhole
      ? { type: "image/jpeg", height: bytes.readUInt16BE(at + 5), width: bytes.readUInt16BE(at + 7) }
      : undefined;
  }
  return undefined;
}

/** Undefined for anything but a whole PNG or JPEG, whatever its name says. */
export function readPicture(bytes: Buffer): Picture | undefined {
  const start = bytes.toString("hex", 0, 8);
  try {
    const picture = start === PNG_SIGNATURE ? readPng(bytes) : start.startsWith("ffd8ff") ? readJpeg(bytes) : undefined;
    return picture && picture.width > 0 && picture.height > 0 ? picture : undefined;
  } catch {
    // A length that points past the end, or data that does not unpack.
    return undefined;
  }
}
