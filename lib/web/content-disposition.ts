/** RFC 6266: the name in UTF-8, and an ASCII one for clients that know no better. */
export function contentDisposition(filename: string, disposition: "attachment" | "inline" = "attachment"): string {
  const name = filename.toWellFormed().replace(/[\p{Cc}\p{Cf}"*/:<>?\\|]/gu, "_");
  const ascii = name.replace(/[^ -~]+|[%;]/g, "_");
  const encoded = encodeURIComponent(name).replace(/['()]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  return `${disposition}; filename="${ascii}"; filename*=UTF-8''${encoded}`;
}
