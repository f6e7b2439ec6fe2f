import { NODE_GROUPS, nodeTypes, type Field, type NodeType } from 'noisetile';
import { MOTIFS } from '../../model/motifs.js';
import { adopted, reusableNodes } from '../../model/reuse.js';
import type { Searchable } from '../../model/search.js';
import type { State } from '../../model/state.js';
import { prose } from '../text.js';
import { gist } from './tree-rows.js';

/** What a pick would make of each choice. */
export interface Outcomes {
  /** False if a type makes no sense here. */
  ofType(type: NodeType): Field | false;
  /** Of a ready node: one of the design's, the copied one, or a motif. Without it, none of those is offered. */
  ofNode?(node: Field): Field;
}

export interface Offer extends Searchable {
  /** What a pick gives. */
  readonly field: Field;
  /** What its thumbnail shows. */
  readonly look: Field;
  /** Whether only a search shows it. */
  readonly isMinor?: boolean;
}

/** Up to so many nodes of a design are all listed. Of more, only a search shows those with no name. */
const FEW_NODES = 9;

/** The picker's offers, by the heading of their section. */
export function offersOf(state: State, { ofType, ofNode }: Outcomes): [heading: string, offers: Offer[]][] {
  const types = Object.entries(NODE_GROUPS).map(([group, heading]): [string, Offer[]] => [
    heading,
    nodeTypes().flatMap((type) => {
      const field = type.group === group && ofType(type);
      return field ? [{ name: type.kind.type, summary: prose(type.summary), field, look: field }] : [];
    }),
  ]);
  if (!ofNode) return types;
  const motifs = MOTIFS.map(({ make, ...motif }) => {
    const node = make();
    return { ...motif, field: ofNode(node), look: node };
  });
  return [['Reuse a node', reusable(state, ofNode)], ['Starting points', motifs], ...types];
}

function reusable({ design, map, path, copied }: State, ofNode: (node: Field) => Field): Offer[] {
  const nodes = reusableNodes(design, map, path);
  const offers = nodes.map(({ node, name, map: home }): Offer => ({
    name: name ?? `${node.type} in ${home}`,
    summary: name ? `${node.type}${home && home !== name ? ` in ${home}` : ''}` : gist(node),
    field: ofNode(node),
    look: node,
    isMinor: !name && nodes.length > FEW_NODES,
  }));
  if (!copied) return offers;
  const node = adopted(design, copied);
  return [
    { name: 'The copied node', summary: node.type, words: 'paste', field: ofNode(node), look: node },
    ...offers,
  ];
}
