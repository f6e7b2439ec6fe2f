/** Returns a function that makes each value once. Beyond `most`, the value that is longest unused is freed. */
export function createCache<Value>(most: number, free: (value: Value) => void) {
  const values = new Map<string, Value>();
  return (key: string, make: () => Value): Value => {
    const value = values.get(key) ?? make();
    values.delete(key);
    values.set(key, value);
    if (values.size > most) {
      const [[oldest, unused]] = values;
      values.delete(oldest);
      free(unused);
    }
    return value;
  };
}
