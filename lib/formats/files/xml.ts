import { SaxesParser } from "saxes";
import { fileMessages } from "@/lib/i18n/messages/files";
import { refusalAt } from "./findings";
import { LIMITS } from "./limits";
import { recordReader, type XmlRecord } from "./xml-records";

/** Names come without their namespace prefix. */
export interface XmlHandlers {
  open?(name: string, attributes: Record<string, string>): void;
  /** `text` is what stands between the element's last child, or its start, and its end. */
  close?(name: string, text: string, line: number): void;
  /** Changes nothing that the handlers hear, only how soon. */
  record?: XmlRecord;
}

const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

/** A streaming parser that expands no entity of the file's own and holds a bounded amount of text. */
export function xmlParser(file: string, handlers: XmlHandlers): { write(piece: string): void; end(): void } {
  const parser = new SaxesParser();
  let text = "";
  let depth = 0;
  let sinceLastTag = 0;
  let opened = 0;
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
    opened++;
    handlers.open?.(localName(tag.name), tag.attributes);
  });
  parser.on("closetag", (tag) => {
    depth--;
    handlers.close?.(localName(tag.name), text, parser.line);
    text = "";
  });

  const { record } = handlers;
  const shortcut = record && { startTag: `<${record.name}>`, read: recordReader(record, handlers, parser) };
  function write(piece: string): void {
    let from = 0;
    for (let at: number; shortcut && (at = piece.indexOf(shortcut.startTag, from)) >= 0;) {
      const end = at + shortcut.startTag.length;
      parser.write(piece.slice(from, end - 1));
      // Only the parser knows whether this is a tag, and not the text of a comment or the like.
      const openedBefore = opened;
      parser.write(">");
      // There is no second root, and no field beyond the greatest depth.
      const isRecord = opened > openedBefore && depth > 1 && depth < LIMITS.xmlDepth;
      from = isRecord ? shortcut.read(piece, end) : end;
    }
    parser.write(piece.slice(from));
  }

  return {
    write(piece) {
      sinceLastTag += piece.length;
      // XML forbids blank lines above its declaration, but editors leave them.
      const rest = hasBegun ? piece : piece.trimStart();
      hasBegun ||= rest !== "";
      write(rest);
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
