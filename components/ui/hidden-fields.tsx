import type { ReactNode } from "react";

export type HiddenValues = Readonly<Record<string, string | number | boolean | readonly string[] | null | undefined>>;

export function HiddenFields({ values }: { values: HiddenValues }): ReactNode {
  return Object.entries(values).flatMap(([name, value]) =>
    [value ?? []]
      .flat()
      .map((each, index) => <input key={`${name}.${index}`} type="hidden" name={name} value={String(each)} />),
  );
}
