/** Internal: threads, progress and cancellation. */
@NullMarked
package org.qrkd.parallel;

import org.jspecify.annotations.NullMarked;
