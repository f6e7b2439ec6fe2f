/**
 * The descriptions of the options that lattices and fractals share, by name. Nearly every app bundles those options
 * and few read their descriptions, so they stand apart, and the registry hands them to options that have none.
 */
export const COMMON_DOCS: Readonly<Record<string, string>> = {
  frequency: 'Cells per UV unit.',
  dimensions: 'By default the length of `frequency`, else 2.',
  tiling: 'Whether it repeats.',
  period: 'Whole cells after which it repeats. By default `frequency`.',
  seed: 'Any 32-bit integer.',
  hash: 'The integer hash.',
  phase: 'Turns the random choices, and loops after 1.',
  interpolation: 'The curve between corners.',
  octaves: 'The number of layers.',
  lacunarity: 'How much finer each octave is. Whole, to tile.',
  persistence: 'How much weaker each octave is.',
  octaveFactor: 'The power to which each next amplitude is raised.',
  rotation: 'Turns each next octave by 90°, or by 45° with a scale of √2.',
  shift: 'Moves each octave, in its own UV units.',
  axialShift: 'Degrees by which the direction of `shift` turns each octave.',
  phaseShift: 'Phase that each next octave adds.',
  slope: 'Damps detail on steep ground, for an eroded look.',
  combine: 'How octaves are joined.',
};
