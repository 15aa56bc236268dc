// Node takes several times longer to load hundreds of small modules than the same code in a few
// files, so src/ is bundled. So are TypeBox and Drizzle, which are such crowds. Names are kept.
import { defineConfig } from 'vite';

export default defineConfig({
  ssr: { noExternal: ['typebox', 'drizzle-orm'] },
  build: {
    ssr: true,
    target: 'node20',
    emptyOutDir: false,
    license: { fileName: 'licenses.md' },
    rolldownOptions: {
      input: {
        cli: 'src/cli/main.ts',
        index: 'src/index.ts',
        'client/index': 'src/client/index.ts',
        'playwright/index': 'src/playwright/index.ts',
      },
      output: {
        chunkFileNames: '[name]-[hash].js',
        comments: { jsdoc: false },
        // One character outside ASCII makes Node decode and hold its whole file at twice the size.
        minify: {
          compress: false,
          mangle: false,
          codegen: { removeWhitespace: false, asciiOnly: true },
        },
      },
    },
  },
});
