export interface XmlElement {
  name: string;
  content: string | XmlElement[];
  attributes: Record<string, string>;
}

export type XmlChild = XmlElement | false | undefined;

/** What XML 1.0 cannot hold at all, even escaped. */
const FORBIDDEN = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

/** Gives nothing for an element that would be empty, so that a missing value takes its wrappers with it. */
export function element(
  name: string,
  given: string | number | XmlChild[] | null | undefined,
  attributes: Record<string, string> = {},
): XmlElement | undefined {
  const content = Array.isArray(given)
    ? given.filter((child) => typeof child === "object")
    : String(given ?? "")
        .replace(FORBIDDEN, " ")
        .trim();
  return content.length > 0 ? { name, content, attributes } : undefined;
}

const escaped = (text: string): string => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

function written({ name, content, attributes }: XmlElement, indent: string): string {
  const marks = Object.entries(attributes).map(([key, value]) => ` ${key}="${escaped(value)}"`);
  const inside =
    typeof content === "string"
      ? escaped(content)
      : `\n${content.map((child) => written(child, `${indent}  `)).join("")}${indent}`;
  return `${indent}<${name}${marks.join("")}>${inside}</${name}>\n`;
}

export const writeXml = (root: XmlElement): string => `<?xml version="1.0" encoding="UTF-8"?>\n${written(root, "")}`;
