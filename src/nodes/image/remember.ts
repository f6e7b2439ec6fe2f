const results = /* @__PURE__ */ new WeakMap<object, Map<string, unknown>>();

/** Works something out once for an array of texels, and keeps it as long as the array lives. */
export function remember<T>(texels: object, key: string, make: () => T): T {
  const known = results.get(texels) ?? new Map<string, unknown>();
  results.set(texels, known);
  if (!known.has(key)) known.set(key, make());
  return known.get(key) as T;
}
