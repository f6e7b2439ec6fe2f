import { NoisetileError, describe, nodeTypes, param, parseField } from 'noisetile';
import type { Field, Option } from 'noisetile';
import type { Random } from '../support/random.js';

/** A random field of any of the registry's nodes, at most `depth` deep and cheap enough to test. */
export function randomField(random: Random, depth: number, made: Field[] = []): Field {
  for (;;) {
    // Now and then a part is used again, so that the field is a graph and not a tree.
    if (made.length && random.next() < 0.1) return random.pick(made);
    const candidates = nodeTypes().filter(
      ({ kind }) => Object.values(kind.options).some(isInput) === depth > 0,
    );
    const group = random.pick(
      candidates.map((node) => node.group).filter((each, i, all) => all.indexOf(each) === i),
    );
    const node = random.pick(candidates.filter((each) => each.group === group || each.group === 'noise'));
    const data: Record<string, unknown> = { ...random.pick(node.examples()) };
    for (const [name, spec] of Object.entries(node.kind.options)) {
      if (isInput(spec) && name in data)
        data[name] = randomField(random, random.integer(name === 'source' ? depth - 1 : 0, depth - 1), made);
      else if (!isInput(spec) && spec.kind !== 'custom' && random.next() < 0.25)
        data[name] = randomValue(spec, random);
    }
    try {
      const field = parseField(data);
      const { cost, cells } = describe(field);
      if (cost > 40 || cells > 256) continue;
      made.push(field);
      return field;
    } catch (error) {
      if (!(error instanceof NoisetileError)) throw error;
    }
  }
}

const isInput = (spec: Option) => spec.kind === 'field';

function randomValue(spec: Option, random: Random): unknown {
  if (spec.perAxis && random.next() < 0.3)
    return [0, 1].map(() => randomValue({ ...spec, perAxis: false }, random));
  if (spec.choices) return random.pick(spec.choices);
  if (spec.kind === 'boolean') return random.next() < 0.8;
  const [low, high] = [Math.max(spec.min!, -3), Math.min(spec.max!, 6)];
  const whole = spec.kind !== 'number' || (high - low > 2 && random.next() < 0.6);
  const value = whole
    ? random.integer(Math.ceil(low), Math.floor(high))
    : +random.between(low, Math.min(high, low + 4)).toFixed(3);
  return spec.live && random.next() < 0.3 ? param(`knob${random.integer(0, 1e6)}`, value) : value;
}
