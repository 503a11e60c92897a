/** Internal: what a model keeps of each effect's error, so that it can give a band at any level without the rows. */
@NullMarked
package org.qrkd.margins;

import org.jspecify.annotations.NullMarked;
