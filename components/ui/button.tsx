import { Download } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { classes } from "./classes";
import { Link } from "./link";

const VARIANTS = {
  primary: "border-key-900 bg-key-900 text-white hover:bg-key-1100",
  secondary: "border-solid-gray-420 bg-white text-key-900 hover:border-key-900 hover:bg-key-50",
  danger: "border-error-2 bg-white text-error-2 hover:bg-red-50",
  quiet: "border-transparent text-key-900 underline underline-offset-3 hover:bg-key-50",
};

export interface ButtonLook {
  variant?: keyof typeof VARIANTS;
  small?: boolean;
}

function buttonClasses({ variant = "primary", small }: ButtonLook): string {
  return classes(
    "inline-flex items-center justify-center gap-1.5 rounded-6 border text-center leading-snug font-bold transition-colors",
    "disabled:opacity-60 print:hidden [&_svg]:size-4 [&_svg]:shrink-0",
    small ? "min-h-8 px-2.5 py-1 text-[0.8125rem] whitespace-nowrap" : "min-h-10 px-4 py-1.5 text-sm",
    VARIANTS[variant],
  );
}

export function Button({ variant, small, ...props }: ButtonLook & ComponentProps<"button">): ReactNode {
  return <button type="button" className={buttonClasses({ variant, small })} {...props} />;
}

type AnchorProps = ButtonLook & ComponentProps<"a"> & { href: string };

export function ButtonLink({ variant, small, ...props }: AnchorProps): ReactNode {
  return <Link className={buttonClasses({ variant, small })} {...props} />;
}

/** A plain anchor, since a file is not a page for the router to load. */
export function DownloadLink({ variant = "secondary", small, children, ...props }: AnchorProps): ReactNode {
  return (
    <a className={buttonClasses({ variant, small })} {...props}>
      <Download aria-hidden />
      {children}
    </a>
  );
}

/** A plain anchor too, for an address that leads out of the portal. */
export function AnchorButton({ variant, small, ...props }: AnchorProps): ReactNode {
  return <a className={buttonClasses({ variant, small })} {...props} />;
}

export function ButtonRow({ children }: { children: ReactNode }): ReactNode {
  return <div className="flex flex-wrap items-center gap-2">{children}</div>;
}
