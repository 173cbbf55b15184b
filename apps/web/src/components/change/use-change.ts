import type { ChangeRouteKey, PlanPreview, ResponseOf } from '@atm-console/contract';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useRef } from 'react';
import { ApiError, applyChange, previewChange, refetchAll, type ApiRequest } from '../../api';

export interface ChangeOptions<Key extends ChangeRouteKey> {
  route: Key;
  request: ApiRequest<Key>;
  /** The plan, if it was just fetched. */
  plan?: PlanPreview;
  onApplied?: (answer: ResponseOf<Key>) => void;
}

/** `crypto.randomUUID` is missing on plain HTTP. */
export function newIdempotencyKey(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/**
 * The review and the applying of a write to a device. `plan` is the dry run, which stays as it
 * is until `plan.refetch()`, and `apply.mutate(reason)` applies exactly that plan.
 */
export function useChange<Key extends ChangeRouteKey>(options: ChangeOptions<Key>) {
  const { route, request, onApplied } = options;
  const plan = useQuery({
    queryKey: ['plan', route, request],
    queryFn: () => previewChange(route, request),
    initialData: options.plan,
    staleTime: Infinity,
    gcTime: 0,
  });

  // An attempt that got no answer may have run, so the next one repeats it under the same key.
  const unanswered = useRef<{ idempotencyKey: string; reason: string; plan?: PlanPreview }>(null);
  const apply = useMutation({
    mutationFn: (reason: string) => {
      if (!unanswered.current || unanswered.current.plan !== plan.data) {
        unanswered.current = { idempotencyKey: newIdempotencyKey(), reason, plan: plan.data };
      }
      const { plan: reviewed, ...attempt } = unanswered.current;
      return applyChange(route, request, { ...attempt, reviewed: reviewed?.digest });
    },
    onSuccess: (answer) => onApplied?.(answer),
    onSettled: (_, error) => {
      if (!(error instanceof ApiError && error.unanswered)) unanswered.current = null;
      void refetchAll();
    },
  });

  return { plan, apply };
}
