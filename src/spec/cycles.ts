/** Names the strongly connected part of each node by the lowest node in it. Tarjan's algorithm, without recursion. */
export function strongParts(nodes: number, from: readonly number[], to: readonly number[]): Int32Array {
  const firstEdge = new Int32Array(nodes).fill(-1);
  const nextEdge = new Int32Array(from.length);
  for (let edge = 0; edge < from.length; edge++) {
    nextEdge[edge] = firstEdge[from[edge]];
    firstEdge[from[edge]] = edge;
  }

  const parts = new Int32Array(nodes).fill(-1);
  // A node's place in `unassigned`, counted from one, serves as its visiting number.
  const unassigned: number[] = [];
  const places = new Int32Array(nodes);
  const reach = new Int32Array(nodes);
  const path: number[] = [];
  for (let root = 0; root < nodes; root++) {
    if (places[root] === 0) path.push(root);
    while (path.length > 0) {
      const node = path[path.length - 1];
      if (places[node] === 0) reach[node] = places[node] = unassigned.push(node);
      const edge = firstEdge[node];
      if (edge < 0) {
        path.pop();
        if (reach[node] < places[node]) continue;
        const members = unassigned.splice(places[node] - 1);
        const lowest = members.reduce((a, b) => Math.min(a, b));
        for (const member of members) parts[member] = lowest;
      } else if (places[to[edge]] === 0) {
        path.push(to[edge]);
      } else {
        if (parts[to[edge]] < 0) reach[node] = Math.min(reach[node], reach[to[edge]]);
        firstEdge[node] = nextEdge[edge];
      }
    }
  }
  return parts;
}

/** The sets of two or more nodes that all reach each other, each in ascending order. */
export function cyclesOf(successors: readonly (readonly number[])[]): number[][] {
  const from = successors.flatMap((targets, node) => targets.map(() => node));
  const cycles = new Map<number, number[]>();
  strongParts(successors.length, from, successors.flat()).forEach((lowest, node) => {
    if (lowest !== node && !cycles.get(lowest)?.push(node)) cycles.set(lowest, [lowest, node]);
  });
  return [...cycles.values()].sort((a, b) => a[0] - b[0]);
}
