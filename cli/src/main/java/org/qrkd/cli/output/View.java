package org.qrkd.cli.output;

import java.util.List;
import org.qrkd.sheet.Rows;

/** One analysis, ready to be shown in any format. */
public interface View {
    /** For a terminal, without the warnings. */
    String table();

    /** What stands above that table, where a run has several kinds. */
    default String title() {
        return "";
    }

    /** What CSV holds. */
    Rows<?> rows();

    /** The members of the result, but for its group, its settings and its warnings. */
    Json json();

    /** The settings that the engine was given. */
    Json settings();

    List<String> warnings();
}
