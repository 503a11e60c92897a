package org.qrkd.cli.input;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Numbers the labels of a column in order of first appearance. Spellings that look alike are one label. */
final class Labels {
    private static final Pattern WHOLE_NUMBER_WITH_DECIMALS = Pattern.compile("-?\\d+[.,]00?");

    private final Map<String, Integer> codes = new HashMap<>();
    private final List<String> names = new ArrayList<>();

    /** The code of a spelling that was added, or -1. */
    int find(String spelling) {
        return codes.getOrDefault(spelling, -1);
    }

    int add(String spelling) {
        String name = Normalizer.normalize(spelling, Normalizer.Form.NFC).replace('\u00a0', ' ');
        if (WHOLE_NUMBER_WITH_DECIMALS.matcher(name).matches()) {
            name = name.substring(0, Math.max(name.indexOf('.'), name.indexOf(',')));
        }
        int code = find(name);
        if (code < 0) {
            code = names.size();
            names.add(name);
            codes.put(name, code);
        }
        codes.put(spelling, code);
        return code;
    }

    List<String> names() {
        return names;
    }
}
