/** Internal: the rows near the kink, as a weighted regression. */
@NullMarked
package org.qrkd.local;

import org.jspecify.annotations.NullMarked;
