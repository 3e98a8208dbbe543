import type { ComponentProps, ReactNode } from "react";
import { classes } from "./classes";
import { Link } from "./link";

const VARIANTS = {
  primary: "button-primary",
  secondary: "button-secondary",
  danger: "button-danger",
  quiet: "button-quiet",
};

export interface ButtonLook {
  variant?: keyof typeof VARIANTS;
  small?: boolean;
}

function buttonClasses({ variant = "primary", small }: ButtonLook): string {
  return classes("button", VARIANTS[variant], small && "button-small");
}

export function Button({ variant, small, ...props }: ButtonLook & ComponentProps<"button">): ReactNode {
  return <button type="button" className={buttonClasses({ variant, small })} {...props} />;
}

type AnchorProps = ButtonLook & ComponentProps<"a"> & { href: string };

export function ButtonLink({ variant, small, ...props }: AnchorProps): ReactNode {
  return <Link className={buttonClasses({ variant, small })} {...props} />;
}

/** A plain anchor, since a file is not a page for the router to load. */
export function DownloadLink({ variant = "secondary", small, ...props }: AnchorProps): ReactNode {
  return <a className={`${buttonClasses({ variant, small })} download`} {...props} />;
}

/** A plain anchor too, for an address that leads out of the portal. */
export function AnchorButton({ variant, small, ...props }: AnchorProps): ReactNode {
  return <a className={buttonClasses({ variant, small })} {...props} />;
}

export function ButtonRow({ children }: { children: ReactNode }): ReactNode {
  return <div className="flex flex-wrap items-center gap-2">{children}</div>;
}
