/**
 * The rival path through an edge: the edge, and the neighbours that lead from it back to the chosen path.
 * Edges of one path share a margin; where none does, the best neighbour is on the path.
 */
function detour(edge, edges, junctions) {
  const neighbour = (adjoins) => {
    const candidates = edges.filter(adjoins);
    return candidates.find((other) => other.margin === edge.margin) ?? candidates[0];
  };
  const path = [edge];
  while (path[0] && !junctions.has(path[0].start)) {
    path.unshift(neighbour((other) => other.end === path[0].start));
  }
  while (path.at(-1) && !junctions.has(path.at(-1).end)) {
    path.push(neighbour((other) => other.start === path.at(-1).end));
  }
  return path.every(Boolean) ? path : null;
}

// Rivals that differ only in what the drawing leaves out would look like copies.
const look = (edge) => [edge.start, edge.end, edge.normal, edge.pos[0]].join('\t');

/** Picks the closest rivals of the chosen path, and gives each the first lane with room for it. */
export function placeRivals(edges, laneCount) {
  const chosen = edges.filter((edge) => edge.chosen);
  const others = edges.filter((edge) => !edge.chosen).sort((a, b) => a.margin - b.margin);
  const junctions = new Set(chosen.flatMap((edge) => [edge.start, edge.end]));
  const seen = new Set(chosen.map(look));
  const rivals = [];
  for (const edge of others) {
    const path = seen.has(look(edge)) ? null : detour(edge, others, junctions);
    if (!path) continue;
    const { start } = path[0];
    const { end } = path.at(-1);
    let lane = 1;
    while (rivals.some((rival) => rival.lane === lane && rival.start < end && start < rival.end)) lane++;
    if (lane > laneCount) continue;
    for (const step of path) seen.add(look(step));
    rivals.push({ path, start, end, lane, margin: edge.margin });
  }
  return rivals;
}
