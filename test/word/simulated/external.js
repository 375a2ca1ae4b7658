// Runs in the add-in's page before Office.js: the `window.external` through which the client reaches its host.
// `window.simulatedWordHost(message)` carries calls out, and `window.simulatedWordEvent` brings events in.
/* global Word, OfficeExtension */
window.installSimulatedWord = ({ platform, sets, theme, language = "en-US", startsHidden }) => {
  const handlers = new Map();
  const forward = (message, callback) =>
    window.simulatedWordHost(message).then((reply) => callback({ toArray: () => reply }));
  window.simulatedWordEvent = (id, payload) =>
    handlers.get(id)?.(id, Object.assign([...payload], { toArray: () => payload }));

  const answers = {
    GetAppType: 2,
    GetSolutionRef: "fit-table",
    GetAppVersionMajor: 16,
    GetAppVersionMinor: 1,
    GetAppUILocale: language,
    GetAppDataLocale: "en-US",
    GetInitialDisplayMode: startsHidden ? 1 : 2,
    GetDocUrl: "",
    GetAppCapabilities: 0,
    GetActivationMode: 2,
    GetControlIntegrationLevel: 0,
    GetSolutionToken: "",
    GetHostFullVersion: "16.0.19000.20000",
    GetSettings: { Read() {} },
    GetSupportedMatrix: JSON.stringify(sets),
    ...(theme && {
      GetOfficeThemeInfo: JSON.stringify({ bodyBackgroundColor: theme === "dark" ? 0x262626 : 0xffffff }),
    }),
  };
  window.external = {
    GetHostInfo: () => `Word$${platform}$16.01$en-US$$$disableLogging$${sets.SharedRuntime ? 1 : 0}`,
    GetContext() {
      if (typeof Word !== "undefined" && !Word.TableColumn) addDesktopMembers();
      return Object.fromEntries(Object.entries(answers).map(([name, value]) => [name, () => value]));
    },
    Execute: (id, parameters, callback) => forward({ call: "Execute", id, parameters }, callback),
    RegisterEvent(id, parameters, handler, callback) {
      handlers.set(id, handler);
      forward({ call: "RegisterEvent", id, parameters }, callback).then(() =>
        window.simulatedWordHost({ call: "Listening", id }),
      );
    },
    UnregisterEvent(id, parameters, callback) {
      handlers.delete(id);
      forward({ call: "UnregisterEvent", id, parameters }, callback);
    },
  };

  /**
   * The pinned client predates WordApiDesktop, so the members that the add-in uses are added through the client's own
   * extension interface. Their names on the wire are guesses.
   */
  function addDesktopMembers() {
    const { BatchApiHelper: api, ClientObject } = OfficeExtension;
    const [WRITES, READS] = [0, 1];
    const define = (name, Item) =>
      (Word[name] = class extends ClientObject {
        load(names) {
          this.context.load(this, names);
          return this;
        }
        _handleResult(value) {
          super._handleResult(value);
          OfficeExtension.Utility.fixObjectPathIfNecessary(this, value);
          for (const key in value) if (key[0] !== "_") this[key[0].toLowerCase() + key.slice(1)] = value[key];
          this.items = value._Items?.map((data, index) => {
            const item = api.createChildItemObject(Item, true, this, data, index);
            item._handleResult(data);
            return item;
          });
        }
      });
    const property = (Owner, name, Type) =>
      Object.defineProperty(Owner.prototype, name[0].toLowerCase() + name.slice(1), {
        get() {
          return api.createPropertyObject(Type, this, name, Type !== Word.PageSetup, 4);
        },
      });
    const method = (Owner, name, operation) =>
      (Owner.prototype[name[0].toLowerCase() + name.slice(1)] = function (...values) {
        return api.invokeMethod(this, name, operation, values, 0, 0);
      });
    const scalar = ({ prototype }, name) => {
      const handleResult = prototype._handleResult;
      prototype._handleResult = function (value) {
        handleResult.call(this, value);
        if (value?.[name] !== undefined) this[`_${name}`] = value[name];
      };
      Object.defineProperty(prototype, name[0].toLowerCase() + name.slice(1), {
        get() {
          OfficeExtension.Utility.throwIfNotLoaded(name, this[`_${name}`], "Document", false);
          return this[`_${name}`];
        },
        set(value) {
          api.invokeSetProperty(this, name, value, 0);
        },
      });
    };
    property(Word.Range, "TableColumns", define("TableColumnCollection", define("TableColumn")));
    property(Word.Range, "Sections", Word.SectionCollection);
    property(Word.Section, "PageSetup", define("PageSetup"));
    property(Word.PageSetup, "TextColumns", define("TextColumnCollection", define("TextColumn")));
    property(Word.Range, "Pages", define("PageCollection", define("Page")));
    method(Word.Document, "Redo", READS);
    method(Word.Document, "Repaginate", READS);
    for (const name of ["ChangeTrackingMode", "CompatibilityMode"]) scalar(Word.Document, name);
    method(Word.TableColumn, "SetWidth", WRITES);
    method(Word.Table, "AutoFitBehavior", WRITES);
    method(Word.Document, "Undo", READS);
  }
};
