/**
 * The most valuable set of nodes that is closed under "requires", found as a minimum cut (Picard 1976) by
 * push-relabel. Value flows along requirements, from nodes that have some to nodes that cost some. Any flow is a valid
 * start, so one problem's answer warms the next.
 */
export class Closure {
  nodes = 0;
  /** What each node is worth, after the flow in and out of it. */
  readonly balances: Float64Array;
  /** By requirement, in the order added. */
  readonly flows: Float64Array;
  /** After `solve`: 1 for the nodes of the smallest best set. */
  readonly chosen: Int32Array;
  private requirements = 0;
  /** Each requirement's two nodes. */
  private readonly pairs: Int32Array;
  // Each node's edges lie together. An edge is a requirement's number, along which any amount can flow, or its
  // complement (~) for the way back, along which only what has flowed can return.
  private readonly edgeStarts: Int32Array;
  private readonly edges: Int32Array;
  private readonly targets: Int32Array;
  /** Where each node's search for a way downhill goes on from. */
  private readonly cursors: Int32Array;
  private readonly distances: Int32Array;
  private readonly queue: Int32Array;

  constructor(nodes: number, requirements: number) {
    // One allocation, as each costs more than solving a small table's closure.
    const memory = new Int32Array(5 * (nodes + 1) + 6 * requirements);
    let used = 0;
    const take = (count: number): Int32Array => memory.subarray(used, (used += count));
    this.balances = new Float64Array(nodes);
    this.flows = new Float64Array(requirements);
    this.chosen = take(nodes);
    this.pairs = take(2 * requirements);
    this.edgeStarts = take(nodes + 1);
    this.edges = take(2 * requirements);
    this.targets = take(2 * requirements);
    this.cursors = take(nodes);
    this.distances = take(nodes);
    this.queue = take(nodes + 1);
  }

  clear(): void {
    this.nodes = this.requirements = 0;
  }

  addNode(value: number): number {
    this.balances[this.nodes] = value;
    this.edgeStarts[this.nodes] = 0;
    return this.nodes++;
  }

  require(from: number, to: number, flow: number): void {
    const requirement = this.requirements++;
    this.pairs[2 * requirement] = from;
    this.pairs[2 * requirement + 1] = to;
    this.flows[requirement] = flow;
    this.balances[from] -= flow;
    this.balances[to] += flow;
    this.edgeStarts[from]++;
    this.edgeStarts[to]++;
  }

  /** Amounts up to `tiny` count as none. Returns the work done. */
  solve(tiny: number): number {
    this.index();
    const limit = this.requirements + 40;
    let work = 0;
    for (let steps = Infinity; steps > limit; work += steps + 2 * this.requirements) {
      this.measureDistances(tiny);
      steps = this.push(tiny, limit);
    }
    this.choose(tiny);
    return work;
  }

  /** Turns the counts in `edgeStarts` into positions. Later requirements come first among a node's edges. */
  private index(): void {
    const { nodes, requirements, pairs, edgeStarts, edges, targets } = this;
    for (let node = 1; node < nodes; node++) edgeStarts[node] += edgeStarts[node - 1];
    edgeStarts[nodes] = 2 * requirements;
    for (let requirement = 0; requirement < requirements; requirement++) {
      const from = pairs[2 * requirement];
      const to = pairs[2 * requirement + 1];
      edges[--edgeStarts[from]] = requirement;
      targets[edgeStarts[from]] = to;
      edges[--edgeStarts[to]] = ~requirement;
      targets[edgeStarts[to]] = from;
    }
  }

  /** How many edges each node is from one that still costs something; `nodes` if there is no way. */
  private measureDistances(tiny: number): void {
    const { nodes, balances, distances, queue, edgeStarts, edges, targets, flows } = this;
    let count = 0;
    for (let node = 0; node < nodes; node++) {
      distances[node] = balances[node] < -tiny ? 0 : nodes;
      if (distances[node] === 0) queue[count++] = node;
    }
    for (let done = 0; done < count; done++) {
      const node = queue[done];
      for (let at = edgeStarts[node], end = edgeStarts[node + 1]; at < end; at++) {
        const other = targets[at];
        if (distances[other] < nodes || (edges[at] >= 0 && flows[edges[at]] <= tiny)) continue;
        distances[other] = distances[node] + 1;
        queue[count++] = other;
      }
    }
  }

  /** Moves value towards cost until none can move, or more than `limit` steps have made the distances stale. */
  private push(tiny: number, limit: number): number {
    const { nodes, balances, distances, queue, edgeStarts, cursors, edges, targets, flows } = this;
    let head = 0;
    let tail = 0;
    for (let node = nodes - 1; node >= 0; node--) {
      cursors[node] = edgeStarts[node];
      if (balances[node] > tiny && distances[node] < nodes) queue[tail++] = node;
    }
    let steps = 0;
    while (head !== tail && steps <= limit) {
      const node = queue[head];
      head = head === nodes ? 0 : head + 1;
      let excess = balances[node];
      let at = cursors[node];
      for (; excess > tiny && distances[node] < nodes; steps++) {
        if (at === edgeStarts[node + 1]) {
          steps += at - edgeStarts[node];
          at = this.relabel(node, tiny);
          continue;
        }
        const edge = edges[at];
        const target = targets[at];
        if (distances[target] >= distances[node] || (edge < 0 && flows[~edge] <= tiny)) {
          at++;
          continue;
        }
        const amount = edge < 0 && flows[~edge] < excess ? flows[~edge] : excess;
        if (edge < 0) flows[~edge] -= amount;
        else flows[edge] += amount;
        excess -= amount;
        const idle = balances[target] <= tiny;
        if ((balances[target] += amount) > tiny && idle) {
          queue[tail] = target;
          tail = tail === nodes ? 0 : tail + 1;
        }
      }
      cursors[node] = at;
      balances[node] = excess;
    }
    return steps;
  }

  /** Puts a node one step beyond the nearest that it can reach, and returns the edge to that one. */
  private relabel(node: number, tiny: number): number {
    const { distances, edgeStarts, edges, targets, flows } = this;
    let nearest = this.nodes;
    let found = edgeStarts[node];
    for (let at = found; at < edgeStarts[node + 1]; at++) {
      if (distances[targets[at]] >= nearest || (edges[at] < 0 && flows[~edges[at]] <= tiny)) continue;
      nearest = distances[targets[at]];
      found = at;
    }
    distances[node] = nearest + 1;
    return found;
  }

  private choose(tiny: number): void {
    const { nodes, balances, chosen, queue, edgeStarts, edges, targets, flows } = this;
    let count = 0;
    for (let node = 0; node < nodes; node++) {
      chosen[node] = balances[node] > tiny ? 1 : 0;
      if (chosen[node]) queue[count++] = node;
    }
    for (let done = 0; done < count; done++) {
      for (let at = edgeStarts[queue[done]], end = edgeStarts[queue[done] + 1]; at < end; at++) {
        const other = targets[at];
        if (chosen[other] || (edges[at] < 0 && flows[~edges[at]] <= tiny)) continue;
        chosen[other] = 1;
        queue[count++] = other;
      }
    }
  }
}
