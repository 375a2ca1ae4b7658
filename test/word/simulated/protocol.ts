// Runs one batch of the client's wire format. Like Word, it keeps the effects of the actions before one that fails.
import { HostError } from "./host-error";
import { applicationObject, documentObject } from "./objects/document";

const PATH = { document: 1, newObject: 2, method: 3, property: 4, indexer: 5, reference: 6 };
const ACTION = { instantiate: 1, load: 2, method: 3, set: 4, trace: 5 };
const WRITING_METHODS = /^(Set.*|AutoFitBehavior|Insert.*|Delete|Clear)$/;

/** Members that are newer than WordApi 1.3. */
const REQUIRES = {
  "Document.ChangeTrackingMode": ["WordApi", 1.4],
  "Document.SetChangeTrackingMode": ["WordApi", 1.4],
  "Range.Pages": ["WordApiDesktop", 1.2],
  "Range.TableColumns": ["WordApiDesktop", 1.3],
  "Range.Sections": ["WordApiDesktop", 1.3],
  "Table.AutoFitBehavior": ["WordApiDesktop", 1.4],
  "Document.Undo": ["WordApiDesktop", 1.4],
  "Document.Redo": ["WordApiDesktop", 1.4],
  "Document.Repaginate": ["WordApiDesktop", 1.4],
  "Document.CompatibilityMode": ["WordApiDesktop", 1.4],
  "AppRuntime.SetAppRuntimeState": ["SharedRuntime", 1.1],
};

const pascalCase = (name) => name[0].toUpperCase() + name.slice(1);

/** Tests share a client among many Words, so no two Words give the same id. */
let nextId = 1;

export class Protocol {
  private readonly id = nextId++;
  private readonly references = new Map();
  private hasFailed = false;

  constructor(private readonly word) {}

  run({ Actions, ObjectPaths }) {
    const { word } = this;
    const objects = new Map();
    const resolve = (id) => {
      if (!objects.has(id)) objects.set(id, this.follow(ObjectPaths[id], resolve));
      return objects.get(id);
    };
    const writes = Actions.filter(({ ActionType, Name, ObjectPathId }, index) => {
      // The client instantiates an inserted object twice, which is still one write.
      const isRepeat = () => Actions.findIndex((each) => each.ObjectPathId === ObjectPathId) < index;
      if (ActionType === ACTION.instantiate && isRepeat()) return false;
      const name = ActionType === ACTION.instantiate ? ObjectPaths[ObjectPathId].Name : Name;
      return ActionType === ACTION.set || (WRITING_METHODS.test(name) && name !== "SetAppRuntimeState");
    });
    const fails = writes.length > 1 && { once: !this.hasFailed, always: true }[word.profile.failsHalfway];
    const failing = fails && writes[Math.floor(writes.length / 2)];
    const ofDocument = Object.values(ObjectPaths).some(({ ObjectPathType }) => ObjectPathType !== PATH.newObject);
    if (ofDocument && !this.isForAnotherWord(Actions)) word.syncs++;
    if (writes.length) word.writeSyncs++;

    const Results = [];
    try {
      for (const action of Actions) {
        if (writes.includes(action) && word.isProtected) throw new HostError("AccessDenied");
        if (action === failing) {
          this.hasFailed = true;
          throw new HostError("GeneralException");
        }
        Results.push({ ActionId: action.Id, Value: this.act(action, resolve) });
        if (word.profile.undo === "call") word.endUndoStep();
      }
      // The client learns from these that a listener has been added.
      return { Results, TraceIds: Actions.filter(({ ActionType }) => ActionType === ACTION.trace).map(({ Id }) => Id) };
    } catch (error) {
      if (!(error instanceof HostError)) throw error;
      const failure = { Code: error.code, Message: error.message, Location: "", ActionIndex: Results.length };
      return { Error: failure, ProcessedResults: { Results } };
    } finally {
      word.endUndoStep();
    }
  }

  /** The client may release an earlier test's objects late. */
  private isForAnotherWord(actions) {
    const named = actions.filter(({ Name }) => Name);
    const isForeign = ({ Name, ArgumentInfo }) =>
      Name === "_RemoveReference" && !ArgumentInfo.Arguments[0].endsWith(`@${this.id}`);
    return named.length > 0 && named.every(isForeign);
  }

  private act({ ActionType, Name, ObjectPathId, ArgumentInfo, QueryInfo }, resolve) {
    if (ActionType === ACTION.trace) return undefined;
    if (Name === "_RemoveReference") return void this.references.delete(ArgumentInfo.Arguments[0]);
    const object = resolve(ObjectPathId);
    switch (ActionType) {
      case ACTION.instantiate:
        return object && (object.reference ? { _ReferenceId: object.reference } : {});
      case ACTION.load:
        return object && this.load(object, QueryInfo.Select ?? []);
      case ACTION.set:
        return void this.call(object, `Set${Name}`, ArgumentInfo.Arguments);
      default:
        if (Name === "_KeepReference") return void (object && this.keep(object));
        return this.call(object, Name, this.argumentsOf(ArgumentInfo, resolve));
    }
  }

  private follow({ ObjectPathType, Name, ParentObjectPathId, ArgumentInfo }, resolve) {
    switch (ObjectPathType) {
      case PATH.document:
        return documentObject(this.word);
      case PATH.newObject:
        if (Name.endsWith(".Application")) return applicationObject(this.word);
        return { type: "AppRuntime", SetAppRuntimeState: () => this.word.askToShowPane() };
      case PATH.indexer:
      case PATH.reference: {
        const object = this.references.get(Name || ArgumentInfo.Arguments[0]);
        if (!object) throw new HostError("ItemNotFound", "The object is no longer held.");
        return object;
      }
      default:
        return this.call(resolve(ParentObjectPathId), Name, this.argumentsOf(ArgumentInfo, resolve));
    }
  }

  private argumentsOf({ Arguments = [], ReferencedObjectPathIds = [] } = {}, resolve) {
    return Arguments.map((value, index) => (ReferencedObjectPathIds[index] ? resolve(value) : value));
  }

  private keep(object) {
    object.reference ??= `${object.type}!${nextId++}@${this.id}`;
    this.references.set(object.reference, object);
    return object.reference;
  }

  private load(object, names) {
    if (object.items) {
      const item = (inner) => ({ ...this.load(inner, names), _Id: nextId, _ReferenceId: this.keep(inner) });
      return { _Items: object.items().map(item) };
    }
    return Object.fromEntries(names.map(pascalCase).map((name) => [name, this.call(object, name, [])]));
  }

  private call(object, name, values) {
    if (!object) throw new HostError("ItemNotFound", "The object is a null object.");
    const member = `${object.type}.${name}`;
    const [set, version] = REQUIRES[member] ?? ["WordApi", 1.3];
    this.word.calls.push(member);
    if (!object[name] || !(Number(this.word.profile.sets[set]) >= version)) {
      this.word.unsupportedCalls.push(member);
      throw new HostError("ApiNotFound", `${member} is not available.`);
    }
    if (this.word.profile.failing?.includes(member)) throw new HostError("GeneralException");
    if (object.isSpoiled?.()) throw new HostError("ItemNotFound", "The object is no longer valid.");
    return object[name](...values);
  }
}
