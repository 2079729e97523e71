/* global Office */
// A web view older than Safari 16.4 cannot parse the add-in's scripts. This file is ES5 so that any can run it
// and say so. Lookbehind stands for the rest: it came to WebKit with static blocks.
(function () {
  try {
    return new RegExp("(?<=a)b");
    // eslint-disable-next-line no-unused-vars -- ES5 has no catch without a name
  } catch (error) {
    document.getElementById("starting").textContent =
      "TransportDecomp cannot run in this version of Excel's built-in browser. On a Mac, update macOS or Safari " +
      "to Safari 16.4 or later. On Windows, install the Microsoft Edge WebView2 runtime. On the web, use a " +
      "current browser.";
  }
  if (!window.Office) return;
  Office.actions.associate("solve", function (event) {
    Office.addin.showAsTaskpane();
    event.completed();
  });
  Office.onReady();
})();
