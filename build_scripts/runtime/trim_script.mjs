// Take from Pyodide's script the libraries that only compiled packages call: WebGL, SDL and more.
// They are two thirds of it, and a browser parses all of it before Python can start.
import { readFileSync } from "node:fs";
import { json } from "node:stream/consumers";
import { minify } from "terser";

/** @typedef {{script: string, loader: string, binary: string}} Request */
const request = /** @type {Request} */ (await json(process.stdin));

// Emscripten holds on to each function in three ways: in this table, on `Module`, and by its type.
const TABLE = /(?<=var wasmImports=\{)[^}]+/;
const ON_MODULE = /Module\["([\w$]+)"\]=\1;/g;
const TYPE = /(?<=[;}])([\w$]+)\.sig="\w*";/g;

/**
 * The names that the binary imports, less WebGL, for which `boot.js` gives it null addresses.
 * @param {string} path
 */
function importsOf(path) {
  const imports = WebAssembly.Module.imports(new WebAssembly.Module(readFileSync(path)));
  return new Set(imports.map(({ name }) => name).filter((name) => !name.startsWith("emscripten_gl")));
}

/** @param {Request} request */
function withoutHolds({ script, loader, binary }) {
  const imports = importsOf(binary);
  const table = TABLE.exec(script)?.[0].split(",");
  if (!table) throw new Error("This Pyodide lists its imports in a way that trim_script.mjs does not know.");
  const entries = table.filter((entry) => imports.has(entry.split(":")[0]));
  const imported = new Set(entries.flatMap((entry) => entry.split(":")));
  const properties = new Set((script.replace(ON_MODULE, "") + loader).match(/(?<=[."])[\w$]+/g));
  return script
    .replace(TABLE, () => entries.join())
    .replace(ON_MODULE, (statement, name) => (properties.has(name) ? statement : ""))
    .replace(TYPE, (statement, name) => (imported.has(name) ? statement : ""));
}

// A direct `eval` could name any variable, so nothing would count as unused. Only packages reach one.
const source = withoutHolds(request).replace(/(?<![\w.])eval\(/g, "globalThis.eval(");
const { code } = await minify(source, {
  module: true,
  keep_classnames: true,
  compress: { defaults: false, unused: true, side_effects: true, pure_getters: true, passes: 2 },
});
process.stdout.write(JSON.stringify(code));
