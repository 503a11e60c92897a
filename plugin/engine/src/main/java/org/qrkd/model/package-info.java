/** Results: bandwidths, estimates, and the bands and tests that follow from them. None holds a row of the data. */
@NullMarked
package org.qrkd.model;

import org.jspecify.annotations.NullMarked;
