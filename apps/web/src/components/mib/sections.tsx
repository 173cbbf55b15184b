import { Button, Group } from '@mantine/core';
import { Fragment, type ReactNode } from 'react';
import { useUrlState } from '../ui/location';

interface Section {
  /** Its value for `section` in the URL. */
  id: string;
  label: string;
  content: ReactNode;
}

interface SectionsProps {
  /** What they are the parts of, such as "PNNI". */
  label: string;
  /** One that is false is left out. */
  sections: readonly (Section | false)[];
}

/** The parts of a tab that is too long for one page, shown one at a time. */
export function Sections({ label, sections }: SectionsProps) {
  const [url, updateUrl] = useUrlState();
  const offered = sections.filter((section) => section !== false);
  const current = offered.find(({ id }) => id === url.section) ?? offered[0];
  if (!current) return null;

  return (
    <>
      {offered.length > 1 && (
        <Group component="nav" gap={4} aria-label={`Parts of ${label}`}>
          {offered.map(({ id, label }) => (
            <Button
              key={id}
              size="compact-sm"
              fw={500}
              variant={id === current.id ? 'light' : 'subtle'}
              color={id === current.id ? undefined : 'gray'}
              aria-current={id === current.id || undefined}
              onClick={() => void updateUrl({ section: id })}
            >
              {label}
            </Button>
          ))}
        </Group>
      )}
      <Fragment key={current.id}>{current.content}</Fragment>
    </>
  );
}
