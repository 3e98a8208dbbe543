/** For a value that an earlier step has checked, where a default would hide a fault behind a wrong amount. */
export function known<Value>(value: Value | undefined): Value {
  if (value === undefined) throw new Error("A value that was checked before is missing");
  return value;
}
