package org.qrkd.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.qrkd.design.Covariate;
import org.qrkd.design.KinkDesign;
import org.qrkd.design.QuantileGrid;
import org.qrkd.design.Variables;
import org.qrkd.fields.Fields;
import org.qrkd.model.Provenance;
import org.qrkd.sample.RowCounts;
import org.qrkd.storage.Specification;
import org.qrkd.wording.Words;

/** What a result was computed from, as labels and their texts in order. A caller may add more. */
public final class Facts {
    private Facts() {}

    /** The columns, the design and the settings, as they are known before any data are read. */
    public static Map<String, String> of(Specification asked) {
        Variables variables = asked.variables();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Outcome", variables.outcome());
        facts.put("Kink", kink(variables, asked.design()));
        facts.put("Policy", policy(variables, asked.design()));
        variables
                .policyColumn()
                .ifPresent(name -> facts.merge("Policy", name, (rule, own) -> rule + "; checked against " + own));
        variables.covariates().stream()
                .map(each -> each.name() + (each.scale() == Covariate.Scale.NOMINAL ? " (categories)" : ""))
                .forEach(name -> facts.merge("Covariates", name, (earlier, next) -> earlier + ", " + next));
        variables.weights().ifPresent(name -> facts.put("Weights", name));
        variables.cluster().ifPresent(name -> facts.put("Clusters", name));
        facts.put("Fit", inWords(asked.fit()));
        return facts;
    }

    public static Map<String, String> of(Provenance source) {
        Map<String, String> facts = of(Specification.of(source));
        RowCounts rows = source.rows();
        facts.put(
                "Rows",
                Numbers.count(rows.read()) + " read, " + Numbers.count(rows.used()) + " used, "
                        + Numbers.count(rows.dropped()) + " dropped");
        return facts;
    }

    /** Such as "wage = 4347". */
    public static String kink(Variables variables, KinkDesign design) {
        return variables.running() + " = " + variables.origin().orElse(Words.exact(design.kink()));
    }

    private static String policy(Variables variables, KinkDesign design) {
        String change = design.slopes()
                .map(slopes -> "slope " + Words.number(slopes.left()) + " left of the kink, "
                        + Words.number(slopes.right()) + " right of it")
                .orElseGet(() -> variables.treatment().orElseThrow() + " (fuzzy kink)");
        return design.policyLevel().isEmpty()
                ? change
                : change + "; " + Words.number(design.policyLevel().getAsDouble()) + " at the kink";
    }

    /** Each of the fit's or the inference's settings under its name: a number, a list, or the text that its option reads. */
    public static Map<String, Object> settings(Record settings) {
        Map<String, Object> values = Fields.values(settings);
        values.replaceAll((name, value) -> {
            if (value instanceof QuantileGrid grid) {
                return Arrays.stream(grid.toArray()).boxed().toList();
            }
            return value instanceof Number
                    ? value
                    : value instanceof Enum<?> option ? Words.keyword(option) : value.toString();
        });
        return values;
    }

    /** Such as "9 quantiles, bandwidth auto, order 2, kernel tricube". */
    public static String inWords(Record settings) {
        return inWords(settings, List.of());
    }

    /** The same without some that play no part. */
    static String inWords(Record settings, List<String> unused) {
        List<String> phrases = new ArrayList<>();
        Map<String, Object> values = settings(settings);
        values.remove("donut", 0.0);
        values.remove("fuzzy", "auto");
        unused.forEach(values::remove);
        values.forEach((name, value) -> phrases.add(
                value instanceof List<?> quantiles
                        ? Words.count(quantiles.size(), "quantile")
                        : name.replaceAll("[A-Z]", " $0").toLowerCase(Locale.ROOT) + " " + brief(value)));
        return String.join(", ", phrases);
    }

    /** A setting's own text writes out a number such as 1e300. */
    private static String brief(Object value) {
        String text = value.toString();
        return value instanceof Double || text.matches("[\\d.]{21,}") ? Words.number(Double.parseDouble(text)) : text;
    }

    /** A line for each fact. */
    public static String text(Map<String, String> facts) {
        StringBuilder text = new StringBuilder();
        facts.forEach((label, fact) ->
                text.append("%-12s %s".formatted(label, Words.printable(fact))).append('\n'));
        return text.toString();
    }

    /** A paragraph with a line for each warning, to end a text with. */
    public static String warnings(List<String> warnings) {
        return warnings.isEmpty()
                ? ""
                : warnings.stream()
                        .map(warning -> "Warning: " + Words.printable(warning) + "\n")
                        .collect(Collectors.joining("", "\n", ""));
    }

    /** Lines of about 100 characters, each with the indent and a line end. */
    public static String wrapped(String text, String indent) {
        return Words.printable(text)
                .replaceAll("(\\S.{0," + (99 - indent.length()) + "}|\\S+)(?: +|$)", indent + "$1\n");
    }
}
