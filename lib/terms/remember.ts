const LIMIT = 2000;

/** A bounded cache for pure results, which a month's run asks for thousands of times. Callers must not change them. */
export function createMemory<Value>(): (key: string, work: () => Value) => Value {
  const values = new Map<string, Value>();
  return (key, work) => {
    let value = values.get(key);
    if (value === undefined) {
      if (values.size >= LIMIT) values.clear();
      values.set(key, (value = work()));
    }
    return value;
  };
}
