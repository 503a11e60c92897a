/** Internal: from the rows' influences on some estimates to their covariance. */
@NullMarked
package org.qrkd.variance;

import org.jspecify.annotations.NullMarked;
