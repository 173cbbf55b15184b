export { api, applyChange, previewChange, type ApiRequest } from './client';
export { ApiError, messageOf } from './error';
export { useAction, useApi } from './hooks';
export type { ItemOf, ListRouteKey, SortOf } from './lists';
export { queryClient, refetchAll } from './query-client';
export { CallerContext, useCaller, useCan, useRoleCheck } from './session';
