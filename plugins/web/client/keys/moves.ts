const PAGE = 10;

/** Where a key leads in a list. Undefined if it is no move; the same index at an edge. */
export function moveInList(key: string, index: number, count: number): number | undefined {
  const steps: Record<string, number> = {
    ArrowUp: -1,
    ArrowDown: 1,
    PageUp: -PAGE,
    PageDown: PAGE,
    Home: -count,
    End: count,
  };
  const step = steps[key];
  return step === undefined ? undefined : Math.max(0, Math.min(index + step, count - 1));
}

/** Likewise in a grid, whose last row may be short. Home and End keep to the row; the page keys to the column. */
export function moveInGrid(key: string, index: number, count: number, width: number): number | undefined {
  const column = index % width;
  const rowStart = index - column;
  const rowEnd = Math.min(rowStart + width, count) - 1;
  const targets: Record<string, number> = {
    ArrowLeft: Math.max(index - 1, rowStart),
    ArrowRight: Math.min(index + 1, rowEnd),
    ArrowUp: index >= width ? index - width : index,
    ArrowDown: index + width < count ? index + width : index,
    Home: rowStart,
    End: rowEnd,
    PageUp: column,
    PageDown: index + Math.floor((count - 1 - index) / width) * width,
  };
  return targets[key];
}
