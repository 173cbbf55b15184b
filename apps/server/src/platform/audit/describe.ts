const MAX_LENGTH = 300;

/** The fields whose values may be logged. Of any other, only the name is: it may be a secret. */
const PLAIN_FIELDS = new Set([
  ...['name', 'role', 'expiresAt', 'host', 'port', 'version', 'kind', 'enabled'],
  ...[
    'minSeverity',
    'range',
    'cidr',
    'timeoutMs',
    'retries',
    'maxInFlight',
    'maxRequestsPerSecond',
  ],
]);

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;

/** "host: 192.0.2.1, version: 2c, community" */
export function describeBody(body: unknown): string {
  const fieldsOf = (value: unknown): string[] =>
    Object.entries(isRecord(value) ? value : {}).flatMap(([name, field]) => {
      if (isRecord(field)) return fieldsOf(field);
      return PLAIN_FIELDS.has(name)
        ? `${name}: ${JSON.stringify(field).replace(/^"|"$/g, '')}`
        : name;
    });
  return fieldsOf(body).join(', ').slice(0, MAX_LENGTH);
}

/** The name of what was acted on, from the first of these that has one. */
export function subjectOf(...sources: unknown[]): string {
  const names = sources.flatMap((source) =>
    isRecord(source) ? [source.username, source.name, source.fileName] : [],
  );
  const ids = sources.map((source) => isRecord(source) && source.id);
  const found = [...names, ...ids].find((value) => typeof value === 'string');
  return (found ?? '').slice(0, MAX_LENGTH);
}
