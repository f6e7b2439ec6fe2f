/** Evaluations of 2D Perlin noise that one core of a laptop bakes in a minute, to within a factor of three or so. */
const WORK_PER_MINUTE = 6e9;

/** A warning for so much work on one core, if it will take minutes. */
export function durationNotice(work: number): string | undefined {
  const minutes = work / WORK_PER_MINUTE;
  if (minutes < 2) return undefined;
  const duration =
    minutes < 120 ? `${Number(minutes.toPrecision(1))} minutes` : `${Math.round(minutes / 60)} hours`;
  return `this will take roughly ${duration}; a smaller size or fewer frames would be quicker`;
}
