import { Button, Table, Text, VisuallyHidden } from '@mantine/core';
import { IconPencil, IconPlus, IconTrash } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useCan } from '../../api';
import { ActionMenu } from '../../components/ui/action-menu';
import { openDialog } from '../../components/ui/dialog';
import { Panel } from '../../components/ui/panel';

interface EntriesProps {
  title: string;
  /** What one entry is. */
  noun: string;
  headers: readonly string[];
  /** The dialog that adds one. */
  add: ReactNode;
  entries: readonly {
    key: string;
    name: string;
    cells: readonly ReactNode[];
    edit: ReactNode;
    remove: ReactNode;
  }[];
  empty: string;
}

/** A short list that an operator adds to, edits and removes from through dialogs. */
export function EntriesPanel({ title, noun, headers, add, entries, empty }: EntriesProps) {
  const canWrite = useCan('operator');
  return (
    <Panel
      title={title}
      actions={
        canWrite && (
          <Button
            variant="default"
            size="xs"
            leftSection={<IconPlus size={14} />}
            onClick={() => openDialog(add)}
          >
            Add {noun}
          </Button>
        )
      }
    >
      {entries.length === 0 ? (
        <Text c="dimmed">{empty}</Text>
      ) : (
        <Table verticalSpacing={4}>
          <Table.Thead>
            <Table.Tr>
              {headers.map((header) => (
                <Table.Th key={header}>{header}</Table.Th>
              ))}
              <Table.Th w={40}>
                <VisuallyHidden>Actions</VisuallyHidden>
              </Table.Th>
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {entries.map(({ key, name, cells, edit, remove }) => (
              <Table.Tr key={key}>
                {[name, ...cells].map((cell, column) => (
                  <Table.Td key={column}>{cell}</Table.Td>
                ))}
                <Table.Td>
                  <ActionMenu
                    compact
                    label={`Actions for ${name}`}
                    actions={[
                      {
                        label: 'Edit',
                        icon: IconPencil,
                        role: 'operator',
                        onClick: () => openDialog(edit),
                      },
                      {
                        label: 'Remove',
                        icon: IconTrash,
                        role: 'operator',
                        danger: true,
                        onClick: () => openDialog(remove),
                      },
                    ]}
                  />
                </Table.Td>
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
      )}
    </Panel>
  );
}
