export function importAfresh(
  file: string,
  lent: { virtualModules?: Record<string, unknown>; alias?: Record<string, string> },
): Promise<unknown>;
