package org.qrkd.cli;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.qrkd.cli.output.EstimateView;
import org.qrkd.cli.output.SheetView;
import org.qrkd.model.Comparison;
import org.qrkd.run.QrkdException;
import org.qrkd.sheet.Sheet;
import org.qrkd.study.Study;
import org.qrkd.wording.Words;

/** Each group less the reference, which is the first unless it is named, for each outcome. */
final class Comparisons {
    private Comparisons() {}

    static Study<SheetView> of(Study<EstimateView> study, String by, Optional<String> named, double level) {
        Study.Builder<SheetView> compared = Study.builder(SheetView::warnings);
        study.notes().forEach(compared::note);
        for (String outcome : study.outcomes()) {
            List<Study.Entry<EstimateView>> groups = study.entries().stream()
                    .filter(entry -> entry.outcome().equals(outcome))
                    .toList();
            if (groups.size() < 2) {
                throw new QrkdException("There is nothing to compare: " + Words.quoted(by)
                        + " has one value only. Split by another column, or leave out --compare.");
            }
            Study.Entry<EstimateView> reference = groups.stream()
                    .filter(group -> named.isEmpty() || group.group().equals(named))
                    .findFirst()
                    .orElseThrow(() -> new QrkdException("There is no group " + Words.quoted(named.orElseThrow())
                            + " in " + Words.quoted(by) + ". Give --reference one such as "
                            + Words.quoted(groups.get(0).group().orElseThrow()) + "."));
            groups.stream()
                    .filter(group -> !group.equals(reference))
                    .forEach(group -> compared.add(
                            outcome, by, group.group().orElseThrow(), () -> view(group, reference, by, level)));
        }
        try {
            return compared.build();
        } catch (QrkdException e) {
            Study.Entry<EstimateView> failed = study.entries().stream()
                    .filter(entry -> entry.error().isPresent())
                    .findFirst()
                    .orElseThrow(() -> e);
            throw new QrkdException(
                    "No two groups can be compared, for " + failed.name()
                            + " has no estimate. Choose another --reference, or leave out --compare. "
                            + failed.error().orElseThrow(),
                    e);
        }
    }

    private static SheetView view(
            Study.Entry<EstimateView> group, Study.Entry<EstimateView> reference, String by, double level) {
        EstimateView own = result(group);
        EstimateView other = result(reference);
        Comparison comparison = Collections.disjoint(own.clusters(), other.clusters())
                ? Comparison.ofSeparate(own.model().orElseThrow(), other.model().orElseThrow())
                : Comparison.of(own.model().orElseThrow(), other.model().orElseThrow());
        Sheet sheet = Sheet.of(
                comparison,
                by + " = " + group.group().orElseThrow(),
                by + " = " + reference.group().orElseThrow(),
                level);
        return new SheetView(sheet, comparison, reference.group());
    }

    private static EstimateView result(Study.Entry<EstimateView> entry) {
        return entry.result()
                .orElseThrow(() -> new QrkdException("There is no estimate for " + entry.name() + " to compare. "
                        + entry.error().orElseThrow()));
    }
}
