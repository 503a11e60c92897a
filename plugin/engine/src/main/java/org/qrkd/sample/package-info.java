/** The complete rows of a table, in primitive arrays. */
@NullMarked
package org.qrkd.sample;

import org.jspecify.annotations.NullMarked;
