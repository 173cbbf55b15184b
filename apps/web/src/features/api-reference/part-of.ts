export interface OpenApi {
  paths: Record<string, unknown>;
  components: { schemas: Record<string, unknown> };
}

const REFERENCE = /"#\/components\/schemas\/([^"/]+)/g;

/** The document with no route but the one that `path` leads into, and the schemas that it needs. */
export function partOf(document: OpenApi, [section, name = '']: readonly string[]): OpenApi {
  const paths = section === 'paths' ? { [name]: document.paths[name] } : {};
  const schemas: Record<string, unknown> = {};

  function addSchemasOf(part: unknown) {
    for (const [, used = ''] of JSON.stringify(part).matchAll(REFERENCE)) {
      if (!(used in schemas)) addSchemasOf((schemas[used] = document.components.schemas[used]));
    }
  }
  addSchemasOf(paths);
  return { ...document, paths, components: { ...document.components, schemas } };
}
