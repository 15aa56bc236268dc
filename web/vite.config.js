import { defineConfig } from 'vite';

export default defineConfig({
  // Relative addresses keep the console working behind a proxy that adds a path.
  base: './',
  build: {
    outDir: '../dist/console',
    emptyOutDir: true,
    // Older targets get a rewritten light-dark(), which cannot vary within the page.
    cssTarget: ['chrome123', 'firefox120', 'safari17.5'],
    // The Content-Security-Policy allows no data: addresses.
    assetsInlineLimit: 0,
    modulePreload: false,
    license: { fileName: 'licenses.md' },
  },
});
