import type { RouteGroup } from '../operation.js';
import { closingOperations, controlOperations } from './controls.js';
import { downloadOperations } from './downloads.js';
import { loadOperations } from './loads.js';
import { pageOperations } from './pages.js';
import { questionOperations } from './questions.js';

export const browserRoutes: RouteGroup[] = [
  {
    name: 'Browser',
    description: "Browser controls that really fetch, over the phone's connection.",
    operations: [
      ...controlOperations,
      ...loadOperations,
      ...pageOperations,
      ...questionOperations,
      ...downloadOperations,
      ...closingOperations,
    ],
  },
];
