// A shortcut through the millions of small, plain records that make up nearly all of a large document.
import type { XmlHandlers } from "./xml";

/** An element that repeats, and those within it that hold a number. */
export interface XmlRecord {
  name: string;
  fields: readonly string[];
}

const NO_ATTRIBUTES = Object.freeze({});
const SPACE = "[ \\t\\r\\n]*";

function countLines(text: string, from: number, to: number): number {
  let lines = 0;
  for (let at = from; at < to; at++) {
    const code = text.charCodeAt(at);
    if (code === 0x0a || (code === 0x0d && text.charCodeAt(at + 1) !== 0x0a)) lines++;
  }
  return lines;
}

/** Where the match ends, or 0. */
function matchAt(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : 0;
}

/**
 * Gives the function that reads on from just after a record's start tag, and says where it stopped. It takes only a
 * whole field of digits, or one record's end with the next one's start. Neither changes which elements are open, so
 * the parser can take over at anything else as if they had not been there. `place` is kept at the current line.
 */
export function recordReader(
  { name, fields }: XmlRecord,
  handlers: XmlHandlers,
  place: { line: number },
): (text: string, from: number) => number {
  const leaves = fields.map((field) => ({ field, pattern: new RegExp(`${SPACE}<${field}>[\\d.]*</${field}>`, "y") }));
  const border = new RegExp(`${SPACE}</${name}>${SPACE}<${name}>`, "y");

  function afterSpace(text: string, from: number): number {
    if (text.charCodeAt(from) === 0x3c) return from;
    const to = text.indexOf("<", from);
    place.line += countLines(text, from, to);
    return to;
  }

  return (text, from) => {
    for (let at = from; ;) {
      for (const { field, pattern } of leaves) {
        const end = matchAt(pattern, text, at);
        if (end === 0) continue;
        const content = text.slice(afterSpace(text, at) + field.length + 2, end - field.length - 3);
        handlers.open?.(field, NO_ATTRIBUTES);
        handlers.close?.(field, content, place.line);
        at = end;
      }
      const end = matchAt(border, text, at);
      if (end === 0) return at;
      const endTag = afterSpace(text, at);
      handlers.close?.(name, endTag === at ? "" : text.slice(at, endTag).replace(/\r\n?/g, "\n"), place.line);
      afterSpace(text, endTag + name.length + 3);
      handlers.open?.(name, NO_ATTRIBUTES);
      at = end;
    }
  };
}
