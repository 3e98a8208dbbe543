import type { Option } from "./fields";

/** The choices of a field, from labels keyed by value. */
export const optionsOf = (labels: Readonly<Record<string, string>>): Option[] =>
  Object.entries(labels).map(([value, label]) => ({ value, label }));
