/**
 * Defines `window.external`, through which office.js talks to Excel for Windows. It runs in the page before
 * office.js and is sent there as text, so it may use nothing outside itself. `window.standInSend` carries
 * its messages to the host, and the host answers back through `window.standInFire`.
 */
export function installBridge({ colours, paneVisible }) {
  const SHARED_RUNTIME_AND_FUNCTIONS = 3;
  const sets = {
    ExcelApi: "1.14",
    SharedRuntime: "1.1",
    CustomFunctionsRuntime: "1.3",
    CustomFunctions: "1.7",
    DelayForCellEdit: "1.1",
  };
  const [bodyBackgroundColor, bodyForegroundColor, controlBackgroundColor, controlForegroundColor] = colours;
  const theme = { bodyBackgroundColor, bodyForegroundColor, controlBackgroundColor, controlForegroundColor };
  const facts = {
    GetAppType: 1,
    GetSolutionRef: "stand-in",
    GetAppVersionMajor: 16,
    GetAppVersionMinor: 1,
    GetHostFullVersion: "16.0.14326.20454",
    GetAppUILocale: "en-US",
    GetAppDataLocale: "en-US",
    GetDocUrl: "",
    GetAppCapabilities: 0,
    GetActivationMode: 1,
    GetControlIntegrationLevel: 0,
    GetSettings: { Read() {}, Write() {} },
    GetSupportedMatrix: JSON.stringify(sets),
    GetInitialDisplayMode: paneVisible ? 2 : 1,
    GetOfficeThemeInfo: JSON.stringify(theme),
  };
  const context = Object.fromEntries(Object.entries(facts).map(([name, value]) => [name, () => value]));
  const safeArray = (items) => ({ toArray: () => items });
  const handlers = new Map();

  window.standInFire = (id, payload) => void handlers.get(id)?.(id, safeArray(payload));
  window.external = {
    GetHostInfo: () => `Excel$Win32$16.01$en-US$$$disableLogging$${SHARED_RUNTIME_AND_FUNCTIONS}`,
    GetContext: () => context,
    Execute(id, params, done) {
      void window.standInSend({ kind: "execute", id, params }).then((reply) => done?.(safeArray(reply)));
    },
    RegisterEvent(id, target, handler, done) {
      handlers.set(id, handler);
      setTimeout(() => {
        done(safeArray([0]));
        void window.standInSend({ kind: "registered", id });
      });
    },
    UnregisterEvent(id, target, done) {
      handlers.delete(id);
      setTimeout(() => done(safeArray([0])));
    },
  };
}
