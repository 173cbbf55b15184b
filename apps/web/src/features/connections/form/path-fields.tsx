import { cellsToBits, formatBitRate } from '@atm-console/atm';
import type { PvcPath, ResponseOf, Topology, TrunkEnd } from '@atm-console/contract';
import { MultiSelect, Radio, Stack, Text } from '@mantine/core';
import type { UseQueryResult } from '@tanstack/react-query';
import { useApi } from '../../../api';
import { countOf } from '../../../components/ui/format';
import { Loaded } from '../../../components/ui/states';
import { Notice } from '../../../components/ui/status';
import { routeName } from '../../../components/network/connection-words';
import { chosenPath, keyOf, switchesOn, type PathValues } from './path-values';

interface PathFieldsProps {
  value: PathValues;
  onChange: (value: PathValues) => void;
  proposals: UseQueryResult<ResponseOf<'GET /connections/paths'>>;
  /** The devices at the PVC's two ends, which it cannot avoid. */
  endIds: readonly (string | undefined)[];
}

/** The paths that can carry a PVC, the best first, and the means to steer it elsewhere. */
export function PathFields({ value, onChange, proposals, endIds }: PathFieldsProps) {
  const topology = useApi('GET /topology').data;
  return (
    <Stack gap="sm">
      <Loaded query={proposals}>
        {({ paths, problem }) => {
          const chosen = chosenPath(value, paths);
          if (!chosen) return <Notice tone="warning">{problem}</Notice>;
          return (
            <Radio.Group
              aria-label="Paths"
              value={keyOf(chosen)}
              onChange={(key) => onChange({ ...value, chosen: key })}
            >
              <Stack gap="sm">
                {paths.map((path) => (
                  <PathChoice key={keyOf(path)} path={path} />
                ))}
              </Stack>
            </Radio.Group>
          );
        }}
      </Loaded>
      <MultiSelect
        label="Keep off"
        placeholder="Switches and trunks"
        searchable
        limit={100}
        nothingFoundMessage="No such switch or trunk"
        comboboxProps={{ shadow: 'md' }}
        data={topology ? avoidable(topology, endIds) : []}
        value={value.avoid}
        onChange={(avoid) => onChange({ ...value, avoid })}
      />
    </Stack>
  );
}

function PathChoice({ path }: { path: PvcPath }) {
  const { trunks, free } = path;
  const name = routeName(switchesOn(path));
  const facts = [
    countOf(trunks.length, 'trunk'),
    free !== null && `${formatBitRate(cellsToBits(free))} free`,
  ];
  return (
    <Radio
      value={keyOf(path)}
      label={
        <>
          {name.charAt(0).toUpperCase() + name.slice(1)}{' '}
          <Text span inherit c="dimmed" display="inline-block">
            · {facts.filter(Boolean).join(', ')}
          </Text>
        </>
      }
      description={trunks.map(({ id, exit, entry }) => (
        <Text key={id} span inherit display="block">
          {exit.deviceName} {exit.portName} → {entry.deviceName} {entry.portName}
        </Text>
      ))}
    />
  );
}

function avoidable({ nodes, links }: Topology, endIds: PathFieldsProps['endIds']) {
  const names = new Map(nodes.map(({ id, name }) => [id, name]));
  const portOf = ({ nodeId, portName }: TrunkEnd) => `${names.get(nodeId)} ${portName}`;
  const switches = nodes.filter(({ deviceId }) => deviceId && !endIds.includes(deviceId));
  const trunks = links.filter(({ from, to }) => from.deviceId && to.deviceId);
  return [
    { group: 'Switches', items: switches.map(({ id, name }) => ({ value: id, label: name })) },
    {
      group: 'Trunks',
      items: trunks.map(({ id, from, to }) => ({
        value: id,
        label: `${portOf(from)} – ${portOf(to)}`,
      })),
    },
  ];
}
