import { SaxesParser } from "saxes";
import { fileMessages } from "@/lib/i18n/messages/files";
import { refusalAt } from "./findings";
import { LIMITS } from "./limits";

/** Names come without their namespace prefix. */
export interface XmlHandlers {
  open?(name: string, attributes: Record<string, string>): void;
  /** `text` is what stands between the element's last child, or its start, and its end. */
  close?(name: string, text: string, line: number): void;
}

const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

/** A streaming parser that expands no entity of the file's own and holds a bounded amount of text. */
export function xmlParser(file: string, handlers: XmlHandlers): { write(piece: string): void; end(): void } {
  const parser = new SaxesParser();
  let text = "";
  let depth = 0;
  let sinceLastTag = 0;
  let hasBegun = false;
  const refuse = (): never => {
    throw refusalAt(
      { file, row: parser.line },
      fileMessages.text((words) => words.damagedXml),
    );
  };
  parser.on("error", refuse);
  parser.on("text", (more) => (text += more));
  parser.on("cdata", (more) => (text += more));
  parser.on("opentag", (tag) => {
    if (++depth > LIMITS.xmlDepth) refuse();
    text = "";
    sinceLastTag = 0;
    handlers.open?.(localName(tag.name), tag.attributes);
  });
  parser.on("closetag", (tag) => {
    depth--;
    handlers.close?.(localName(tag.name), text, parser.line);
    text = "";
  });
  return {
    write(piece) {
      sinceLastTag += piece.length;
      // XML forbids blank lines above its declaration, but editors leave them.
      const rest = hasBegun ? piece : piece.trimStart();
      hasBegun ||= rest !== "";
      parser.write(rest);
      if (sinceLastTag > LIMITS.rowCharacters) refuse();
    },
    end: () => void parser.close(),
  };
}

export async function readXml(file: string, pieces: AsyncIterable<string>, handlers: XmlHandlers): Promise<void> {
  const parser = xmlParser(file, handlers);
  for await (const piece of pieces) parser.write(piece);
  parser.end();
}
