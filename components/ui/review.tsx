import { CircleCheck } from "lucide-react";
import type { ReactNode } from "react";
import { commonMessages } from "@/lib/i18n/messages/common";
import { currentLocale } from "@/lib/web/locale";
import { DescriptionList } from "./description-list";
import { Link } from "./link";

interface Answer {
  label: string;
  value: ReactNode;
  changeHref?: string;
  strong?: boolean;
}

/** The answers to check before something that costs money is sent. */
export async function ReviewList({
  items,
}: {
  items: readonly (Answer | false | null | undefined)[];
}): Promise<ReactNode> {
  const words = commonMessages[await currentLocale()];
  const described = items.map(
    (item) =>
      item && {
        ...item,
        value: (
          <div className="flex justify-between gap-4">
            <div className="min-w-0">{item.value}</div>
            {item.changeHref && (
              <Link href={item.changeHref} className="link shrink-0 text-sm font-normal">
                {words.change}
                <span className="sr-only"> {item.label}</span>
              </Link>
            )}
          </div>
        ),
      },
  );
  return <DescriptionList items={described} />;
}

interface ConfirmationProps {
  title: string;
  reference?: string;
  /** What happens next. */
  children?: ReactNode;
}

export async function Confirmation({ title, reference, children }: ConfirmationProps): Promise<ReactNode> {
  const words = commonMessages[await currentLocale()];
  return (
    <section className="overflow-hidden rounded-8 border border-green-200 bg-white">
      <div role="status" className="flex flex-col items-center gap-2 bg-green-50 px-4 py-7 text-center text-green-1000">
        <CircleCheck aria-hidden className="size-9 text-green-800" />
        <h2 className="text-xl font-bold">{title}</h2>
        {reference && (
          <p className="text-sm">
            {words.referenceNumber} <strong className="block text-2xl tracking-wide">{reference}</strong>
          </p>
        )}
      </div>
      {children && (
        <div className="space-y-2 p-4 sm:p-5">
          <h3 className="font-bold text-navy">{words.whatHappensNext}</h3>
          {children}
        </div>
      )}
    </section>
  );
}
