import type { Field } from '../graph/field.js';

export async function loadPresets(): Promise<
  Record<string, { name: string; summary: string; maps: Record<string, Field> }>
> {
  return {};
}
