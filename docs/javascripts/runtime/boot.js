// Start Python from the files that build_scripts/runtime/ assembles.
import { loadPyodide } from "pyodide";
import { info } from "pyodide/pyodide-lock.json";

const ARCHIVES = ["stdlib", "calc"];

/**
 * Start Pyodide with `calc` importable. Call it once, in a module worker.
 * It rejects as soon as a file turns out to be missing or damaged; a retry needs a new worker.
 *
 * @param {string | URL} runtimeUrl the runtime's folder, with a trailing slash
 * @returns {Promise<import("pyodide").PyodideAPI>}
 */
export async function bootPython(runtimeUrl) {
  const folder = new URL(runtimeUrl, location.href);
  const wasm = watchWasm();
  const script = import(new URL("pyodide.asm.mjs", folder).href).catch(blame("pyodide.asm.mjs"));
  const archives = Promise.all(ARCHIVES.map((name) => fetchArchive(folder, `${name}.bin`)));
  const starting = start(folder, archives).catch(async (error) => {
    await script; // If this is the cause, its message is the clearer one.
    throw error;
  });
  const [python] = await Promise.all([starting, wasm, script, archives]);
  const collector = python.pyimport("gc");
  collector.freeze();
  collector.enable();
  return python;
}

/**
 * @param {URL} folder
 * @param {Promise<Uint8Array[]>} archives
 */
function start(folder, archives) {
  const paths = ARCHIVES.map((name) => `/lib/${name}.zip`);
  return loadPyodide({
    indexURL: folder.href,
    // Pyodide can neither unpack our archives nor report their loss, so it gets an empty one.
    stdLibURL: "data:,",
    lockFileContents: JSON.stringify({ info, packages: {} }),
    env: { PYTHONPATH: paths.join(":") },
    async fsInit(files) {
      // After a failure, wait for ever: starting without a library would only add noise.
      const contents = await archives.catch(() => new Promise(() => {}));
      paths.forEach((path, index) => files.writeFile(path, contents[index], { canOwn: true }));
    },
  });
}

/**
 * @param {URL} folder
 * @param {string} name a gzipped zip file, whose checksum exposes any damage
 */
async function fetchArchive(folder, name) {
  try {
    const { body } = expectSuccess(await fetch(new URL(name, folder)));
    const unpacked = new Response(body?.pipeThrough(new DecompressionStream("gzip")));
    return new Uint8Array(await unpacked.arrayBuffer());
  } catch (error) {
    return blame(name)(error);
  }
}

/** Pyodide waits for ever when its WebAssembly fails to load, so watch the call that loads it. */
function watchWasm() {
  const instantiate = WebAssembly.instantiateStreaming;
  return new Promise((resolve) => {
    WebAssembly.instantiateStreaming = (source, imports) => {
      WebAssembly.instantiateStreaming = instantiate;
      const loaded = Promise.resolve(source)
        .then((response) => instantiate(asWasm(expectSuccess(response)), withoutGraphics(imports)))
        .catch(blame("pyodide.asm.wasm"));
      resolve(loaded);
      return loaded;
    };
  });
}

/**
 * Emscripten would compile a wrapper for each of 280 WebGL functions. They get null addresses.
 *
 * @param {WebAssembly.Imports} imports
 */
function withoutGraphics(imports = {}) {
  const nowhere = new WebAssembly.Global({ value: "i32", mutable: true }, 0);
  const addresses = new Proxy(imports["GOT.func"] ?? {}, {
    get: (real, name) => (String(name).startsWith("emscripten_gl") ? nowhere : Reflect.get(real, name)),
  });
  return { ...imports, "GOT.func": addresses };
}

/**
 * Browsers insist on a media type that some hosts do not know.
 *
 * @param {Response} response
 */
function asWasm(response) {
  const type = "application/wasm";
  // Only an untouched response gets its compiled code cached for the next visit.
  if (response.headers.get("Content-Type") === type) return response;
  return new Response(response.body, { headers: { "Content-Type": type } });
}

/** @param {Response} response */
function expectSuccess(response) {
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return response;
}

/**
 * @param {string} name
 * @returns {(cause: unknown) => never}
 */
function blame(name) {
  return (cause) => {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new Error(`The file ${name} is missing or incomplete (${reason}).`, { cause });
  };
}
