import type { LiveRead, LiveRequest } from '@atm-console/contract';
import { writeCsv } from '@atm-console/files/csv';
import { Button, Group, Text } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { countOf, formatDuration } from '../../components/ui/format';
import { downloadCsv } from '../../components/grid/csv';
import { Notice } from '../../components/ui/status';
import { Time } from '../../components/ui/time';
import classes from './mibs.module.css';

type LiveValue = LiveRead['values'][number];

const TICKS_PER_SECOND = 100;

interface LiveValuesProps {
  read: LiveRead;
  request: LiveRequest;
  deviceName: string;
}

const nameOf = ({ name, suffix }: LiveValue) => [name, suffix].filter(Boolean).join('.');

function meaningOf({ type, value, meaning }: LiveValue): string | null {
  return type === 'TimeTicks' ? formatDuration(Number(value) / TICKS_PER_SECOND) : meaning;
}

/** An index of plain numbers says no more than the instance does. */
function indexOf({ index }: LiveValue): string {
  const values = Object.values(index ?? {});
  return values.some((value) => typeof value === 'string') ? values.join(', ') : '';
}

export function LiveValues({ read, request, deviceName }: LiveValuesProps) {
  const { values, complete, problem, readAt } = read;
  const unknown = values.filter(({ known }) => !known).length;
  const save = () =>
    downloadCsv(
      `${deviceName}-${request.operation}.csv`,
      writeCsv([
        ['OID', 'Name', 'Type', 'Value'],
        ...values.map((each) => [each.oid, nameOf(each), each.type, each.value]),
      ]),
    );

  return (
    <>
      {!complete && (
        <Notice tone="warning" title="This walk is incomplete">
          {problem}
        </Notice>
      )}
      {complete && values.length === 0 && (
        <Notice tone="neutral" title={`${deviceName} has nothing at ${request.oid}`}>
          {request.operation === 'get' &&
            'Get needs an instance, such as .0. Walk shows which there are.'}
        </Notice>
      )}
      {values.length > 0 && (
        <>
          <Group justify="space-between" wrap="nowrap">
            <Text size="xs" c="dimmed" role="status">
              {countOf(values.length, 'value')} of {request.oid} from {deviceName}, read{' '}
              <Time value={readAt} />
              {unknown > 0 &&
                `. No module defines ${unknown === values.length ? 'them' : `${unknown} of them`}, so they are raw`}
            </Text>
            <Button
              flex="none"
              size="compact-xs"
              variant="default"
              leftSection={<IconDownload size={14} />}
              onClick={save}
            >
              CSV
            </Button>
          </Group>
          <div className={classes.values} tabIndex={0} role="region" aria-label="Values read">
            <table>
              <thead>
                <tr>
                  <th scope="col">Object</th>
                  <th scope="col">Value</th>
                  <th scope="col">Type</th>
                </tr>
              </thead>
              <tbody>
                {values.map((each) => (
                  <tr key={each.oid}>
                    <td title={each.oid}>
                      {each.name}
                      <span className={classes.dimmed}>
                        {each.name && each.suffix && '.'}
                        {indexOf(each) ? `[${indexOf(each)}]` : each.suffix}
                      </span>
                    </td>
                    <td>
                      {each.value === '' ? (
                        <span className={classes.dimmed}>Empty</span>
                      ) : (
                        each.value
                      )}
                      {meaningOf(each) && (
                        <span className={classes.dimmed}> ({meaningOf(each)})</span>
                      )}
                    </td>
                    <td className={classes.dimmed}>{each.type}</td>
                  </tr>
                ))}
              </tbody>
            </table>
          </div>
        </>
      )}
    </>
  );
}
