/** Reverses the order of the rows, in place. Files hold the top row first, and images the lowest. */
export function flipRows<Data extends Uint8Array | Float32Array>(data: Data, height: number): Data {
  const rowLength = data.length / height;
  for (let low = 0, high = data.length - rowLength; low < high; low += rowLength, high -= rowLength) {
    const row = data.slice(low, low + rowLength);
    data.copyWithin(low, high, high + rowLength);
    data.set(row, high);
  }
  return data;
}
