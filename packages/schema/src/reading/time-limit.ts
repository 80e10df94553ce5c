// `#time-limit` is this file under Node, which alone can stop code that is running.
import vm from "node:vm";

let sandbox: vm.Context | undefined;

/** False if the work was stopped. */
export function endsWithin(seconds: number, work: () => void): boolean {
  sandbox ??= vm.createContext({});
  try {
    vm.runInContext("work()", Object.assign(sandbox, { work }), { timeout: seconds * 1000 });
    return true;
  } catch (error) {
    if (Object(error).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    return false;
  } finally {
    sandbox.work = undefined;
  }
}
