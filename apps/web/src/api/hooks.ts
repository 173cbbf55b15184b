import type { ResponseOf, RouteKey } from '@atm-console/contract';
import { keepPreviousData, useMutation, useQuery } from '@tanstack/react-query';
import { send, type ApiRequest, type RequestArgs } from './client';
import type { ReadRouteKey } from './lists';
import { readOptions, refetchAll } from './query-client';

interface ApiOptions {
  enabled?: boolean;
  /** Keeps showing the last answer while that to a new request is on its way. */
  keepPrevious?: boolean;
  /** Milliseconds, for data that changes without a live event. */
  refetchInterval?: number;
}

/** Reads a route and keeps it current: `useApi('GET /devices/{id}', { params: { id } })`. */
export function useApi<Key extends ReadRouteKey>(
  route: Key,
  ...[request, options]: RequestArgs<Key, [options?: ApiOptions]>
) {
  const { keepPrevious, ...rest } = options ?? {};
  return useQuery({
    ...readOptions<ResponseOf<Key>>(route, request),
    placeholderData: keepPrevious ? keepPreviousData : undefined,
    ...rest,
  });
}

interface ActionOptions<Answer> {
  onSuccess?: (answer: Answer) => void;
  /** Usually `notifyError`. Without it, show the mutation's `error` yourself. */
  onError?: (error: Error) => void;
}

/**
 * A write behind a button: `useAction('POST /devices/{id}/poll').mutate({ params: { id } })`.
 * What is on screen is fetched again afterwards. A write to a device goes through `useChange`.
 */
export function useAction<Key extends RouteKey>(
  route: Key,
  options: ActionOptions<ResponseOf<Key>> = {},
) {
  return useMutation({
    mutationFn: (request: ApiRequest<Key>) => send<ResponseOf<Key>>(route, request),
    onSettled: () => void refetchAll(),
    ...options,
  });
}
