import fc from "fast-check";
import { expect, it } from "vitest";
import { LIMITS } from "@/lib/formats/files/limits";
import { xmlParser } from "@/lib/formats/files/xml";
import { recordReader, type XmlRecord } from "@/lib/formats/files/xml-records";
import { isRefusal } from "@/lib/i18n/refusal";

const RECORD = { name: "R", fields: ["A", "B"] };
const PLAIN = "<R><A>01</A><B>40.8</B></R>";

/** All that the handlers hear, and then the refusal if there is one. */
function eventsOf(pieces: readonly string[], record?: XmlRecord): unknown[] {
  const events: unknown[] = [];
  const parser = xmlParser("file.xml", {
    record,
    open: (name, attributes) => void events.push([name, { ...attributes }]),
    close: (...event) => void events.push(event),
  });
  try {
    for (const piece of pieces) parser.write(piece);
    parser.end();
  } catch (error) {
    if (!isRefusal(error)) throw error;
    events.push(error.problems);
  }
  return events;
}

const mostly = (usual: fc.Arbitrary<string>, ...odd: string[]): fc.Arbitrary<string> =>
  fc.oneof({ arbitrary: usual, weight: 20 }, { arbitrary: fc.constantFrom(...odd), weight: 1 });
const joined = (...parts: fc.Arbitrary<string>[]): fc.Arbitrary<string> =>
  fc.tuple(...parts).map((all) => all.join(""));
const several = (part: fc.Arbitrary<string>, maxLength: number): fc.Arbitrary<string> =>
  fc.array(part, { maxLength, size: "max" }).map((all) => all.join(""));

const between = mostly(
  fc.constantFrom("", "", "\n", "\r\n\t", "\r", " \n\n "),
  ...[`<!--${PLAIN}\n${PLAIN}-->`, `<![CDATA[${PLAIN}${PLAIN}]]>`, `<?note ${PLAIN}${PLAIN}?>`],
  ...[
    "𠮷",
    "]]",
    "&#10;",
    "\r\u0085",
    "\u2028",
    "\u3000",
    "<B/>",
    "<C>1</C>",
    "<p:A>2</p:A>",
    `<G>${PLAIN}${PLAIN}</G>`,
  ],
);
const content = mostly(
  fc.constantFrom("", "01", "40.8"),
  " 1\n",
  "４０",
  "&#52;0",
  "-1",
  "<![CDATA[7]]>",
  "1<!---->2",
  PLAIN,
);
const element = (name: string, inside: fc.Arbitrary<string>): fc.Arbitrary<string> =>
  joined(
    between,
    mostly(fc.constant(`<${name}>`), `<${name} >`, `<${name}\nid="1">`),
    inside,
    mostly(fc.constant(`</${name}>`), `</${name}\n>`),
  );
const fields = fc.oneof(
  joined(element("A", content), element("B", content)),
  several(fc.oneof(element("A", content), element("B", content)), 3),
);
const records = several(element("R", joined(fields, between)), 6);

const nested = (depth: number): [string, string] => ["<D>".repeat(depth), "</D>".repeat(depth)];
const frame = fc.constantFrom(
  nested(1),
  nested(2),
  ['\n<?xml version="1.0"?>\r\n<D xmlns:p="urn:p">', "</D>\n"],
  ['<?xml version="1.1"?><D>', "</D>"],
  [`<!DOCTYPE D [<!ENTITY e "${PLAIN}${PLAIN}">]><D>`, "</D>"],
  nested(0),
  nested(LIMITS.xmlDepth - 2),
  nested(LIMITS.xmlDepth - 1),
);
const damage = fc.option(
  fc.record({
    at: fc.nat(),
    length: fc.constantFrom(0, 1, 4, Infinity),
    text: fc.constantFrom("", "<", ">", "&", "&e;", "]]>", "\0", "<!--", "<R>", "</R>", '<C id="'),
  }),
  { freq: 2 },
);

it("gives the events and the refusal of the parser alone, however a document is written, damaged or cut", () => {
  fc.assert(
    fc.property(frame, records, damage, fc.array(fc.nat(), { maxLength: 4 }), ([start, end], body, harm, cuts) => {
      const whole = start + body + end;
      const at = (harm?.at ?? 0) % (whole.length + 1);
      const text = harm ? whole.slice(0, at) + harm.text + whole.slice(at + harm.length) : whole;
      const borders = cuts.map((cut) => cut % (text.length + 1)).sort((a, b) => a - b);
      const pieces = [0, ...borders].map((from, index) => text.slice(from, borders[index]));
      expect(JSON.stringify(eventsOf(pieces, RECORD))).toBe(JSON.stringify(eventsOf(pieces)));
    }),
    { seed: 1, numRuns: 1500 },
  );
});

it("reads plain and indented records by itself, and stops before the first thing that is not", () => {
  const rest = "<A>03</A><B>&#50;</B></R><R>";
  const text = `<A>01</A><B>1.5</B></R>\r\n<R>\n  <A>02</A>\r\n</R><R>${rest}`;
  const [heard, place] = [[] as unknown[], { line: 1 }];
  const stop = recordReader(RECORD, { close: (...event) => void heard.push(event) }, place)(text, 0);
  expect(heard).toEqual([
    ["A", "01", 1],
    ["B", "1.5", 1],
    ["R", "", 1],
    ["A", "02", 3],
    ["R", "\n", 4],
  ]);
  expect([text.slice(stop), place.line]).toEqual([rest, 4]);
});
