package org.qrkd.nodes.port;

import java.awt.Font;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;

/** A port view of plain text that can be copied. Column names are never read as markup. */
final class TextView {
    private TextView() {}

    static JComponent[] of(String title, String text) {
        JTextArea area = new JTextArea(text);
        area.setEditable(false);
        area.setFont(new Font(Font.MONOSPACED, Font.PLAIN, 13));
        area.setBorder(BorderFactory.createEmptyBorder(8, 8, 8, 8));
        JScrollPane pane = new JScrollPane(area);
        pane.setName(title);
        return new JComponent[] {pane};
    }
}
