package org.qrkd.cli.output;

import java.util.List;

/** One analysis, ready to be shown in any format. */
public interface View {
    /** For a terminal. */
    String table();

    Csv csv();

    /** The members of the result, but for its group and its warnings. */
    Json json();

    List<String> warnings();
}
