import { contentDisposition } from "./content-disposition";

const CONTENT_TYPES = {
  pdf: "application/pdf",
  csv: "text/csv; charset=utf-8",
  json: "application/json",
  xml: "application/xml",
  zip: "application/zip",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
};

export interface Download {
  filename: string;
  body: string | Uint8Array | ReadableStream<Uint8Array>;
  /** By default, the one that the name's extension implies. */
  contentType?: string;
  /** Opens in the browser rather than being saved. */
  inline?: boolean;
}

export function downloadResponse({ filename, body, contentType, inline }: Download): Response {
  const implied = Object.entries(CONTENT_TYPES).find(([extension]) => filename.endsWith(`.${extension}`))?.[1];
  return new Response(body as BodyInit, {
    headers: {
      "Content-Type": contentType ?? implied ?? "application/octet-stream",
      "Content-Disposition": contentDisposition(filename, inline ? "inline" : "attachment"),
    },
  });
}
