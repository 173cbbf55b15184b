export { api, applyChange, previewChange, type ApiRequest, type RequestArgs } from './client';
export { ApiError, messageOf } from './error';
export { useAction, useApi, type ApiOptions } from './hooks';
export type { ItemOf, ListRouteKey, ReadRouteKey, SortOf } from './lists';
export { queryClient, refetchAll } from './query-client';
export { CallerContext, useCaller, useCan, useRoleCheck } from './session';
