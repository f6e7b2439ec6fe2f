// `npm run docs` runs every script that writes a page or a picture, and `npm run docs -- nodes` those named.
const SCRIPTS = ['nodes', 'accuracy', 'hash-quality', 'presets', 'cookbook', 'api'];

const named = process.argv.slice(2);
const unknown = named.find((name) => !SCRIPTS.includes(name));
if (unknown) throw new Error(`"${unknown}" is no script of the docs; use ${SCRIPTS.join(', ')}`);
for (const name of named.length ? named : SCRIPTS) await import(`./${name}.js`);

export {};
