import { build, type Plugin, type PluginOption, type Rolldown } from 'vite';

const QUERY = '?bundle';

/**
 * `import script from './module.js?bundle'` gives that module and all it imports as the text of one ES module.
 * Node code hands such a script to a browser, wherever and however the package was installed.
 */
export function bundlePlugin(plugins: () => PluginOption[] = () => []): Plugin {
  return {
    name: 'noisetile:bundle',
    enforce: 'pre',
    async load(id) {
      if (!id.endsWith(QUERY)) return;
      const [{ output }] = (await build({
        configFile: false,
        logLevel: 'warn',
        plugins: plugins(),
        build: {
          write: false,
          target: 'es2022',
          lib: { entry: id.slice(0, -QUERY.length), formats: ['es'] },
          rolldownOptions: { output: { codeSplitting: false, minify: true } },
        },
      })) as Rolldown.RolldownOutput[];
      for (const file of output[0].moduleIds) if (!file.startsWith('\0')) this.addWatchFile(file);
      return `export default ${JSON.stringify(output[0].code)};`;
    },
  };
}
