// The file worker for tests and benchmarks that import src/ rather than the bundle.
import { register } from "tsx/esm/api";

register();

export default (await import("../src/export/file-worker.ts")).default;
