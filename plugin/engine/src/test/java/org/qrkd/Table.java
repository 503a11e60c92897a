package org.qrkd;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.qrkd.design.Variables;
import org.qrkd.sample.Sample;
import org.qrkd.sample.SampleBuilder;
import org.qrkd.simulation.KnownDesign;

/** A table that tests can change. Nominal columns hold numeric codes. */
record Table(List<Map<String, Double>> rows) {
    static final Variables PLAIN = Variables.of("y", "x");

    static Table of(KnownDesign design, int size, long seed) {
        List<Map<String, Double>> rows = new ArrayList<>();
        design.generate(size, seed, (x, y) -> rows.add(Map.of("x", x, "y", y)));
        return new Table(rows);
    }

    Table with(String column, ToDoubleFunction<Map<String, Double>> value) {
        List<Map<String, Double>> changed = new ArrayList<>();
        for (Map<String, Double> row : rows) {
            Map<String, Double> copy = new HashMap<>(row);
            copy.put(column, value.applyAsDouble(row));
            changed.add(copy);
        }
        return new Table(changed);
    }

    Table where(Predicate<Map<String, Double>> test) {
        return new Table(rows.stream().filter(test).toList());
    }

    Table shuffled(long seed) {
        List<Map<String, Double>> mixed = new ArrayList<>(rows);
        Collections.shuffle(mixed, new Random(seed));
        return new Table(mixed);
    }

    Sample sample() {
        return sample(PLAIN);
    }

    Sample sample(Variables variables) {
        SampleBuilder builder = Sample.builder(variables);
        for (int index = 0; index < rows.size(); index++) {
            Map<String, Double> row = rows.get(index);
            builder.add(
                    index + 1,
                    variables.numericColumns().stream().mapToDouble(row::get).toArray(),
                    variables.nominalColumns().stream()
                            .map(name -> row.get(name).toString())
                            .toArray(String[]::new));
        }
        return builder.build();
    }
}
