/** Internal: from fits to estimates, their covariance, and draws that have it. */
@NullMarked
package org.qrkd.inference;

import org.jspecify.annotations.NullMarked;
