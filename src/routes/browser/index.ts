import type { RouteGroup } from '../operation.js';
import { closingOperations, controlOperations } from './controls.js';
import { downloadOperations } from './downloads.js';
import { loadOperations } from './loads.js';
import { pageOperations } from './pages.js';
import { questionOperations } from './questions.js';

export const browserRoutes: RouteGroup[] = [
  {
    name: 'Browser',
    description:
      'Web browsers on the phone, which really fetch pages. Each is called a control, and your client is its host.',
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
