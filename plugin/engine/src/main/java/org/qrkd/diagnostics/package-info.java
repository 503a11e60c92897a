/** The checks that say whether a kink design can be believed. No result holds a row of the data. */
@NullMarked
package org.qrkd.diagnostics;

import org.jspecify.annotations.NullMarked;
