/** Internal: the arithmetic that the solver and the statistics share. */
@NullMarked
package org.qrkd.numeric;

import org.jspecify.annotations.NullMarked;
