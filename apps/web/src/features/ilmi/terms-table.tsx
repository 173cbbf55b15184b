import { TERM_NAMES, type PortTerms, type TermConflict } from '@atm-console/contract';
import { Table } from '@mantine/core';
import type { ReactNode } from 'react';
import { StatusBadge } from '../../components/ui/status';

interface TermsTableProps {
  ends: readonly { heading: ReactNode; terms: PortTerms }[];
  conflicts: readonly TermConflict[];
}

/** What the ends of a trunk offer each other, side by side. */
export function TermsTable({ ends, conflicts }: TermsTableProps) {
  const reported = (Object.keys(TERM_NAMES) as (keyof PortTerms)[]).filter((term) =>
    ends.some(({ terms }) => terms[term] !== undefined),
  );
  const cell = (term: keyof PortTerms, value = '–') =>
    conflicts.some((conflict) => conflict.term === term) ? (
      <StatusBadge tone="warning" label={value} />
    ) : (
      value
    );
  return (
    <Table layout="fixed" verticalSpacing={4}>
      <Table.Thead>
        <Table.Tr>
          <Table.Td w={140} />
          {ends.map(({ heading }, position) => (
            <Table.Th key={position} scope="col">
              {heading}
            </Table.Th>
          ))}
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {reported.map((term) => (
          <Table.Tr key={term}>
            <Table.Th scope="row" c="dimmed" fw={400}>
              {TERM_NAMES[term]}
            </Table.Th>
            {ends.map(({ terms }, position) => (
              <Table.Td key={position}>{cell(term, terms[term])}</Table.Td>
            ))}
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
}

interface EffectsProps {
  near: PortTerms;
  far: PortTerms;
  conflicts: readonly TermConflict[];
}

/** Each conflict with both ends' values, and what comes of it. */
export function Effects({ near, far, conflicts }: EffectsProps) {
  return conflicts.map(({ term, effect }) => (
    <div key={term}>
      <b>
        {TERM_NAMES[term]}: {near[term]} against {far[term]}.
      </b>{' '}
      {effect}
    </div>
  ));
}
