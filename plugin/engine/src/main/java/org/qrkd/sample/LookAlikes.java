package org.qrkd.sample;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.qrkd.wording.Words;

/** Finds categories such as "North" and "north.", which are probably one that was typed in two ways. */
final class LookAlikes {
    private LookAlikes() {}

    static Optional<String> warning(String covariate, List<String> categories) {
        Map<String, String> seen = new HashMap<>();
        for (String category : categories) {
            String plain = Normalizer.normalize(category, Normalizer.Form.NFKC)
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("\\s|\\.$", "");
            String earlier = seen.put(plain, category);
            // Single letters are codes, in which the case may well count.
            if (earlier != null && plain.length() > 1) {
                return Optional.of("In " + Words.quoted(covariate) + ", " + Words.quoted(earlier) + " and "
                        + Words.quoted(category) + " count as two categories. If they are one, spell them alike.");
            }
        }
        return Optional.empty();
    }
}
