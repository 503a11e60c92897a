/** The Monte Carlo study of estimates, bands and tests. */
@NullMarked
package org.qrkd.benchmarks.accuracy;

import org.jspecify.annotations.NullMarked;
