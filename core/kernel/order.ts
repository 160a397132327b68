export interface Ordering<Found> {
  /** Every plugin, each after those that it requires and otherwise in the order found. */
  ordered: Found[];
  /** For each plugin that is part of a cycle, the names around it. */
  cycles: Map<string, string[]>;
}

export function orderPlugins<Found extends { name: string }>(
  plugins: readonly Found[],
  requiresOf: (plugin: Found) => string[],
): Ordering<Found> {
  const byName = new Map(plugins.map((plugin) => [plugin.name, plugin]));
  const ordered = new Set<Found>();
  const cycles = new Map<string, string[]>();
  const visit = (name: string, trail: string[]) => {
    const plugin = byName.get(name);
    if (!plugin || ordered.has(plugin)) return;
    if (trail.includes(name)) {
      const cycle = [...trail.slice(trail.indexOf(name)), name];
      for (const member of cycle) cycles.set(member, cycle);
      return;
    }
    for (const required of requiresOf(plugin)) visit(required, [...trail, name]);
    ordered.add(plugin);
  };
  for (const { name } of plugins) visit(name, []);
  return { ordered: [...ordered], cycles };
}
