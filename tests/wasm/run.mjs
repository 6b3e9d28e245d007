// Run pytest in Pyodide: node run.mjs TOOLS ARGUMENTS...
// TOOLS holds `node_modules/pyodide`, and Python packages in `site`.
import { fileURLToPath, pathToFileURL } from "node:url";

const [tools, ...args] = process.argv.slice(2);
const { loadPyodide } = await import(pathToFileURL(`${tools}/node_modules/pyodide/pyodide.mjs`));
const pyodide = await loadPyodide({ env: { PYTHONPATH: "/project/src:/project:/site" } });
pyodide.mountNodeFS("/project", fileURLToPath(new URL("../..", import.meta.url)));
pyodide.mountNodeFS("/site", `${tools}/site`);
pyodide.FS.chdir("/project");
pyodide.runPython("import importlib; importlib.invalidate_caches()");
const main = pyodide.runPython("import pytest; lambda *args: int(pytest.main(list(args)))");
process.exitCode = main("-p", "tests.wasm.plugin", "-p", "no:cacheprovider", ...args);
