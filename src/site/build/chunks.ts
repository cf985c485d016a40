import type { Plugin } from 'vite';

const PLAIN_IMPORT = 'export const __vitePreload = (load) => load();';

/** How the browser's code is cut into files. It is a plugin because Astro drops these settings from its configuration. */
export function chunks(): Plugin {
  return {
    name: 'isocline:chunks',
    apply: 'build',
    applyToEnvironment: ({ name }) => name === 'client',
    // The lists of what to preload would weigh more than the few small files that they name.
    configEnvironment: () => ({ build: { modulePreload: false } }),
    // With nothing to preload, Vite's helper for it is a kilobyte that never runs.
    transform: (_, id) => (id.endsWith('vite/preload-helper.js') ? PLAIN_IMPORT : undefined),
    writeBundle(_, files) {
      const needy = Object.values(files).find((file) => file.type === 'chunk' && file.code.includes('__vite__mapDeps'));
      if (needy) this.error(`${needy.fileName} needs Vite's preload helper, which chunks.ts removes`);
    },
    // Merging puts code that a menu shares with the lab inside the lab's own script, which a chapter would then run.
    options: (options) => ({
      ...options,
      experimental: { ...options.experimental, chunkOptimization: { mergeCommonChunks: false } },
    }),
    // What every figure needs is one file, which compresses better than several.
    outputOptions: (options) => ({
      ...options,
      codeSplitting: {
        groups: [
          { name: 'preload', test: /preload-helper/, priority: 1 },
          {
            name: 'figure',
            test: /src[\\/](figure[\\/](Figure\.tsx|wake\.ts)|views[\\/](course-model|phase-plane|time-series)\.ts)$/,
          },
        ],
      },
    }),
  };
}
