import { existsSync } from 'node:fs';
import { show } from '../../error.js';
import { suggest } from '../../graph/suggest.js';
import { isMaterial } from '../../material/material.js';
import { paramsOf } from '../../material/params.js';
import type { MaterialParam } from '../../material/types.js';
import { describe } from '../../nodes/fields.js';
import { nodeTypes } from '../../nodes/registry.js';
import { presets } from '../../presets/index.js';
import { type Command, UsageError } from '../arguments.js';
import { REPORT_FLAGS } from '../flags.js';
import { section, table } from '../help.js';
import { loadSubjects, type Subject } from '../subjects.js';

export const list: Command = {
  name: 'list',
  operands: '[presets | nodes | <preset> | <recipe.json>]',
  summary: 'Lists the presets, the nodes, or the maps and controls of a material.',
  flags: { Options: { json: REPORT_FLAGS.json } },
  examples: ['noisetile list', 'noisetile list brick-wall', 'noisetile list nodes --json'],

  async run(args, report) {
    const what = args.operands.join(' ') || 'presets';
    if (what === 'presets' || what === 'nodes') {
      const entries = what === 'nodes' ? listNodes() : listPresets();
      const lines = table(entries.map(({ cells }) => cells));
      return entries.forEach(({ facts }, index) => report.add(facts, lines[index]));
    }
    const names = ['presets', 'nodes', ...Object.keys(presets)];
    const unknown = args.operands.find(
      (word) => /^\w[\w-]*$/.test(word) && !names.includes(word) && !existsSync(word),
    );
    if (unknown) throw new UsageError(`cannot list ${show(unknown)}; ${suggest(unknown, names)}`);
    for (const subject of await loadSubjects(args, report, {})) {
      const facts = factsOf(subject);
      report.add(facts, describeControls(facts));
    }
  },
};

function listPresets() {
  return Object.values(presets).map(({ name, summary, maps, params }) => {
    const { dimensions } = describe(Object.values(maps)[0]);
    const names = Object.keys(maps);
    const kind = names.length > 1 ? `${names.length} maps` : `${dimensions}D`;
    return { facts: { name, summary, maps: names, dimensions, params }, cells: [name, kind, summary] };
  });
}

function listNodes() {
  return nodeTypes().map(({ kind: { type, options }, group, summary }) => ({
    facts: { type, group, summary, options: Object.keys(options) },
    cells: [type, group, summary],
  }));
}

function factsOf({ input, name, source, maps }: Subject) {
  if (isMaterial(source)) return { input, name, summary: source.summary, maps, params: source.params };
  return { input, name, summary: '', maps: [], params: paramsOf({ maps: { source } }) };
}

function describeControls({ name, summary, maps, params }: ReturnType<typeof factsOf>): string {
  const rows = Object.entries(params).map(([key, control]) => [
    `${key}=${control.default}`,
    describeRange(control),
    control.label ?? '',
  ]);
  return [
    summary ? `${name}: ${summary}` : name,
    ...(maps.length > 0 ? [`Maps: ${maps.join(', ')}`] : []),
    rows.length > 0 ? section('Controls, to set with --param', table(rows)) : 'It has no controls.',
  ].join('\n');
}

function describeRange({ default: value, min, max, step }: MaterialParam): string {
  if (typeof value === 'string') return 'a colour';
  const parts = [
    min !== undefined && `from ${min}`,
    max !== undefined && `to ${max}`,
    step && `in steps of ${step}`,
  ];
  return parts.filter(Boolean).join(' ');
}
