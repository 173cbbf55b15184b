import { Button, CloseButton, Group, Stack } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';

/** What brings the button level with an input, without and with a label above it. */
const REMOVE_OFFSET = { bare: 4, labelled: 28 };

interface ListFieldsProps {
  /** What one entry is: "Rule". */
  noun: string;
  /** The inputs of each entry. */
  entries: readonly ReactNode[];
  inputs: keyof typeof REMOVE_OFFSET;
  onAdd: () => void;
  onRemove: (at: number) => void;
}

/** A list within a form: a line of inputs for each entry, and buttons to add and remove one. */
export function ListFields({ noun, entries, inputs, onAdd, onRemove }: ListFieldsProps) {
  return (
    <Stack gap="sm">
      {entries.map((entry, at) => (
        <Group key={at} gap="xs" align="flex-start" role="group" aria-label={`${noun} ${at + 1}`}>
          {entry}
          <CloseButton
            mt={REMOVE_OFFSET[inputs]}
            aria-label="Remove"
            onClick={() => onRemove(at)}
          />
        </Group>
      ))}
      <Button
        variant="default"
        size="xs"
        w="fit-content"
        leftSection={<IconPlus size={14} />}
        onClick={onAdd}
      >
        Add {noun.toLowerCase()}
      </Button>
    </Stack>
  );
}
