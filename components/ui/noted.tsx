import type { ReactNode } from "react";
import { Link } from "./link";
import { Note } from "./section";

interface NotedProps {
  text: ReactNode;
  href?: string | null;
  note: ReactNode;
}

/** A value or a link with a quiet second line, as in a table's cell. */
export function Noted({ text, href, note }: NotedProps): ReactNode {
  return (
    <>
      {href ? <Link href={href}>{text}</Link> : text}
      {note && <Note>{note}</Note>}
    </>
  );
}
