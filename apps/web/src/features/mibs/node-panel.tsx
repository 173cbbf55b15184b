import type { MibNodeDetail } from '@atm-console/contract';
import { isAllocator, type Syntax } from '@atm-console/mib';
import { Group, Stack, Text } from '@mantine/core';
import { CopyButton } from '../../components/ui/copy-button';
import { TextLink } from '../../components/ui/link';
import { useUrlState } from '../../components/ui/location';
import { Facts, Panel } from '../../components/ui/panel';
import { Notice } from '../../components/ui/status';
import { KINDS, nodePath } from './kinds';
import classes from './mibs.module.css';

const TYPE_NAMES: Partial<Record<Syntax['type'], string>> = {
  Integer: 'INTEGER',
  OctetString: 'OCTET STRING',
  ObjectIdentifier: 'OBJECT IDENTIFIER',
};

export function NodePanel({ node }: { node: MibNodeDetail }) {
  const { name, module, oid, kind, help, object, suffix, index, objects } = node;
  const labels = Object.entries(object?.syntax.enumeration ?? object?.syntax.bits ?? {});
  return (
    <Panel title={name} actions={<Text c="dimmed">{`${KINDS[kind].label} of ${module}`}</Text>}>
      <Stack gap="sm">
        {help && (
          <Text className={classes.prose} tabIndex={help.length > 600 ? 0 : undefined}>
            {help}
          </Text>
        )}
        {object && isAllocator(object) && (
          <Notice tone="warning">
            Each read of this object hands out an index, so the console never polls it.
          </Notice>
        )}
        <Facts
          facts={{
            OID: (
              <Group gap={4} wrap="nowrap">
                <span className={classes.mono}>{oid}</span>
                <CopyButton value={oid} label="Copy the OID" />
              </Group>
            ),
            [object ? 'Instance' : 'Unnamed below it']: suffix !== '' && suffix,
            Syntax: object ? describeSyntax(object.syntax) : undefined,
            [object?.syntax.bits ? 'Bits' : 'Values']:
              labels.length > 0 &&
              labels.map(([label, number]) => `${label}(${number})`).join(', '),
            Units: object?.units,
            Access: object?.access,
            Default: object?.default === '' ? 'Empty' : object?.default,
            Status: object?.status === 'current' ? undefined : object?.status,
            Index: index.length > 0 && <NodeLinks names={index} />,
            Carries: objects.length > 0 && <NodeLinks names={objects} />,
          }}
        />
      </Stack>
    </Panel>
  );
}

export function NodeLinks({ names }: { names: readonly string[] }) {
  const [{ device }] = useUrlState();
  return (
    <Group gap="2px 12px">
      {[...new Set(names)].map((name) => (
        <TextLink key={name} href={nodePath(name, device)}>
          {name}
        </TextLink>
      ))}
    </Group>
  );
}

/** "DisplayString: OCTET STRING (SIZE (0..255))" */
function describeSyntax({ type, convention, ranges, bits }: Syntax): string {
  const bounds = ranges?.map((range) => [...new Set(range)].join('..')).join(' | ');
  const limits = bounds && (type === 'OctetString' ? ` (SIZE (${bounds}))` : ` (${bounds})`);
  const base = bits ? 'BITS' : (TYPE_NAMES[type] ?? type);
  return `${convention ? `${convention}: ` : ''}${base}${limits ?? ''}`;
}
