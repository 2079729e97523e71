/** The page's entry. The pane, the ribbon and the function share this one runtime. */
import { solveCommand } from "./commands/solve";
import { transportDecomp } from "./functions/transportdecomp";
import { createSession } from "./session/create";
import { mountPane } from "./taskpane/mount";

const session = createSession();

// Before Office is ready, or the click or the call that started the add-in is lost.
Office.actions.associate("solve", (event: Office.AddinCommands.Event) => void solveCommand(session, event));
CustomFunctions.associate("TRANSPORTDECOMP", transportDecomp);

void Office.onReady().then(() => mountPane(document.getElementById("root")!, session));
