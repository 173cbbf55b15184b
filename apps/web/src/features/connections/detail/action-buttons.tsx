import { Button } from '@mantine/core';
import { useRoleCheck } from '../../../api';
import type { ConnectionAction } from '../actions';

export type OfferedActions = readonly (ConnectionAction | false)[];

/** A button for each of these actions that the user may take. `small` suits a panel's heading. */
export function ActionButtons({ actions, small }: { actions: OfferedActions; small?: boolean }) {
  const isOffered = useRoleCheck();
  return actions
    .filter((action) => action !== false)
    .filter(isOffered)
    .map(({ label, icon: Glyph, onClick }) => (
      <Button
        key={label}
        variant="default"
        size={small ? 'xs' : 'sm'}
        leftSection={Glyph && <Glyph size={small ? 14 : 16} />}
        onClick={onClick}
      >
        {label}
      </Button>
    ));
}
