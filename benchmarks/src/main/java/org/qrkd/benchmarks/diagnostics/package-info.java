/** The Monte Carlo study of the validity checks: their false alarms and their power. */
@NullMarked
package org.qrkd.benchmarks.diagnostics;

import org.jspecify.annotations.NullMarked;
