package org.qrkd.cli.output;

import java.util.Optional;

/**
 * How one group's analysis ended: with a result or with an error.
 *
 * @param label empty where the file is not split
 * @param name such as "year = 1996"; an empty text where the file is not split
 */
public record GroupResult<V extends View>(
        Optional<String> label, String name, Optional<V> view, Optional<String> error) {}
