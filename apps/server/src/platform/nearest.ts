/** Case and punctuation never tell two names apart: "dry_run" is "dryRun". */
const fold = (name: string) => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/** The Levenshtein distance. */
function distance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const replaced = (row[j] ?? 0) + (a[i] === b[j] ? 0 : 1);
      next.push(Math.min(replaced, (row[j + 1] ?? 0) + 1, (next[j] ?? 0) + 1));
    }
    row = next;
  }
  return row[b.length] ?? 0;
}

/** The known name that is most like this one. It is close if a slip explains the difference. */
export function nearest(
  name: string,
  known: readonly string[],
): { name: string; isClose: boolean } | undefined {
  const typed = fold(name.slice(0, 100));
  const [best] = known
    .map((each) => {
      const meant = fold(each);
      return { each, share: distance(typed, meant) / Math.max(typed.length, meant.length, 1) };
    })
    .toSorted((a, b) => a.share - b.share);
  return best && { name: best.each, isClose: best.share <= 1 / 3 };
}
