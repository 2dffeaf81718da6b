package tarn.app.editor;

import javafx.scene.control.Button;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;
import org.kordamp.ikonli.Ikon;
import tarn.app.widget.Widgets;

/** Something that the user can do, defined once for its menu item, shortcut and button. */
record Action(String label, String shortcut, Runnable run) {
  MenuItem menuItem() {
    MenuItem item = new MenuItem(label);
    item.setMnemonicParsing(false);
    if (!shortcut.isEmpty()) {
      item.setAccelerator(KeyCombination.valueOf(shortcut));
    }
    item.setOnAction(event -> run.run());
    return item;
  }

  Button button(Ikon icon) {
    return Widgets.iconButton(
        icon, label + " (" + KeyCombination.valueOf(shortcut).getDisplayText() + ")", run);
  }
}
