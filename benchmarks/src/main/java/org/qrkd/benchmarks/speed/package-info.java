/** Timings beside R's quantreg, on the same data in the same run. */
@NullMarked
package org.qrkd.benchmarks.speed;

import org.jspecify.annotations.NullMarked;
