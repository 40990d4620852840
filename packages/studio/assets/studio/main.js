import { listenToButtons } from './buttons.js';
import { connect } from './connection.js';
import { listenToEncoder } from './encoder.js';
import { Inspector } from './inspector.js';
import { listenToKeyboard } from './keyboard.js';
import { Panels } from './panels.js';
import { showOffline, showStatus } from './status.js';
import { listenToTools, showTools } from './tools.js';

const panels = new Panels();
const inspector = new Inspector(panels);
listenToTools();
listenToButtons();
listenToEncoder();
listenToKeyboard();

connect({
  onUpdate({ setup, status, panels: views }) {
    if (status) showStatus(status);
    if (setup) {
      showTools(setup);
      panels.arrange(setup);
      inspector.arrange(setup);
    }
    for (const view of views) panels.show(view);
    inspector.refresh();
  },
  onLost: showOffline,
});
