/** Quantile regression kink designs. Start at {@link org.qrkd.QrkdEstimator}. */
@NullMarked
package org.qrkd;

import org.jspecify.annotations.NullMarked;
