const CODES = [
  "no-git",
  "no-repository",
  "no-commits",
  "no-remote",
  "no-branch",
  "no-library",
  "unreachable",
  "needs-credentials",
  "timed-out",
  "git-failed",
  "broken-file",
  "path-blocked",
  "lfs",
  "changed-meanwhile",
] as const;

/** Each code has a message, `documents-git-CODE`, that gives the cause and the cure. */
export type ObstacleCode = (typeof CODES)[number];

/** Something that an admin can mend. It stands in for a `Refusal`, since only a code and a message cross threads. */
export class Obstacle extends Error {
  constructor(
    readonly code: ObstacleCode,
    detail = "",
  ) {
    super(detail);
  }
}

export function isObstacle(error: unknown): error is Obstacle {
  return error instanceof Error && CODES.includes((error as Obstacle).code);
}
