// A shortcut through the millions of small, plain records that make up nearly all of a large document.
import type { XmlHandlers } from "./xml";

/** An element that repeats, and those within it that hold a number, in their usual order. The last ones may be left out. */
export interface XmlRecord {
  name: string;
  fields: readonly string[];
}

const NO_ATTRIBUTES = Object.freeze({});
const SPACE = "[ \\t\\r\\n]*";
const [LESS_THAN, SLASH, LF, CR] = [0x3c, 0x2f, 0x0a, 0x0d];

const withPlainLineEnds = (text: string): string => (text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text);

/** It is a few characters away, which a loop reaches sooner than `indexOf`. */
function nextTag(text: string, from: number): number {
  let at = from;
  while (at < text.length && text.charCodeAt(at) !== LESS_THAN) at++;
  return at;
}

function countLines(text: string, from: number, to: number): number {
  let lines = 0;
  for (let at = from; at < to; at++) {
    const code = text.charCodeAt(at);
    if (code === LF || (code === CR && text.charCodeAt(at + 1) !== LF)) lines++;
  }
  return lines;
}

/**
 * Gives the function that reads on from just after a record's start tag, and says where it stopped. It takes only
 * whole records of plain digits, each with the start tag of the next. That leaves the same elements open, so the parser
 * can take over at anything else as if they had not been there. `place` is kept at the current line.
 */
export function recordReader(
  { name, fields }: XmlRecord,
  handlers: XmlHandlers,
  place: { line: number },
): (text: string, from: number) => number {
  const inside = fields.reduceRight((rest, field) => `(?:<${field}>[\\d.]*</${field}>${SPACE}${rest})?`, "");
  const plainRecords = new RegExp(`(?:${SPACE}${inside}</${name}>${SPACE}<${name}>)*`, "y");

  function afterSpace(text: string, from: number): number {
    const to = nextTag(text, from);
    if (to > from) place.line += countLines(text, from, to);
    return to;
  }

  return (text, from) => {
    plainRecords.lastIndex = from;
    const end = plainRecords.test(text) ? plainRecords.lastIndex : from;
    // The pattern has checked every character, so tags can be stepped over by their length.
    for (let at = from; at < end;) {
      let tag = afterSpace(text, at);
      for (const field of fields) {
        if (text.charCodeAt(tag + 1) === SLASH) break;
        const start = tag + field.length + "<>".length;
        const endTag = nextTag(text, start);
        handlers.open?.(field, NO_ATTRIBUTES);
        handlers.close?.(field, text.slice(start, endTag), place.line);
        at = endTag + field.length + "</>".length;
        tag = afterSpace(text, at);
      }
      handlers.close?.(name, tag === at ? "" : withPlainLineEnds(text.slice(at, tag)), place.line);
      at = afterSpace(text, tag + name.length + "</>".length) + name.length + "<>".length;
      handlers.open?.(name, NO_ATTRIBUTES);
    }
    return end;
  };
}
