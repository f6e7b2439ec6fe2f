/** A node's examples as JSON holds them. Those with pixels have no such form. */
export function savedExamples(node) {
  const holdsPixels = (value) =>
    ArrayBuffer.isView(value) || (Object(value) === value && Object.values(value).some(holdsPixels));
  return node
    .examples()
    .filter((field) => !holdsPixels(field))
    .map((field) => JSON.parse(JSON.stringify(field)));
}
