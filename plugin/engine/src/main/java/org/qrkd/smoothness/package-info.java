/** Internal: the test for a jump or a kink in a mean or a density, which several checks share. */
@NullMarked
package org.qrkd.smoothness;

import org.jspecify.annotations.NullMarked;
