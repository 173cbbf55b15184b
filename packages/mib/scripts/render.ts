import { Catalogue, type CatalogueData } from '../src/catalogue';
import type { Source } from '../src/compiler';
import type { MibNode, MibObject, MibTable, Syntax } from '../src/model';

const banner = '// Written by `npm run catalogue` from mibs/. Do not edit.';

export function renderData(data: CatalogueData): string {
  // One string costs the type checker and the JavaScript parser far less than an object literal.
  return `${banner}
import type { CatalogueData } from '../catalogue';

export const data: CatalogueData = JSON.parse(${JSON.stringify(JSON.stringify(data))});
`;
}

/** An uploaded module may import any name of ours, types included, and only the text has those. */
export function renderSources(sources: readonly Source[]): string {
  return `${banner}
import type { Source } from '../compiler';

export const sources: readonly Source[] = ${JSON.stringify(sources)};
`;
}

export function renderNames(data: CatalogueData): string {
  const { tables } = new Catalogue(data);
  return `${banner}

export type TableName = keyof TableValues;

/** The values of one row: its index objects, and whichever columns the agent has. */
export type ValuesOf<T extends TableName> = TableValues[T];

/** The names in a table's rows, index objects included. */
export type ColumnName<T extends TableName> = T extends unknown ? keyof TableValues[T] & string : never;

export interface TableValues {
${tables.map(renderRow).join('\n')}
}

export type ObjectName =${union(data.objects)};

export type NotificationName =${union(data.notifications)};

export type NodeName = TableName | ObjectName | NotificationName${union(data.nodes)};
`;
}

function renderRow(table: MibTable): string {
  const index = table.index.map(({ object }) => object);
  const fields = [
    ...index.map((object) => renderField(object, '')),
    ...table.columns.filter((each) => !index.includes(each)).map((each) => renderField(each, '?')),
  ];
  return `  '${table.name}': {\n${fields.join('\n')}\n  };`;
}

function renderField({ name, help, syntax }: MibObject, optional: '' | '?'): string {
  const comment = `    /** ${help.replaceAll('*/', '* /')} */`;
  return `${comment}\n    '${name}'${optional}: ${valueType(syntax)};`;
}

function valueType({ type, enumeration }: Syntax): string {
  const labels = Object.keys(enumeration ?? {}).map((label) => `'${label}'`);
  const isNumber = ['Integer', 'Counter32', 'Gauge32', 'TimeTicks'].includes(type);
  return isNumber ? [...labels, 'number'].join(' | ') : 'string';
}

function union(nodes: readonly MibNode[]): string {
  return [...new Set(nodes.map(({ name }) => `\n  | '${name}'`))].join('');
}
