// What lies behind two or three edges, and which a proof has shrunk to one node.
import type { Node, Proof } from '../../certificate';

export interface Fragment {
  readonly node: Node;
  readonly members: readonly Fragment[];
  /** In vertices of the graph. */
  readonly size: number;
  /** It costs at least this, however it is entered. */
  readonly cost: number;
  /** The share of `cost` that its members do not account for. */
  readonly gain: number;
  /** How deep the fragments with a gain nest here, this one included. */
  readonly depth: number;
}

export const sumOf = <Item>(items: readonly Item[], value: (item: Item) => number): number =>
  items.reduce((sum, item) => sum + value(item), 0);

const membersOf = ({ origin }: Node): readonly Node[] => (typeof origin === 'object' ? origin.members : []);

export const isShrunk = (node: Node): boolean => membersOf(node).length > 0;

/** One for each of the nodes and for all that was merged into them. */
export function fragmentsOf(nodes: readonly Node[]): Map<Node, Fragment> {
  const outerFirst = [...nodes];
  for (const node of outerFirst) for (const member of membersOf(node)) outerFirst.push(member);
  const fragments = new Map<Node, Fragment>();
  for (const node of outerFirst.toReversed()) {
    const members = membersOf(node).flatMap((member) => fragments.get(member) ?? []);
    const inside = sumOf(members, ({ cost }) => cost);
    const gain = Math.max(0, Math.min(...node.costs) - inside);
    const depth = members.reduce((most, member) => Math.max(most, member.depth), 0) + Math.sign(gain);
    const size = sumOf(members, (member) => member.size) || 1;
    fragments.set(node, { node, members, size, cost: inside + gain, gain, depth });
  }
  return fragments;
}

export function edgesAmong(nodes: readonly Node[]): number[] {
  const ends = new Set(nodes.flatMap((node) => node.ends));
  return [...ends].filter((end) => end % 2 === 0 && ends.has(end + 1)).map((end) => end / 2);
}

/** The edges that shrinking these nodes has hidden, but for those of the members that are left closed. */
export function edgesWithin(nodes: readonly Node[], isOpened: (member: Node) => boolean = () => true): number[] {
  const reached = new Set(nodes);
  for (const node of reached) for (const member of membersOf(node)) if (isOpened(member)) reached.add(member);
  return [...reached].flatMap((node) => edgesAmong(membersOf(node)));
}

/** Says how the certificate finds these fragments' costs. */
export function sourceOfCosts(nodes: readonly Node[]): string {
  const findings = nodes.flatMap(({ origin }) => (typeof origin === 'object' ? origin.findings : []));
  const isSearch = findings.every(({ proof }) => ['sweep', 'cases'].includes((proof as Proof).rule));
  if (!isSearch) return 'The certificate proves this for each way through.';
  const most = nodes.reduce((largest, node) => Math.max(largest, membersOf(node).length), 0);
  const parts = nodes.some((node) => membersOf(node).some(isShrunk)) ? ', with inner fragments shrunk,' : '';
  return `A case search over ${nodes.length > 1 ? 'at most ' : 'its '}${most} vertices${parts} shows this.`;
}
