/** Internal: the paper's kernel estimates of the densities of x and of y given x, which its rules plug in. */
@NullMarked
package org.qrkd.density;

import org.jspecify.annotations.NullMarked;
