import type { MibModule } from '@atm-console/contract';
import { List } from '@mantine/core';
import { encodingName } from '../../components/form/encoding-select';
import { Facts } from '../../components/ui/panel';
import { NodeLinks } from './node-panel';

/** What a module has added, and what was tolerated in reading it. */
export function ModuleFacts({ module }: { module: MibModule }) {
  const { problem, encoding, tables, notifications, imports, warnings } = module;
  return (
    <Facts
      facts={{
        'Set aside': problem ?? undefined,
        Tables: tables.length > 0 ? <NodeLinks names={tables} /> : 'None',
        Traps: notifications.length > 0 && <NodeLinks names={notifications} />,
        Imports: imports.length > 0 && imports.join(', '),
        Encoding: encoding !== null && encodingName(encoding),
        Warnings: warnings.length > 0 && (
          <List size="sm" listStyleType="none" p={0} spacing={2}>
            {warnings.map(({ line, message }) => (
              <List.Item key={`${line} ${message}`}>
                Line {line}: {message}.
              </List.Item>
            ))}
          </List>
        ),
      }}
    />
  );
}
