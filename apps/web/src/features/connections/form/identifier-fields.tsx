import { FIRST_USER_VCI, userRanges, type Level } from '@atm-console/atm';
import type { Port } from '@atm-console/contract';
import { Button, Checkbox, Group, Text } from '@mantine/core';
import { useEffect, useEffectEvent, useRef } from 'react';
import { useApi } from '../../../api';
import { NumberField } from '../../../components/form/number-field';
import { readNumber, textOf } from '../../../components/form/numbers';
import type { FormPart } from '../../../components/form/part';
import { formatNumber } from '../../../components/ui/format';
import { isReserved, type EndValues } from './end-values';

interface IdentifierFieldsProps {
  end: FormPart<EndValues>;
  level: Level;
  port: Port | undefined;
  /** The ends before this one, whose VPI/VCIs a proposal avoids. */
  earlier: readonly EndValues[];
}

const WIDTH = { flex: 1, maw: 220 } as const;

export function IdentifierFields(props: IdentifierFieldsProps) {
  const { end, level, port } = props;
  const { value, input, update } = end;
  const isFull = useProposal(props);
  const vciInput = useRef<HTMLInputElement>(null);
  const range = (min: number, max?: number) =>
    max === undefined ? undefined : `${min} to ${formatNumber(max)}`;

  /** "8/35" may be pasted or typed: what follows the slash goes to the VCI, and so does the focus. */
  function typeVpi(text: string) {
    const [, vpi, vci] = (level === 'vc' && /^\s*(\d+)\s*\/\s*(\d*)\s*$/.exec(text)) || [];
    if (vpi) {
      update({ vpi, vci, vpiTyped: true, vciTyped: true, reservedConfirmed: false });
      vciInput.current?.focus();
    } else {
      update({ vpi: text, vpiTyped: true, ...(!value.vciTyped && { vci: '' }) });
    }
  }

  return (
    <>
      <Group align="flex-start" gap="sm" wrap="nowrap">
        <NumberField
          label="VPI"
          description={range(userRanges(level).vpi[0], port?.atm?.maxVpi)}
          {...WIDTH}
          {...input('vpi')}
          onChange={(event) => typeVpi(event.currentTarget.value)}
        />
        {level === 'vc' && (
          <NumberField
            ref={vciInput}
            label="VCI"
            description={range(FIRST_USER_VCI, port?.atm?.maxVci)}
            {...WIDTH}
            {...input('vci')}
            onChange={({ currentTarget }) =>
              update({ vci: currentTarget.value, vciTyped: true, reservedConfirmed: false })
            }
          />
        )}
        {port && (
          <Button
            variant="default"
            mt={20}
            flex="none"
            onClick={() => update({ vpi: '', vci: '', vpiTyped: false, vciTyped: false })}
          >
            Next free
          </Button>
        )}
      </Group>
      {isFull && <Text c="dimmed">Nothing is free here. Choose another VPI or port.</Text>}
      {isReserved(value, level) && (
        <Checkbox
          label={`Use reserved VCI ${value.vci}`}
          description="Signalling, OAM, ILMI and PNNI use these, and can be disturbed."
          checked={value.reservedConfirmed}
          onChange={({ currentTarget }) =>
            update({ reservedConfirmed: currentTarget.checked, vci: value.vci })
          }
        />
      )}
    </>
  );
}

/**
 * Fills in what is blank and was not typed, and says whether nothing is free. A proposal that
 * is on screen never moves by itself.
 */
function useProposal({ end: { value, update }, level, port, earlier }: IdentifierFieldsProps) {
  const wantsVpi = !value.vpiTyped && value.vpi === '';
  const wantsVci = level === 'vc' && !value.vciTyped && value.vci === '';
  const vpi = wantsVpi ? undefined : readNumber(value.vpi);
  const besides = earlier
    .filter(({ deviceId, portKey }) => deviceId === value.deviceId && portKey === value.portKey)
    .filter((other) => !other.byAddress && !other.farSwitchChooses)
    .map((other) => (level === 'vc' ? `${other.vpi}/${other.vci}` : other.vpi));
  const enabled =
    port !== undefined &&
    (wantsVpi || (wantsVci && Number.isInteger(vpi))) &&
    besides.every((identifier) => /^\d+(\/\d+)?$/.test(identifier));

  const { data, isFetching, isSuccess } = useApi(
    'GET /devices/{id}/ports/{portKey}/next-free',
    {
      params: { id: value.deviceId, portKey: value.portKey },
      query: { level, vpi, besides: besides.join(',') },
    },
    { enabled },
  );
  const free = enabled && isSuccess && !isFetching ? data.free : undefined;

  const take = useEffectEvent((proposal: { vpi: number; vci?: number }) =>
    update({
      ...(wantsVpi && { vpi: textOf(proposal.vpi) }),
      ...(wantsVci && { vci: textOf(proposal.vci) }),
    }),
  );
  useEffect(() => {
    if (free) take(free);
  }, [free]);
  return free === null;
}
