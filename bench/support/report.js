export function percentile(values, fraction) {
  return Float64Array.from(values).sort()[Math.min(values.length - 1, Math.floor(values.length * fraction))];
}

export const median = (values) => percentile(values, 0.5);

/** Runs each job once a round, in turn, so that a noisy moment falls on all alike. Gives each job's results. */
export async function interleaved(rounds, jobs) {
  const results = jobs.map(() => []);
  for (let round = 0; round < rounds; round++)
    for (const [index, job] of jobs.entries()) results[index].push(await job());
  return results;
}

export async function milliseconds(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** A median with its range, as in "25.1 (24.3 to 27.0)". */
export function spread(values, digits = 1) {
  const [low, middle, high] = [0, 0.5, 1].map((fraction) => percentile(values, fraction).toFixed(digits));
  return `${middle} (${low} to ${high})`;
}

/** The median of each round's own ratio, since the machine's speed wanders between rounds. */
export const ratio = (values, baseline) =>
  median(values.map((value, round) => value / baseline[round])).toFixed(2);

export function table(title, header, rows) {
  console.log(`\n${title}\n`);
  for (const row of [header, header.map(() => "---"), ...rows]) console.log(`| ${row.join(" | ")} |`);
}
