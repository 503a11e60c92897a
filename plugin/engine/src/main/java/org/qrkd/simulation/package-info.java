/** Designs whose true effect is known, for examples and for checking the estimator. */
@NullMarked
package org.qrkd.simulation;

import org.jspecify.annotations.NullMarked;
