/** Internal: from fits to estimates, their covariance, and draws that have it. */
@NullMarked
package org.qrkd.estimation;

import org.jspecify.annotations.NullMarked;
