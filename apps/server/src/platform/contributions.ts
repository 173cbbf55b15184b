/** Collects what higher layers hand to a module while one console is put together. */
interface Registry<Part, Combined> {
  register(part: Part): void;
  /** All the parts as the module uses them. Nothing can be registered after the first call. */
  combined(): Combined;
}

export function createRegistry<Part, Combined>(
  combine: (parts: readonly Part[]) => Combined,
): Registry<Part, Combined> {
  const parts: Part[] = [];
  let combined: Combined | undefined;
  return {
    register(part) {
      if (combined) throw new Error('A part was registered after its registry was first used.');
      parts.push(part);
    },
    combined: () => (combined ??= combine(parts)),
  };
}
