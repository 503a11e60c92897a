/** Internal: the outcome's own shape, such as its steps, lumps, floor and cap. */
@NullMarked
package org.qrkd.outcome;

import org.jspecify.annotations.NullMarked;
