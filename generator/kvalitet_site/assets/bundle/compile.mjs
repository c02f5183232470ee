// Runs a script in Pyodide under Node, with a folder of the host mounted at /work and its stdlib.zip as the library.
// Usage: node compile.mjs PYODIDE_FOLDER SCRIPT WORK_FOLDER
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const [pyodideFolder, script, workFolder] = process.argv.slice(2);
const { loadPyodide } = await import(pathToFileURL(join(pyodideFolder, "pyodide.mjs")).href);
try {
  const stdLibURL = join(workFolder, "stdlib.zip");
  const env = { PYTHONNODEBUGRANGES: "1" }; // column numbers are a tenth of the bytecode
  const pyodide = await loadPyodide({ indexURL: pyodideFolder, packageBaseUrl: pyodideFolder, stdLibURL, env });
  pyodide.mountNodeFS("/work", workFolder);
  pyodide.runPython(readFileSync(script, "utf8"));
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
