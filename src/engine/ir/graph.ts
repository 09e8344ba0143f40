export type Successors<Vertex> = (vertex: Vertex) => readonly Vertex[];

/** The strongly connected components that contain a cycle, among `vertices` alone (Tarjan's algorithm). */
export function cyclesOf<Vertex>(vertices: readonly Vertex[], successors: Successors<Vertex>): Vertex[][] {
  const unfinished = new Set(vertices);
  const stackIndex = new Map<Vertex, number>();
  const stack: Vertex[] = [];
  const cycles: Vertex[][] = [];

  function visit(vertex: Vertex): number {
    const index = stack.length;
    stack.push(vertex);
    stackIndex.set(vertex, index);
    let lowest = index;
    for (const next of successors(vertex)) {
      if (unfinished.has(next)) lowest = Math.min(lowest, stackIndex.get(next) ?? visit(next));
    }
    if (lowest === index) {
      const component = stack.splice(index);
      for (const member of component) unfinished.delete(member);
      if (component.length > 1 || successors(vertex).includes(vertex)) cycles.push(component);
    }
    return lowest;
  }

  for (const vertex of vertices) {
    if (unfinished.has(vertex)) visit(vertex);
  }
  return cycles;
}

/** The vertex that joins the most edges of a component: a good guess at the one on the most cycles. */
export function hubOf<Vertex>(component: readonly Vertex[], successors: Successors<Vertex>): Vertex {
  const degrees = new Map(component.map((vertex) => [vertex, { in: 0, out: 0 }]));
  for (const [vertex, degree] of degrees) {
    for (const next of successors(vertex)) {
      const nextDegree = degrees.get(next);
      if (!nextDegree) continue;
      degree.out++;
      nextDegree.in++;
    }
  }
  let best = { vertex: component[0], score: 0 };
  for (const [vertex, degree] of degrees) {
    const score = degree.in * degree.out;
    if (score > best.score) best = { vertex, score };
  }
  return best.vertex;
}

/** A small set of vertices that meets every cycle. */
export function cycleBreakers<Vertex>(vertices: readonly Vertex[], successors: Successors<Vertex>): Vertex[] {
  return cyclesOf(vertices, successors).flatMap((component) => {
    const hub = hubOf(component, successors);
    const rest = component.filter((vertex) => vertex !== hub);
    return [hub, ...cycleBreakers(rest, successors)];
  });
}

/** `seeds` and everything that they lead to. */
export function reachableFrom<Vertex>(seeds: Iterable<Vertex>, successors: Successors<Vertex>): Set<Vertex> {
  const reached = new Set(seeds);
  for (const vertex of reached) {
    for (const next of successors(vertex)) reached.add(next);
  }
  return reached;
}
