// What a problem stored in version 1 of a format meant. The table is that of calc/kvalitet/migration.py.
import { site } from "./site.js";

/**
 * The inputs, with the former default in each field that is blank and has another default now.
 * @param {string} calculator
 * @param {Record<string, string>} inputs
 * @returns {Record<string, string>}
 */
export function withFormerInputs(calculator, inputs) {
  const { inputs: former, onlyWith } = site.former;
  const isBlank = (/** @type {string} */ name) => !inputs[name]?.trim();
  if (!Object.hasOwn(former, calculator) || (onlyWith[calculator] && isBlank(onlyWith[calculator]))) return inputs;
  return { ...inputs, ...Object.fromEntries(Object.entries(former[calculator]).filter(([name]) => isBlank(name))) };
}
