export interface Spectrum {
  readonly re: Float64Array;
  readonly im: Float64Array;
}

/** The discrete Fourier transform of a list whose length is a power of two. */
export function fft(real: ArrayLike<number>, imaginary?: ArrayLike<number>): Spectrum {
  const size = real.length;
  const [re, im] = [new Float64Array(size), new Float64Array(size)];
  for (let i = 0, reversed = 0; i < size; i++) {
    re[reversed] = real[i];
    im[reversed] = imaginary?.[i] ?? 0;
    let bit = size >> 1;
    for (; reversed & bit; bit >>= 1) reversed ^= bit;
    reversed |= bit;
  }
  for (let half = 1; half < size; half *= 2) {
    for (let k = 0; k < half; k++) {
      const c = Math.cos((-Math.PI * k) / half);
      const s = Math.sin((-Math.PI * k) / half);
      for (let a = k, b = k + half; b < size; a += 2 * half, b += 2 * half) {
        const x = re[b] * c - im[b] * s;
        const y = re[b] * s + im[b] * c;
        re[b] = re[a] - x;
        im[b] = im[a] - y;
        re[a] += x;
        im[a] += y;
      }
    }
  }
  return { re, im };
}

/** The power at each frequency of a square picture, row by row, with frequency 0 first. */
export function powerSpectrum(data: Float32Array, size: number): number[][] {
  const indices = [...Array(size).keys()];
  const rows = indices.map((y) => fft(data.subarray(y * size, (y + 1) * size)));
  const columns = indices.map((x) =>
    fft(
      rows.map(({ re }) => re[x]),
      rows.map(({ im }) => im[x]),
    ),
  );
  return indices.map((y) => columns.map(({ re, im }) => re[y] ** 2 + im[y] ** 2));
}
