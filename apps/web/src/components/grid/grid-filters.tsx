import { CloseButton, Select, TextInput } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import { IconSearch } from '@tabler/icons-react';
import { useState } from 'react';
import type { GridState } from './use-grid-state';

const TYPING_PAUSE_MS = 250;
/** A longer list of choices can be searched. */
const SHORT_LIST = 8;

export function GridFilters({ state, label }: { state: GridState; label: string }) {
  return (
    <>
      <TextFilter state={state} label={`Filter ${label}`} />
      {state.filters.map(({ urlName, label, options, value, choose }) => (
        <Select
          key={urlName}
          size="xs"
          flex="1 1 104px"
          maw={170}
          aria-label={label}
          placeholder={label}
          // A link may filter by something that is not among the choices, and that must show.
          data={
            !value || options.some((option) => option.value === value)
              ? options
              : [...options, { value, label: value }]
          }
          value={value ?? null}
          onChange={choose}
          searchable={options.length > SHORT_LIST}
          limit={100}
          clearable
          clearButtonProps={{ 'aria-label': `Clear ${label}` }}
          allowDeselect
          comboboxProps={{ width: 'max-content', position: 'bottom-start' }}
        />
      ))}
    </>
  );
}

function TextFilter({ state, label }: { state: GridState; label: string }) {
  // What is being typed, until the URL has it.
  const [draft, setDraft] = useState<string>();
  const commit = useDebouncedCallback((text: string) => {
    void state.setText(text).then(() => setDraft((now) => (now === text ? undefined : now)));
  }, TYPING_PAUSE_MS);
  const text = draft ?? state.text;

  function type(next: string) {
    setDraft(next);
    commit(next);
  }

  return (
    <TextInput
      size="xs"
      flex="2 1 160px"
      maw={260}
      role="searchbox"
      aria-label={label}
      placeholder="Filter"
      maxLength={200}
      leftSection={<IconSearch size={14} />}
      rightSection={text && <CloseButton size="sm" aria-label="Clear" onClick={() => type('')} />}
      value={text}
      onChange={(event) => type(event.currentTarget.value)}
    />
  );
}
