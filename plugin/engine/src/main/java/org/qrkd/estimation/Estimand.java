package org.qrkd.estimation;

import java.util.List;
import org.qrkd.parallel.Work;

/**
 * What a kink identifies at several places, such as the effects on some quantiles. {@link Windows} fits it.
 *
 * @param <F> what is kept of one place once its window's rows are let go
 */
interface Estimand<F> {
    /** For the places that share this window, in their order. */
    List<F> fit(WindowFit window, double[] places, Work work);

    /** Finds the joint errors of all places, which come in rising order. */
    SeriesFit join(List<F> fits, Work work);
}
