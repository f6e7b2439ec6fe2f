/** Fields, images or the like, by the name of their map. */
export type ByName<Value> = Readonly<Record<string, Value>>;

export function mapValues<From, To>(
  values: ByName<From>,
  change: (value: From, name: string) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, change(value, name)]));
}

/** The entries with these names, in this order, as far as there are any. */
export function pick<Value>(values: ByName<Value>, names: readonly string[]): Record<string, Value> {
  return Object.fromEntries(
    names.filter((name) => Object.hasOwn(values, name)).map((name) => [name, values[name]]),
  );
}
