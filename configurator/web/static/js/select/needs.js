// The inputs that a duty still lacks.

const NO_NEEDS = { first: [], others: [] };

/**
 * The server names all that would help, alternatives too. Those that the application shows `first` are its usual way
 * to a result, and the `others` can stand in for some of them.
 */
export function needsOf(answer, application, specs, inputs) {
  if (!answer || answer.missing.length === 0) return NO_NEEDS;
  const objection = (answer.objection ?? "").toLowerCase();
  // An input may be needed only beside another missing one, as a speed is beside a power.
  const isMentioned = (name) =>
    !specs[name].pin && (objection.split(/\W+/).includes(name) || objection.includes(specs[name].label.toLowerCase()));
  const isLacking = (name) => !inputs[name] && (answer.missing.includes(name) || isMentioned(name));
  const first = application.inputs.filter(isLacking);
  const others = answer.missing.filter((name) => Object.hasOwn(specs, name) && !first.includes(name));
  return first.length > 0 ? { first, others } : { first: others, others: [] };
}
