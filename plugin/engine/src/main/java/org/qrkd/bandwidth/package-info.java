/** Internal: the rules that choose how far from the kink rows are used. */
@NullMarked
package org.qrkd.bandwidth;

import org.jspecify.annotations.NullMarked;
