import { show } from '../../error.js';
import { suggest } from '../../graph/suggest.js';
import { describe } from '../../nodes/fields.js';
import { nodeTypes } from '../../nodes/registry.js';
import { presets } from '../../presets/index.js';
import { type Command, UsageError } from '../arguments.js';
import { REPORT_FLAGS } from '../flags.js';
import { table } from '../help.js';

export const list: Command = {
  name: 'list',
  operands: '[presets | nodes]',
  summary: 'Lists the presets, or the nodes that a recipe can use.',
  flags: { Options: { json: REPORT_FLAGS.json } },
  examples: ['noisetile list', 'noisetile list nodes --json'],

  async run(args, report) {
    const what = args.operands.join(' ') || 'presets';
    if (what !== 'presets' && what !== 'nodes') {
      throw new UsageError(`cannot list ${show(what)}; ${suggest(what, ['presets', 'nodes'])}`);
    }
    const entries = what === 'nodes' ? listNodes() : listPresets();
    const lines = table(entries.map(({ cells }) => cells));
    entries.forEach(({ facts }, index) => report.add(facts, lines[index]));
  },
};

function listPresets() {
  return Object.values(presets).map(({ name, summary, maps }) => {
    const { dimensions, params } = describe(Object.values(maps)[0]);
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
