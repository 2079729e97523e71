/**
 * Runs one `context.sync()`: office.js sends object paths and a list of actions on them. Actions run in
 * order, and those before a failure stay applied, because a batch is not a transaction.
 */
import { ExcelError, Gap, invalidArgument } from "./errors.js";
import { isRegistration } from "./objects/events.js";
import { services, workbookObject } from "./objects/root.js";
import { Range } from "./objects/range.js";

const PATH = { workbook: 1, service: 2, method: 3, property: 4, indexer: 5, reference: 6, nullObject: 7 };
const ACTION = { instantiate: 1, load: 2, call: 3, set: 4, trace: 5 };

const camel = (name) => name[0].toLowerCase() + name.slice(1);
const pascal = (name) => name[0].toUpperCase() + name.slice(1);
const isData = (value) => value === null || typeof value !== "object" || Array.isArray(value);

function member(object, name) {
  if (object === null) throw new ExcelError("InvalidObjectPath", "The object is a null object.");
  if (!(camel(name) in object)) throw new Gap(`${object.constructor.name}.${camel(name)}`);
  return object[camel(name)];
}

function assign(object, name, value) {
  if (object === null) member(object, name);
  const key = camel(name);
  const own = Object.getOwnPropertyDescriptor(object, key);
  const descriptor = own ?? Object.getOwnPropertyDescriptor(Object.getPrototypeOf(object), key);
  if (!descriptor?.set) throw new Gap(`setting ${object.constructor.name}.${key}`);
  object[key] = value;
}

/** Groups "a/b" and "a/c" under "a". */
function nest(paths) {
  const groups = new Map();
  for (const [head, ...rest] of paths.map((path) => path.trim().split("/"))) {
    groups.set(head, [...(groups.get(head) ?? []), ...(rest.length ? [rest.join("/")] : [])]);
  }
  return groups;
}

function load(object, paths) {
  if (object === null) return null;
  if (object.items) {
    const own = paths.includes("count") ? { Count: object.count } : {};
    const inner = paths.filter((path) => !["items", "count"].includes(path));
    const wanted = inner.map((path) => path.replace(/^items\//, ""));
    return { ...own, _Items: object.items.map((item) => load(item, wanted)) };
  }
  const loaded = { ...object.identity };
  // Settings and custom properties are the only objects small enough to be loaded whole.
  if (paths.length === 0 && !("key" in object)) throw new Gap(`loading all of ${object.constructor.name}`);
  for (const [name, below] of nest(paths.length ? paths : ["key", "value"])) {
    if (name === "isNullObject") continue;
    const value = member(object, name);
    loaded[pascal(name)] = isData(value) || name === "value" ? value : load(value, below);
  }
  return loaded;
}

class Batch {
  /** Each path is evaluated once, since a path such as `worksheets.add` changes the workbook. */
  #objects = new Map();

  constructor(host, request) {
    Object.assign(this, { host, request });
  }

  #arguments({ ArgumentInfo: info }) {
    const ids = info?.ReferencedObjectPathIds ?? [];
    return (info?.Arguments ?? []).map((value, k) => (ids[k] ? this.#object(ids[k]) : value));
  }

  #call(object, name, call) {
    return member(object, name).apply(object, this.#arguments(call));
  }

  #object(id) {
    if (!this.#objects.has(id)) this.#objects.set(id, this.#follow(this.request.ObjectPaths[id]));
    return this.#objects.get(id);
  }

  #follow(path) {
    const parent = () => this.#object(path.ParentObjectPathId);
    switch (path.ObjectPathType) {
      case PATH.workbook:
        return workbookObject(this.host);
      case PATH.service:
        if (!services(this.host)[path.Name]) throw new Gap(path.Name);
        return services(this.host)[path.Name];
      case PATH.method:
        return this.#call(parent(), path.Name, path);
      case PATH.property:
        return parent() && member(parent(), path.Name);
      case PATH.indexer:
        return this.#call(parent(), "getItem", path);
      case PATH.reference:
        if (!this.host.references.has(path.Name)) throw invalidArgument();
        return this.host.references.get(path.Name);
      case PATH.nullObject:
        return null;
      default:
        throw new Gap(`object paths of type ${path.ObjectPathType}`);
    }
  }

  perform(action) {
    const object = this.#object(action.ObjectPathId);
    switch (action.ActionType) {
      case ACTION.instantiate:
        if (object instanceof Range && this.request.AutoKeepReference) return this.host.keep(object);
        return object && (object.identity ?? {});
      case ACTION.load:
        return load(object, action.QueryInfo?.Select ?? []);
      case ACTION.call:
        if (action.Name === "_KeepReference") return object && this.host.keep(object);
        return isRegistration(action.Name) ? null : this.#call(object, action.Name, action);
      case ACTION.set:
        return assign(object, action.Name, this.#arguments(action)[0]);
      default:
        throw new Gap(`actions of type ${action.ActionType}`);
    }
  }
}

/** The reply to a request. With `fault`, its first `fault.after` actions run, and then it fails. */
export function runBatch(host, request, fault = null) {
  const batch = new Batch(host, request);
  const done = { Results: [], TraceIds: [] };
  let index = 0;
  try {
    for (const action of request.Actions.slice(0, fault?.after)) {
      const isTrace = action.ActionType === ACTION.trace;
      const value = isTrace ? null : batch.perform(action);
      if (isTrace) done.TraceIds.push(action.Id);
      if (value !== undefined) done.Results.push({ ActionId: action.Id, Value: value });
      index++;
    }
    if (fault) throw new ExcelError(fault.code, "There was an internal error while processing the request.");
    return done;
  } catch (error) {
    const known = error instanceof ExcelError;
    const message = error instanceof Gap ? `The stand-in Excel lacks ${error.message}` : error.message;
    if (!known) host.gaps.push(error instanceof Gap ? message : error.stack);
    const failure = { Code: known ? error.code : "StandInGap", Message: message, HttpStatusCode: 400 };
    const at = Math.min(index, request.Actions.length - 1);
    const where = { Location: request.Actions[at].Name, ActionIndex: at };
    return { Error: { ...failure, ...where }, ProcessedResults: done, TraceIds: done.TraceIds };
  }
}
