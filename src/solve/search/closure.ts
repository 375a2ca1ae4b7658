/**
 * The most valuable set of nodes that is closed under "requires", found as a minimum cut (Picard 1976) by
 * push-relabel. Value flows along requirements, from nodes that have some to nodes that cost some. Any flow is a valid
 * start, so one problem's answer warms the next.
 */
export class Closure {
  nodes = 0;
  /** What each node is worth, after the flow in and out of it. */
  readonly balances: Float64Array;
  /** After `solve`: 1 for the nodes of the smallest best set. */
  readonly chosen: Uint8Array;
  private edges = 0;
  // Edge 2k is requirement k, which can carry any flow; edge 2k + 1 is its reverse, which can undo what flows.
  private readonly spare: Float64Array;
  private readonly targets: Int32Array;
  private readonly nextEdges: Int32Array;
  private readonly firstEdges: Int32Array;
  private readonly distances: Int32Array;
  private readonly queue: Int32Array;

  constructor(nodes: number, requirements: number) {
    this.balances = new Float64Array(nodes);
    this.chosen = new Uint8Array(nodes);
    this.spare = new Float64Array(2 * requirements);
    this.targets = new Int32Array(2 * requirements);
    this.nextEdges = new Int32Array(2 * requirements);
    this.firstEdges = new Int32Array(nodes);
    this.distances = new Int32Array(nodes);
    this.queue = new Int32Array(nodes + 1);
  }

  clear(): void {
    this.nodes = this.edges = 0;
  }

  addNode(value: number): number {
    this.balances[this.nodes] = value;
    this.firstEdges[this.nodes] = -1;
    return this.nodes++;
  }

  /** Requirements are numbered in the order added. */
  require(from: number, to: number, flow: number): void {
    const { targets, spare, nextEdges, firstEdges, balances } = this;
    const edge = this.edges;
    targets[edge] = to;
    spare[edge] = Infinity;
    nextEdges[edge] = firstEdges[from];
    firstEdges[from] = edge;
    targets[edge + 1] = from;
    spare[edge + 1] = flow;
    nextEdges[edge + 1] = firstEdges[to];
    firstEdges[to] = edge + 1;
    balances[from] -= flow;
    balances[to] += flow;
    this.edges += 2;
  }

  flow(requirement: number): number {
    return this.spare[2 * requirement + 1];
  }

  /** Amounts up to `tiny` count as none. Returns the work done. */
  solve(tiny: number): number {
    let work = 0;
    for (let more = true; more;) {
      this.measureDistances(tiny);
      const steps = this.push(tiny, this.edges / 2 + 20);
      more = steps > this.edges / 2 + 20;
      work += steps + this.edges;
    }
    this.choose(tiny);
    return work;
  }

  /** How many edges each node is from one that still costs something; `nodes` if there is no way. */
  private measureDistances(tiny: number): void {
    const { nodes, balances, distances, queue, firstEdges, nextEdges, targets, spare } = this;
    let count = 0;
    for (let node = 0; node < nodes; node++) {
      if (balances[node] < -tiny) {
        distances[node] = 0;
        queue[count++] = node;
      } else distances[node] = nodes;
    }
    for (let at = 0; at < count; at++) {
      const node = queue[at];
      for (let edge = firstEdges[node]; edge >= 0; edge = nextEdges[edge]) {
        const other = targets[edge];
        if (distances[other] < nodes || spare[edge ^ 1] <= tiny) continue;
        distances[other] = distances[node] + 1;
        queue[count++] = other;
      }
    }
  }

  /** Moves value towards cost until none can move, or more than `limit` steps have made the distances stale. */
  private push(tiny: number, limit: number): number {
    const { nodes, balances, distances, queue, firstEdges, nextEdges, targets, spare } = this;
    let head = 0;
    let tail = 0;
    for (let node = nodes - 1; node >= 0; node--) {
      if (balances[node] > tiny && distances[node] < nodes) queue[tail++] = node;
    }
    let steps = 0;
    while (head !== tail && steps <= limit) {
      const node = queue[head];
      head = head === nodes ? 0 : head + 1;
      let excess = balances[node];
      while (excess > tiny && distances[node] < nodes) {
        let nearest = nodes;
        for (let edge = firstEdges[node]; edge >= 0 && excess > tiny; edge = nextEdges[edge]) {
          if (spare[edge] <= tiny) continue;
          const other = targets[edge];
          if (distances[other] >= distances[node]) {
            if (distances[other] < nearest) nearest = distances[other];
            continue;
          }
          const amount = excess < spare[edge] ? excess : spare[edge];
          spare[edge] -= amount;
          spare[edge ^ 1] += amount;
          excess -= amount;
          const idle = balances[other] <= tiny;
          if ((balances[other] += amount) > tiny && idle) {
            queue[tail] = other;
            tail = tail === nodes ? 0 : tail + 1;
          }
        }
        if (excess > tiny) {
          distances[node] = nearest + 1;
          steps += 3;
        }
      }
      balances[node] = excess;
    }
    return steps;
  }

  private choose(tiny: number): void {
    const { nodes, balances, chosen, queue, firstEdges, nextEdges, targets, spare } = this;
    let count = 0;
    for (let node = 0; node < nodes; node++) {
      chosen[node] = balances[node] > tiny ? 1 : 0;
      if (chosen[node]) queue[count++] = node;
    }
    for (let at = 0; at < count; at++) {
      for (let edge = firstEdges[queue[at]]; edge >= 0; edge = nextEdges[edge]) {
        const other = targets[edge];
        if (chosen[other] || spare[edge] <= tiny) continue;
        chosen[other] = 1;
        queue[count++] = other;
      }
    }
  }
}
