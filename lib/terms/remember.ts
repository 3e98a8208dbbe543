const LIMIT = 2000;

/** A bounded cache for pure results, which a month's run asks for thousands of times. Callers must not change them. */
export function createMemory<Value, Key = string>(): (key: Key, work: (key: Key) => Value) => Value {
  const values = new Map<Key, Value>();
  return (key, work) => {
    let value = values.get(key);
    if (value === undefined) {
      if (values.size >= LIMIT) values.clear();
      values.set(key, (value = work(key)));
    }
    return value;
  };
}
